package org.doobsynth.engine.logic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Limits;
import org.doobsynth.engine.budget.Unsolved;

/** A sum of values, each of which counts only where its condition holds. The conditions may overlap. */
public record Piecewise(Map<Formula, Fraction> pieces) {
    public static final Piecewise ZERO = new Piecewise(Map.of());
    public static final Piecewise ONE = of(Fraction.ONE);

    public static Piecewise of(Fraction value) {
        return of(Formula.TRUE, value);
    }

    public static Piecewise of(Formula when, Fraction value) {
        return when.isFalse() || value.isZero() ? ZERO : new Piecewise(Map.of(when, value));
    }

    public static Piecewise sum(Collection<Piecewise> terms) {
        Map<Formula, Fraction> sum = new LinkedHashMap<>();
        terms.forEach(term -> term.pieces.forEach((when, value) -> sum.merge(when, value, Fraction::plus)));
        sum.values().removeIf(Fraction::isZero);
        return new Piecewise(sum);
    }

    public Piecewise plus(Piecewise other) {
        return pieces.isEmpty() ? other : other.pieces.isEmpty() ? this : sum(List.of(this, other));
    }

    public Piecewise minus(Piecewise other) {
        return plus(other.times(Fraction.of(-1)));
    }

    public Piecewise times(Fraction factor) {
        return flatMap((when, value) -> of(when, value.times(factor)));
    }

    public Piecewise times(Piecewise other) {
        if ((long) pieces.size() * other.pieces.size() > Limits.PATHS) {
            throw tooManyCases();
        }
        return flatMap((when, value) -> other.times(value).where(when));
    }

    /** This where the condition holds, and zero elsewhere. */
    public Piecewise where(Formula condition) {
        return condition.isTrue() ? this : flatMap((when, value) -> of(when.and(condition), value));
    }

    /** The sum of the images of the pieces. */
    public Piecewise flatMap(BiFunction<Formula, Fraction, Piecewise> image) {
        List<Piecewise> images = new ArrayList<>();
        pieces.forEach((when, value) -> images.add(image.apply(when, value)));
        return images.size() == 1 ? images.get(0) : sum(images);
    }

    public Piecewise substitute(Map<Symbol, Fraction> values) {
        return flatMap((when, value) -> {
            Formula there = when.substitute(values);
            return there.isFalse() ? ZERO : of(there, value.substitute(values));
        });
    }

    /** The value, if no condition matters. */
    public Optional<Fraction> plain() {
        return pieces.keySet().stream().allMatch(Formula::isTrue)
                ? Optional.of(pieces.getOrDefault(Formula.TRUE, Fraction.ZERO))
                : Optional.empty();
    }

    /** The same function, by conditions that exclude one another and cover everything. Some may be impossible. */
    public Map<Formula, Fraction> cases() {
        Map<Formula, Fraction> cases = Map.of(Formula.TRUE, Fraction.ZERO);
        for (Map.Entry<Formula, Fraction> piece : pieces.entrySet()) {
            Map<Formula, Fraction> split = new LinkedHashMap<>();
            cases.forEach((when, value) -> {
                split.put(when.and(piece.getKey()), value.plus(piece.getValue()));
                split.put(when.and(piece.getKey().not()), value);
                split.remove(Formula.FALSE);
            });
            if (split.size() > Limits.PATHS) {
                throw tooManyCases();
            }
            cases = split;
        }
        return cases;
    }

    /** Where the value meets a condition. */
    public Formula satisfies(Function<Fraction, Formula> condition) {
        List<Formula> ways = new ArrayList<>();
        cases().forEach((when, value) -> ways.add(when.and(condition.apply(value))));
        return Formula.any(ways);
    }

    public SortedSet<Symbol> names() {
        SortedSet<Symbol> names = new TreeSet<>();
        pieces.forEach((when, value) -> {
            names.addAll(when.names());
            names.addAll(value.names());
        });
        return names;
    }

    public boolean dependsOn(Set<Symbol> names) {
        return pieces.entrySet().stream()
                .anyMatch(piece ->
                        piece.getKey().dependsOn(names) || piece.getValue().dependsOn(names));
    }

    private static Unsolved tooManyCases() {
        return new Unsolved("an expression passes the limit of " + Limits.PATHS + " cases");
    }
}
