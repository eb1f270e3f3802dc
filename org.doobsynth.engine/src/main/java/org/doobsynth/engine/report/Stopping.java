package org.doobsynth.engine.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.doobsynth.engine.ir.Expr;

/** The rule by which optional stopping applies to one martingale, or the reason why none does. */
public sealed interface Stopping {
    /** The four forms of the optional stopping theorem. */
    enum Rule {
        BOUNDED_INCREMENTS,
        BOUNDED_MARTINGALE,
        POLYNOMIAL_GROWTH,
        VANISHING_REMAINDER;

        public String title() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /**
     * Every premise of the rule is proved.
     *
     * @param bound a constant that bounds the steps, or the martingale itself, where one was computed
     */
    record Applies(Rule rule, List<Step> premises, Optional<Expr> bound) implements Stopping {}

    /** No rule applies. The reason says which premise failed, and what that means. */
    record Open(String reason) implements Stopping {}
}
