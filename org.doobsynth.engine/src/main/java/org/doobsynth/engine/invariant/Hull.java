package org.doobsynth.engine.invariant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.logic.Formula;
import org.jspecify.annotations.Nullable;

/**
 * The least affine space that holds some points, over the field of the constants.
 *
 * @param directions each keyed by a coordinate at which it is 1 and the other directions are 0
 */
record Hull(Map<Symbol, Fraction> point, Map<Symbol, Map<Symbol, Fraction>> directions) {
    /** The space that holds this one, if any, and every value of the map as the varying symbols run free. */
    static Hull join(@Nullable Hull known, Map<Symbol, Fraction> image, Set<Symbol> varying) {
        SortedMap<Monomial, Map<Symbol, Fraction>> vectors = new TreeMap<>();
        List<Map<Symbol, Fraction>> spanning = new ArrayList<>();
        image.forEach((symbol, value) -> {
            if (value.dividesBy(varying)) {
                spanning.add(Map.of(symbol, Fraction.ONE));
            } else {
                value.collect(varying)
                        .forEach((monomial, c) -> vectors.computeIfAbsent(monomial, key -> new TreeMap<>())
                                .put(symbol, c));
            }
        });
        Map<Symbol, Fraction> origin = Objects.requireNonNullElse(vectors.remove(Monomial.ONE), Map.of());
        spanning.addAll(vectors.values());
        Hull hull =
                known == null ? new Hull(origin, Map.of()) : known.along(combine(origin, known.point, Fraction.of(-1)));
        for (Map<Symbol, Fraction> direction : spanning) {
            hull = hull.along(direction);
        }
        return hull;
    }

    private Hull along(Map<Symbol, Fraction> direction) {
        Map<Symbol, Fraction> rest = direction;
        for (Map.Entry<Symbol, Map<Symbol, Fraction>> known : directions.entrySet()) {
            rest = combine(rest, known.getValue(), at(rest, known.getKey()).negate());
        }
        if (rest.isEmpty()) {
            return this;
        }
        // Dividing by a number is safe for every value of the constants, and t is the natural coordinate to keep.
        Symbol pivot = Collections.min(
                        rest.entrySet(),
                        Comparator.comparing((Map.Entry<Symbol, Fraction> entry) ->
                                        !entry.getValue().isNumber())
                                .thenComparing(entry -> entry.getKey().id().equals(Expr.TIME.id()))
                                .thenComparing(Map.Entry::getKey))
                .getKey();
        Map<Symbol, Fraction> unit = combine(Map.of(), rest, at(rest, pivot).inverse());
        Map<Symbol, Map<Symbol, Fraction>> more = new TreeMap<>(Map.of(pivot, unit));
        directions.forEach((symbol, old) ->
                more.put(symbol, combine(old, unit, at(old, pivot).negate())));
        return new Hull(point, more);
    }

    /** Each of the coordinates in terms of the free ones. */
    Map<Symbol, Fraction> parametrisation(Set<Symbol> coordinates) {
        Map<Symbol, Fraction> values = new TreeMap<>();
        for (Symbol symbol : coordinates) {
            Fraction value = at(point, symbol);
            for (Map.Entry<Symbol, Map<Symbol, Fraction>> direction : directions.entrySet()) {
                Fraction distance = direction.getKey().value().minus(at(point, direction.getKey()));
                value = value.plus(at(direction.getValue(), symbol).times(distance));
            }
            values.put(symbol, value);
        }
        return values;
    }

    List<Formula> equations(Set<Symbol> coordinates) {
        return parametrisation(coordinates).entrySet().stream()
                .map(entry -> Formula.zero(entry.getKey().value().minus(entry.getValue())))
                .filter(equation -> !equation.isTrue())
                .toList();
    }

    private static Fraction at(Map<Symbol, Fraction> vector, Symbol symbol) {
        return vector.getOrDefault(symbol, Fraction.ZERO);
    }

    private static Map<Symbol, Fraction> combine(
            Map<Symbol, Fraction> vector, Map<Symbol, Fraction> other, Fraction factor) {
        Map<Symbol, Fraction> sum = new TreeMap<>(vector);
        other.forEach((symbol, value) -> sum.merge(symbol, value.times(factor), Fraction::plus));
        sum.values().removeIf(Fraction::isZero);
        return sum;
    }
}
