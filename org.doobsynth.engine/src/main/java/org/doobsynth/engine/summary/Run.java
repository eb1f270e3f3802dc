package org.doobsynth.engine.summary;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.chart.Zones;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Formula;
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
        return executor.meaning(path).number(expr).flatMap(Run::byResidues);
    }

    /** A remainder by a small number is given by cases, which a loop can follow as zones. */
    private static Piecewise byResidues(Formula when, Fraction value) {
        for (Symbol symbol : value.isPolynomial() ? value.symbols() : Set.<Symbol>of()) {
            List<Formula> residues = Zones.residues(symbol);
            if (!residues.isEmpty()) {
                return Piecewise.sum(IntStream.range(0, residues.size())
                        .mapToObj(
                                r -> Piecewise.of(when.and(residues.get(r)), value.substitute(symbol, Fraction.of(r))))
                        .toList());
            }
        }
        return Piecewise.of(when, value);
    }

    public Known known() {
        return executor.known();
    }

    /** The paths that reach a loop that is inside no other, whether or not they enter it. */
    public List<Path> starts(Statement.While loop) {
        return arrivals.stream()
                .filter(arrival -> arrival.loop().number() == loop.number())
                .map(Arrival::path)
                .toList();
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
