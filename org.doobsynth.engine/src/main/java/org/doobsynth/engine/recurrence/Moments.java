package org.doobsynth.engine.recurrence;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.smt.Known;

/** The moments, masses and generating functions of the named families. */
final class Moments {
    /**
     * The trials of {@code Binom(2*x, p)} are taken in pairs, so that its generating function is a power with the
     * exponent x.
     */
    private static final int MOST_GROUPED = 8;

    private Moments() {}

    /** The mean of a polynomial in the sample and in powers that have it as their exponent. */
    static Fraction mean(Sample sample, Fraction function, Known known) {
        if (sample.family() == Distribution.Family.UNIFORM_INTEGER && !function.isPolynomialIn(sample.symbols())) {
            return UniformSums.of(function, sample.symbol(), sample.first(), sample.last(), known)
                    .orElseThrow(() -> sample.beyond("a function of"))
                    .times(mass(sample, 0));
        } else if (function.dividesBy(sample.symbols())) {
            throw sample.beyond("a quotient by");
        }
        Fraction mean = Fraction.ZERO;
        for (Map.Entry<Monomial, Fraction> term :
                function.collect(sample.symbols()).entrySet()) {
            known.budget().check();
            Monomial monomial = term.getKey();
            int order = monomial.degree(sample.symbol());
            Fraction moment = order == monomial.degree() ? raw(sample, order) : tilted(sample, monomial, known);
            mean = mean.plus(term.getValue().times(moment));
        }
        return mean;
    }

    private static Fraction raw(Sample sample, int order) {
        Fraction a = sample.first();
        Fraction b = sample.last();
        Fraction factorial = rising(Fraction.ONE, order);
        return switch (sample.family()) {
            case UNIFORM_INTEGER ->
                UniformSums.ofPolynomial(sample.symbol().value().pow(order), sample.symbol(), a, b)
                        .over(b.minus(a).plus(1));
            case UNIFORM_REAL ->
                IntStream.rangeClosed(0, order)
                        .mapToObj(i -> a.pow(i).times(b.pow(order - i)))
                        .reduce(Fraction.ZERO, Fraction::plus)
                        .times(Rational.of(1, order + 1L));
            case BINOMIAL ->
                fromFactorialMoments(order, j -> rising(a.plus(1L - j), j).times(b.pow(j)));
            case POISSON -> fromFactorialMoments(order, a::pow);
            case GEOMETRIC ->
                fromFactorialMoments(order, j -> rising(Fraction.ONE, j)
                        .times(Fraction.ONE.minus(a).over(a).pow(j)));
            case NORMAL ->
                order % 2 == 1
                        ? Fraction.ZERO
                        : b.times(Rational.of(1, 2))
                                .pow(order / 2)
                                .times(factorial)
                                .over(rising(Fraction.ONE, order / 2));
            case LAPLACE -> order % 2 == 1 ? Fraction.ZERO : factorial.times(b.pow(order));
            case EXPONENTIAL -> factorial.times(a.pow(-order));
            case GAMMA -> rising(a, order).times(b.pow(order));
            case BETA -> rising(a, order).over(rising(a.plus(b), order));
        };
    }

    /** {@code E[z^k r^z]} is the generating function at {@code r}, times a moment of another law of the family. */
    private static Fraction tilted(Sample sample, Monomial monomial, Known known) {
        if (!sample.symbol().isInteger()) {
            return tiltedContinuous(sample, monomial, known);
        }
        Fraction r = Fraction.ONE;
        for (Symbol symbol : monomial.symbols()) {
            if (symbol.form() instanceof Symbol.Power power
                    && power.exponent().equals(sample.symbol().value().numerator())
                    && !power.base().dependsOn(sample.symbols())) {
                r = r.times(power.base().pow(monomial.degree(symbol)));
            } else if (!symbol.isName()) {
                throw sample.beyond("a function of");
            }
        }
        int order = monomial.degree(sample.symbol());
        Fraction p = sample.last();
        Fraction miss = Fraction.ONE.minus(p);
        if (sample.family() == Distribution.Family.POISSON) {
            return Functions.apply(Symbol.Operation.EXP, p.times(r.plus(-1)))
                    .times(raw(like(sample, p.times(r)), order));
        } else if (sample.family() == Distribution.Family.BINOMIAL && order == 0) {
            int group = sample.first()
                    .numerator()
                    .content()
                    .smallInteger(MOST_GROUPED)
                    .orElse(1);
            return Functions.power(
                    miss.plus(p.times(r)).pow(group), sample.first().times(Rational.of(1, group)));
        }
        Fraction rest = Fraction.ONE.minus(miss.times(r));
        if (sample.family() == Distribution.Family.GEOMETRIC && known.provesPositive(rest) && known.provesPositive(r)) {
            return p.over(rest).times(raw(like(sample, rest), order));
        }
        throw sample.beyond("a power with the exponent");
    }

