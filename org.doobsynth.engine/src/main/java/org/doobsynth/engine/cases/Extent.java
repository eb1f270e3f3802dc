package org.doobsynth.engine.cases;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.algebra.Polynomial;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Polyhedron;
import org.doobsynth.engine.smt.Known;

/** How large values can be in a region. "Bounded" means by an expression in the constants. */
public final class Extent {
    private final Known known;
    private final Set<Symbol> varying;
    private final Polyhedron polyhedron;
    private final Map<Symbol, Boolean> bounded = new HashMap<>();

    Extent(Known known, Set<Symbol> varying) {
        this.known = known;
        this.varying = varying;
        this.polyhedron = new Polyhedron(known.facts(), varying::contains);
    }

    /** A constant that the value is at least: the greatest of those found, as far as they can be compared. */
    public Optional<Fraction> lower(Fraction value) {
        if (!value.dependsOn(varying)) {
            return Optional.of(value);
        } else if (value.dividesBy(varying)) {
            return Optional.empty();
        }
        Fraction offset = value.constantIn(varying);
        Fraction slope = value.collect(varying).lastEntry().getValue();
        Fraction scale = known.provesNonnegative(slope)
                ? slope
                : known.provesNonnegative(slope.negate()) ? slope.negate() : Fraction.ONE;
        return polyhedron.lowerBounds(value.minus(offset).over(scale)).stream()
                .reduce((best, other) -> known.provesNonnegative(other.minus(best)) ? other : best)
                .map(bound -> bound.times(scale).plus(offset));
    }

    public Optional<Fraction> upper(Fraction value) {
        return lower(value.negate()).map(Fraction::negate);
    }

    public boolean isBoundedBelow(Fraction value) {
        return !polyhedron.lowerBounds(value).isEmpty()
                || lower(value).isPresent()
                || isBounded(value)
                || known.provesNonnegative(value);
    }

    private boolean isEnclosed(Fraction value) {
        return !polyhedron.lowerBounds(value).isEmpty()
                && !polyhedron.upperBounds(value).isEmpty();
    }

    /** Whether a name takes finitely many values: it is a constant, or a bounded integer. */
    public boolean isFinite(Symbol name) {
        return !varying.contains(name) || (name.isInteger() && isBounded(name));
    }

    /** Whether a value takes finitely many values. If so and it is positive, it is bounded away from zero. */
    public boolean isFinite(Fraction value) {
        return value.names().stream().allMatch(this::isFinite);
    }

    public boolean isBounded(Fraction value) {
        return !value.dependsOn(varying)
                || terms(value)
                        .filter(terms ->
                                terms.stream().allMatch(term -> term.growth().degree() == 0))
                        .isPresent()
                || (lower(value).isPresent() && upper(value).isPresent());
    }

    /** A bounded factor times a monomial in symbols that are not known to be bounded. */
    public record Term(Fraction factor, Monomial growth) {}

    /** The value as a sum of such terms, unless it divides by something that may be close to zero. */
    public Optional<List<Term>> terms(Fraction value) {
        Map<Symbol, Integer> dividingPowers = new TreeMap<>();
        for (Map.Entry<Polynomial, Integer> factor : value.denominator().entrySet()) {
            Fraction divisor = Fraction.of(factor.getKey());
            if (factor.getKey().size() == 1 && isVaryingPower(divisor.symbols().first())) {
                dividingPowers.put(divisor.symbols().first(), factor.getValue());
            } else if (!isAwayFromZero(divisor)) {
                return Optional.empty();
            }
        }
        Map<Monomial, Fraction> factors = new TreeMap<>();
        for (Map.Entry<Monomial, Fraction> term : value.collect(varying).entrySet()) {
            Monomial monomial = term.getKey();
            boolean tame = arePowersBounded(monomial, dividingPowers);
            if (!tame && !arePowersBounded(Monomial.ONE, dividingPowers)) {
                return Optional.empty();
            }
            Monomial growth = monomial.part(symbol -> isVaryingPower(symbol) ? !tame : !isBounded(symbol));
            factors.merge(growth, term.getValue().times(monomial.over(growth).value()), Fraction::plus);
        }
        return Optional.of(factors.entrySet().stream()
                .map(term -> new Term(term.getValue(), term.getKey()))
                .toList());
    }

    private boolean isAwayFromZero(Fraction divisor) {
        return divisor.isInteger()
                || isFinite(divisor)
                || Stream.of(divisor, divisor.negate())
                        .anyMatch(side ->
                                lower(side).filter(known::provesPositive).isPresent());
    }

    private boolean isVaryingPower(Symbol symbol) {
        return symbol.form() instanceof Symbol.Power power
                && symbol.dependsOn(varying)
                && !power.base().dependsOn(varying);
    }

    /** For each base, the exponent that it has in a monomial divided by some powers. */
    public Map<Fraction, Fraction> exponents(Monomial monomial, Map<Symbol, Integer> dividing) {
        Map<Symbol, Integer> counts = new TreeMap<>();
        monomial.symbols().stream()
                .filter(this::isVaryingPower)
                .forEach(power -> counts.put(power, monomial.degree(power)));
        dividing.forEach((power, count) -> counts.merge(power, -count, Integer::sum));
        Map<Fraction, Fraction> exponents = new LinkedHashMap<>();
        counts.forEach((power, count) -> {
            List<Fraction> parts = Functions.parts(power);
            exponents.merge(parts.get(0), parts.get(1).times(Rational.of(count)), Fraction::plus);
        });
        return exponents;
    }

    private boolean arePowersBounded(Monomial monomial, Map<Symbol, Integer> dividing) {
        return exponents(monomial, dividing).entrySet().stream().allMatch(power -> {
            Fraction excess = power.getKey().pow(2).plus(-1);
            return (!polyhedron.upperBounds(power.getValue()).isEmpty() || known.provesNonnegative(excess.negate()))
                    && (!polyhedron.lowerBounds(power.getValue()).isEmpty() || known.provesNonnegative(excess));
        });
    }

    private boolean isBounded(Symbol symbol) {
        Boolean answer = bounded.get(symbol);
        if (answer == null) {
            answer = symbol.isName()
                    ? isEnclosed(symbol.value()) || isEnclosed(symbol.value().pow(2))
                    : isBoundedFunction(symbol);
            bounded.put(symbol, answer);
        }
        return answer;
    }

    private boolean isBoundedFunction(Symbol symbol) {
        if (isFinite(symbol.value())) {
            return true;
        }
        return symbol.form() instanceof Symbol.Applied applied
                && switch (applied.operation()) {
                    case SIN, COS, ATAN -> true;
                    case MODULO -> isBounded(applied.arguments().get(1));
                    case FLOOR, EXP -> isBounded(applied.arguments().get(0));
                    case LOG, POWER -> false;
                };
    }

    /** Constants whose greatest is at least the absolute value, if the value is a bounded polynomial. */
    public Optional<List<Fraction>> magnitudes(Fraction value) {
        Optional<Fraction> low = lower(value);
        Optional<Fraction> high = upper(value);
        return low.isPresent() && high.isPresent()
                ? Optional.of(List.of(high.get(), low.get().negate()))
                : Optional.empty();
    }
}
