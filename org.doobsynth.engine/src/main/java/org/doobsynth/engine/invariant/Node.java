package org.doobsynth.engine.invariant;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.ir.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A control state at a test of a guard, with the outcome of the test.
 *
 * @param control the variables whose values the node fixes
 * @param data the other variables that matter here, each with its symbol
 */
public record Node(
        int id,
        Statement.While loop,
        boolean running,
        SortedMap<String, Rational> control,
        SortedMap<String, Symbol> data) {
    /** The value of each variable. */
    public Map<String, Fraction> state() {
        Map<String, Fraction> state = new HashMap<>();
        control.forEach((id, value) -> state.put(id, Fraction.of(value)));
        data.forEach((id, symbol) -> state.put(id, symbol.value()));
        return state;
    }

    public Set<Symbol> symbols() {
        return new TreeSet<>(data.values());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Node node && id == node.id;
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return id + (running ? " running " : " ended ") + control;
    }
}
