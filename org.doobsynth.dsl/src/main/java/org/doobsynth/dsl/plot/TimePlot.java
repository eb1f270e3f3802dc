package org.doobsynth.dsl.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.doobsynth.engine.evaluation.Decimal;
import org.doobsynth.engine.evaluation.Evaluation;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.simulation.Summary;

/** The distribution of the running time, with its exact mean marked. */
final class TimePlot {
    private static final int MAX_BARS = 40;
    private static final Expr MEAN_TIME = new Expr.Quantity(Expr.Statistic.MEAN, Expr.TIME);

    private TimePlot() {}

    static Optional<Plot> of(Plots data) {
        Summary summary = data.summary();
        if (summary.times().isEmpty()
                || !summary.toTheEnd()
                || data.program().loops().isEmpty()) {
            return Optional.empty();
        }
        long first = summary.times().firstKey();
        long range = summary.timeQuantile(0.99) - first + 1;
        // Times often keep one parity, and bars of odd width would then zigzag.
        long width = range <= MAX_BARS ? 1 : 2 * (range / (2 * MAX_BARS) + 1);
        double[] shares = new double[(int) ((range + width - 1) / width)];
        long end = first + shares.length * width;
        double runs = (double) summary.settings().runs();
        summary.times()
                .headMap(end)
                .forEach((time, count) -> shares[(int) ((time - first) / width)] += (double) count / runs);
        long shown = summary.times().headMap(end).values().stream()
                .mapToLong(Long::longValue)
                .sum();
        long beyond = summary.settings().runs() - shown;

        List<Plot.Series> series = new ArrayList<>();
        String name = beyond == 0 ? "runs" : "runs (" + beyond + " ran longer)";
        series.add(new Plot.Series(name, Plot.Role.BARS, outline(shares, (double) first - 0.5, (double) width)));
        double top = Arrays.stream(shares).max().orElseThrow();
        exactMean(data)
                .ifPresent(mean -> series.add(new Plot.Series(
                        "proved mean " + mean.text(),
                        Plot.Role.REFERENCE,
                        List.of(new Plot.Dot(mean.value(), 0), new Plot.Dot(mean.value(), 1.05 * top)))));
        return Optional.of(new Plot("Running time", "t", "share of runs", series));
    }

    private static List<Plot.Dot> outline(double[] shares, double left, double width) {
        List<Plot.Dot> dots = new ArrayList<>(List.of(new Plot.Dot(left, 0)));
        for (int i = 0; i < shares.length; i++) {
            dots.add(new Plot.Dot(left + i * width, shares[i]));
            dots.add(new Plot.Dot(left + (i + 1) * width, shares[i]));
            dots.add(new Plot.Dot(left + (i + 1) * width, 0));
        }
        return dots;
    }

    /** Only a query after the last loop speaks of the whole running time. */
    private static Optional<Decimal> exactMean(Plots data) {
        List<Statement> body = data.program().body();
        return data.summary().estimates().stream()
                .filter(estimate -> estimate.query().quantity().equals(MEAN_TIME)
                        && estimate.query().horizon().isEmpty())
                .filter(estimate -> !body.contains(estimate.query())
                        || Program.flatten(body.subList(body.indexOf(estimate.query()), body.size()))
                                .noneMatch(Statement.While.class::isInstance))
                .flatMap(estimate -> estimate.answerIn(data.report()).stream())
                .flatMap(answer -> Evaluation.decimal(answer.result(), data.point()).stream())
                .findFirst();
    }
}
