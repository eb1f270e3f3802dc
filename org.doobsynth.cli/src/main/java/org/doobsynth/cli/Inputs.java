package org.doobsynth.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.doobsynth.dsl.Source;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The files that a command names, among which {@code -} is standard input. */
final class Inputs {
    private final Terminal terminal;
    private @Nullable Source standardInput;

    Inputs(Terminal terminal) {
        this.terminal = terminal;
    }

    static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    static String name(Path file) {
        return isStandardInput(file) ? "<stdin>" : file.toString();
    }

    static Diagnostic unreadable(IOException failure) {
        return new Diagnostic(Diagnostic.Severity.ERROR, "unreadable", Span.NONE, String.valueOf(failure.getMessage()));
    }

    synchronized Source read(Path file) throws IOException {
        if (!isStandardInput(file)) {
            return Source.read(file);
        } else if (standardInput == null) {
            standardInput = Source.read(name(file), terminal.in());
        }
        return standardInput;
    }
}
