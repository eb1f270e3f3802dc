package org.doobsynth.engine.report;

import java.util.List;
import java.util.Optional;
import org.doobsynth.engine.ir.Expr;

/** What is known of a query. The conditions of its cases exclude one another. */
public sealed interface Result {
    /** A value, and the condition on the parameters under which it holds. */
    record Case(Expr when, Expr value) {}

    /** Bounds, and the condition on the parameters under which they hold. An exact case has equal bounds. */
    record Range(Expr when, Optional<Expr> lower, Optional<Expr> upper) {}

    /**
     * Exact, with every side condition discharged. The cases cover all allowed parameter values, save where a
     * denominator with powers or series in it could not be shown to be non-zero: there they say that it is.
     */
    record Proved(List<Case> cases) implements Result {}

    /** Proved bounds. */
    record Bounded(List<Range> cases) implements Result {}

    /** Exact if the open obligations hold. */
    record Conditional(List<Case> cases, List<String> open) implements Result {}

    /** No answer. The reason says how far the search got, and what might help. */
    record Unknown(String reason) implements Result {}
}
