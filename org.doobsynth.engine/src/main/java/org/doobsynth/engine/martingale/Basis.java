package org.doobsynth.engine.martingale;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.logic.Formula;

/**
 * The seeds of one linear system.
 *
 * @param seeds at each node, the value of each seed that is not zero there, by its column
 * @param cuts conditions that single out states at which a seed obeys a different identity
 */
public record Basis(String description, Function<Node, Map<Integer, Fraction>> seeds, List<Formula> cuts) {
    /** Each of some functions of the data, times the indicator of each control state. */
    public static Basis atEachNode(String description, List<Fraction> functions, List<Formula> cuts) {
        return new Basis(description, node -> columns(functions, node.id() * functions.size()), cuts);
    }

    /** Some functions of the whole state, each with one coefficient for all control states. */
    public static Basis shared(String description, Function<Node, List<Fraction>> functions) {
        return new Basis(description, node -> columns(functions.apply(node), 0), List.of());
    }

    /** The solver drops the seeds of low columns first where it has a choice, so the simplest get the highest. */
    private static Map<Integer, Fraction> columns(List<Fraction> functions, int first) {
        Map<Integer, Fraction> columns = new TreeMap<>();
        for (int i = 0; i < functions.size(); i++) {
            columns.put(first + functions.size() - 1 - i, functions.get(i));
        }
        return columns;
    }
}
