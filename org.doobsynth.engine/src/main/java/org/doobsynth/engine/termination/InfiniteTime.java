package org.doobsynth.engine.termination;

import java.util.Optional;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Drift;
import org.doobsynth.engine.chart.Forms;
import org.doobsynth.engine.chart.Move;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.logic.Formula;

/**
 * Suppose that the mean time were finite. Then optional stopping would apply to a submartingale with bounded steps,
 * and its mean at exit would be at least its value on entry. If it is below that value at every exit, the mean time is
 * infinite.
 */
public final class InfiniteTime {
    private InfiniteTime() {}

    /** The submartingale, if there is one. Conditions on the constants that would help are noted. */
    public static Optional<Fraction> witness(Chart chart, Set<Formula> doubts) {
        if (chart.entry().isEmpty() || chart.hasStuckNodes() || !chart.isBodyCertain()) {
            return Optional.empty();
        }
        return Forms.all(chart).stream()
                .filter(form -> contradicts(chart, form, doubts))
                .findFirst();
    }

    private static boolean contradicts(Chart chart, Fraction form, Set<Formula> doubts) {
        Fraction start = form.substitute(chart.entry().orElseThrow().update());
        try {
            if (!Drift.hasSteadySteps(chart, form)
                    || !Drift.everywhere(chart, form).stream()
                            .allMatch(drift -> drift.getKey().known().provesNonnegative(drift.getValue()))) {
                return false;
            }
        } catch (Unsolved noDrift) {
            return false;
        }
        for (Node node : chart.live()) {
            for (Move move : chart.moves(node)) {
                Optional<Region> exit = move.exit().map(chart::region);
                if (exit.isPresent() && !exit.get().known().provesPositive(start.minus(move.after(form)))) {
                    exit.get()
                            .extent()
                            .upper(move.after(form))
                            .ifPresent(most -> doubts.add(Formula.less(most, start)));
                    return false;
                }
            }
        }
        return true;
    }
}
