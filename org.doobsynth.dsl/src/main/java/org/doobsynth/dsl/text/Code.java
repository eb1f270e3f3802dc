package org.doobsynth.dsl.text;

import java.util.Locale;
import org.doobsynth.engine.report.Diagnostic.Severity;

/** The kinds of fault that the front end reports. The manual lists each under its id. */
public enum Code {
    EMPTY_FILE,
    BINARY_FILE,
    TOO_LARGE,
    TOO_DEEP,

    SYNTAX,
    UNEXPECTED_CHARACTER,
    UNCLOSED,
    MISSING_SEMICOLON,
    MISSING_OPERATOR,
    WRONG_OPERATOR,
    DECIMAL_COMMA,
    MISSPELT_KEYWORD,
    RESERVED_WORD,

    UNDECLARED_NAME,
    DUPLICATE_NAME,
    PARAMETER_ASSIGNED,
    COUNTER_ASSIGNED,
    READ_BEFORE_WRITE,
    NOT_A_PARAMETER,
    UNGUARDED_ITERATION(Severity.WARNING),

    HISTORY_INDEX,
    HISTORY_MISPLACED,
    HISTORY_TOO_SHORT,
    HISTORY_OVERWRITTEN(Severity.WARNING),

    TYPE_MISMATCH,
    COUNT_MISMATCH,
    PROJECTION_OUT_OF_RANGE,
    DIVISION_BY_ZERO,
    UNKNOWN_FUNCTION,
    UNKNOWN_DISTRIBUTION,
    WRONG_ARGUMENTS,
    ARGUMENT_OUT_OF_RANGE,
    WEIGHTS_DO_NOT_SUM,
    MISPLACED,
    BAD_QUERY,

    UNSUPPORTED,
    DIFFERS_FROM_POLAR(Severity.WARNING),
    RENAMED(Severity.INFO);

    private final Severity severity;

    Code() {
        this(Severity.ERROR);
    }

    Code(Severity severity) {
        this.severity = severity;
    }

    public Severity severity() {
        return severity;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
