package org.doobsynth.engine.termination;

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
 * If a value is never negative, is at least a positive constant while the loop runs, and shrinks in the mean by a
 * factor {@code ρ < 1}, then Markov's inequality gives the time geometric tails.
 */
final class Contraction implements Argument {
    @Override
    public Optional<Termination> with(Fraction form, Chart chart, Set<Formula> doubts) {
        if (Bounds.lower(chart, form).filter(chart.known()::provesPositive).isEmpty()
                || !isNeverNegative(chart, form)) {
            return Optional.empty();
        }
        for (Map.Entry<Region, Fraction> drift : Drift.everywhere(chart, form)) {
            Region region = drift.getKey();
            Fraction shrinking = drift.getValue().negate().over(region.reduce(form));
            boolean uniform = region.extent().isFinite(shrinking);
            if (!region.known().provesPositive(uniform ? shrinking : shrinking.minus(Likelihood.TINY))) {
                if (!shrinking.dependsOn(chart.varying())) {
                    doubts.add(Formula.positive(shrinking));
                }
                return Optional.empty();
            }
        }
        return Optional.of(new Termination(
                Termination.Strength.GEOMETRIC_TAILS,
                "a value that shrinks by a factor in the mean",
                Optional.of(Display.expanded(form, chart.varying())),
                Optional.empty(),
                Optional.empty(),
                false));
    }

    private static boolean isNeverNegative(Chart chart, Fraction form) {
        return chart.live().stream().allMatch(node -> chart.moves(node).stream()
                .allMatch(move -> chart.region(node).along(move.path()).known().provesNonnegative(move.after(form))));
    }
}
