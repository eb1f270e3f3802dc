package org.doobsynth.engine.report;

import org.doobsynth.engine.ir.Span;

/** A fault in the input, or a remark on it. The code is stable, like {@code undeclared-name}. */
public record Diagnostic(Severity severity, String code, Span span, String message) {
    /** How much a diagnostic matters. An error stops the analysis. */
    public enum Severity {
        ERROR,
        WARNING,
        INFO
    }
}
