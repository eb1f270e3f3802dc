package org.doobsynth.engine.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.ir.Statement;
import org.jspecify.annotations.Nullable;

/** The changing state of one run. */
final class Run {
    /** Looks on as a run passes the places that matter. */
    interface Observer {
        default void atTest(int loop, Run run) {}

        /** The guard has held, and {@code t} is about to grow. */
        default void atIteration(int loop, Run run) {}

        default void atExit(int loop) {}

        default void atQuery(Statement.Query query, Scalar value) {}
    }

    private static final int STEPS_BETWEEN_CHECKS = 256;

    final @Nullable Scalar[] slots;
    final UniformRandomProvider random;
    final Observer observer;
    private final long stepCap;
    private final Budget budget;
    private long time;

    Run(int size, UniformRandomProvider random, Observer observer, long stepCap, Budget budget) {
        this.slots = new Scalar[size];
        this.random = random;
        this.observer = observer;
        this.stepCap = stepCap;
        this.budget = budget;
    }

    long time() {
        return time;
    }

    void beginIteration() {
        if (time == stepCap) {
            throw new CutShort(CutShort.Cause.STEP_CAP);
        } else if (time++ % STEPS_BETWEEN_CHECKS == 0) {
            budget.check();
        }
    }
}
