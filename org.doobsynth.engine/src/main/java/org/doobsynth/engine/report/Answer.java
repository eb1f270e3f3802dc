package org.doobsynth.engine.report;

import java.util.List;
import org.doobsynth.engine.ir.Span;

/**
 * A query and what is known of it.
 *
 * @param span {@link Span#NONE} for a query that is not in the file; the loop for an implicit one
 * @param query its text as written
 * @param implicit whether it was asked only because the program has no goals
 * @param rules the stopping rules that it rests on
 */
public record Answer(
        Span span, String query, boolean implicit, Result result, List<Stopping.Rule> rules, List<Step> derivation) {}
