package org.doobsynth.engine.algebra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.budget.Unsolved;

/**
 * A sparse linear system over the rational functions, reduced one equation at a time.
 *
 * <p>A pivot may vanish at some parameter values. That does no harm: a solution satisfies the equations as
 * identities, and so wherever its own denominators are not zero.
 */
public final class LinearSystem {
    /** The column of an equation's constant term. */
    public static final int CONSTANT = -1;

    private final Budget budget;
    private final List<Pivot> pivots = new ArrayList<>();
    private final Map<Integer, Integer> pivotOfColumn = new HashMap<>();
    private boolean consistent = true;

    /** The column's unknown equals the combination {@code rest} of others. */
    private record Pivot(int column, Fraction coefficient, Map<Integer, Fraction> rest) {}

    public LinearSystem(Budget budget) {
        this.budget = budget;
    }

    /**
     * Demands that a combination of functions vanish for all values of the given names: one equation for each
     * monomial in them.
     */
    public void addIdentity(Map<Integer, Fraction> combination, Set<Symbol> names) {
        Map<Polynomial, Integer> poles = new TreeMap<>();
        combination.values().forEach(value -> value.denominator().forEach((factor, power) -> {
            if (factor.dependsOn(names)) {
                poles.merge(factor, power, Math::max);
            }
        }));
        Fraction clearing = poles.entrySet().stream()
                .map(pole -> Fraction.of(pole.getKey()).pow(pole.getValue()))
                .reduce(Fraction.ONE, Fraction::times);
        NavigableMap<Monomial, Map<Integer, Fraction>> rows = new TreeMap<>();
        combination.forEach((column, value) -> {
            Fraction cleared = value.times(clearing);
            if (cleared.dividesBy(names)) {
                throw new Unsolved("a denominator with a square root could not be cleared");
            }
            cleared.collect(names).forEach((monomial, c) -> rows.computeIfAbsent(monomial, key -> new TreeMap<>())
                    .put(column, c));
        });
        rows.descendingMap().values().forEach(this::add);
    }

    /** Demands that the row, a coefficient for each column, sum to zero. */
    public void add(Map<Integer, Fraction> equation) {
        if (!consistent) {
            return;
        }
        Map<Integer, Fraction> row = reduce(equation);
        Optional<Integer> simplest = row.keySet().stream()
                .filter(column -> column != CONSTANT)
                .min(Comparator.comparingInt((Integer column) -> weight(Objects.requireNonNull(row.get(column))))
                        .thenComparing(Comparator.reverseOrder()));
        if (simplest.isEmpty()) {
            consistent = row.isEmpty();
            return;
        }
        Fraction coefficient = Objects.requireNonNull(row.remove(simplest.get()));
        if (!row.isEmpty()) {
            Fraction scale = coefficient.inverse().negate();
            row.replaceAll((column, value) -> value.times(scale));
        }
        pivotOfColumn.put(simplest.get(), pivots.size());
        pivots.add(new Pivot(simplest.get(), coefficient, row));
    }

    private static int weight(Fraction coefficient) {
        return coefficient.numerator().isConstant()
                ? 0
                : coefficient.numerator().size();
    }

    private Map<Integer, Fraction> reduce(Map<Integer, Fraction> equation) {
        Map<Integer, Fraction> row = new TreeMap<>();
        TreeSet<Integer> due = new TreeSet<>();
        BiConsumer<Integer, Fraction> accumulate = (column, value) -> {
            if (row.merge(column, value, Fraction::plus).isZero()) {
                row.remove(column);
            } else if (pivotOfColumn.containsKey(column)) {
                due.add(pivotOfColumn.get(column));
            }
        };
        equation.forEach(accumulate);
        while (!due.isEmpty()) {
            budget.check();
            Pivot pivot = pivots.get(due.pollFirst());
            Fraction factor = row.remove(pivot.column());
            if (factor != null) {
                pivot.rest().forEach((column, value) -> accumulate.accept(column, value.times(factor)));
            }
        }
        return row;
    }

    public boolean isConsistent() {
        return consistent;
    }

    /** The coefficients that were divided by. If the system is square, their product is its determinant. */
    public List<Fraction> pivots() {
        return pivots.stream().map(Pivot::coefficient).toList();
    }

    /** The non-zero entries of the solution in which every free unknown is zero. */
    public Optional<Map<Integer, Fraction>> solution() {
        return consistent ? Optional.of(backSubstitute(CONSTANT)) : Optional.empty();
    }

    /** A basis of the solutions of the homogeneous system in so many unknowns. */
    public List<Map<Integer, Fraction>> kernel(int columns) {
        return IntStream.range(0, columns)
                .filter(column -> !pivotOfColumn.containsKey(column))
                .mapToObj(this::backSubstitute)
                .toList();
    }

    private Map<Integer, Fraction> backSubstitute(int one) {
        Map<Integer, Fraction> values = new TreeMap<>(Map.of(one, Fraction.ONE));
        for (int i = pivots.size() - 1; i >= 0; i--) {
            budget.check();
            Fraction sum = Fraction.ZERO;
            for (Map.Entry<Integer, Fraction> term : pivots.get(i).rest().entrySet()) {
                sum = sum.plus(term.getValue().times(values.getOrDefault(term.getKey(), Fraction.ZERO)));
            }
            if (!sum.isZero()) {
                values.put(pivots.get(i).column(), sum);
            }
        }
        values.remove(CONSTANT);
        return values;
    }
}
