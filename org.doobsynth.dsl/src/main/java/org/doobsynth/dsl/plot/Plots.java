package org.doobsynth.dsl.plot;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.simulation.Summary;

/** The plots of one simulation. */
public record Plots(Program program, Report report, Point point, Summary summary) {
    /**
     * Those that the program allows of: sample paths, a martingale's mean, the running time, and an answer as a
     * curve. The first two take further runs, which the budget can cancel.
     *
     * @param parameter the parameter of the curve, if the caller has a wish
     */
    public List<Plot> all(Optional<String> parameter, Budget budget) {
        PathPlots paths = new PathPlots(this, budget);
        return Stream.of(paths.samples(), paths.martingale(), TimePlot.of(this), CurvePlot.of(this, parameter))
                .flatMap(Optional::stream)
                .filter(plot -> !plot.series().isEmpty())
                .toList();
    }
}
