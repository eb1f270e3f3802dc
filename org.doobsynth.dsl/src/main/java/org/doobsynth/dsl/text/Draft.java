package org.doobsynth.dsl.text;

import java.util.List;
import java.util.Optional;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Diagnostic;

/**
 * The .doob text that stands for a user's file, which is the file's own text unless it had to be converted.
 *
 * @param text absent if a diagnostic is an error
 */
public record Draft(Optional<String> text, Origin origin, List<Diagnostic> diagnostics) {
    public Draft {
        diagnostics = List.copyOf(diagnostics);
    }

    public static Draft refused(Diagnostic reason) {
        return new Draft(Optional.empty(), (offset, length) -> Span.NONE, List.of(reason));
    }
}
