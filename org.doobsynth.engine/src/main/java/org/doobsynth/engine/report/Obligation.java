package org.doobsynth.engine.report;

import org.doobsynth.engine.ir.Span;

/** Something that had to be decided, with its text as written and its outcome. */
public record Obligation(Kind kind, Span span, String claim, Verdict verdict) {
    /** Where an obligation comes from. */
    public enum Kind {
        HINT,
        INVARIANT,
        VARIANT,
        ASSERTION,
        /** A condition on the state that a statement needs, like a probability in range. */
        CONDITION
    }
}
