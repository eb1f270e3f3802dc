package org.doobsynth.engine.stopping;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.martingale.StoppedProcess;
import org.doobsynth.engine.report.Step;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Termination;
import org.doobsynth.engine.termination.Ending;

/**
 * If the loop ends almost surely, {@code M} at exit is integrable, and {@code E[|M_n|; T > n]} tends to 0, then the
 * remainder in {@code M_0 = E[M_T; T <= n] + E[M_n; T > n]} vanishes. Both follow once the majorants of {@code M} have
 * summable means over the runs that go on.
 */
final class VanishingRemainder implements Rule {
    @Override
    public Optional<Stopping.Applies> check(StoppedProcess process, Ending ending, Set<Formula> doubts) {
        if (!ending.gives(Termination.Strength.FINITE_MEAN)) {
            return Optional.empty();
        }
        Growth growth = new Growth(process.chart());
        boolean allMoments = ending.gives(Termination.Strength.ALL_MOMENTS);
        if (!growth.majorants(process, 1).stream()
                .allMatch(monomial -> growth.isSummable(monomial, allMoments, doubts))) {
            return Optional.empty();
        }
        Step fades =
                Step.of("Over the runs that go on, the mean size of the martingale is summable, so it tends to 0.");
        return Optional.of(new Stopping.Applies(
                Stopping.Rule.VANISHING_REMAINDER,
                List.of(OptionalStopping.premise(process.chart(), ending), fades),
                Optional.empty()));
    }
}
