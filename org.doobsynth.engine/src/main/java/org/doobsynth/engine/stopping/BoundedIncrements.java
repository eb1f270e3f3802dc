package org.doobsynth.engine.stopping;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.cases.Extremes;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.martingale.StoppedProcess;
import org.doobsynth.engine.report.Step;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Termination;
import org.doobsynth.engine.termination.Ending;

/**
 * If {@code E[T]} is finite and one constant bounds the steps of {@code M}, then that constant times {@code T}
 * dominates {@code M} less its start, and the mean passes to the limit.
 */
final class BoundedIncrements implements Rule {
    private static final int MOST_NODES_FOR_A_BOUND = 40;

    @Override
    public Optional<Stopping.Applies> check(StoppedProcess process, Ending ending, Set<Formula> doubts) {
        if (!ending.gives(Termination.Strength.FINITE_MEAN) || !hasBoundedSteps(process)) {
            return Optional.empty();
        }
        Optional<Expr> bound =
                process.chart().live().size() > MOST_NODES_FOR_A_BOUND ? Optional.empty() : bound(process);
        Step steps = bound.map(most -> Step.of("No step of the martingale is larger than", most))
                .orElse(Step.of("The steps of the martingale are bounded, since all that they depend on is."));
        return Optional.of(new Stopping.Applies(
                Stopping.Rule.BOUNDED_INCREMENTS,
                List.of(OptionalStopping.premise(process.chart(), ending), steps),
                bound));
    }

    static boolean hasBoundedSteps(StoppedProcess process) {
        return landings(process).allMatch(landing -> {
            if (landing.value().isNumber() && process.at(landing.from()).isNumber()) {
                return true;
            }
            Fraction step = step(process, landing);
            return !step.dependsOn(landing.region().varying())
                    || landing.region().extent().isBounded(step);
        });
    }

    private static Stream<StoppedProcess.Landing> landings(StoppedProcess process) {
        return Stream.concat(process.onward(), process.exits());
    }

    private static Fraction step(StoppedProcess process, StoppedProcess.Landing landing) {
        return landing.region().reduce(landing.value().minus(process.at(landing.from())));
    }

    /** For display alone: the rule needs only that a bound exists. */
    private static Optional<Expr> bound(StoppedProcess process) {
        Set<Fraction> magnitudes = new LinkedHashSet<>();
        for (StoppedProcess.Landing landing : landings(process).toList()) {
            Fraction step = step(process, landing);
            Optional<List<Fraction>> most = step.isPolynomialIn(landing.region().varying())
                            && step.symbols().stream().allMatch(Symbol::isName)
                    ? landing.region().extent().magnitudes(step)
                    : Optional.empty();
            if (most.isEmpty()
                    || most.get().stream().anyMatch(value -> value.numerator().degree() > 4)) {
                return Optional.empty();
            }
            magnitudes.addAll(most.get());
        }
        return magnitudes.isEmpty() || magnitudes.size() > 16
                ? Optional.empty()
                : Optional.of(Extremes.showGreatest(magnitudes, process.chart().known()));
    }
}
