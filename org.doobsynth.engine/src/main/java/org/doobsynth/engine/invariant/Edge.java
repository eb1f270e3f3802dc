package org.doobsynth.engine.invariant;

import java.util.Map;
import java.util.Optional;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.recurrence.Path;

/**
 * A way to a node, from another or from the start.
 *
 * @param test what the guard says at the end of the path, in terms of the state at its start
 * @param update the new value of each of the target's symbols
 */
public record Edge(Optional<Node> from, Node to, Path path, Formula test, Map<Symbol, Fraction> update) {
    /** What holds of every run that takes this edge. */
    public Formula possible() {
        return path.possible().and(test);
    }
}
