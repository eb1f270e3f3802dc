package org.doobsynth.engine.horizon;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.LinearSystem;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Move;
import org.doobsynth.engine.invariant.Edge;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Variable;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.recurrence.Draw;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.recurrence.Sample;

/** The linear recurrence among the moments that a target needs, each taken over the runs at one control state. */
final class MomentRecurrence {
    static final Symbol Z = Symbol.named(Symbol.Role.AUXILIARY, "z", "", false);

    private static final int MOST_MOMENTS = 3_000;
    private static final int MOST_COUPLED = 150;
    private static final int MOST_EXTRA_DEGREE = 8;

    private final Chart chart;
    private final Piecewise target;
    private final Map<Node, List<Map.Entry<Move, Edge>>> arriving = new HashMap<>();
    private final Map<Moment, Map<Moment, Fraction>> rows = new LinkedHashMap<>();
    private final Map<Moment, Fraction> solved = new HashMap<>();
    private int mostDegree;

    private record Moment(Node node, Monomial monomial) {}

    MomentRecurrence(Chart chart, Piecewise target) {
        this.chart = chart;
        this.target = target;
    }

    /**
     * The power series in {@link #Z} whose coefficient {@code n} is the mean of the target after {@code n} iterations.
     */
    Fraction generatingFunction() {
        if (chart.entry().isEmpty()) {
            return Fraction.ZERO;
        }
        Map<Moment, Fraction> onward = new LinkedHashMap<>();
        Map<Moment, Fraction> exited = new LinkedHashMap<>();
        for (Node node : chart.running()) {
            for (Move move : chart.moves(node)) {
                requireMoments(
                        move.path(), chart.region(node).along(move.path()).varying());
                for (Edge edge : move.edges()) {
                    arriving.computeIfAbsent(edge.to(), key -> new ArrayList<>())
                            .add(Map.entry(move, edge));
                    add(edge.to().running() ? onward : exited, move, edge, target.substitute(state(edge)));
                }
            }
        }
        List<Moment> wanted = Stream.concat(onward.keySet().stream(), exited.keySet().stream())
                .toList();
        mostDegree = MOST_EXTRA_DEGREE
                * (1
                        + wanted.stream()
                                .mapToInt(moment -> moment.monomial().degree())
                                .max()
                                .orElse(0));
        close(wanted);
        Components.inDependencyOrder(rows.keySet(), moment -> row(moment).keySet())
                .forEach(this::solve);
        Fraction z = Z.value();
        Fraction start = single(target.substitute(state(chart.entry().get())), new Region(chart.known(), Set.of()));
        return start.plus(z.times(combine(onward)))
                .plus(z.times(combine(exited)).over(Fraction.ONE.minus(z)));
    }

    /** A sample whose mean divides by something random may have no moments, even where its share would cancel. */
    static void requireMoments(Path path, Set<Symbol> random) {
        for (Draw draw : path.draws()) {
            if (!(draw instanceof Sample sample) || !sample.hasPolynomialMoments(random)) {
                throw new Unsolved("the moments of a sample are no polynomials in the state");
            }
        }
    }

    /** All variables at the end of an edge, those that the next iteration does not need too. */
    private Map<Symbol, Fraction> state(Edge edge) {
        return chart.varying().stream()
                .collect(Collectors.toMap(
                        symbol -> symbol, symbol -> chart.flow().executor().value(symbol.id(), edge.path())));
    }

    private void add(Map<Moment, Fraction> row, Move move, Edge edge, Piecewise value) {
        Node node = edge.from().orElseThrow();
        Region region = chart.region(node);
        if (value.pieces().values().stream()
                .anyMatch(piece -> piece.dividesBy(region.along(move.path()).varying()))) {
            throw notPolynomial(value.names());
        }
        Fraction mean = single(move.path().mean(value.where(move.selects(edge)), region.known()), region);
        if (mean.dividesBy(chart.varying())) {
            throw notPolynomial(mean.names());
        }
        mean.collect(chart.varying())
                .forEach((monomial, c) -> row.merge(new Moment(node, monomial), c, Fraction::plus));
        row.values().removeIf(Fraction::isZero);
    }

