package org.doobsynth.dsl.render;

import java.util.ArrayList;
import java.util.List;

/** Sentences, broken so that they fit a terminal. Formulas are never broken, so that they can be pasted. */
final class Prose {
    private static final int WIDTH = 76;

    private Prose() {}

    static List<Line> wrap(String text, Style style) {
        List<Line> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String phrase : phrases(text)) {
            if (!line.isEmpty() && line.length() + 1 + phrase.length() > WIDTH) {
                lines.add(Line.of(line.toString(), style));
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(phrase);
        }
        if (!line.isEmpty()) {
            lines.add(Line.of(line.toString(), style));
        }
        return lines;
    }

    /** A space next to an operator is no place for a break. */
    private static String[] phrases(String text) {
        return text.strip().split("(?<![-+%<>=&|\\s])\\s+(?![-+%<>=&|\\s]|!=)");
    }

    /** Source text that may span lines, on one. */
    static String oneLine(String source) {
        return source.replaceAll("\\s+", " ");
    }
}
