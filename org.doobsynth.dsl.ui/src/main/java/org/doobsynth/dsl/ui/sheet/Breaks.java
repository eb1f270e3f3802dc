package org.doobsynth.dsl.ui.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where a line may break inside a formula: before an operator that no group encloses, the loosest first. */
final class Breaks {
    private static final int UNBROKEN = 50;
    private static final List<Pattern> LEVELS = Stream.of(
                    "\\\\(land|lor|Rightarrow)", "[=<>]|\\\\(leq|geq|neq)", "[-+]", "\\\\cdot")
            .map(operators -> Pattern.compile("\\\\left|\\\\right|\\\\.|[{}]| (?=(" + operators + ") )"))
            .toList();

    /** Stands for the operand before a break, so that the operator after it keeps its spacing. */
    private static final String OPERAND = "\\vphantom{x}";

    private Breaks() {}

    /** Parts that read as the formula when they are typeset one after the other. */
    static List<String> parts(String math) {
        return parts(math, 0)
                .map(part -> part.startsWith(" ") ? OPERAND + part : part)
                .toList();
    }

    private static Stream<String> parts(String math, int level) {
        return math.length() <= UNBROKEN || level == LEVELS.size()
                ? Stream.of(math)
                : cut(math, LEVELS.get(level)).stream().flatMap(part -> parts(part, level + 1));
    }

    private static List<String> cut(String math, Pattern tokens) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        Matcher token = tokens.matcher(math);
        while (token.find()) {
            String found = token.group();
            if (found.equals("{") || found.equals("\\left")) {
                depth++;
            } else if (found.equals("}") || found.equals("\\right")) {
                depth--;
            } else if (found.equals(" ") && depth == 0 && token.start() > start) {
                parts.add(math.substring(start, token.start()));
                start = token.start();
            }
        }
        parts.add(math.substring(start));
        return parts;
    }
}
