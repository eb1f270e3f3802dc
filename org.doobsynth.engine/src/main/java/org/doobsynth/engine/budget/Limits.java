package org.doobsynth.engine.budget;

/** The sizes past which the engine answers "unknown". They are counts, so a report does not depend on the machine. */
public final class Limits {
    /** The degree of a polynomial. */
    public static final int DEGREE = 2_000;

    /** The terms of a polynomial. */
    public static final int TERMS = 20_000;

    /** The bits of a number. */
    public static final int BITS = 200_000;

    /** The distinct ways through one iteration. */
    public static final int PATHS = 4_096;

    /** The control states of a loop. */
    public static final int STATES = 25_000;

    /** The seeds of one linear system, for each control state. */
    public static final int SEEDS = 330;

    /** The order of a moment of {@code t}, or of another variable that only adds up. */
    public static final int MOMENT = 24;

    /** The cases into which the parameters of one loop are split, one inside another. */
    public static final int SPLITS = 8;

    private Limits() {}
}
