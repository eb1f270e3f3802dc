package org.doobsynth.engine.evaluation;

/** A formula is undefined at a point, or too costly to compute there. */
final class NoValue extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoValue(String reason) {
        super(reason, null, false, false);
    }
}
