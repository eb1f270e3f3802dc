package org.doobsynth.engine.ir;

/** What the user says of one loop. The text is the expression as it was written. */
public record Claim(Kind kind, Expr expr, String text, Span span) {
    /** The goals that follow a loop. */
    public enum Kind {
        SEED,
        HINT,
        INVARIANT,
        VARIANT
    }
}
