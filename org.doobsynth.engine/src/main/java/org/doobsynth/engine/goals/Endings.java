package org.doobsynth.engine.goals;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.checks.Refuter;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.report.Termination;
import org.doobsynth.engine.report.Verdict;
import org.doobsynth.engine.smt.Known;
import org.doobsynth.engine.summary.LoopAnalysis;
import org.doobsynth.engine.summary.Summaries;
import org.doobsynth.engine.termination.Ending;
import org.doobsynth.engine.termination.GivenVariant;

/** What is proved of the end of each loop, and of the user's variants. */
public final class Endings {
    private static final Termination NEVER_ENTERED = new Termination(
            Termination.Strength.GEOMETRIC_TAILS,
            "no test of its guard succeeds",
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            false);

    private final Summaries summaries;
    private final Known assumptions;
    private final Map<Integer, Termination> given = new HashMap<>();

    public Endings(Summaries summaries, Known assumptions) {
        this.summaries = summaries;
        this.assumptions = assumptions;
    }

    public Verdict variant(Claim variant, Statement.While loop) {
        Termination proof = weakest(loop, analysis -> prove(variant, analysis));
        if (proof.strength() == Termination.Strength.UNKNOWN) {
            return new Refuter(summaries.vocabulary(), assumptions)
                    .refuteVariant(variant, loop)
                    .map(Verdict.class::cast)
                    .orElse(new Verdict.Unknown(proof.argument() + ", and no run that breaks it was found"));
        }
        given.putIfAbsent(loop.number(), proof);
        String range = proof.upper()
                .map(upper -> "it stays in 0.." + Printer.text(upper))
                .orElse("it is bounded");
        String chance = proof.epsilon().map(Printer::text).orElse("some ε > 0");
        return new Verdict.Proved(
                proof.equals(NEVER_ENTERED)
                        ? proof.argument()
                        : range + ", and falls or ends the loop with probability at least " + chance,
                List.of());
    }

    private static Termination prove(Claim variant, LoopAnalysis analysis) {
        Optional<Unsolved> first = Optional.empty();
        for (Chart chart : analysis.charts()) {
            try {
                return GivenVariant.prove(variant.expr(), chart);
            } catch (Unsolved open) {
                first = first.or(() -> Optional.of(open));
            }
        }
        throw first.orElseThrow();
    }

    /** The user's variant if one is proved, and else what the engine finds. */
    public Termination termination(Statement.While loop) {
        return Optional.ofNullable(given.get(loop.number())).orElseGet(() -> weakest(loop, LoopAnalysis::termination));
    }

    /** The weakest of the proofs for all ways of entering. Its figures are shown only if they are the same for all. */
    private Termination weakest(Statement.While loop, Function<LoopAnalysis, Termination> proof) {
        List<Termination> all = Instances.each(
                        loop,
                        summaries,
                        assumptions,
                        instances -> instances.analyses().stream().map(proof).toList(),
                        unsolved -> List.of(Ending.unknown(unsolved.reason())))
                .stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
        Termination weakest =
                all.stream().min(Comparator.comparing(Termination::strength)).orElse(NEVER_ENTERED);
        return all.size() <= 1
                ? weakest
                : new Termination(
                        weakest.strength(),
                        weakest.argument(),
                        weakest.variant(),
                        Optional.empty(),
                        Optional.empty(),
                        false);
    }
}
