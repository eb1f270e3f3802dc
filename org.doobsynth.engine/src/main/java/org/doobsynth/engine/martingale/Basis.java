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
 * @param insideOnly whether the seeds may have no value once the guard fails
 */
public record Basis(
        String description, Function<Node, Map<Integer, Fraction>> seeds, List<Formula> cuts, boolean insideOnly) {
    /** At each control state, its indicator times each of some functions of the data. All states have equally many. */
    public static Basis atEachNode(
            String description, Function<Node, List<Fraction>> functions, List<Formula> cuts, boolean insideOnly) {
        return new Basis(
                description,
                node -> {
                    List<Fraction> own = functions.apply(node);
                    return columns(own, node.id() * own.size());
                },
                cuts,
                insideOnly);
    }

    /** Some functions of the whole state, each with one coefficient for all control states. */
    public static Basis shared(String description, Function<Node, List<Fraction>> functions) {
        return new Basis(description, node -> columns(functions.apply(node), 0), List.of(), false);
    }

    /** The solver drops the seeds of low columns first where it has a choice, so the simplest get the highest. */
    private static Map<Integer, Fraction> columns(List<Fraction> functions, int first) {
        Map<Integer, Fraction> columns = new TreeMap<>();
        for (int i = 0; i < functions.size(); i++) {
            columns.put(first + functions.size() - 1 - i, functions.get(i));
        }
        columns.values().removeIf(Fraction::isZero);
        return columns;
    }
}
