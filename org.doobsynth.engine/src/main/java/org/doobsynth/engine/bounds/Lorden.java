package org.doobsynth.engine.bounds;

import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Move;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.recurrence.Sample;
import org.doobsynth.engine.smt.Known;

/**
 * Lorden's inequality: if the steps of a walk are independent with one law, mean {@code m > 0} and second moment
 * {@code s}, then it first passes any level at or above its start by at most {@code s/m} in the mean.
 */
final class Lorden {
    private Lorden() {}

    /** That bound, for a loop that exits exactly when the walk, which starts at or below zero, passes zero. */
    static Optional<Fraction> meanOvershoot(Chart chart, Fraction walk) {
        if (chart.running().size() != 1) {
            return Optional.empty();
        }
        Node node = chart.running().iterator().next();
        Known known = chart.region(node).known();
        Piecewise mean = Piecewise.ZERO;
        Piecewise square = Piecewise.ZERO;
        for (Move move : chart.moves(node)) {
            Path path = move.path();
            Fraction step = move.after(walk).minus(walk);
            Set<Symbol> read = new HashSet<>(step.names());
            read.addAll(path.probability().names());
            read.addAll(path.condition().names());
            path.draws().forEach(draw -> read.addAll(draw.inputs()));
            if (move.onward().isEmpty()
                    || !Collections.disjoint(read, chart.varying())
                    || !path.draws().stream().allMatch(Sample.class::isInstance)) {
                return Optional.empty();
            }
            mean = mean.plus(path.mean(Piecewise.of(step), known));
            square = square.plus(path.mean(Piecewise.of(step.pow(2)), known));
        }
        Optional<Fraction> second = square.plain();
        return mean.plain().filter(chart.known()::provesPositive).flatMap(first -> second.map(s -> s.over(first)));
    }
}
