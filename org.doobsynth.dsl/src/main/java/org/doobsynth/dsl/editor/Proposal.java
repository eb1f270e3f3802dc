package org.doobsynth.dsl.editor;

import java.util.regex.Pattern;

/**
 * Something that could be typed at a place.
 *
 * @param template replaces the stretch at the offset. It has holes like {@code ${guard}}, and {@code ${cursor}}
 *     where typing goes on
 */
public record Proposal(Kind kind, String label, String detail, int offset, int length, String template) {
    /** A hole, with its name as the group. */
    public static final Pattern HOLE = Pattern.compile("\\$\\{(\\w+)}");

    /** What is proposed. */
    public enum Kind {
        KEYWORD,
        TEMPLATE,
        PARAMETER,
        SAMPLE,
        VARIABLE,
        DISTRIBUTION,
        FUNCTION
    }

    /** The template with each hole's name in its place. */
    public String text() {
        return HOLE.matcher(template.replace("${cursor}", "")).replaceAll("$1");
    }
}
