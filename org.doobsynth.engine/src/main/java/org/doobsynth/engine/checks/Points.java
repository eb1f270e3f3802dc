package org.doobsynth.engine.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.recurrence.Vocabulary;
import org.doobsynth.engine.smt.Known;

/** Finds small, allowed values of the parameters. Each is checked by exact arithmetic. */
public final class Points {
    private static final List<Integer> SIZES = List.of(2, 5, 12, 1_000);

    private static final int GRID_POINTS = 1_000;
    private static final List<Rational> INTEGERS = IntStream.of(1, 2, 3, 5, 10, 0, 4, 30, -1, 100)
            .mapToObj(Rational::of)
            .toList();
    private static final List<Rational> REALS = IntStream.of(
                    50, 25, 75, 200, 55, 45, 90, 10, 99, 1, 100, 0, 1_000, -100)
            .mapToObj(hundredths -> Rational.of(hundredths, 100))
            .toList();
    private final Known assumptions;
    private final List<Symbol> parameters;

    /** Values for the parameters, and other numbers from the same solution that may be worth trying as samples. */
    public record Point(Map<String, Rational> parameters, List<Rational> samples) {}

    public Points(Vocabulary vocabulary, Known assumptions) {
        this.assumptions = assumptions;
        this.parameters = vocabulary.parameters().values().stream()
                .flatMap(value -> value.names().stream())
                .toList();
    }

    /** The smallest point found at which a condition may hold. */
    public Optional<Point> where(Formula condition) {
        return Stream.concat(SIZES.stream().map(size -> within(-size, size)), Stream.of(Formula.TRUE))
                .flatMap(box -> solve(condition.and(box)).stream())
                .findFirst();
    }

    /** A few points of different kinds: small, generic, fractional, and at the edges of their ranges. */
    public List<Point> various(Formula condition) {
        List<Formula> kinds = new ArrayList<>(List.of(Formula.TRUE));
        for (int least : List.of(1, 2, 4, 7)) {
            kinds.add(Formula.all(parameters.stream()
                    .map(name -> name.isInteger()
                            ? Formula.atMost(Fraction.of(least + (long) parameters.indexOf(name)), name.value())
                            : Formula.positive(name.value()))
                    .toList()));
        }
        for (Symbol name : parameters) {
            List<Rational> values = name.isInteger()
                    ? List.of(Rational.ZERO, Rational.of(-1))
                    : List.of(Rational.of(1, 3), Rational.of(3, 2), Rational.ONE, Rational.ZERO);
            values.forEach(value -> kinds.add(Formula.equal(name.value(), Fraction.of(value))));
        }
        return kinds.stream()
                .limit(16)
                .flatMap(kind -> where(condition.and(kind)).stream())
                .distinct()
                .toList();
    }

    /** The allowed points of a grid, plain values first. No prover is asked, so a condition may be of any kind. */
    public Stream<Point> grid() {
        Stream<Map<String, Rational>> points = Stream.of(Map.of());
        int each = (int) Math.pow(GRID_POINTS, 1.0 / Math.max(1, parameters.size()));
        for (Symbol name : parameters) {
            points = points.flatMap(point -> (name.isInteger() ? INTEGERS : REALS)
                    .stream().limit(each).map(value -> {
                        Map<String, Rational> more = new LinkedHashMap<>(point);
                        more.put(name.id(), value);
                        return more;
                    }));
        }
        return points.map(values -> new Point(values, List.of())).filter(this::isAllowed);
    }

    /** The values as a substitution. */
    public Map<Symbol, Fraction> values(Point point) {
        return parameters.stream()
                .collect(Collectors.toMap(
                        name -> name, name -> Fraction.of(point.parameters().getOrDefault(name.id(), Rational.ZERO))));
    }

    private Formula within(int low, int high) {
        return Formula.all(parameters.stream()
                .map(name -> Formula.atMost(Fraction.of(low), name.value())
                        .and(Formula.atMost(name.value(), Fraction.of(high))))
                .toList());
    }

    private Optional<Point> solve(Formula condition) {
        return assumptions.outcome(condition).point().map(this::point).filter(this::isAllowed);
    }

    private Point point(Map<Symbol, Rational> solution) {
        Map<String, Rational> values = new LinkedHashMap<>();
        parameters.forEach(name -> values.put(name.id(), solution.getOrDefault(name, Rational.ZERO)));
        return new Point(
                values,
                solution.entrySet().stream()
                        .filter(entry -> entry.getKey().is(Symbol.Role.SAMPLE))
                        .map(Map.Entry::getValue)
                        .toList());
    }

    private boolean isAllowed(Point point) {
        try {
            return assumptions.facts().substitute(values(point)).isTrue();
        } catch (Unsolved noValue) {
            return false;
        }
    }
}
