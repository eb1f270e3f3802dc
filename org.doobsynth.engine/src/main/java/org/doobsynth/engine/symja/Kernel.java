package org.doobsynth.engine.symja;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.budget.Unsolved;

/**
 * Symja's evaluator. It has global state and cannot poll a budget, so it lives on one thread of its own, which ends
 * when idle. A caller waits only for as long as its budget allows.
 */
final class Kernel {
    private static final long POLL_MILLISECONDS = 20;
    private static final ThreadPoolExecutor THREAD =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                Thread thread = new Thread(work, "DoobSynth Symja");
                thread.setDaemon(true);
                return thread;
            });
    private static final Future<?> LOADING = THREAD.submit(Evaluator::load);

    private Kernel() {}

    /** Loading takes seconds, and begins with the first use of this class. */
    static void start() {}

    static void awaitLoading(Budget budget) {
        await(budget, LOADING);
    }

    static <T> T call(Budget budget, Callable<T> work) {
        // Work that has begun may ignore an interrupt, and would keep the next caller waiting.
        budget.check();
        Future<T> result = THREAD.submit(work);
        try {
            return await(budget, result);
        } finally {
            result.cancel(true);
        }
    }

    private static <T> T await(Budget budget, Future<T> result) {
        budget.check();
        while (true) {
            try {
                return result.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                budget.check();
            } catch (ExecutionException failure) {
                throw failure.getCause() instanceof Unsolved unsolved
                        ? unsolved
                        : new Unsolved("Symja failed with " + failure.getCause());
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                budget.cancel();
                budget.check();
            }
        }
    }
}
