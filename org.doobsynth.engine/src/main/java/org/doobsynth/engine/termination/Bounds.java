package org.doobsynth.engine.termination;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.cases.Extremes;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.invariant.Node;

/** Bounds on a function of the data that hold at many nodes at once. */
final class Bounds {
    private Bounds() {}

    /** One constant that the value is at least while the loop runs. */
    static Optional<Fraction> lower(Chart chart, Fraction value) {
        List<Fraction> negated = new ArrayList<>();
        for (Node node : chart.live()) {
            Optional<Fraction> bound = chart.region(node).extent().lower(value);
            if (bound.isEmpty()) {
                return Optional.empty();
            }
            negated.add(bound.get().negate());
        }
        List<Fraction> least = Extremes.undominated(negated, chart.known());
        return least.size() == 1 ? Optional.of(least.get(0).negate()) : Optional.empty();
    }

    static boolean isBoundedBelowWhileRunning(Chart chart, Fraction value) {
        return chart.live().stream()
                .allMatch(node -> chart.region(node).extent().isBoundedBelow(value));
    }

    /** Whether the value is bounded below after every iteration, the last included. */
    static boolean isAlwaysBoundedBelow(Chart chart, Fraction value) {
        return isBoundedBelowWhileRunning(chart, value)
                && chart.live().stream().allMatch(node -> chart.moves(node).stream()
                        .allMatch(move ->
                                chart.region(node).along(move.path()).extent().isBoundedBelow(move.after(value))));
    }
}
