package org.doobsynth.engine.stopping;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.martingale.StoppedProcess;
import org.doobsynth.engine.report.Step;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Termination;
import org.doobsynth.engine.termination.Ending;

/**
 * If the loop ends almost surely, {@code M} at exit is integrable, and {@code E[|M_n|; T > n]} tends to 0, then the
 * remainder in {@code M_0 = E[M_T; T <= n] + E[M_n; T > n]} vanishes. Both follow once the majorants of {@code M} have
 * summable means over the runs that go on. They follow too if {@code |M_n|} is at most a constant times {@code n + 1},
 * since the mean time is finite.
 */
final class VanishingRemainder implements Rule {
    @Override
    public Optional<Stopping.Applies> check(StoppedProcess process, Ending ending, Set<Formula> doubts) {
        if (!ending.gives(Termination.Strength.FINITE_MEAN)) {
            return Optional.empty();
        }
        if (growsLinearly(process)) {
            return applies(process, ending, "The martingale grows at most linearly with time, whose mean is finite.");
        }
        Growth growth = new Growth(process.chart());
        boolean allMoments = ending.gives(Termination.Strength.ALL_MOMENTS);
        if (!growth.majorants(process, 1).stream()
                .allMatch(monomial -> growth.isSummable(monomial, allMoments, doubts))) {
            return Optional.empty();
        }
        return applies(
                process,
                ending,
                "Over the runs that go on, the mean size of the martingale is summable, so it tends to 0.");
    }

    private static Optional<Stopping.Applies> applies(StoppedProcess process, Ending ending, String why) {
        return Optional.of(new Stopping.Applies(
                Stopping.Rule.VANISHING_REMAINDER,
                List.of(OptionalStopping.premise(process.chart(), ending), Step.of(why)),
                Optional.empty()));
    }

    /** Whether each value is linear, with bounded factors, in variables whose steps are bounded until the exit. */
    private static boolean growsLinearly(StoppedProcess process) {
        Chart chart = process.chart();
        Set<Monomial> linear = new HashSet<>(Set.of(Monomial.ONE));
        chart.data().stream()
                .filter(symbol -> process.onward().allMatch(landing -> landing.region()
                        .extent()
                        .isBounded(symbol.value()
                                .substitute(landing.edge().update())
                                .minus(symbol.value()))))
                .forEach(symbol -> linear.add(Monomial.of(symbol)));
        return Stream.concat(process.onward(), process.exits()).allMatch(landing -> landing.region()
                .extent()
                .terms(landing.value())
                .filter(terms -> terms.stream().allMatch(term -> linear.contains(term.growth())))
                .isPresent());
    }
}
