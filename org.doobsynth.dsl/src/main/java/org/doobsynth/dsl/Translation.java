package org.doobsynth.dsl;

import java.util.List;
import java.util.Optional;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.report.Diagnostic;

/** What the front end makes of a request. The program is present unless a diagnostic is an error. */
public record Translation(List<Diagnostic> diagnostics, Optional<Program> program) {
    public Translation {
        diagnostics = List.copyOf(diagnostics);
    }
}
