package org.doobsynth.engine.summary;

import java.util.List;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.recurrence.Executor;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.smt.Known;

/**
 * The paths from the start of the program to some place in it.
 *
 * @param arrivals the paths as they stood on reaching each loop that is inside no other
 */
public record Run(Executor executor, List<Path> paths, List<Arrival> arrivals) {
    /** A path that has reached a loop, before any iteration. */
    public record Arrival(Statement.While loop, Path path) {}

    /** The value of an expression at the end of a path. */
    public Piecewise value(Expr expr, Path path) {
        return executor.meaning(path).number(expr);
    }

    public Known known() {
        return executor.known();
    }

    /** Each way in which a loop that is inside no other is entered. */
    public List<LoopDraw> loops() {
        return LoopDraw.among(paths.stream());
    }

    /** The analysis of each way in which a loop is entered, however deep it lies. */
    public List<LoopAnalysis> instances(Statement.While loop) {
        return loops().stream()
                .flatMap(draw -> draw.analysis(known()).instances(loop))
                .toList();
    }
}
