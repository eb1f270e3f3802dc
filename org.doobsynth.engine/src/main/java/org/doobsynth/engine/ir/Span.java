package org.doobsynth.engine.ir;

/**
 * A place in the source. Lines and columns count from 1, and the offset counts characters from 0.
 */
public record Span(int line, int column, int offset, int length) {
    /** The place of something that no line of the file states, such as a query from the command line. */
    public static final Span NONE = new Span(0, 0, 0, 0);
}
