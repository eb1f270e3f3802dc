package org.doobsynth.dsl.supervision;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.doobsynth.dsl.syntax.DeepStack;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.budget.OutOfTime;

/** Runs work on a thread of its own, and gives up on it if it fails or ignores its budget. */
public final class Watchdog {
    private static final Duration GRACE = Duration.ofMillis(1500);
    private static final long POLL_MILLIS = 100;

    private Watchdog() {}

    /** What the work returns, or else what the fallback makes of the reason why it returned nothing. */
    public static <T> T run(Budget budget, Supplier<T> work, Function<String, T> fallback) {
        FutureTask<T> task = new FutureTask<>(work::get);
        DeepStack.thread(task).start();
        try {
            while (!task.isDone() && !budget.remaining().isZero()) {
                await(task, POLL_MILLIS);
            }
            String reason = budget.isCancelled() ? "the analysis was cancelled" : "the time limit ran out";
            if (!await(task, GRACE.toMillis())) {
                budget.cancel();
                task.cancel(true);
                return fallback.apply(reason);
            }
            return task.get();
        } catch (ExecutionException e) {
            return fallback.apply(describe(e.getCause() == null ? e : e.getCause()));
        } catch (InterruptedException e) {
            budget.cancel();
            Thread.currentThread().interrupt();
            return fallback.apply("the analysis was cancelled");
        }
    }

    private static boolean await(FutureTask<?> task, long millis) throws InterruptedException, ExecutionException {
        try {
            task.get(millis, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        }
    }

    /** A failure in words for the user, with enough of its origin for a bug report. */
    public static String describe(Throwable failure) {
        if (failure instanceof OutOfTime) {
            return String.valueOf(failure.getMessage());
        } else if (failure instanceof OutOfMemoryError) {
            return "the memory ran out";
        } else if (failure instanceof StackOverflowError) {
            return "the program is nested too deeply";
        }
        StringBuilder origin = new StringBuilder(failure.getClass().getSimpleName());
        for (StackTraceElement frame : failure.getStackTrace()) {
            if (frame.getClassName().startsWith("org.doobsynth.")) {
                origin.append(" in ").append(frame.getFileName()).append(':').append(frame.getLineNumber());
                break;
            }
        }
        String detail = failure.getMessage() == null
                ? ""
                : ": " + failure.getMessage().lines().findFirst().orElse("");
        return "this is a bug in DoobSynth; please report it with the program (" + origin + detail + ")";
    }
}
