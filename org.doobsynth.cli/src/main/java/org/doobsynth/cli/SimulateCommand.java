package org.doobsynth.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.doobsynth.dsl.plot.Plot;
import org.doobsynth.dsl.plot.PlotFile;
import org.doobsynth.dsl.plot.Plots;
import org.doobsynth.dsl.render.DiagnosticText;
import org.doobsynth.dsl.render.Line;
import org.doobsynth.dsl.render.SimulationText;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.evaluation.BadPoint;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.report.Diagnostic;
import org.doobsynth.engine.simulation.RunFailure;
import org.doobsynth.engine.simulation.Settings;
import org.doobsynth.engine.simulation.Simulation;
import org.doobsynth.engine.simulation.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** Runs a program many times, and sets the estimates beside what the analysis proves. */
@Command(name = "simulate", description = "Run a program many times, and compare the estimates with the proved values.")
final class SimulateCommand implements Callable<Integer> {
    /** The runs and the step cap bound a simulation. The time limit is the analysis's alone. */
    private static final Duration UNLIMITED = Duration.ofDays(365);

    @ParentCommand
    private DoobSynthCommand parent;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A .doob or .prob program, or - for standard input.")
    private Path file = Path.of("-");

    @Mixin
    private PointOption settings;

    @Option(
            names = "--runs",
            paramLabel = "N",
            converter = Count.class,
            description = "How many runs. The default is ${DEFAULT-VALUE}.")
    private long runs = Settings.DEFAULT_RUNS;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The same seed gives the same runs. The default is ${DEFAULT-VALUE}.")
    private long seed = Settings.DEFAULT_SEED;

    @Option(
            names = "--max-steps",
            paramLabel = "N",
            converter = Count.class,
            description = "Stop a run after N iterations. The default is ${DEFAULT-VALUE}.")
    private long stepCap = Settings.DEFAULT_STEP_CAP;

    @Option(names = "--plot", paramLabel = "IMAGE", description = "Draw the plots into a .png or .svg file.")
    private @Nullable Path image;

    @Option(
            names = "--vary",
            paramLabel = "NAME",
            description = "The parameter in which an answer is plotted as a curve.")
    private @Nullable String varied;

    @Mixin
    private AnalysisOptions options;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = parent.terminal();
        Point point = settings.point();
        require(runs >= 2, "--runs must be at least 2.");
        require(image == null || PlotFile.isSupported(image), "--plot needs a name that ends in .png or .svg.");
        require(
                varied == null || (image != null && point.values().containsKey(varied)),
                "--vary needs --plot, and the name of a parameter that --set gives.");
        Analysed analysed = options.analyze(file, new Inputs(terminal), program -> objections(point, program), false)
                .checkedAt(point);
        terminal.remark(analysed.diagnostics());
        if (analysed.report().hasErrors()) {
            return Exit.BAD_INPUT.code();
        }
        Program program = analysed.program().orElseThrow();
        Summary summary;
        try (ProgressBar bar = new ProgressBar(terminal, "simulating")) {
            summary = Simulation.run(program, point, new Settings(runs, seed, stepCap), new Budget(UNLIMITED), bar);
        } catch (RunFailure failure) {
            terminal.remark(DiagnosticText.of(analysed.source(), List.of(failure.diagnostic())));
            return Exit.BAD_INPUT.code();
        }
        terminal.print(new SimulationText(summary, analysed.report(), point)
                .lines(analysed.source().name()));
        if (image != null) {
            List<Plot> plots = new Plots(program, analysed.report(), point, summary)
                    .all(Optional.ofNullable(varied), new Budget(UNLIMITED));
            if (plots.isEmpty()) {
                throw new IOException(
                        "There is nothing to plot: no loop, and no proved answer that a parameter moves.");
            }
            PlotFile.write(image, plots);
            terminal.remark(List.of(Line.EMPTY, Line.of("Wrote " + image)));
        }
        return Exit.SUCCESS.code();
    }

    private void require(boolean condition, String complaint) {
        if (!condition) {
            throw new ParameterException(spec.commandLine(), complaint);
        }
    }

    private static List<Diagnostic> objections(Point point, Program program) {
        List<Diagnostic> wrong = PointOption.objections(point, program, List.of());
        List<String> missing = point.missing(program);
        if (!wrong.isEmpty() || missing.isEmpty()) {
            return wrong;
        }
        String remedy = missing.stream().map(name -> " --set " + name + "=...").collect(Collectors.joining());
        return List.of(PointOption.diagnostic(
                Diagnostic.Severity.ERROR, "A run needs a value for every parameter. Add:" + remedy));
    }

    /** Reads a positive whole number, which may be written like {@code 10^6} or {@code 1e6}. */
    static final class Count implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            try {
                Rational count = Point.number(text);
                if (count.isInteger() && count.signum() > 0 && count.bitLength() < Long.SIZE) {
                    return count.numerator().longValue();
                }
                throw new TypeConversionException("'" + text + "' is not a count, like 5000 or 10^6");
            } catch (BadPoint e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }
}
