package org.doobsynth.engine.budget;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The time that one analysis may take. Any thread may cancel it. */
public final class Budget {
    private final long deadline;
    private final List<Runnable> interrupts = new CopyOnWriteArrayList<>();
    private volatile boolean cancelled;

    public Budget(Duration limit) {
        this.deadline = System.nanoTime() + limit.toNanos();
    }

    /** Ends the analysis soon. What is left of it is reported as unknown. */
    public void cancel() {
        cancelled = true;
        interrupts.forEach(Runnable::run);
    }

    /** Has {@link #cancel} call this, to stop work that cannot poll. */
    public void onCancel(Runnable interrupt) {
        interrupts.add(interrupt);
    }

    public boolean isCancelled() {
        return cancelled;
    }

    public Duration remaining() {
        return cancelled ? Duration.ZERO : Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
    }

    /** Throws {@link OutOfTime} if the work must stop. */
    public void check() {
        if (cancelled || System.nanoTime() - deadline >= 0) {
            throw new OutOfTime(cancelled ? "the analysis was cancelled" : "the time limit ran out");
        }
    }
}
