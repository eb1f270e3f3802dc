package org.doobsynth.engine.algebra;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Rational;
import org.jspecify.annotations.Nullable;

/**
 * An immutable rational function. The denominator stays factored, so that sums need no greatest common divisor, and
 * the conditions under which the value exists can be read off it.
 */
public final class Fraction {
    private static final SortedMap<Polynomial, Integer> NONE = Collections.emptySortedMap();

    public static final Fraction ZERO = of(0);
    public static final Fraction ONE = of(1);

    private final Polynomial numerator;
    private final SortedMap<Polynomial, Integer> denominator;

    private Fraction(Polynomial numerator, SortedMap<Polynomial, Integer> denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Fraction of(long value) {
        return of(Rational.of(value));
    }

    public static Fraction of(Rational value) {
        return new Fraction(Polynomial.of(value), NONE);
    }

    public static Fraction of(Polynomial value) {
        return new Fraction(Roots.reduce(value), NONE);
    }

    private static Fraction reduced(Polynomial top, SortedMap<Polynomial, Integer> bottom) {
        Polynomial numerator = Roots.reduce(top);
        if (numerator.isZero() || bottom.isEmpty()) {
            return new Fraction(numerator, NONE);
        }
        SortedMap<Polynomial, Integer> left = new TreeMap<>();
        for (Map.Entry<Polynomial, Integer> factor : bottom.entrySet()) {
            int power = factor.getValue();
            while (power > 0 && !numerator.isConstant()) {
                Optional<Polynomial> quotient = numerator.exactlyOver(factor.getKey());
                if (quotient.isEmpty()) {
                    break;
                }
                numerator = quotient.get();
                power--;
            }
            if (power > 0) {
                left.put(factor.getKey(), power);
            }
        }
        return new Fraction(numerator, left);
    }

    public Polynomial numerator() {
        return numerator;
    }

    /** The factors of the denominator, with their powers. */
    public SortedMap<Polynomial, Integer> denominator() {
        return Collections.unmodifiableSortedMap(denominator);
    }

    /** Another numerator over this denominator. */
    public Fraction withNumerator(Polynomial other) {
        return reduced(other, denominator);
    }

    public boolean isZero() {
        return numerator.isZero();
    }

    public boolean isPolynomial() {
        return denominator.isEmpty();
    }

    public boolean isNumber() {
        return denominator.isEmpty() && numerator.isConstant();
    }

    /** The value of a fraction that {@linkplain #isNumber is a number}. */
    public Rational number() {
        return numerator.constantTerm();
    }

    /** The value, if it is an integer of at most the given magnitude. */
    public OptionalInt smallInteger(int limit) {
        return isNumber() ? number().smallInteger(limit) : OptionalInt.empty();
    }

    /** Whether its value is evidently an integer. */
    public boolean isInteger() {
        return isPolynomial() && numerator.content().isInteger() && numerator.isOverIntegers();
    }

    public SortedSet<Symbol> symbols() {
        SortedSet<Symbol> symbols = numerator.symbols();
        denominator.keySet().forEach(factor -> symbols.addAll(factor.symbols()));
        return symbols;
    }

    /** The names that its value depends on, in order. */
    public Set<Symbol> names() {
        if (denominator.isEmpty()) {
            return numerator.names();
        }
        SortedSet<Symbol> names = new TreeSet<>(numerator.names());
        denominator.keySet().forEach(factor -> names.addAll(factor.names()));
        return names;
    }

    public boolean dependsOn(Set<Symbol> names) {
        return numerator.dependsOn(names) || dividesBy(names);
    }

    /** Whether the denominator depends on any of the names. */
    public boolean dividesBy(Set<Symbol> names) {
        for (Polynomial factor : denominator.keySet()) {
            if (factor.dependsOn(names)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is a polynomial in the given names, with coefficients that do not depend on them. */
    public boolean isPolynomialIn(Set<Symbol> names) {
        return !dividesBy(names) && numerator.symbols().stream().allMatch(s -> s.isName() || !s.dependsOn(names));
    }

    /** The total degree of the numerator in the given names. */
    public int degreeIn(Set<Symbol> names) {
        return numerator.terms().keySet().stream()
                .mapToInt(monomial -> monomial.part(names::contains).degree())
                .max()
                .orElse(0);
    }

    public Fraction plus(Fraction other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        } else if (denominator.equals(other.denominator)) {
            return reduced(numerator.plus(other.numerator), denominator);
        }
        SortedMap<Polynomial, Integer> common = new TreeMap<>(denominator);
        other.denominator.forEach((factor, power) -> common.merge(factor, power, Math::max));
        return reduced(numeratorOver(common).plus(other.numeratorOver(common)), common);
    }

    public Fraction plus(long constant) {
        return plus(of(constant));
    }

    private Polynomial numeratorOver(SortedMap<Polynomial, Integer> common) {
        Polynomial scaled = numerator;
        for (Map.Entry<Polynomial, Integer> factor : common.entrySet()) {
            scaled =
                    scaled.times(factor.getKey().pow(factor.getValue() - denominator.getOrDefault(factor.getKey(), 0)));
        }
        return scaled;
    }

    public Fraction minus(Fraction other) {
        return plus(other.negate());
    }

    public Fraction negate() {
        return new Fraction(numerator.negate(), denominator);
    }

    public Fraction times(Rational factor) {
        return factor.signum() == 0 ? ZERO : new Fraction(numerator.times(factor), denominator);
    }

    public Fraction times(Fraction other) {
        if (other.isNumber()) {
            return times(other.number());
        } else if (isNumber()) {
            return other.times(number());
        }
        SortedMap<Polynomial, Integer> both = new TreeMap<>(denominator);
        other.denominator.forEach((factor, power) -> both.merge(factor, power, Integer::sum));
        return reduced(numerator.times(other.numerator), both);
    }

    public Fraction over(Fraction other) {
        return times(other.inverse());
    }

    public Fraction inverse() {
        if (isZero()) {
            throw new Unsolved("an expression divides by zero");
        } else if (isNumber()) {
            return of(Rational.ONE.over(number()));
        }
        Optional<Fraction> conjugate = Roots.conjugate(numerator);
        if (conjugate.isPresent()) {
            return conjugate.get().over(times(conjugate.get()));
        }
        Factors factors = Factors.of(numerator);
        Polynomial top = ONE.numeratorOver(denominator).times(Rational.ONE.over(factors.unit()));
        return reduced(top, factors.powers());
    }

    public Fraction pow(int exponent) {
        if (exponent <= 1) {
            return exponent == 1 ? this : exponent == 0 ? ONE : inverse().pow(-exponent);
        }
        Fraction half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    /**
     * The numerator as a polynomial in the symbols that depend on the given names. Each coefficient takes the whole
     * denominator.
     */
    public NavigableMap<Monomial, Fraction> collect(Set<Symbol> names) {
        NavigableMap<Monomial, Fraction> collected = new TreeMap<>();
        numerator
                .collect(symbol -> symbol.dependsOn(names))
                .forEach((monomial, coefficient) -> collected.put(monomial, reduced(coefficient, denominator)));
        return collected;
    }

    /** The terms that do not depend on the given names. */
    public Fraction constantIn(Set<Symbol> names) {
        return collect(names).getOrDefault(Monomial.ONE, ZERO);
    }

    /** The coefficient of the first power of a name. */
    public Fraction coefficient(Symbol name) {
        return collect(Set.of(name)).getOrDefault(Monomial.of(name), ZERO);
    }

    /** Replaces symbols, all at once. */
    public Fraction substitute(Map<Symbol, Fraction> values) {
        return values.isEmpty() || isNumber() ? this : new Substitution(values).apply(this);
    }

    public Fraction substitute(Symbol symbol, Fraction value) {
        return substitute(Map.of(symbol, value));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fraction fraction
                && numerator.equals(fraction.numerator)
                && denominator.equals(fraction.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        return denominator.isEmpty() ? numerator.toString() : numerator + "/" + denominator;
    }
}
