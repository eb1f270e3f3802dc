package org.doobsynth.engine.termination;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.cases.Extremes;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Drift;
import org.doobsynth.engine.logic.Display;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.report.Termination;

/**
 * If a value is bounded below while the loop runs, drifts down by at least δ, and has steps whose moments are bounded
 * uniformly, then the time has all moments. Without the bound on the steps, a value that is always bounded below still
 * gives a finite mean time, which {@link Recurrence} reports.
 */
final class Ranking implements Argument {
    @Override
    public Optional<Termination> with(Fraction form, Chart chart, Set<Formula> doubts) {
        List<Fraction> rates = new ArrayList<>();
        if (form.isZero()
                || !Bounds.isBoundedBelowWhileRunning(chart, form)
                || !Drift.hasSteadySteps(chart, form)
                || !Pace.falls(chart, form, doubts, rates)) {
            return Optional.empty();
        }
        return Optional.of(proof(Termination.Strength.ALL_MOMENTS, chart, form, rates));
    }

    static Termination proof(Termination.Strength strength, Chart chart, Fraction form, List<Fraction> rates) {
        boolean constant = !rates.isEmpty() && rates.stream().noneMatch(rate -> rate.dependsOn(chart.varying()));
        return new Termination(
                strength,
                "ranking function",
                Optional.of(Display.expanded(form, chart.varying())),
                Optional.empty(),
                constant ? Optional.of(Extremes.showLeast(rates, chart.known())) : Optional.empty(),
                false);
    }
}
