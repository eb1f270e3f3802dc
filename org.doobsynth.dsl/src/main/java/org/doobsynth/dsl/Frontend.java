package org.doobsynth.dsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.doobsynth.dsl.doob.Assignment;
import org.doobsynth.dsl.doob.Command;
import org.doobsynth.dsl.doob.Expression;
import org.doobsynth.dsl.polar.Converter;
import org.doobsynth.dsl.syntax.DeepStack;
import org.doobsynth.dsl.syntax.Syntax;
import org.doobsynth.dsl.text.Draft;
import org.doobsynth.dsl.text.Origin;
import org.doobsynth.dsl.text.Problem;
import org.doobsynth.engine.Analysis;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Diagnostic;
import org.doobsynth.engine.report.Report;

/** The way in for the command line, the workbench and the language server. Any thread may call it at any time. */
public final class Frontend {
    private Frontend() {}

    /** Loads the parser and the validator, so that a caller can have that done while it does something else. */
    public static void warmUp() {
        translate(Request.of(new Source("", "x := 0; while (x < 1) do x ~~ Bern(1/2); end query E[t];")));
    }

    public static Report analyze(Request request, Budget budget) {
        return analyze(translate(request), budget);
    }

    /** The engine's report after the front end's diagnostics, or those alone if one is an error. */
    public static Report analyze(Translation translation, Budget budget) {
        return translation
                .program()
                .map(program ->
                        DeepStack.call(() -> Analysis.run(program, budget)).after(translation.diagnostics()))
                .orElseGet(() -> Report.of(translation.diagnostics()));
    }

    /** Parses, validates and translates. What comes from outside the file has {@link Span#NONE}. */
    public static Translation translate(Request request) {
        return DeepStack.call(() -> {
            Draft draft = draft(request, request.source().isPolar());
            return translate(request.source(), draft, Extra.of(request));
        });
    }

    /** The .doob text that means the same as a .prob file. */
    public static Conversion convert(Source source) {
        return DeepStack.call(() -> {
            Draft draft = draft(Request.of(source), true);
            List<Diagnostic> diagnostics = translate(source, draft, List.of()).diagnostics();
            return new Conversion(diagnostics, draft.text().filter(any -> !Report.of(diagnostics)
                    .hasErrors()));
        });
    }

    private static Draft draft(Request request, boolean polar) {
        Source source = request.source();
        Optional<Problem> refusal = source.refusal();
        if (refusal.isPresent()) {
            return Draft.refused(refusal.get());
        }
        return polar
                ? Converter.convert(
                        source.text(),
                        Extra.of(request).stream().map(Extra::text).toList())
                : new Draft(Optional.of(source.text()), source.lines()::span, List.of());
    }

    private static Translation translate(Source source, Draft draft, List<Extra> extras) {
        List<Diagnostic> diagnostics = new ArrayList<>(source.lines().place(draft.problems()));
        if (draft.text().isEmpty()) {
            return new Translation(diagnostics, Optional.empty());
        }
        String text = draft.text().get();
        Origin origin = draft.origin();
        TreeMap<Integer, Extra> starts = new TreeMap<>();
        StringBuilder whole = new StringBuilder(text);
        if (!extras.isEmpty() && isWhole(text)) {
            for (Extra extra : extras) {
                extra.syntaxError().ifPresentOrElse(diagnostics::add, () -> {
                    starts.put(whole.length(), extra);
                    whole.append(extra.statement());
                });
            }
        }
        boolean extrasParse = starts.size() == extras.size();
        Checked checked = Checked.of(whole.toString());
        for (Problem problem : checked.problems()) {
            Map.Entry<Integer, Extra> extra = starts.floorEntry(problem.offset());
            diagnostics.add(
                    extra == null
                            ? problem.at(origin.of(problem.offset(), problem.length()))
                            : extra.getValue().blame(problem));
        }
        Origin inFile = (offset, length) -> offset < text.length() ? origin.of(offset, length) : Span.NONE;
        return new Translation(diagnostics, extrasParse ? checked.program(inFile) : Optional.empty());
    }

    /** An unfinished text would run on into the extras, and they would get the blame. */
    private static boolean isWhole(String text) {
        return Syntax.of(DoobStandaloneSetup.injector(), text).problems().isEmpty();
    }

    /** The value of a constant such as {@code 1/3}, {@code 0.1} or {@code 10^6}. */
    public static Optional<Rational> number(String text) {
        return DeepStack.call(
                () -> Checked.of("x := " + text + "\n;").semantics().flatMap(semantics -> {
                    List<Command> commands = semantics.model().getBody().getCommands();
                    List<Expression> values = ((Assignment) commands.get(0)).getValues();
                    return commands.size() == 1 && values.size() == 1
                            ? semantics.constants().of(values.get(0))
                            : Optional.empty();
                }));
    }
}
