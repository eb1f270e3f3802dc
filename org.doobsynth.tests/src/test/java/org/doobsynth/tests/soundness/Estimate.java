package org.doobsynth.tests.soundness;

import java.util.Optional;
import org.doobsynth.engine.ir.Rational;

/** What propagation has shown of a quantity: an interval that holds it, and its value if that is known exactly. */
record Estimate(double low, double high, Optional<Rational> exact) {
    static final Estimate ANYTHING = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    static final Estimate INFINITE = between(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The language gives the quantity no value, so any claim about it is wrong. */
    static final Estimate UNDEFINED = between(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    private static final double ROUNDING = 1e-9;

    static Estimate between(double low, double high) {
        return new Estimate(low, high, Optional.empty());
    }

    static Estimate exactly(Rational value) {
        return new Estimate(Mass.rounded(value), Mass.rounded(value), Optional.of(value));
    }

    static Estimate variance(Estimate mean, Estimate square) {
        if (mean.exact.isPresent() && square.exact.isPresent()) {
            return exactly(square.exact.get().minus(mean.exact.get().pow(2)));
        } else if (!Double.isFinite(mean.high - mean.low)) {
            return between(0, Double.POSITIVE_INFINITY);
        }
        double most = Math.max(mean.low * mean.low, mean.high * mean.high);
        double least = mean.low * mean.high <= 0 ? 0 : Math.min(mean.low * mean.low, mean.high * mean.high);
        return between(square.low - most * (1 + ROUNDING), square.high - least * (1 - ROUNDING));
    }

    /** Whether the quantity may lie between the two bounds. */
    boolean meets(double lower, double upper) {
        return low <= high && lower <= high + slack(high) && low - slack(low) <= upper;
    }

    /** Whether a wrong value could hardly go unnoticed. */
    boolean isSharp() {
        return low >= high || high - low < 1e-3 * (1 + Math.abs(low));
    }

    static boolean isClose(double first, double second) {
        return Double.compare(first, second) == 0 || Math.abs(first - second) <= slack(first);
    }

    private static double slack(double value) {
        return Double.isFinite(value) ? ROUNDING * (1 + Math.abs(value)) : 0;
    }

    @Override
    public String toString() {
        return exact.map(Rational::toString).orElse(low > high ? "undefined" : low + " .. " + high);
    }
}
