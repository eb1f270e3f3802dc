package org.doobsynth.engine.budget;

/** A method does not apply, or its work would be too large. The message says why, in words for the user. */
public final class Unsolved extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    public Unsolved(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
