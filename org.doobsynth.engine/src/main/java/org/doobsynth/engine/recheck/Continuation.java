package org.doobsynth.engine.recheck;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.symja.Terms;

/** The mean of what comes next, as a function of the state. Paths that agree on what it reads share the work. */
final class Continuation {
    private final Set<String> reads;
    private final BiFunction<Map<String, Expr>, Facts, Pieces> mean;
    private final Map<List<Object>, Pieces> known = new HashMap<>();

    Continuation(Set<String> reads, BiFunction<Map<String, Expr>, Facts, Pieces> mean) {
        this.reads = reads;
        this.mean = mean;
    }

    /** The value of a number, or the indicator of a condition. */
    static Continuation of(Expr value) {
        return new Continuation(Exprs.names(value), (state, facts) -> Fork.value(Terms.at(value, state), facts));
    }

    Set<String> reads() {
        return reads;
    }

    Pieces at(Map<String, Expr> state, Facts facts) {
        facts.budget().check();
        Map<String, Expr> read = new HashMap<>(state);
        read.keySet().retainAll(reads);
        List<Object> key = List.of(read, facts.conditions());
        Pieces value = known.get(key);
        if (value == null) {
            value = mean.apply(read, facts);
            known.put(key, value);
        }
        return value;
    }
}
