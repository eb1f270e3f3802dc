package org.doobsynth.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.budget.OutOfTime;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.checks.Assumptions;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.recheck.Oracle;
import org.doobsynth.engine.recheck.SecondCheck;
import org.doobsynth.engine.recurrence.Vocabulary;
import org.doobsynth.engine.report.Diagnostic;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.smt.Prover;

/** Analyses programs. Calls are independent, and may run on several threads at once. */
public final class Analysis {
    private Analysis() {}

    /** Loads the prover's native library. Calling this early, on another thread, hides the time that takes. */
    public static void warmUp() {
        Prover.load();
    }

    /** The errors that only the prover can find, which are contradictory assumptions. */
    public static List<Diagnostic> check(Program program, Budget budget) {
        try (Prover prover = new Prover(budget)) {
            return Assumptions.of(new Vocabulary(program), prover).contradiction().stream()
                    .toList();
        } catch (OutOfTime | Unsolved undecided) {
            return List.of();
        }
    }

    /** Decides every goal of the program. Whatever the budget leaves undone is unknown. */
    public static Report run(Program program, Budget budget) {
        try (Prover prover = new Prover(budget)) {
            return new Session(new Vocabulary(program), prover, Optional.empty()).report();
        }
    }

    /** The same, and then a second check of each answer with what is left of the budget. */
    public static Report runAndRecheck(Program program, Budget budget) {
        return runAndRecheck(program, budget, UnaryOperator.identity());
    }

    /** The same, with a courier between the solver and the second check, who may read or alter the certificates. */
    public static Report runAndRecheck(Program program, Budget budget, UnaryOperator<Oracle> courier) {
        SecondCheck.warmUp();
        try (Prover prover = new Prover(budget)) {
            return new Session(new Vocabulary(program), prover, Optional.of(courier)).report();
        }
    }
}
