package org.doobsynth.engine.chart;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.cases.Extremes;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.recurrence.Executor;
import org.doobsynth.engine.recurrence.Path;

/**
 * Integer variables that are proved to take few values while the loop runs, but that are computed from draws with many.
 * Splitting each path by their values makes them control variables.
 *
 * @param values all that each variable can be while the guard holds
 */
public record Listing(SortedMap<String, List<Rational>> values) {
    public static final Listing NONE = new Listing(new TreeMap<>());
    private static final int MOST_STATES = 40;

    public static Listing of(Chart chart) {
        SortedMap<String, List<Rational>> values = new TreeMap<>();
        long states = chart.running().size();
        for (Symbol symbol : chart.data()) {
            Optional<Rational> low = greatest(chart, symbol.value().negate()).map(Rational::negate);
            OptionalInt width = low.flatMap(
                            from -> greatest(chart, symbol.value()).map(to -> to.minus(from)))
                    .map(gap -> gap.smallInteger(MOST_STATES))
                    .orElse(OptionalInt.empty());
            if (symbol.isInteger() && width.isPresent() && isDrawn(chart, symbol)) {
                states *= width.getAsInt() + 1;
                values.put(
                        symbol.id(),
                        IntStream.rangeClosed(0, width.getAsInt())
                                .mapToObj(step -> low.orElseThrow().plus(Rational.of(step)))
                                .toList());
            }
        }
        return states > MOST_STATES ? NONE : new Listing(values);
    }

    private static Optional<Rational> greatest(Chart chart, Fraction value) {
        return Extremes.provedGreatest(
                        chart.running().stream()
                                .map(node -> chart.region(node).extent().upper(value))
                                .toList(),
                        chart.known())
                .filter(Fraction::isNumber)
                .map(bound -> Rational.of(bound.number().floor()));
    }

    private static boolean isDrawn(Chart chart, Symbol symbol) {
        return chart.running().stream()
                .flatMap(node -> chart.moves(node).stream())
                .anyMatch(
                        move -> move.after(symbol.value()).dependsOn(move.path().drawn()));
    }

    /** The part of a path on which the guard fails, and one part for each value with which it may hold. */
    List<Path> split(Path whole, Formula guard, Executor executor) {
        if (values.isEmpty()) {
            return List.of(whole);
        }
        List<Path> paths = List.of(whole);
        Formula listed = Formula.TRUE;
        for (Map.Entry<String, List<Rational>> variable : values.entrySet()) {
            Fraction value = executor.value(variable.getKey(), whole);
            List<Rational> range = variable.getValue();
            listed = listed.and(Formula.atMost(Fraction.of(range.get(0)), value))
                    .and(Formula.atMost(value, Fraction.of(range.get(range.size() - 1))));
            paths = paths.stream()
                    .flatMap(path -> range.stream().map(Fraction::of).map(one -> path.where(Formula.equal(value, one))
                            .setting(Map.of(variable.getKey(), one))))
                    .toList();
        }
        return Stream.concat(paths.stream(), Stream.of(whole.where(listed.not()).where(guard.not())))
                .filter(path -> !executor.known().excludes(path.possible()))
                .toList();
    }
}
