package org.doobsynth.engine.stopping;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.martingale.StoppedProcess;
import org.doobsynth.engine.report.Step;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Termination;
import org.doobsynth.engine.termination.Ending;

/**
 * If {@code T} has all moments and {@code E[M_n^2; T >= n]} grows at most polynomially, then by Cauchy and Schwarz
 * {@code E[|M_n|; T >= n]} is summable, which dominates {@code M}.
 */
final class PolynomialGrowth implements Rule {
    @Override
    public Optional<Stopping.Applies> check(StoppedProcess process, Ending ending, Set<Formula> doubts) {
        if (!ending.gives(Termination.Strength.ALL_MOMENTS)) {
            return Optional.empty();
        }
        Growth growth = new Growth(process.chart());
        Set<Monomial> majorants = growth.majorants(process, 2);
        boolean slow = majorants.stream().allMatch(growth::isPolynomial);
        if (!slow && !(Ending.isCounted(process.chart()) && majorants.stream().allMatch(growth::isFinite))) {
            return Optional.empty();
        }
        Step grows = Step.of(
                slow
                        ? "The mean square of the martingale grows at most polynomially with the number of iterations."
                        : "The mean square of the martingale is finite after each"
                                + " iteration, and a constant bounds their number.");
        return Optional.of(new Stopping.Applies(
                Stopping.Rule.POLYNOMIAL_GROWTH,
                List.of(OptionalStopping.premise(process.chart(), ending), grows),
                Optional.empty()));
    }
}
