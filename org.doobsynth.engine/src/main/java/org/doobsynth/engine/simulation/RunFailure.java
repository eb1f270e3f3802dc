package org.doobsynth.engine.simulation;

import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Diagnostic;

/** A run did what has no meaning, like dividing by zero, so the program has no estimates. */
public final class RunFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Span span;

    RunFailure(String message, Span span) {
        super(message, null, false, false);
        this.span = span;
    }

    public Diagnostic diagnostic() {
        return new Diagnostic(Diagnostic.Severity.ERROR, "run-failed", span, String.valueOf(getMessage()));
    }
}
