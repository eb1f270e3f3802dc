package org.doobsynth.engine.termination;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Drift;
import org.doobsynth.engine.logic.Display;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.report.Termination;

/**
 * A supermartingale that is bounded below converges. So it stays below some level, and if below each level it keeps
 * falling with probability at least some ε while the loop runs, it can only converge by the loop ending. That says
 * nothing of the mean time, unless its drift is bounded away from zero.
 */
final class Recurrence implements Argument {
    @Override
    public Optional<Termination> with(Fraction form, Chart chart, Set<Formula> doubts) {
        if (form.isZero() || !Bounds.isAlwaysBoundedBelow(chart, form)) {
            return Optional.empty();
        }
        List<Fraction> rates = new ArrayList<>();
        if (Pace.falls(chart, form, doubts, rates)) {
            return Optional.of(Ranking.proof(Termination.Strength.FINITE_MEAN, chart, form, rates));
        }
        for (Map.Entry<Region, Fraction> drift : Drift.everywhere(chart, form)) {
            if (!drift.getKey().known().provesNonnegative(drift.getValue().negate())) {
                if (!drift.getValue().dependsOn(chart.varying())) {
                    doubts.add(Formula.nonnegative(drift.getValue().negate()));
                }
                return Optional.empty();
            }
        }
        return Escape.cannotLinger(chart, form)
                ? Optional.of(new Termination(
                        Termination.Strength.ALMOST_SURE,
                        "a supermartingale that keeps moving",
                        Optional.of(Display.expanded(form, chart.varying())),
                        Optional.empty(),
                        Optional.empty(),
                        false))
                : Optional.empty();
    }
}
