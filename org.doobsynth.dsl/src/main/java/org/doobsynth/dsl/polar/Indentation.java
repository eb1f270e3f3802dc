package org.doobsynth.dsl.polar;

import java.util.Optional;
import org.doobsynth.dsl.syntax.Parse;
import org.doobsynth.dsl.syntax.Size;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.text.Lines;

/** Lays out a .prob file. Polar gives meaning to some spaces within a line, so only those at its ends change. */
public final class Indentation {
    private static final String INDENT = "    ";

    private Indentation() {}

    /** The text with four spaces a level, unless it has a syntax error. */
    public static Optional<String> of(String text) {
        if (Size.check(PolarSyntax.tokens(text)).isPresent()
                || Parse.of(PolarStandaloneSetup.injector(), text).failure().isPresent()) {
            return Optional.empty();
        }
        String separator = new Lines(text).separator();
        StringBuilder out = new StringBuilder();
        int depth = 0;
        for (String line : text.stripTrailing().lines().map(String::strip).toList()) {
            Token first = PolarSyntax.tokens(line).get(0);
            depth -= first.is("end", "elif", "else") ? 1 : 0;
            out.append(line.isEmpty() ? "" : INDENT.repeat(depth) + line).append(separator);
            depth += first.is("types", "while", "if", "elif", "else") ? 1 : 0;
        }
        return Optional.of(out.toString());
    }
}
