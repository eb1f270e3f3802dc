package org.doobsynth.dsl.render;

/** What a piece of text is, so that a front end can choose its colour. */
public enum Style {
    PLAIN,
    HEADING,
    /** A reason or a position, which the eye may skip. */
    FAINT,
    /** What the user came for. */
    RESULT,
    GOOD,
    /** Neither good nor bad yet: unknown, conditional, or a warning. */
    OPEN,
    BAD
}
