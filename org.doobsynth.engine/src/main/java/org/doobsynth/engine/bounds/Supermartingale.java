package org.doobsynth.engine.bounds;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.cases.Extent;
import org.doobsynth.engine.cases.Extremes;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Drift;
import org.doobsynth.engine.chart.Forms;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.martingale.StoppedProcess;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.stopping.OptionalStopping;
import org.doobsynth.engine.termination.Ending;

/**
 * Bounds the mean of a polynomial {@code f} by a supermartingale {@code f + κV}, where {@code V} is one of the guard's
 * expressions: then {@code E[f] <= f + κV on entry, less the least value of κV at exit}.
 */
public final class Supermartingale {
    private Supermartingale() {}

    public static List<Estimate> upper(Chart chart, Ending ending, Piecewise target, Set<Formula> doubts) {
        Set<Symbol> others = new HashSet<>(chart.varying());
        others.removeAll(chart.data());
        Optional<Fraction> plain = target.plain().filter(value -> !value.dependsOn(others));
        List<Estimate> estimates = new ArrayList<>();
        for (Fraction form : plain.isEmpty()
                ? List.<Fraction>of()
                : Forms.all(chart).stream()
                        .limit(Forms.ofGuard(chart).size() + 1L)
                        .toList()) {
            for (Fraction weight : weights(chart, plain.get(), form, doubts)) {
                estimate(chart, ending, plain.get(), form.times(weight), doubts).ifPresent(estimates::add);
            }
        }
        return estimates;
    }

    /** The weights at which the drift is just cancelled in some region. */
    private static Set<Fraction> weights(Chart chart, Fraction target, Fraction form, Set<Formula> doubts) {
        Set<Fraction> weights = new LinkedHashSet<>();
        for (Node node : chart.live()) {
            Piecewise gain = Drift.at(chart, node, target);
            Piecewise fall = Piecewise.ZERO.minus(Drift.at(chart, node, form));
            for (Region.Part part : chart.region(node)
                    .partition(Stream.concat(gain.pieces().keySet().stream(), fall.pieces().keySet().stream())
                            .toList())) {
                Extent extent = part.region().extent();
                for (Fraction rate : Stream.concat(
                                extent.lower(part.value(fall)).stream(), extent.upper(part.value(fall)).stream())
                        .toList()) {
                    if (chart.known().provesPositive(rate)) {
                        extent.upper(part.value(gain)).ifPresent(most -> weights.add(most.over(rate)));
                    } else {
                        doubts.add(Formula.positive(rate));
                    }
                }
            }
        }
        return weights;
    }

    private static Optional<Estimate> estimate(
            Chart chart, Ending ending, Fraction target, Fraction potential, Set<Formula> doubts) {
        Fraction sum = target.plus(potential);
        if (!Drift.everywhere(chart, sum).stream().allMatch(drift -> drift.getKey()
                .known()
                .provesNonnegative(drift.getValue().negate()))) {
            return Optional.empty();
        }
        Map<Node, Fraction> running = chart.live().stream().collect(Collectors.toMap(node -> node, node -> sum));
        StoppedProcess process =
                new StoppedProcess(chart, running, edge -> Piecewise.of(sum.substitute(edge.update())));
        List<Optional<Fraction>> left = new StoppedProcess(
                        chart, Map.of(), edge -> Piecewise.of(potential.substitute(edge.update())))
                .exits()
                .map(exit -> exit.region().extent().lower(exit.value()))
                .toList();
        if (left.isEmpty()
                || left.contains(Optional.<Fraction>empty())
                || !(OptionalStopping.check(process, ending, doubts) instanceof Stopping.Applies rule)) {
            return Optional.empty();
        }
        Fraction least = Extremes.least(left.stream().flatMap(Optional::stream).toList(), chart.known());
        return Optional.of(
                new Estimate(process.onEntry().minus(least), process, rule, "a process whose drift has one sign"));
    }
}
