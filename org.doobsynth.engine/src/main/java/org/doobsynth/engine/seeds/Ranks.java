package org.doobsynth.engine.seeds;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Move;
import org.doobsynth.engine.invariant.Node;

/**
 * Harmonic numbers and reciprocals of the integers that steer a loop. They arise where one of so many things is picked
 * uniformly, as with records, random descents and urns that are emptied.
 */
final class Ranks {
    private static final int MOST_VARIABLES = 3;
    private static final int MOST_NODES = 4;

    private Ranks() {}

    static Family of(Chart chart) {
        Set<Symbol> steering = new TreeSet<>();
        for (Node node : chart.live().size() > MOST_NODES ? Set.<Node>of() : chart.live()) {
            for (Move move : chart.moves(node)) {
                steering.addAll(move.path().probability().names());
                steering.addAll(move.path().condition().names());
                move.path().draws().forEach(draw -> steering.addAll(draw.inputs()));
            }
        }
        steering.retainAll(chart.data());
        steering.removeIf(name -> !name.isInteger()
                || !chart.live().stream()
                        .allMatch(node -> chart.region(node).known().provesNonnegative(name.value())));
        List<Fraction> factors = new ArrayList<>();
        for (Symbol name : steering.size() > MOST_VARIABLES ? Set.<Symbol>of() : steering) {
            factors.add(Functions.harmonic(name.value(), 1));
            factors.add(name.value().plus(1).inverse());
            if (chart.live().stream()
                    .allMatch(node -> chart.region(node).known().provesPositive(name.value()))) {
                factors.add(name.value().inverse());
            }
        }
        return new Family("harmonic numbers and reciprocals of the variables", factors, Family.Reach.INSIDE);
    }
}
