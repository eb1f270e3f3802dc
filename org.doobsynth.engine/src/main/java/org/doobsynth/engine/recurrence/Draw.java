package org.doobsynth.engine.recurrence;

import java.util.Map;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.smt.Known;

/** Something random on a path: a sample, or the exit state of a whole loop. */
public interface Draw {
    /** The symbols that stand for what was drawn. */
    Set<Symbol> symbols();

    /** The symbols on which its law depends. */
    Set<Symbol> inputs();

    /** A condition that every outcome meets. */
    Formula support();

    /** For a symbol that continues a variable, as the exit state of a loop does, the value that it started from. */
    default Map<Symbol, Fraction> origins() {
        return Map.of();
    }

    /** Whether there is an outcome almost surely, as there is unless a loop may run for ever. */
    default boolean isCertain(Known known) {
        return true;
    }

    /** The mean of a function of what was drawn, as a function of everything else. */
    Piecewise mean(Piecewise function, Known known);
}
