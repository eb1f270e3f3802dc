package org.doobsynth.engine.recurrence;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.algebra.Polynomial;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.smt.Known;

/** Sums over a range of integers, which give the means over a uniform sample. */
final class UniformSums {
    private UniformSums() {}

    /** The sum of a polynomial over {@code from..to}, where {@code to >= from - 1}, by Newton's forward differences. */
    static Fraction ofPolynomial(Fraction term, Symbol index, Fraction from, Fraction to) {
        Fraction count = to.minus(from).plus(1);
        Fraction total = Fraction.ZERO;
        Fraction choices = count;
        Fraction difference = term;
        for (int j = 1; !difference.isZero(); j++) {
            total = total.plus(difference.substitute(index, from).times(choices));
            difference = difference.substitute(index, index.value().plus(1)).minus(difference);
            choices = choices.times(count.plus(-j)).times(Rational.of(1, j + 1L));
        }
        return total;
    }

    /**
     * The same for a term that may also have the harmonic number of the index in it, to the first power, or powers with
     * the index as exponent, or divide by the index plus an integer. The facts must keep the whole range away from the
     * poles.
     */
    static Optional<Fraction> of(Fraction term, Symbol index, Fraction from, Fraction to, Known known) {
        Set<Symbol> summed = Set.of(index);
        if (term.isPolynomialIn(summed)) {
            return Optional.of(ofPolynomial(term, index, from, to));
        } else if (term.dividesBy(summed)) {
            return ofQuotient(term, index, from, to, known);
        } else if (term.symbols().stream().anyMatch(symbol -> isPower(symbol, index))) {
            return ofPowers(term, index, from, to, known);
        }
        Symbol harmonic = Functions.harmonic(index.value(), 1).symbols().first();
        NavigableMap<Monomial, Polynomial> parts = term.numerator().collect(harmonic::equals);
        Fraction weight = term.withNumerator(parts.getOrDefault(Monomial.of(harmonic), Polynomial.ZERO));
        Fraction rest = term.minus(weight.times(harmonic.value()));
        if (!weight.isPolynomialIn(summed) || !rest.isPolynomialIn(summed) || !known.provesNonnegative(from)) {
            return Optional.empty();
        }
        // By parts: with W(k) the sum of the weights over 0..k - 1, that over 0..m is W(m + 1) H(m) less the sum of
        // W(k)/k.
        Fraction before =
                ofPolynomial(weight, index, Fraction.ZERO, index.value().plus(-1));
        UnaryOperator<Fraction> upTo = last -> before.substitute(index, last.plus(1))
                .times(Functions.harmonic(last, 1))
                .minus(ofPolynomial(before.over(index.value()), index, Fraction.ONE, last));
        UnaryOperator<Fraction> below =
                end -> upTo.apply(end).minus(weight.substitute(index, end).times(Functions.harmonic(end, 1)));
        return Optional.of(below.apply(to.plus(1)).minus(below.apply(from)).plus(ofPolynomial(rest, index, from, to)));
    }

    private static Optional<Fraction> ofQuotient(Fraction term, Symbol index, Fraction from, Fraction to, Known known) {
        Set<Symbol> summed = Set.of(index);
        Fraction pole = term.denominator().keySet().stream()
                .filter(factor -> factor.dependsOn(summed))
                .map(Fraction::of)
                .findFirst()
                .orElseThrow();
        Fraction shift = pole.minus(index.value());
        Fraction top = term.times(pole);
        if (!shift.isInteger()
                || shift.dependsOn(summed)
                || !top.isPolynomialIn(summed)
                || !known.provesPositive(from.plus(shift))) {
            return Optional.empty();
        }
        Fraction residue = top.substitute(index, shift.negate());
        Fraction reciprocals = Functions.harmonic(to.plus(shift), 1)
                .minus(Functions.harmonic(from.plus(shift).plus(-1), 1));
        return Optional.of(
                residue.times(reciprocals).plus(ofPolynomial(top.minus(residue).over(pole), index, from, to)));
    }

    private static boolean isPower(Symbol symbol, Symbol index) {
        return symbol.form() instanceof Symbol.Power power
                && power.exponent().equals(index.value().numerator())
                && !power.base().dependsOn(Set.of(index));
    }

    /** By parts, {@code P(k) r^k} is the difference of {@code r^k/(r - 1)} times {@code P - r/(r - 1) ΔP + ...}. */
    private static Optional<Fraction> ofPowers(Fraction term, Symbol index, Fraction from, Fraction to, Known known) {
        Fraction total = Fraction.ZERO;
        for (Map.Entry<Monomial, Polynomial> part :
                term.numerator().collect(symbol -> isPower(symbol, index)).entrySet()) {
            Fraction power = part.getKey().value();
            Fraction ratio = power.substitute(index, Fraction.ONE);
            Fraction difference = term.withNumerator(part.getValue());
            if (!difference.isPolynomialIn(Set.of(index)) || !known.excludes(Formula.zero(ratio))) {
                return Optional.empty();
            } else if (ratio.equals(Fraction.ONE)) {
                total = total.plus(ofPolynomial(difference, index, from, to));
                continue;
            } else if (!known.excludes(Formula.equal(ratio, Fraction.ONE))) {
                return Optional.empty();
            }
            for (Fraction scale = power.over(ratio.plus(-1));
                    !difference.isZero();
                    scale = scale.times(ratio).over(Fraction.ONE.minus(ratio))) {
                Fraction primitive = scale.times(difference);
                total = total.plus(primitive.substitute(index, to.plus(1))).minus(primitive.substitute(index, from));
                difference = difference.substitute(index, index.value().plus(1)).minus(difference);
            }
        }
        return Optional.of(total);
    }
}