    private Fraction single(Piecewise function, Region region) {
        Optional<Fraction> plain = function.plain();
        if (plain.isPresent()) {
            return plain.get();
        }
        function.pieces().keySet().stream()
                .filter(when -> !when.dependsOn(chart.varying()))
                .forEach(when -> Split.decide(when, chart.known()));
        List<Fraction> values = region.partition(function.pieces().keySet()).stream()
                .map(part -> part.value(function))
                .distinct()
                .toList();
        if (values.size() > 1) {
            Set<Symbol> tested = new TreeSet<>();
            function.pieces().keySet().forEach(when -> tested.addAll(when.names()));
            throw new Unsolved("its moments do not close, since a condition tests " + list(tested)
                    + ", whose values are too many to list");
        }
        return values.isEmpty() ? Fraction.ZERO : values.get(0);
    }

    private Unsolved notPolynomial(Set<Symbol> names) {
        return new Unsolved("its moments do not close, since they are no polynomials in " + list(names));
    }

    private String list(Collection<Symbol> names) {
        return names.stream()
                .filter(chart.varying()::contains)
                .map(name -> Variable.display(name.id()))
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    private void close(List<Moment> wanted) {
        Deque<Moment> open = new ArrayDeque<>(wanted);
        while (!open.isEmpty()) {
            chart.known().budget().check();
            Moment moment = open.removeLast();
            if (rows.containsKey(moment)) {
                continue;
            }
            Monomial monomial = moment.monomial();
            if (monomial.degree() > mostDegree
                    || rows.size() > MOST_MOMENTS
                    || monomial.symbols().stream()
                            .anyMatch(symbol -> symbol.toString().length() > 400)) {
                throw new Unsolved("its moments do not close: those of "
                        + list(monomial.value().names()) + " lead to ever higher ones");
            }
            Map<Moment, Fraction> row = new LinkedHashMap<>();
            arriving.getOrDefault(moment.node(), List.of())
                    .forEach(way -> add(
                            row,
                            way.getKey(),
                            way.getValue(),
                            Piecewise.of(
                                    monomial.value().substitute(way.getValue().update()))));
            rows.put(moment, row);
            row.keySet().stream().sorted(Comparator.comparing(Moment::monomial)).forEach(open::addLast);
        }
    }

    private Map<Moment, Fraction> row(Moment moment) {
        return rows.getOrDefault(moment, Map.of());
    }

    /** Solves {@code G = start + z A G} for moments that depend on one another. */
    private void solve(List<Moment> coupled) {
        if (coupled.size() > MOST_COUPLED) {
            throw new Unsolved("more than " + MOST_COUPLED + " of its moments depend on one another");
        }
        Edge entry = chart.entry().orElseThrow();
        LinearSystem system = new LinearSystem(chart.known().budget());
        for (Moment moment : coupled) {
            Fraction start = moment.node().equals(entry.to())
                    ? moment.monomial().value().substitute(entry.update())
                    : Fraction.ZERO;
            Map<Integer, Fraction> equation =
                    new TreeMap<>(Map.of(coupled.indexOf(moment), Fraction.of(-1), LinearSystem.CONSTANT, start));
            row(moment)
                    .forEach((other, c) -> equation.merge(
                            coupled.contains(other) ? coupled.indexOf(other) : LinearSystem.CONSTANT,
                            c.times(Z.value()).times(solved.getOrDefault(other, Fraction.ONE)),
                            Fraction::plus));
            system.add(equation);
        }
        Map<Integer, Fraction> solution = system.solution().orElseThrow();
        coupled.forEach(moment -> solved.put(moment, solution.getOrDefault(coupled.indexOf(moment), Fraction.ZERO)));
    }

    private Fraction combine(Map<Moment, Fraction> row) {
        return row.entrySet().stream()
                .map(term -> term.getValue().times(Objects.requireNonNull(solved.get(term.getKey()))))
                .reduce(Fraction.ZERO, Fraction::plus);
    }
}
