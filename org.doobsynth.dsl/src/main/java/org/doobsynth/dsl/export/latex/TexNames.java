package org.doobsynth.dsl.export.latex;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doobsynth.engine.ir.Variable;

/** Sets names as a mathematician would: {@code x1} with a subscript, and a word as one italic word. */
final class TexNames {
    private static final Pattern PROJECTION = Pattern.compile("pi_(\\d+)\\((.+)\\)");
    private static final Pattern MARKED = Pattern.compile("(.+?)(\\[-?\\d+]|'+)");
    private static final Pattern NUMBERED = Pattern.compile("(.*[^\\d_])(\\d+)");
    private static final Pattern LETTERED = Pattern.compile("(\\p{L})_(\\p{L})");

    private TexNames() {}

    static String of(String id) {
        String name = Variable.display(id);
        Matcher projection = PROJECTION.matcher(name);
        if (projection.matches()) {
            return "\\pi_{" + projection.group(1) + "}(" + of(projection.group(2)) + ")";
        }
        Matcher marked = MARKED.matcher(name);
        if (marked.matches()) {
            return of(marked.group(1)) + marked.group(2);
        }
        for (Pattern pattern : List.of(NUMBERED, LETTERED)) {
            Matcher indexed = pattern.matcher(name);
            if (indexed.matches()) {
                return word(indexed.group(1)) + "_{" + TexCharacters.math(indexed.group(2)) + "}";
            }
        }
        return word(name);
    }

    private static String word(String name) {
        String letters = TexCharacters.math(name);
        return name.length() == 1 ? letters : "\\mathit{" + letters + "}";
    }
}
