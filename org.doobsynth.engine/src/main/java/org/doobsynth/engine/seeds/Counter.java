package org.doobsynth.engine.seeds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Drift;
import org.doobsynth.engine.chart.Move;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.logic.Piecewise;

/**
 * An integer that moves by at most one, in a loop with one control state, at rates that depend on it alone.
 *
 * @param position the counter or its negative
 * @param up the probability that the position rises, where the loop may go on
 * @param stay the probability that it is unchanged, likewise
 * @param costs what an iteration adds in the mean to {@code t} and to the other variables, and its chances to exit
 */
record Counter(
        Symbol symbol,
        Fraction position,
        Region region,
        Fraction up,
        Fraction down,
        Fraction stay,
        List<Fraction> costs) {
    /** The counters of a chart, each in both directions. */
    static List<Counter> of(Chart chart) {
        if (chart.live().size() != 1) {
            return List.of();
        }
        Node node = chart.live().iterator().next();
        return chart.data().stream()
                .filter(symbol ->
                        symbol.isInteger() && !chart.region(node).solved().containsKey(symbol))
                .flatMap(symbol -> of(chart, node, symbol).stream())
                .flatMap(counter -> Stream.of(counter, counter.mirrored()))
                .toList();
    }

    private static Optional<Counter> of(Chart chart, Node node, Symbol symbol) {
        Region region = chart.region(node);
        Piecewise[] rates = {Piecewise.ZERO, Piecewise.ZERO, Piecewise.ZERO};
        List<Piecewise> costs = new ArrayList<>(List.of(Piecewise.ONE));
        for (Move move : chart.moves(node)) {
            Piecewise weight = move.path().mean(Piecewise.ONE, region.known());
            OptionalInt step = move.after(symbol.value()).minus(symbol.value()).smallInteger(1);
            if (move.onward().filter(edge -> edge.to().equals(node)).isEmpty()) {
                costs.add(weight);
            } else if (step.isPresent()) {
                rates[step.getAsInt() + 1] = rates[step.getAsInt() + 1].plus(weight);
            } else {
                return Optional.empty();
            }
        }
        chart.data().forEach(other -> costs.add(Drift.at(chart, node, other.value())));
        List<Fraction> alone = Arrays.stream(rates)
                .flatMap(rate -> inBulk(rate, region, symbol).stream())
                .toList();
        if (alone.size() < rates.length
                || (alone.get(0).isZero() && alone.get(2).isZero())) {
            return Optional.empty();
        }
        List<Fraction> paid = costs.stream()
                .flatMap(cost -> inBulk(cost, region, symbol).stream())
                .filter(cost -> !cost.isZero())
                .distinct()
                .toList();
        return Optional.of(new Counter(symbol, symbol.value(), region, alone.get(2), alone.get(0), alone.get(1), paid));
    }

    /** The formula away from special states, if it depends on the counter alone. */
    private static Optional<Fraction> inBulk(Piecewise function, Region region, Symbol symbol) {
        Set<Symbol> others = new HashSet<>(region.varying());
        others.remove(symbol);
        return region.values(function).stream()
                .min(Comparator.comparingInt(part -> part.getKey().solved().size()))
                .map(Map.Entry::getValue)
                .filter(value -> !value.dependsOn(others));
    }

    private Counter mirrored() {
        return new Counter(symbol, position.negate(), region, down, up, stay, costs);
    }

    /** A function of the counter, at the state where the position has the given value. */
    Fraction at(Fraction function, Fraction place) {
        return function.substitute(symbol, position.equals(symbol.value()) ? place : place.negate());
    }
}
