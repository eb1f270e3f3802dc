package org.doobsynth.engine.report;

import java.util.Optional;
import org.doobsynth.engine.ir.Expr;

/** One line of a derivation: a sentence, and the formula that it leads up to, if any. */
public record Step(String text, Optional<Expr> formula) {
    public static Step of(String text) {
        return new Step(text, Optional.empty());
    }

    public static Step of(String text, Expr formula) {
        return new Step(text, Optional.of(formula));
    }
}
