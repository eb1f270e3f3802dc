package org.doobsynth.engine.simulation;

/** Ends a run before the program does. */
final class CutShort extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why a run is not followed further. */
    enum Cause {
        STEP_CAP,
        OVERFLOW,
        SEEN_ENOUGH
    }

    private final Cause reason;

    CutShort(Cause reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    Cause reason() {
        return reason;
    }
}
