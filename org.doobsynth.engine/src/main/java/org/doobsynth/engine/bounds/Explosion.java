package org.doobsynth.engine.bounds;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Move;
import org.doobsynth.engine.invariant.Edge;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;

/**
 * Let {@code g >= 0} be positive on entry. If its mean over the runs that go on never falls, and each iteration pays
 * out a fixed share of it in the mean over the runs that exit, then its mean at exit is a sum of terms that do not tend
 * to zero, and is infinite.
 */
public final class Explosion {
    private Explosion() {}

    /**
     * Whether the mean of a function of the data is infinite. Conditions on the constants that would help are noted.
     */
    public static boolean proves(Chart chart, Fraction value, Set<Formula> doubts) {
        return witness(chart, value, doubts).isPresent();
    }

    /** The function {@code g}, which differs from the given one by a constant. */
    public static Optional<Fraction> witness(Chart chart, Fraction value, Set<Formula> doubts) {
        Set<Symbol> others = new HashSet<>(chart.varying());
        others.removeAll(chart.data());
        if (value.dependsOn(others) || chart.hasStuckNodes() || chart.entry().isEmpty()) {
            return Optional.empty();
        }
        return shifts(chart, value)
                .filter(shifted -> chart.known()
                                .provesPositive(shifted.substitute(
                                        chart.entry().orElseThrow().update()))
                        && chart.live().stream().allMatch(node -> holdsAt(chart, node, shifted, doubts)))
                .findFirst();
    }

    /** Adding a constant does not change whether the mean is infinite, and may make a move a pure scaling. */
    private static Stream<Fraction> shifts(Chart chart, Fraction value) {
        Node node = chart.entry().orElseThrow().to();
        Region region = chart.region(node);
        Fraction moving = region.reduce(value).minus(region.reduce(value).constantIn(chart.varying()));
        List<Fraction> shifts = new ArrayList<>(List.of(value.minus(value.constantIn(chart.varying())), value));
        for (Move move : moving.isZero() ? List.<Move>of() : chart.moves(node)) {
            Fraction base = value.minus(region.reduce(value).constantIn(chart.varying()));
            Fraction after = region.reduce(move.after(base));
            Fraction offset = after.constantIn(chart.varying());
            Fraction scale = after.minus(offset).over(moving);
            if (scale.isNumber() && offset.isNumber() && !scale.equals(Fraction.ONE)) {
                shifts.add(base.plus(offset.over(scale.plus(-1))));
            }
        }
        return shifts.stream().distinct();
    }

    private static boolean holdsAt(Chart chart, Node node, Fraction value, Set<Formula> doubts) {
        Region region = chart.region(node);
        Piecewise kept = Piecewise.ZERO;
        Piecewise paid = Piecewise.ZERO;
        for (Move move : chart.moves(node)) {
            if (!region.along(move.path()).known().provesNonnegative(move.after(value))) {
                return false;
            }
            for (Edge edge : move.edges()) {
                Piecewise share = move.path().mean(Piecewise.of(move.selects(edge), move.after(value)), region.known());
                kept = edge.to().running() ? kept.plus(share) : kept;
                paid = edge.to().running() ? paid : paid.plus(share);
            }
        }
        return region.known().provesNonnegative(value)
                && region.values(kept).stream().allMatch(part -> isAtLeast(part, value, Fraction.ONE, false, doubts))
                && region.values(paid).stream().allMatch(part -> isAtLeast(part, value, Fraction.ZERO, true, doubts));
    }

    /** Compares the ratio of a mean to the value with a threshold. A strict comparison needs a constant ratio. */
    private static boolean isAtLeast(
            Map.Entry<Region, Fraction> part, Fraction value, Fraction threshold, boolean strict, Set<Formula> doubts) {
        Region region = part.getKey();
        Fraction before = region.reduce(value);
        if (!before.dependsOn(region.varying())) {
            return region.known().provesPositive(part.getValue())
                    && region.known().provesNonnegative(part.getValue().minus(before.times(threshold)));
        }
        Map.Entry<Monomial, Fraction> lead = before.collect(region.varying()).lastEntry();
        Fraction ratio = part.getValue()
                .collect(region.varying())
                .getOrDefault(lead.getKey(), Fraction.ZERO)
                .over(lead.getValue());
        if (ratio.dependsOn(region.varying())
                || !region.known().provesNonnegative(part.getValue().minus(ratio.times(before)))) {
            return false;
        }
        Formula enough = strict ? Formula.less(threshold, ratio) : Formula.atMost(threshold, ratio);
        doubts.add(enough);
        return region.known().proves(enough);
    }
}
