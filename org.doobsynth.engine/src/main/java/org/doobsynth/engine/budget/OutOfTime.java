package org.doobsynth.engine.budget;

/** The {@link Budget} is spent or cancelled. The message says which, in words for the user. */
public final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public OutOfTime(String reason) {
        super(reason, null, false, false);
    }
}
