package org.doobsynth.engine.budget;

import java.util.Optional;
import java.util.function.Supplier;

/** A method does not apply, or its work would be too large. The message says why, in words for the user. */
public final class Unsolved extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    public Unsolved(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    /** The result of some work, or nothing if it is unsolved. */
    public static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Unsolved unsolved) {
            return Optional.empty();
        }
    }

    /** The same for work that may itself find nothing. */
    public static <T> Optional<T> search(Supplier<Optional<T>> work) {
        return attempt(work).flatMap(found -> found);
    }

    public String reason() {
        return reason;
    }
}
