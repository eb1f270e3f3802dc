package org.doobsynth.engine.recheck;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.symja.Symja;
import org.doobsynth.engine.symja.Terms;

/** A sum of values, each of which counts where all its conditions hold. No value is itself defined by cases. */
record Pieces(Map<Set<Expr>, Expr> parts) {
    static final Pieces ZERO = new Pieces(Map.of());
    private static final int MOST_CELLS = 2_000;

    /** A part of the space, the conditions that were added to single it out, and the function there. */
    record Cell(Facts facts, List<Expr> sides, Pieces function) {}

    static Pieces of(Expr value) {
        return value.equals(Terms.ZERO) ? ZERO : new Pieces(Map.of(Set.of(), value));
    }

    /** The sum, with its values tidied so that they stay short. */
    static Pieces sum(List<Pieces> all, Symja symja) {
        Pieces sum = gather(all.stream().flatMap(one -> one.parts.entrySet().stream()));
        return all.size() > 1 ? sum.tidy(symja) : sum;
    }

    Pieces tidy(Symja symja) {
        return map(UnaryOperator.identity(), symja::tidy);
    }

    private static Pieces gather(Stream<Map.Entry<Set<Expr>, Expr>> pieces) {
        Map<Set<Expr>, Expr> parts = new LinkedHashMap<>();
        pieces.filter(piece -> !piece.getKey().contains(Expr.FALSE))
                .forEach(piece -> parts.merge(piece.getKey(), piece.getValue(), Terms::plus));
        parts.values().removeIf(Terms.ZERO::equals);
        return new Pieces(parts);
    }

    private static Set<Expr> conjunction(Stream<Expr> conditions) {
        return conditions
                .flatMap(condition -> Exprs.conjuncts(condition).stream())
                .filter(condition -> !condition.equals(Expr.TRUE))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Pieces map(UnaryOperator<Expr> condition, UnaryOperator<Expr> value) {
        return gather(parts.entrySet().stream()
                .map(piece ->
                        Map.entry(conjunction(piece.getKey().stream().map(condition)), value.apply(piece.getValue()))));
    }

    Pieces plus(Pieces other) {
        return gather(Stream.concat(parts.entrySet().stream(), other.parts.entrySet().stream()));
    }

    Pieces minus(Pieces other) {
        return plus(other.times(Expr.number(-1)));
    }

    Pieces times(Expr factor) {
        return map(UnaryOperator.identity(), value -> Terms.times(factor, value));
    }

    Pieces times(Pieces other) {
        return other.parts.entrySet().stream()
                .map(piece -> times(piece.getValue()).where(piece.getKey()))
                .reduce(ZERO, Pieces::plus);
    }

    Pieces where(Collection<Expr> conditions) {
        return gather(parts.entrySet().stream()
                .map(piece -> Map.entry(
                        conjunction(Stream.concat(conditions.stream(), piece.getKey().stream())), piece.getValue())));
    }

    Pieces at(Map<String, Expr> values) {
        return map(condition -> Terms.at(condition, values), value -> Terms.at(value, values));
    }

    /** One expression, with an indicator for each piece. */
    Expr expr() {
        return parts.entrySet().stream()
                .map(piece -> Terms.times(
                        piece.getKey().isEmpty()
                                ? Terms.ONE
                                : new Expr.Indicator(Expr.all(List.copyOf(piece.getKey()))),
                        piece.getValue()))
                .reduce(Terms.ZERO, Terms::plus);
    }

    /** The condition that each value exists where it counts. */
    Expr defined() {
        return parts.entrySet().stream()
                .map(piece -> Terms.or(Terms.not(Expr.all(List.copyOf(piece.getKey()))), defined(piece.getValue())))
                .reduce(Expr.TRUE, Terms::and);
    }

    private static Expr defined(Expr value) {
        Expr own = Expr.TRUE;
        if (value instanceof Expr.Series e) {
            Expr index = new Expr.Name(e.index());
            Expr outside = Terms.or(
                    Terms.compare(index, Expr.Relation.LESS, e.from()),
                    Terms.compare(index, Expr.Relation.GREATER, e.to()));
            return Terms.or(outside, defined(e.term()));
        } else if (value instanceof Expr.Arithmetic e && e.operator() == Expr.Operator.DIVIDE) {
            own = nonzero(e.right());
        } else if (value instanceof Expr.Arithmetic e && e.operator() == Expr.Operator.POWER) {
            own = Terms.or(Terms.compare(e.right(), Expr.Relation.AT_LEAST, Terms.ZERO), nonzero(e.left()));
            if (e.right() instanceof Expr.Literal exponent && !exponent.value().isInteger()) {
                own = Terms.and(own, Terms.compare(e.left(), Expr.Relation.AT_LEAST, Terms.ZERO));
            }
        }
        return Exprs.children(value).stream().map(Pieces::defined).reduce(own, Terms::and);
    }

    private static Expr nonzero(Expr value) {
        if (value instanceof Expr.Arithmetic e && e.operator() == Expr.Operator.MULTIPLY) {
            return Terms.and(nonzero(e.left()), nonzero(e.right()));
        } else if (value instanceof Expr.Arithmetic e && e.operator() == Expr.Operator.POWER) {
            return Terms.or(Terms.compare(e.right(), Expr.Relation.EQUAL, Terms.ZERO), nonzero(e.left()));
        }
        return Terms.compare(value, Expr.Relation.UNEQUAL, Terms.ZERO);
    }

    /** Whether each value is proved to exist wherever it counts. */
    boolean isDefined(Facts facts) {
        return Exprs.conjuncts(defined()).stream().distinct().allMatch(facts::proves);
    }

    /** The comparisons in a condition. */
    static Stream<Expr.Comparison> comparisons(Expr condition) {
        return condition instanceof Expr.Comparison comparison
                ? Stream.of(comparison)
                : Exprs.children(condition).stream().flatMap(Pieces::comparisons);
    }

    /** The cells, not proved empty, within each of which all the chosen comparisons are decided. */
    List<Cell> cells(Facts facts, Predicate<Expr> chosen) {
        List<Cell> cells = new ArrayList<>();
        divide(facts, List.of(), chosen, cells);
        return cells;
    }

    private void divide(Facts facts, List<Expr> sides, Predicate<Expr> chosen, List<Cell> cells) {
        Optional<Expr.Comparison> next = parts.keySet().stream()
                .flatMap(Set::stream)
                .flatMap(Pieces::comparisons)
                .filter(chosen)
                .findFirst();
        if (next.isEmpty()) {
            cells.add(new Cell(facts, sides, this));
            if (cells.size() > MOST_CELLS) {
                throw new Unsolved("it falls into more than " + MOST_CELLS + " cases");
            }
            return;
        }
        Expr atom = next.get();
        boolean may = facts.allows(atom);
        boolean both = may && facts.allows(Terms.not(atom));
        for (boolean truth : both ? List.of(true, false) : List.of(may)) {
            Expr side = truth ? atom : Terms.not(atom);
            map(condition -> Terms.fold(given(condition, atom, truth)), UnaryOperator.identity())
                    .divide(
                            facts.and(side),
                            both
                                    ? Stream.concat(sides.stream(), Stream.of(side))
                                            .toList()
                                    : sides,
                            chosen,
                            cells);
        }
    }

    private static Expr given(Expr condition, Expr atom, boolean truth) {
        if (condition instanceof Expr.Comparison) {
            return condition.equals(atom) ? new Expr.Truth(truth) : condition;
        }
        return Exprs.mapChildren(condition, part -> given(part, atom, truth));
    }
}
