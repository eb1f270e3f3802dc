package org.doobsynth.engine.simulation;

/**
 * How much to simulate. The same settings give the same figures, whatever the number of threads.
 *
 * @param runs at least 2
 * @param stepCap the value of {@code t} past which a run is not followed
 */
public record Settings(long runs, long seed, long stepCap, int threads) {
    public static final long DEFAULT_RUNS = 10_000;
    public static final long DEFAULT_SEED = 1;
    public static final long DEFAULT_STEP_CAP = 100_000;

    public Settings {
        if (runs < 2 || stepCap < 1 || threads < 1) {
            throw new IllegalArgumentException("a simulation needs two runs, one step and one thread");
        }
    }

    /** Settings that use all cores. */
    public Settings(long runs, long seed, long stepCap) {
        this(runs, seed, stepCap, Runtime.getRuntime().availableProcessors());
    }
}
