package org.doobsynth.dsl.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.ir.Variable;
import org.doobsynth.engine.report.Martingale;
import org.doobsynth.engine.simulation.Settings;
import org.doobsynth.engine.simulation.Trajectories;
import org.doobsynth.engine.simulation.Trajectories.Mark;

/** The plots that follow runs through a loop. */
record PathPlots(Plots data, Budget budget) {
    private static final int SAMPLES = 12;
    private static final int MAX_RUNS = 10_000;
    private static final int MAX_MARKS = 300;
    private static final long MAX_STEPS = 10_000_000;
    private static final int ENDLESS_TESTS = 200;

    /** A few runs of the first loop, by its variable that takes most values. The guard's variables win ties. */
    Optional<Plot> samples() {
        return data.program().loops().stream().findFirst().flatMap(loop -> candidates(loop)
                .map(name -> samples(loop, new Expr.Name(name)))
                .max(Comparator.comparingLong(PathPlots::variety)));
    }

    private Stream<String> candidates(Statement.While loop) {
        List<String> plain = data.program().variables().stream()
                .filter(variable -> variable.past().isEmpty())
                .map(Variable::id)
                .toList();
        return Stream.concat(Exprs.names(loop.guard()).stream().filter(plain::contains), plain.stream())
                .distinct()
                .limit(SAMPLES);
    }

    /** Beyond a handful, more values make no better picture. */
    private static long variety(Plot plot) {
        return plot.series().stream()
                .flatMap(path -> path.dots().stream())
                .map(Plot.Dot::y)
                .distinct()
                .limit(4)
                .count();
    }

    private Plot samples(Statement.While loop, Expr variable) {
        List<Plot.Series> paths = follow(loop.number(), SAMPLES, tests(0.99)).of(variable, budget).stream()
                .map(marks -> new Plot.Series(
                        "run",
                        Plot.Role.PATH,
                        marks.stream()
                                .map(mark -> new Plot.Dot((double) mark.test(), mark.value()))
                                .toList()))
                .toList();
        return new Plot("Sample paths", "iteration", Printer.text(variable), paths);
    }

    /** The mean of a stopped martingale, beside that of its seed. One whose seed drifts shows more. */
    Optional<Plot> martingale() {
        return data.report().martingales().stream()
                .sorted(Comparator.comparing(Martingale::inferred)
                        .thenComparing(found -> found.seed().equals(found.martingale())))
                .map(this::martingale)
                .filter(plot -> !plot.series().isEmpty())
                .findFirst();
    }

    private Plot martingale(Martingale martingale) {
        long tests = tests(0.9);
        long runs = Math.max(
                2,
                Math.min(
                        Math.min(MAX_RUNS, MAX_STEPS / tests),
                        data.summary().settings().runs()));
        Trajectories trajectories = follow(martingale.loop(), runs, tests);
        List<Plot.Series> series = new ArrayList<>();
        List<List<Mark>> paths = trajectories.of(martingale.martingale(), budget);
        if (!paths.isEmpty()) {
            String text = Printer.text(martingale.martingale());
            series.add(new Plot.Series("martingale " + text, Plot.Role.MEAN, mean(paths, trajectories)));
            series.add(
                    martingale.seed().equals(martingale.martingale())
                            ? new Plot.Series(
                                    "one run", Plot.Role.CONTRAST, mean(List.of(liveliest(paths)), trajectories))
                            : new Plot.Series(
                                    "its seed " + Printer.text(martingale.seed()),
                                    Plot.Role.CONTRAST,
                                    mean(trajectories.of(martingale.seed(), budget), trajectories)));
        }
        return new Plot("A martingale's mean stays flat", "iteration", "mean of " + runs + " runs", series);
    }

    private static List<Mark> liveliest(List<List<Mark>> paths) {
        return paths.stream()
                .limit(SAMPLES)
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    /** A run that has ended keeps its last value. */
    private static List<Plot.Dot> mean(List<List<Mark>> paths, Trajectories trajectories) {
        int longest = paths.stream().mapToInt(List::size).max().orElse(0);
        List<Plot.Dot> dots = new ArrayList<>();
        for (int i = 0; i < longest; i++) {
            int index = i;
            double mean = paths.stream()
                    .mapToDouble(
                            path -> path.get(Math.min(index, path.size() - 1)).value())
                    .average()
                    .orElseThrow();
            dots.add(new Plot.Dot((double) Math.min(trajectories.tests(), index * trajectories.stride()), mean));
        }
        return dots;
    }

    private long tests(double share) {
        return data.summary().times().isEmpty()
                ? ENDLESS_TESTS
                : Math.max(1, data.summary().timeQuantile(share));
    }

    private Trajectories follow(int loop, long runs, long tests) {
        Settings settings = data.summary().settings();
        return new Trajectories(
                data.program(),
                data.point(),
                new Settings(runs, settings.seed(), settings.stepCap()),
                loop,
                tests,
                1 + tests / MAX_MARKS);
    }
}
