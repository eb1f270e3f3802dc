package org.doobsynth.engine.evaluation;

/** Parameter values that cannot be read, or that the program does not allow. The message is for the user. */
public final class BadPoint extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    BadPoint(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    @Override
    public String getMessage() {
        return reason;
    }
}
