package org.doobsynth.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.doobsynth.dsl.render.Line;
import org.doobsynth.dsl.render.TextReport;
import org.doobsynth.dsl.syntax.DeepStack;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.report.Diagnostic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Analyses files in parallel, and reports on them in the order given. */
@Command(
        name = "analyze",
        description = "Find martingales, check the claims and answer the queries.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "2:some input is bad",
            "1:else, something is refuted",
            "3:else, something is unknown or conditional",
            "0:every goal is proved or bounded"
        })
final class AnalyzeCommand implements Callable<Integer> {
    @ParentCommand
    private DoobSynthCommand parent;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A .doob or .prob program, or - for standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--explain", description = "Show each derivation, step by step.")
    private boolean explain;

    @Option(names = "--json", description = "Print one JSON document in place of the text.")
    private boolean json;

    @Option(names = "--recheck", description = "Confirm each answer by a second check, with Symja.")
    private boolean recheck;

    @Mixin
    private PointOption settings;

    @Mixin
    private AnalysisOptions options;

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        Terminal terminal = parent.terminal();
        Point point = settings.point();
        Inputs inputs = new Inputs(terminal);
        ExecutorService workers =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), DeepStack::thread);
        try {
            List<Future<Analysed>> pending = files.stream()
                    .map(file -> workers.submit(
                            () -> options.analyze(file, inputs, program -> objections(point, program), recheck)
                                    .checkedAt(point)))
                    .toList();
            return report(pending, point, terminal).code();
        } finally {
            workers.shutdownNow();
        }
    }

    /** Among several files, one that lacks a parameter is no reason to refuse the others' settings. */
    private List<Diagnostic> objections(Point point, Program program) {
        Point own = files.size() == 1 ? point : point.within(program);
        List<Diagnostic> found = new ArrayList<>(PointOption.objections(own, program, List.of()));
        point.values().keySet().stream()
                .filter(name -> !own.values().containsKey(name))
                .map(name -> PointOption.diagnostic(
                        Diagnostic.Severity.WARNING, "'" + name + "' is not a parameter of this program."))
                .forEach(found::add);
        return found;
    }

    private Exit report(List<Future<Analysed>> pending, Point point, Terminal terminal)
            throws InterruptedException, ExecutionException {
        Exit exit = Exit.SUCCESS;
        JsonReport document = new JsonReport(explain);
        boolean printed = false;
        for (Future<Analysed> future : pending) {
            Analysed file = future.get();
            exit = exit.worse(Exit.of(file.report()));
            if (json) {
                document.add(file.source().name(), file.report(), file.usable(point));
            } else {
                List<Line> lines = new TextReport(explain, file.usable(point))
                        .lines(file.source().name(), file.report());
                terminal.print(printed ? List.of(Line.EMPTY) : List.of());
                terminal.remark(file.diagnostics());
                terminal.print(lines);
                printed = !lines.isEmpty();
            }
        }
        if (json) {
            terminal.out().println(document.text());
        }
        return exit;
    }
}
