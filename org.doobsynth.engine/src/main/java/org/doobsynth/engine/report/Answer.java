package org.doobsynth.engine.report;

import java.util.List;
import java.util.Optional;
import org.doobsynth.engine.ir.Span;

/**
 * A query and what is known of it.
 *
 * @param span {@link Span#NONE} for a query that is not in the file; the loop for an implicit one
 * @param query its text as written
 * @param implicit whether it was asked only because the program has no goals
 * @param rules the stopping rules that it rests on
 * @param recheck the outcome of the second check, if one was asked for and there was something to check
 */
public record Answer(
        Span span,
        String query,
        boolean implicit,
        Result result,
        List<Stopping.Rule> rules,
        List<Step> derivation,
        Optional<Recheck> recheck) {
    /** An answer that has had no second check. */
    public Answer(
            Span span,
            String query,
            boolean implicit,
            Result result,
            List<Stopping.Rule> rules,
            List<Step> derivation) {
        this(span, query, implicit, result, rules, derivation, Optional.empty());
    }

    /** The same answer, with the outcome of its second check. */
    public Answer with(Recheck outcome) {
        return new Answer(span, query, implicit, result, rules, derivation, Optional.of(outcome));
    }
}
