package org.doobsynth.engine.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.invariant.Edge;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.recurrence.Path;

/** One path through the body, with the edge on which the loop then goes on, the edge on which it exits, or both. */
public record Move(Path path, Optional<Edge> onward, Optional<Edge> exit) {
    public List<Edge> edges() {
        return Stream.concat(onward.stream(), exit.stream()).toList();
    }

    /** Whether the state decides between going on and exiting. */
    public boolean isUndecided() {
        return onward.isPresent() && exit.isPresent();
    }

    /** The condition under which this move takes one of its edges. */
    public Formula selects(Edge edge) {
        return isUndecided() ? edge.test() : Formula.TRUE;
    }

    /** The value after this move of a function of the data. */
    public Fraction after(Fraction function) {
        return function.substitute(edges().get(0).update());
    }
}
