package org.doobsynth.engine.recheck;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;

/** A claim that was not proved, and a point at which it is false if one was found. */
record Doubt(Optional<Map<String, Expr>> counterexample) {
    private static final int MOST_SHOWN = 8;

    /** Only a counterexample is a disagreement. Without one, the second check has merely fallen short. */
    void raise(String claim) {
        if (counterexample.isEmpty()) {
            throw new Unsolved("it could not be shown that " + claim);
        }
        String point = counterexample.get().entrySet().stream()
                .limit(MOST_SHOWN)
                .map(value -> Names.shown(value.getKey()) + " = " + Printer.text(value.getValue()))
                .collect(Collectors.joining(", "));
        throw new Disagreement("it is false that " + claim + (point.isEmpty() ? "" : ", at " + point));
    }
}
