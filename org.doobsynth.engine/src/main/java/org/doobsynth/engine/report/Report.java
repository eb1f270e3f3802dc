package org.doobsynth.engine.report;

import java.util.List;
import java.util.stream.Stream;
import org.doobsynth.engine.ir.Expr;

/**
 * All that was found about one program. Each list is in source order.
 *
 * @param assumed conditions on the parameters that the program needs and the user did not state
 */
public record Report(
        List<Diagnostic> diagnostics,
        List<Expr> assumed,
        List<LoopFacts> loops,
        List<Martingale> martingales,
        List<Obligation> obligations,
        List<Answer> answers) {
    public Report {
        diagnostics = List.copyOf(diagnostics);
        assumed = List.copyOf(assumed);
        loops = List.copyOf(loops);
        martingales = List.copyOf(martingales);
        obligations = List.copyOf(obligations);
        answers = List.copyOf(answers);
    }

    /** The report on a program that was not analysed. */
    public static Report of(List<Diagnostic> diagnostics) {
        return new Report(diagnostics, List.of(), List.of(), List.of(), List.of(), List.of());
    }

    /** This report, with the given diagnostics before its own. */
    public Report after(List<Diagnostic> earlier) {
        List<Diagnostic> all =
                Stream.concat(earlier.stream(), diagnostics.stream()).toList();
        return new Report(all, assumed, loops, martingales, obligations, answers);
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR);
    }
}
