package org.doobsynth.dsl.text;

/** The replacement of a stretch of text. */
public record Edit(int offset, int length, String text) {
    public static Edit insert(int offset, String text) {
        return new Edit(offset, 0, text);
    }
}
