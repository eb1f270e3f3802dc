package org.doobsynth.engine.recheck;

/** The solver has claimed something that the second check finds wrong. The message says what. */
final class Disagreement extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Disagreement(String what) {
        super(what, null, false, false);
    }
}
