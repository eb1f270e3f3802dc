package org.doobsynth.engine.simulation;

import java.util.Optional;
import org.doobsynth.engine.ir.Expr;

/**
 * The first four moments of a growing sample. They are summed around its first value, which is taken off
 * exactly, so a spread of 1 is not lost on numbers near 10^30.
 */
final class Moments {
    private static final int[][] CHOOSE = {{1}, {1, 1}, {1, 2, 1}, {1, 3, 3, 1}, {1, 4, 6, 4, 1}};

    /** The normal quantile of a two-sided 95% interval. */
    private static final double Z = 1.959963984540054;

    private final double[] sums = new double[CHOOSE.length];
    private Scalar origin = Scalar.zero();

    void add(Scalar value) {
        origin = sums[0] == 0 ? value : origin;
        double offset = value.minus(origin).toDouble();
        double power = 1;
        for (int k = 0; k < sums.length; k++) {
            sums[k] += power;
            power *= offset;
        }
    }

    void addAll(Moments other) {
        if (other.sums[0] > 0) {
            origin = sums[0] == 0 ? other.origin : origin;
            double shift = other.origin.minus(origin).toDouble();
            for (int k = 0; k < sums.length; k++) {
                sums[k] += other.shifted(k, shift);
            }
        }
    }

    /** The sum of the k-th powers, had every offset been larger by the shift. */
    private double shifted(int k, double shift) {
        double total = 0;
        for (int j = 0; j <= k; j++) {
            total += CHOOSE[k][j] * sums[j] * StrictMath.pow(shift, k - j);
        }
        return total;
    }

    /**
     * Nothing if the numbers are past the range of a double.
     *
     * @param undecided how many of the zeros stand for runs that might yet have seen the event, had they gone on
     */
    Optional<Estimate.Interval> interval(Expr.Statistic statistic, long undecided) {
        double n = sums[0];
        double offset = sums[1] / n;
        double mean = origin.toDouble() + offset;
        double variance = Math.max(0, shifted(2, -offset)) / (n - 1);
        Estimate.Interval interval =
                switch (statistic) {
                    case MEAN -> around(mean, variance / n, Double.NEGATIVE_INFINITY);
                    case PROBABILITY ->
                        new Estimate.Interval(mean, wilson(mean, n, -1), wilson(mean + (double) undecided / n, n, 1));
                    case VARIANCE ->
                        around(variance, (shifted(4, -offset) / n - variance * variance * (n - 3) / (n - 1)) / n, 0);
                };
        return Optional.of(interval).filter(found -> Double.isFinite(found.high() - found.low()));
    }

    private static Estimate.Interval around(double value, double squaredError, double least) {
        double margin = Z * Math.sqrt(Math.max(0, squaredError));
        return new Estimate.Interval(value, Math.max(least, value - margin), value + margin);
    }

    /** Unlike the normal interval, Wilson's does not shrink to a point when an event is never seen. */
    private static double wilson(double share, double n, int side) {
        if (side < 0 ? share * n < 0.5 : (1 - share) * n < 0.5) {
            return side < 0 ? 0 : 1;
        }
        double margin = Z * Math.sqrt(Math.max(0, share * (1 - share)) / n + Z * Z / (4 * n * n));
        return (share + Z * Z / (2 * n) + side * margin) / (1 + Z * Z / n);
    }
}
