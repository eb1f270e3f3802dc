package org.doobsynth.engine.smt;

import java.util.List;
import java.util.Map;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.logic.Formula;

/**
 * A safety problem as Horn clauses.
 *
 * @param arguments for each location, the symbols that its invariant may mention
 */
public record Horn(Map<Integer, List<Symbol>> arguments, List<Clause> clauses) {
    /** The source of a clause that starts a run, and the target of one that fails. */
    public static final int OUTSIDE = -1;

    /** From the source, under the condition, the target is reached with its arguments so changed. */
    public record Clause(int source, Formula condition, int target, Map<Symbol, Fraction> update) {}
}
