package org.doobsynth.dsl;

import java.util.List;
import java.util.Optional;
import org.doobsynth.engine.report.Diagnostic;

/** A .prob file as .doob text, which is present unless a diagnostic is an error. */
public record Conversion(List<Diagnostic> diagnostics, Optional<String> text) {
    public Conversion {
        diagnostics = List.copyOf(diagnostics);
    }
}
