package org.doobsynth.engine.invariant;

import org.doobsynth.engine.budget.Limits;

/** How much of the state is enumerated. The coarser the grain, the shorter the formulas. */
public enum Grain {
    /** No variable is. */
    SYMBOLIC(0, 0, Integer.MAX_VALUE, 12),
    /** Flags and other variables with few values are, and counters are not. */
    COARSE(64, 0, 400, 12),
    /** Short counters are too. */
    MEDIUM(130, 130, 2_000, 130),
    /** Whatever is finite and within the limit is. */
    FINE(Limits.STATES, Limits.STATES, Limits.STATES, 1_000);

    private final int values;
    private final int counterValues;
    private final int states;
    private final int listed;

    Grain(int values, int counterValues, int states, int listed) {
        this.values = values;
        this.counterValues = counterValues;
        this.states = states;
        this.listed = listed;
    }

    int mostValues(boolean counter) {
        return counter ? counterValues : values;
    }

    int mostStates() {
        return states;
    }

    /** A discrete sample with at most so many values gets a path for each. */
    public int listed() {
        return listed;
    }
}
