package org.doobsynth.dsl.export.latex;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sets a program as it was written, with the line numbers that its report refers to. */
final class Listing {
    /** Deeper indentation would leave no room on the page. */
    private static final int DEEPEST = 32;

    private Listing() {}

    static String of(String program) {
        List<String> lines = program.stripTrailing().lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(index -> line(index + 1, lines.get(index).replace("\t", "  ")))
                .collect(Collectors.joining("\n"));
    }

    private static String line(int number, String text) {
        int depth = Math.min(DEEPEST, text.length() - text.stripLeading().length());
        return "\\doobline{" + number + "}{" + depth + "}{" + TexCharacters.typewriter(text.strip()) + "}";
    }
}
