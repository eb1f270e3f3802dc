package org.doobsynth.engine.termination;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.invariant.Edge;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.report.Termination;

/**
 * For a chance of exit that fades. Its reciprocal is the wait that would remain if it faded no further. If that wait
 * grows by at most s in an iteration, the chances add up to infinity as a harmonic series does, so the loop ends. The
 * chance of more than n iterations then falls as {@code n^(-1/s)}, which is summable if {@code s < 1}. If the wait
 * grows by at least 1, that chance is at least a constant over n, and the mean time is infinite.
 */
public final class Hazard implements Argument {
    /** The form plays no part, so this argument goes with the form 0. */
    @Override
    public Optional<Termination> with(Fraction form, Chart chart, Set<Formula> doubts) {
        Optional<Fraction> wait = form.isZero() ? wait(chart) : Optional.empty();
        if (wait.isEmpty()) {
            return Optional.empty();
        }
        List<Formula> slow = new ArrayList<>();
        for (Edge edge : onward(chart)) {
            Optional<Fraction> most = chart.region(edge).extent().upper(growth(wait.get(), edge, chart));
            if (most.isEmpty()) {
                return Optional.empty();
            }
            slow.add(Formula.less(most.get(), Fraction.ONE));
        }
        doubts.addAll(slow);
        return Optional.of(new Termination(
                slow.stream().allMatch(chart.known()::proves)
                        ? Termination.Strength.FINITE_MEAN
                        : Termination.Strength.ALMOST_SURE,
                "its chance of exit fades no faster than 1/t",
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                false));
    }

    /** The wait, if it shows that the mean time is infinite. */
    public static Optional<Fraction> endless(Chart chart) {
        return wait(chart)
                .filter(wait -> chart.entry()
                        .filter(entry -> chart.known()
                                .provesPositive(wait.substitute(entry.update()).plus(-1)))
                        .isPresent())
                .filter(wait -> onward(chart).stream().allMatch(edge -> chart.region(edge)
                        .known()
                        .provesNonnegative(growth(wait, edge, chart).plus(-1))));
    }

    /** The reciprocal of the chance of exit, if that is positive and has one formula in the data at every node. */
    private static Optional<Fraction> wait(Chart chart) {
        Set<Fraction> chances = new HashSet<>();
        for (Node node : chart.running()) {
            Region region = chart.region(node);
            Piecewise chance = Piecewise.sum(chart.moves(node).stream()
                    .flatMap(move -> move.exit().stream().map(exit -> move.path()
                            .mean(Piecewise.of(move.selects(exit), Fraction.ONE), region.known())))
                    .toList());
            chances.add(chance.plain().filter(region.known()::provesPositive).orElse(Fraction.ZERO));
            if (chances.size() > 1 || chances.contains(Fraction.ZERO)) {
                return Optional.empty();
            }
        }
        return chances.stream()
                .filter(chance -> chance.dependsOn(chart.varying()))
                .map(Fraction::inverse)
                .findFirst();
    }

    private static List<Edge> onward(Chart chart) {
        return chart.running().stream()
                .flatMap(node -> chart.moves(node).stream())
                .flatMap(move -> move.onward().stream())
                .toList();
    }

    private static Fraction growth(Fraction wait, Edge edge, Chart chart) {
        return chart.region(edge).reduce(wait.substitute(edge.update()).minus(wait));
    }
}
