package org.doobsynth.engine.cases;

import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.smt.Known;

/** The work depends on a condition on the constants that is neither proved nor refuted: do it once for each outcome. */
public final class Split extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Formula condition;

    private Split(Formula condition) {
        super(null, null, false, false);
        this.condition = condition;
    }

    public Formula condition() {
        return condition;
    }

    /** The truth of a condition on the constants. If that is open, this throws a split on it. */
    public static boolean decide(Formula condition, Known known) {
        if (known.proves(condition)) {
            return true;
        } else if (known.excludes(condition)) {
            return false;
        }
        throw new Split(condition);
    }

    /** Whether a condition speaks of parameters alone. */
    public static boolean isOnParameters(Formula condition) {
        return condition.names().stream().allMatch(name -> name.is(Symbol.Role.PARAMETER));
    }
}
