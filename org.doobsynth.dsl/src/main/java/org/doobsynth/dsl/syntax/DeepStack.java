package org.doobsynth.dsl.syntax;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Runs work that recurses over a program on a stack with room for the deepest program that the limits allow. */
public final class DeepStack {
    private static final long BYTES = 256L << 20;
    private static final ExecutorService THREADS =
            new ThreadPoolExecutor(0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Worker::new);

    private DeepStack() {}

    /** The work's result, which may not be null. An interrupt does not end the wait: a budget is for that. */
    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof Worker) {
            return work.get();
        }
        try {
            return Objects.requireNonNull(Uninterruptibles.getUninterruptibly(THREADS.submit(work::get)));
        } catch (ExecutionException failure) {
            Throwables.throwIfUnchecked(Objects.requireNonNull(failure.getCause()));
            throw new IllegalStateException(failure);
        }
    }

    /** A daemon thread with such a stack, not yet started. */
    public static Thread thread(Runnable work) {
        return new Worker(work);
    }

    private static final class Worker extends Thread {
        Worker(Runnable task) {
            super(null, task, "doobsynth-deep-stack", BYTES);
            setDaemon(true);
        }
    }
}
