package org.doobsynth.engine.stopping;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.martingale.StoppedProcess;
import org.doobsynth.engine.report.Step;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Termination;
import org.doobsynth.engine.termination.Ending;

/** Finds the rule under which a process may be stopped. */
public final class OptionalStopping {
    private static final List<Rule> RULES =
            List.of(new BoundedIncrements(), new BoundedMartingale(), new PolynomialGrowth(), new VanishingRemainder());

    private OptionalStopping() {}

    /**
     * The first rule that applies, or the premise that fails. Conditions on the constants that would help are noted.
     */
    public static Stopping check(StoppedProcess process, Ending ending, Set<Formula> doubts) {
        return RULES.stream()
                .flatMap(rule -> Unsolved.search(() -> rule.check(process, ending, doubts)).stream())
                .map(Stopping.class::cast)
                .findFirst()
                .orElseGet(() -> new Stopping.Open(failure(process, ending)));
    }

    /** Whether the premises of one rule are proved. */
    public static boolean applies(Stopping.Rule name, StoppedProcess process, Ending ending) {
        Rule rule =
                switch (name) {
                    case BOUNDED_INCREMENTS -> new BoundedIncrements();
                    case BOUNDED_MARTINGALE -> new BoundedMartingale();
                    case POLYNOMIAL_GROWTH -> new PolynomialGrowth();
                    case VANISHING_REMAINDER -> new VanishingRemainder();
                };
        return Unsolved.search(() -> rule.check(process, ending, new HashSet<>()))
                .isPresent();
    }

    /** Whether the only premise that is missing is that the mean time is finite. */
    public static boolean needsOnlyFiniteTime(StoppedProcess process) {
        return BoundedIncrements.hasBoundedSteps(process);
    }

    private static String failure(StoppedProcess process, Ending ending) {
        if (!ending.gives(Termination.Strength.ALMOST_SURE)) {
            return "the loop is not known to end (" + ending.termination().argument() + ")";
        } else if (BoundedIncrements.hasBoundedSteps(process)) {
            return "its steps are bounded, but it is not, and the loop's mean time is not known to be finite;"
                    + " rare long runs can then carry off part of its mean";
        }
        return "its steps are unbounded, and may grow as fast as long runs become rare;"
                + " its mean at exit can then differ from its value on entry, or not exist";
    }

    static Step premise(Chart chart, Ending ending) {
        Termination end = ending.termination();
        String sentence =
                (chart.hasStuckNodes() ? "Counting a state with no way out as an end, the loop " : "The loop ")
                        + end.strength().phrase() + ": " + end.argument();
        return new Step(sentence + (end.variant().isPresent() ? "" : "."), end.variant());
    }
}
