package org.doobsynth.dsl.ui.analysis;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.Translation;
import org.doobsynth.dsl.export.Outcome;
import org.doobsynth.dsl.supervision.Supervisor;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.ir.Parameter;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.Diagnostic;
import org.doobsynth.engine.report.LoopFacts;
import org.doobsynth.engine.report.Martingale;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Report;

/**
 * A report, with the text and the program that it speaks of.
 *
 * @param program absent if the text has errors
 * @param easycrypt what EasyCrypt said of each hint, if it was asked
 */
public record Findings(Source source, Optional<Program> program, Report report, List<Outcome> easycrypt) {
    public static Findings of(Request request, Translation translation, Budget budget) {
        return new Findings(
                request.source(), translation.program(), Supervisor.analyze(translation, budget), List.of());
    }

    public static Findings of(Request request, Budget budget) {
        return of(request, Supervisor.translate(request), budget);
    }

    public Findings with(List<Outcome> verdicts) {
        return new Findings(source, program, report, verdicts);
    }

    /** Throws the first error, as the reason why a command cannot go on. */
    public void requireValid() throws IOException {
        if (report.hasErrors()) {
            throw refusal(source, report.diagnostics());
        }
    }

    public static IOException refusal(Source source, List<Diagnostic> diagnostics) {
        return new IOException(firstError(source, diagnostics));
    }

    static String firstError(Source source, List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
                .map(error -> source.name() + ", line " + error.span().line() + ": " + error.message())
                .findFirst()
                .orElse(source.name() + " has errors.");
    }

    public List<Parameter> parameters() {
        return program.map(Program::parameters).orElse(List.of());
    }

    /** The places that the report speaks of. */
    Stream<Span> spans() {
        return Stream.of(
                        report.loops().stream().map(LoopFacts::span),
                        report.martingales().stream().map(Martingale::span),
                        report.obligations().stream().map(Obligation::span),
                        report.answers().stream().map(Answer::span))
                .flatMap(Function.identity())
                .filter(span -> !span.equals(Span.NONE));
    }
}