    /** The same for {@code E[z^k exp(c z + d)]}, as a race between exponential clocks needs. */
    private static Fraction tiltedContinuous(Sample sample, Monomial monomial, Known known) {
        Fraction exponent = Fraction.ZERO;
        for (Symbol symbol : monomial.symbols()) {
            if (symbol.form() instanceof Symbol.Applied applied && applied.operation() == Symbol.Operation.EXP) {
                exponent = exponent.plus(applied.arguments().get(0).times(Rational.of(monomial.degree(symbol))));
            } else if (!symbol.isName()) {
                throw sample.beyond("a function of");
            }
        }
        Fraction slope = exponent.coefficient(sample.symbol());
        Fraction offset = exponent.minus(slope.times(sample.symbol().value()));
        Fraction rate = sample.first().minus(slope);
        if (sample.family() != Distribution.Family.EXPONENTIAL
                || offset.dependsOn(sample.symbols())
                || !known.provesPositive(rate)) {
            throw sample.beyond("an exponential function of");
        }
        return Functions.apply(Symbol.Operation.EXP, offset)
                .times(sample.first().over(rate))
                .times(raw(like(sample, rate), monomial.degree(sample.symbol())));
    }

    private static Sample like(Sample sample, Fraction argument) {
        return Sample.of(sample.symbol(), sample.family(), List.of(argument));
    }

    /** The probability of the value that is {@code k} above the lowest. */
    static Fraction mass(Sample sample, int k) {
        Fraction a = sample.first();
        Fraction p = sample.last();
        Fraction factorial =
                sample.family() == Distribution.Family.UNIFORM_INTEGER ? Fraction.ONE : rising(Fraction.ONE, k);
        return switch (sample.family()) {
            case UNIFORM_INTEGER -> p.minus(a).plus(1).inverse();
            case BINOMIAL ->
                rising(a.plus(1L - k), k)
                        .over(factorial)
                        .times(p.pow(k))
                        .times(Functions.power(Fraction.ONE.minus(p), a.plus(-k)));
            case POISSON ->
                Functions.apply(Symbol.Operation.EXP, a.negate())
                        .times(a.pow(k))
                        .over(factorial);
            default -> throw sample.beyond("a condition on");
        };
    }

    private static Fraction rising(Fraction start, int length) {
        return IntStream.range(0, length).mapToObj(start::plus).reduce(Fraction.ONE, Fraction::times);
    }

    /** A raw moment is the sum of the factorial moments, weighted by Stirling's numbers of the second kind. */
    private static Fraction fromFactorialMoments(int order, IntFunction<Fraction> factorialMoment) {
        BigInteger[] stirling = new BigInteger[order + 1];
        Arrays.fill(stirling, BigInteger.ZERO);
        stirling[0] = BigInteger.ONE;
        for (int n = 1; n <= order; n++) {
            for (int j = n; j >= 0; j--) {
                stirling[j] =
                        stirling[j].multiply(BigInteger.valueOf(j)).add(j == 0 ? BigInteger.ZERO : stirling[j - 1]);
            }
        }
        return IntStream.rangeClosed(0, order)
                .mapToObj(j -> factorialMoment.apply(j).times(Rational.of(stirling[j])))
                .reduce(Fraction.ZERO, Fraction::plus);
    }
}
