package org.doobsynth.dsl.text;

import java.util.List;
import java.util.stream.Stream;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Diagnostic;

/** A fault at a stretch of the text that was parsed, with the changes that might mend it, best first. */
public record Problem(Code code, int offset, int length, String message, List<Fix> fixes) {
    public Problem {
        fixes = List.copyOf(fixes);
    }

    public Problem(Code code, int offset, int length, String message) {
        this(code, offset, length, message, List.of());
    }

    public Problem with(Fix fix) {
        return new Problem(
                code,
                offset,
                length,
                message,
                Stream.concat(fixes.stream(), Stream.of(fix)).toList());
    }

    /** This problem, with the fix that puts other text in its place. */
    public Problem replacedBy(String text) {
        return with(Fix.replace(offset, length, text));
    }

    public Problem movedBy(int distance) {
        return new Problem(
                code,
                offset + distance,
                length,
                message,
                fixes.stream().map(fix -> fix.movedBy(distance)).toList());
    }

    public boolean isError() {
        return code.severity() == Diagnostic.Severity.ERROR;
    }

    public Diagnostic at(Span span) {
        return new Diagnostic(code.severity(), code.id(), span, message);
    }
}
