package org.doobsynth.engine.recheck;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.symja.Symja;
import org.doobsynth.engine.symja.Terms;

/** The mean of a function over a sample that stays symbolic. Its conditions cut the sample's range into intervals. */
final class Average {
    private final Law law;
    private final Expr.Name z;

    Average(Law law, Expr.Name z) {
        this.law = law;
        this.z = z;
    }

    /** The facts do not speak of the sample. */
    Pieces of(Pieces function, Facts facts) {
        List<Pieces> shares = new ArrayList<>();
        Facts supported = facts.and(range());
        function.parts().forEach((conditions, value) -> {
            Pieces piece = Pieces.of(value).where(conditions).where(awayFromPoles(value, facts));
            for (Pieces.Cell cell : piece.cells(supported, this::mentions)) {
                cell.function()
                        .parts()
                        .forEach((others, same) -> shares.add(within(
                                        cell.sides(),
                                        List.of(),
                                        List.of(),
                                        value,
                                        facts.and(Expr.all(List.copyOf(others))))
                                .where(others)));
            }
        });
        return Pieces.sum(shares, facts.symja());
    }

    /** A pole is reached with probability zero, and that zero must wipe it out, not cancel against it. */
    private List<Expr> awayFromPoles(Expr value, Facts facts) {
        return Exprs.conjuncts(Pieces.of(value).defined()).stream()
                .filter(defined -> !mentions(defined)
                        && !Collections.disjoint(Exprs.names(defined), law.inputs())
                        && !facts.proves(defined))
                .toList();
    }

    private Expr range() {
        return Terms.and(
                law.lowest()
                        .map(low -> Terms.compare(low, Expr.Relation.AT_MOST, z))
                        .orElse(Expr.TRUE),
                law.highest()
                        .map(high -> Terms.compare(z, Expr.Relation.AT_MOST, high))
                        .orElse(Expr.TRUE));
    }

    private boolean mentions(Expr expr) {
        return Exprs.names(expr).contains(z.id());
    }

    /** Turns one comparison after another into an end of the interval. */
    private Pieces within(List<Expr> sides, List<Expr> lows, List<Expr> highs, Expr value, Facts facts) {
        if (sides.isEmpty()) {
            return between(lows, highs, value, facts);
        }
        boolean negated = sides.get(0) instanceof Expr.Not;
        Expr.Comparison side = Pieces.comparisons(sides.get(0)).findFirst().orElseThrow();
        List<Expr> rest = sides.subList(1, sides.size());
        Map<Map<String, Integer>, Expr> terms = facts.symja()
                .coefficients(Terms.minus(side.left(), side.right()), Set.of(z.id()))
                .filter(found -> Set.of(Map.of(), Map.of(z.id(), 1)).containsAll(found.keySet()))
                .orElseThrow(law::beyond);
        Expr slope = terms.getOrDefault(Map.of(z.id(), 1), Terms.ZERO);
        Expr offset = terms.getOrDefault(Map.of(), Terms.ZERO);
        BiFunction<Integer, Facts, Pieces> sloped = (sign, there) -> {
            Expr root = facts.symja().tidy(Terms.negate(Terms.over(offset, slope)));
            boolean below = side.relation().holds(-sign) != negated;
            boolean on = side.relation().holds(0) != negated;
            boolean above = side.relation().holds(sign) != negated;
            List<Expr> from = with(lows, end(root, true, on, there));
            List<Expr> to = with(highs, end(root, false, on, there));
            if (!below && !above) {
                return within(rest, from, to, value, there);
            }
            return (below ? within(rest, lows, to, value, there) : Pieces.ZERO)
                    .plus(above ? within(rest, from, highs, value, there) : Pieces.ZERO);
        };
        Expr flat = Terms.compare(offset, side.relation(), Terms.ZERO);
        return Fork.branch(
                facts,
                Terms.compare(slope, Expr.Relation.GREATER, Terms.ZERO),
                rising -> sloped.apply(1, rising),
                other -> Fork.branch(
                        other,
                        Terms.compare(slope, Expr.Relation.LESS, Terms.ZERO),
                        falling -> sloped.apply(-1, falling),
                        level -> within(rest, lows, highs, value, level)
                                .where(List.of(negated ? Terms.not(flat) : flat))));
    }

    private static List<Expr> with(List<Expr> list, Expr more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }

    /** The first or last value of the sample on one side of a root. */
    private Expr end(Expr root, boolean low, boolean included, Facts facts) {
        if (!law.isDiscrete()) {
            return root;
        }
        Expr whole = facts.symja().isInteger(root)
                ? root
                : Terms.call(low == included ? Expr.Builtin.CEIL : Expr.Builtin.FLOOR, root);
        return facts.symja().tidy(Terms.plus(whole, Expr.number(included ? 0 : low ? 1 : -1)));
    }

    private Pieces between(List<Expr> lows, List<Expr> highs, Expr value, Facts facts) {
        if (lows.isEmpty() && highs.isEmpty()) {
            return over(law.lowest(), law.highest(), value, facts);
        }
        if (law.family() == Distribution.Family.UNIFORM_REAL
                && !facts.proves(Terms.compare(
                        law.lowest().orElseThrow(),
                        Expr.Relation.LESS,
                        law.highest().orElseThrow()))) {
            throw law.beyond();
        }
        Optional<Expr> low = extreme(Expr.Builtin.MAX, lows, law.lowest());
        Optional<Expr> high = extreme(Expr.Builtin.MIN, highs, law.highest());
        return Fork.each(List.of(low.orElse(Terms.ZERO), high.orElse(Terms.ZERO)), facts, (ends, there) -> {
            // An interval that just fails to hold an integer sums to 0 by the same formula.
            Expr last = Terms.plus(ends.get(1), law.isDiscrete() ? Terms.ONE : Terms.ZERO);
            return Fork.branch(
                    there,
                    low.isPresent() && high.isPresent()
                            ? Terms.compare(ends.get(0), Expr.Relation.AT_MOST, last)
                            : Expr.TRUE,
                    full -> over(low.map(some -> ends.get(0)), high.map(some -> ends.get(1)), value, full),
                    empty -> Pieces.ZERO);
        });
    }

    private static Optional<Expr> extreme(Expr.Builtin which, List<Expr> cuts, Optional<Expr> own) {
        return Stream.concat(cuts.stream(), own.stream()).reduce((a, b) -> Terms.call(which, a, b));
    }

    private Pieces over(Optional<Expr> low, Optional<Expr> high, Expr value, Facts facts) {
        if (!mentions(value) && low.equals(law.lowest()) && high.equals(law.highest())) {
            return Pieces.of(value);
        }
        Optional<Symja.Expansion> expansion = facts.symja()
                .expand(value, z.id())
                .filter(found -> found.provisos().stream().allMatch(facts.and(range())::proves));
        if (expansion.isEmpty() && law.family() == Distribution.Family.UNIFORM_INTEGER) {
            String index = "#" + z.id();
            Expr term = Terms.at(value, Map.of(z.id(), new Expr.Name(index)));
            return Pieces.of(Terms.fold(
                            new Expr.Series(Expr.Fold.SUM, term, index, low.orElseThrow(), high.orElseThrow())))
                    .times(law.mass(0));
        }
        return expansion.orElseThrow(law::beyond).terms().stream()
                .map(term -> law.mean(term, low, high, facts).times(term.coefficient()))
                .reduce(Pieces.ZERO, Pieces::plus);
    }
}
