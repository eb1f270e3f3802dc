package org.doobsynth.engine.termination;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.LinearSystem;
import org.doobsynth.engine.cases.Identities;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Drift;
import org.doobsynth.engine.chart.Move;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.logic.Definedness;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;

/** Proves that a function of the data drifts down at a rate that does not fade. */
public final class Pace {
    private Pace() {}

    /**
     * Whether the drift is at most some {@code -δ < 0} at the live nodes, perhaps after a constant has been added to
     * the value for each node. The rates found are added to the list.
     */
    public static boolean falls(Chart chart, Fraction value, Set<Formula> doubts, List<Fraction> rates) {
        List<Map.Entry<Region, Fraction>> drifts = Drift.everywhere(chart, value);
        Set<Formula> open = new LinkedHashSet<>();
        if (drifts.stream().allMatch(drift -> isClearlyNegative(drift.getValue(), drift.getKey(), open))) {
            drifts.forEach(drift -> rates.add(drift.getValue().negate()));
            return true;
        }
        Optional<Fraction> average = chart.live().size() > 1 ? average(chart, value) : Optional.empty();
        if (average.isEmpty()) {
            doubts.addAll(open);
            return false;
        }
        rates.add(average.get().negate());
        return isClearlyNegative(average.get(), new Region(chart.known(), chart.varying()), doubts);
    }

    private static boolean isClearlyNegative(Fraction drift, Region region, Set<Formula> doubts) {
        if (region.extent().isFinite(drift) && region.known().provesPositive(drift.negate())) {
            return true;
        } else if (!drift.dependsOn(region.varying())) {
            doubts.add(Formula.positive(drift.negate()));
            return false;
        }
        return region.extent()
                        .upper(drift)
                        .filter(most -> region.known().provesPositive(most.negate()))
                        .isPresent()
                || region.known().proves(Formula.atMost(drift, Likelihood.TINY.negate()));
    }

    /** The one rate that the drift has everywhere, once each node has its constant. Column 0 is the rate. */
    private static Optional<Fraction> average(Chart chart, Fraction value) {
        LinearSystem system = new LinearSystem(chart.known().budget());
        for (Node node : chart.live()) {
            Map<Integer, Piecewise> columns = new TreeMap<>();
            columns.put(LinearSystem.CONSTANT, Drift.at(chart, node, value));
            columns.put(0, Piecewise.of(Fraction.of(-1)));
            columns.put(node.id() + 1, Piecewise.of(Fraction.of(-1)));
            for (Move move : chart.moves(node)) {
                Piecewise weight =
                        move.path().mean(Piecewise.ONE, chart.region(node).known());
                columns.merge(move.edges().get(0).to().id() + 1, weight, Piecewise::plus);
            }
            Identities.demand(system, chart.region(node), columns);
        }
        return system.solution()
                .filter(solution -> solution.values().stream()
                        .flatMap(c -> Definedness.of(c).stream())
                        .allMatch(chart.known()::proves))
                .map(solution -> solution.getOrDefault(0, Fraction.ZERO));
    }
}
