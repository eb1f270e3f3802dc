package org.doobsynth.dsl.supervision;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Translation;
import org.doobsynth.engine.Analysis;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.Diagnostic;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.report.Verdict;

/** The parser and the engine, each under a {@link Watchdog}. Neither a bug nor an overrun gets past it. */
public final class Supervisor {
    /** The code of the diagnostic that says that the parser or the engine had to be given up. */
    public static final String ABANDONED = "abandoned";

    private static final Duration READING_LIMIT = Duration.ofSeconds(60);

    private Supervisor() {}

    public static Translation translate(Request request) {
        return Watchdog.run(
                new Budget(READING_LIMIT),
                () -> Frontend.translate(request),
                reason -> new Translation(
                        List.of(abandoned(Diagnostic.Severity.ERROR, "The program could not be read: " + reason + ".")),
                        Optional.empty()));
    }

    public static Report analyze(Translation translation, Budget budget) {
        return analyze(translation, budget, Analysis::run);
    }

    /** The same, with a second check of each answer if one is asked for. */
    public static Report analyze(Translation translation, Budget budget, boolean recheck) {
        return analyze(translation, budget, recheck ? Analysis::runAndRecheck : Analysis::run);
    }

    /** The report of the given engine, after the translation's diagnostics. */
    public static Report analyze(Translation translation, Budget budget, BiFunction<Program, Budget, Report> engine) {
        return translation
                .program()
                .map(program -> Watchdog.run(budget, () -> engine.apply(program, budget), why -> unknown(program, why)))
                .orElse(Report.of(List.of()))
                .after(translation.diagnostics());
    }

    private static Diagnostic abandoned(Diagnostic.Severity severity, String message) {
        return new Diagnostic(severity, ABANDONED, Span.NONE, message);
    }

    private static Report unknown(Program program, String reason) {
        List<Obligation> obligations = new ArrayList<>();
        List<Answer> answers = new ArrayList<>();
        Verdict open = new Verdict.Unknown(reason);
        for (Statement statement : Program.flatten(program.body()).toList()) {
            if (statement instanceof Statement.Query query) {
                answers.add(new Answer(
                        query.span(), query.text(), false, new Result.Unknown(reason), List.of(), List.of()));
            } else if (statement instanceof Statement.Assert claim) {
                obligations.add(new Obligation(Obligation.Kind.ASSERTION, claim.span(), claim.text(), open));
            } else if (statement instanceof Statement.While loop) {
                loop.claims().stream()
                        .filter(claim -> claim.kind() != Claim.Kind.SEED)
                        .map(claim -> new Obligation(
                                Obligation.Kind.valueOf(claim.kind().name()), claim.span(), claim.text(), open))
                        .forEach(obligations::add);
            }
        }
        Diagnostic notice = abandoned(Diagnostic.Severity.WARNING, "The analysis did not finish: " + reason + ".");
        return new Report(List.of(notice), List.of(), List.of(), List.of(), obligations, answers);
    }
}
