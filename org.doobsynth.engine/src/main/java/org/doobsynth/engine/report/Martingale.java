package org.doobsynth.engine.report;

import java.util.List;
import java.util.Optional;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Span;

/**
 * The Doob martingale of a seed.
 *
 * @param span the user's seed, or the loop for a seed that the solver found
 * @param loop the number of its loop
 * @param fact the equation that optional stopping gives; it is proved only if {@code stopping} applies
 * @param when the condition on the parameters under which it is a martingale
 */
public record Martingale(
        Span span,
        int loop,
        boolean inferred,
        Expr seed,
        Expr drift,
        Expr martingale,
        Optional<Expr> fact,
        Stopping stopping,
        List<Step> derivation,
        Expr when) {
    /** A martingale for all allowed parameter values. */
    public Martingale(
            Span span,
            int loop,
            boolean inferred,
            Expr seed,
            Expr drift,
            Expr martingale,
            Optional<Expr> fact,
            Stopping stopping,
            List<Step> derivation) {
        this(span, loop, inferred, seed, drift, martingale, fact, stopping, derivation, Expr.TRUE);
    }

    /** The same martingale, under a condition. */
    public Martingale onlyWhen(Expr condition) {
        return new Martingale(span, loop, inferred, seed, drift, martingale, fact, stopping, derivation, condition);
    }
}
