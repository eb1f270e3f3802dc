package org.doobsynth.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.Translation;
import org.doobsynth.dsl.api.DoobSynth;
import org.doobsynth.dsl.supervision.Supervisor;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.report.Diagnostic;
import org.doobsynth.engine.report.Report;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that analyses a program, and the analysis that they ask for. */
final class AnalysisOptions {
    @Option(names = "--query", paramLabel = "Q", description = "Add a query, like 'Var[t]'. Repeatable.")
    private List<String> queries = new ArrayList<>();

    @Option(names = "--assume", paramLabel = "C", description = "Add an assumption, like 'p < 1/2'. Repeatable.")
    private List<String> assumptions = new ArrayList<>();

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            converter = Time.class,
            description = "The time limit for each file, in seconds, or like 500ms or 2m. The default is 60.")
    private Duration timeout = DoobSynth.DEFAULT_TIMEOUT;

    Analysed analyze(Path file, Inputs inputs) {
        return analyze(file, inputs, program -> List.of(), false);
    }

    /** Analyses the file, unless the objections to its program include an error. */
    Analysed analyze(Path file, Inputs inputs, Function<Program, List<Diagnostic>> objections, boolean recheck) {
        Source source;
        try {
            source = inputs.read(file);
        } catch (IOException e) {
            return new Analysed(
                    new Source(Inputs.name(file), ""), Optional.empty(), Report.of(List.of(Inputs.unreadable(e))));
        }
        Translation translation = Supervisor.translate(new Request(source, queries, assumptions));
        Report objected = Report.of(translation.program().map(objections).orElse(List.of()));
        Report report = objected.hasErrors()
                ? objected.after(translation.diagnostics())
                : Supervisor.analyze(translation, new Budget(timeout), recheck).after(objected.diagnostics());
        return new Analysed(source, translation.program(), report);
    }

    /** Reads a length of time. */
    static final class Time implements ITypeConverter<Duration> {
        private static final Pattern FORM = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) ?(ms|s|m|min|h|)");
        private static final double YEAR_IN_SECONDS = 365 * 86_400;

        @Override
        public Duration convert(String text) {
            Matcher parts = FORM.matcher(text);
            if (!parts.matches() || Double.parseDouble(parts.group(1)) == 0) {
                throw new TypeConversionException("'" + text + "' is not a positive time, like 30, 500ms or 2m");
            }
            double unit =
                    switch (parts.group(2)) {
                        case "ms" -> 1e-3;
                        case "m", "min" -> 60;
                        case "h" -> 3600;
                        default -> 1;
                    };
            return Duration.ofNanos(
                    (long) (1e9 * Math.min(YEAR_IN_SECONDS, unit * Double.parseDouble(parts.group(1)))));
        }
    }
}
