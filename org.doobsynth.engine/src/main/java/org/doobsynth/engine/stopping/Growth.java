package org.doobsynth.engine.stopping;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.LinearSystem;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Extent;
import org.doobsynth.engine.cases.Extremes;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.invariant.Edge;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Definedness;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.martingale.StoppedProcess;
import org.doobsynth.engine.recurrence.Path;

/**
 * Bounds {@code a_n(m) = E[|m| after n iterations; the loop still runs]} for monomials {@code m} in the unbounded data.
 * One iteration gives {@code a_(n+1)(m) <= sum of w(m, k) a_n(k)}. If the monomials that this leads to are finitely
 * many, the weights among those that lead back to one another decide the growth.
 */
final class Growth {
    private static final int MOST_MONOMIALS = 600;
    private static final int MOST_DEGREE = 200;
    private static final Fraction NEARLY_ONE = Fraction.of(Rational.of((1L << 30) - 1, 1L << 30));

    private final Chart chart;
    private final Map<Monomial, Map<Node, List<Majorant>>> steps = new HashMap<>();
    private final Map<Monomial, Set<Monomial>> reach = new HashMap<>();
    private final Map<Monomial, Boolean> stable = new HashMap<>();
    private final Map<List<Object>, Majorant> known = new HashMap<>();

    Growth(Chart chart) {
        this.chart = chart;
    }

    /**
     * Monomials whose sizes before an iteration bound the mean of a power of the process, then and at an exit after it.
     */
    Set<Monomial> majorants(StoppedProcess process, int power) {
        Set<Monomial> monomials = new TreeSet<>();
        for (Node node : chart.live()) {
            terms(node, chart.region(node).reduce(process.at(node)))
                    .forEach(term -> monomials.add(raised(term.growth(), power)));
        }
        process.exits().forEach(exit -> exit.region()
                .extent()
                .terms(exit.value())
                .orElseThrow(Growth::unbounded)
                .forEach(term ->
                        monomials.addAll(majorant(raised(term.growth(), power).value(), exit.edge())
                                .weights()
                                .keySet())));
        return monomials;
    }

    /** Whether the size is finite after any one number of iterations. */
    boolean isFinite(Monomial monomial) {
        return !reach(monomial).isEmpty();
    }

    /** Whether the size grows at most polynomially. */
    boolean isPolynomial(Monomial monomial) {
        return reach(monomial).stream().allMatch(next -> stable.computeIfAbsent(next, key -> isStable(next)));
    }

    /** Whether the sizes have a finite sum, given that the mean time is finite, and perhaps all its moments are. */
    boolean isSummable(Monomial monomial, boolean allMoments, Set<Formula> doubts) {
        return reach(monomial).stream()
                .allMatch(next -> next.degree() == 0 || (allMoments && isSquareTame(next)) || shrinks(next, doubts));
    }

    private boolean isSquareTame(Monomial monomial) {
        try {
            return isPolynomial(raised(monomial, 2));
        } catch (Unsolved tooMany) {
            return false;
        }
    }

    /** The monomials that this one leads to, and that lead back to it. */
    private List<Monomial> cycle(Monomial monomial) {
        return reach(monomial).stream()
                .filter(next -> reach(next).contains(monomial))
                .toList();
    }

    private boolean isStable(Monomial monomial) {
        List<Monomial> cycle = cycle(monomial);
        Predicate<Gain> holds = gain -> gain.region().known().provesNonnegative(Fraction.ONE.minus(gain.factor()));
        if (monomial.degree() == 0 || chart.live().stream().allMatch(node -> neverRises(cycle, node))) {
            return true;
        }
        // For one monomial, the greatest and the total are the same, so each node may have either reason.
        return chart.live().stream()
                        .allMatch(node -> (cycle.size() == 1 && neverRises(cycle, node))
                                || gainsOfTotal(cycle, node).allMatch(holds))
                || greatestWeights(cycle)
                        .filter(rows -> rows.stream().allMatch(this::sumsToAtMostOne))
                        .isPresent();
    }

    private boolean shrinks(Monomial monomial, Set<Formula> doubts) {
        List<Monomial> cycle = cycle(monomial);
        Predicate<Gain> holds = gain -> {
            Region region = gain.region();
            Fraction margin =
                    (region.extent().isFinite(gain.factor()) ? Fraction.ONE : NEARLY_ONE).minus(gain.factor());
            boolean shrinks = region.known().provesPositive(margin);
            if (!shrinks && !margin.dependsOn(chart.varying())) {
                doubts.add(Formula.positive(margin));
            }
            return shrinks;
        };
        return chart.live().stream().flatMap(node -> gainsOfTotal(cycle, node)).allMatch(holds)
                || (cycle.size() > 1
                        && greatestWeights(cycle)
                                .filter(rows -> contracts(rows, doubts))
                                .isPresent());
    }

    /** Whether, from a node, no run raises the greatest of the cycle's monomials. */
    private boolean neverRises(List<Monomial> cycle, Node node) {
        return cycle.stream()
                .flatMap(monomial -> step(monomial, node).stream())
                .allMatch(majorant -> majorant.pointwise().entrySet().stream()
                                .filter(entry -> cycle.contains(entry.getKey()))
                                .map(entry -> entry.getValue().orElse(Rational.of(2)))
                                .reduce(Rational.ZERO, Rational::plus)
                                .compareTo(Rational.ONE)
                        <= 0);
    }

    /** A factor by which one iteration may multiply a measure of a cycle's sizes. */
    private record Gain(Region region, Fraction factor) {}

    /** For the sum of the sizes: what each monomial hands on to all, which may differ from state to state. */
    private Stream<Gain> gainsOfTotal(List<Monomial> cycle, Node node) {
        return cycle.stream()
                .map(source -> Piecewise.sum(cycle.stream()
                        .map(monomial -> weight(monomial, source, node))
                        .toList()))
                .flatMap(sum -> chart.region(node).values(sum).stream())
                .map(part -> new Gain(part.getKey(), part.getValue()));
    }

    /**
     * What each monomial gets from each, at most. A source may lie wholly in the states where its weight is greatest,
     * so that is the weight that counts.
     */
    private Optional<List<List<Fraction>>> greatestWeights(List<Monomial> cycle) {
        List<List<Fraction>> rows = new ArrayList<>();
        for (Monomial monomial : cycle) {
            rows.add(cycle.stream()
                    .flatMap(source -> greatestWeight(monomial, source).stream())
                    .toList());
        }
        return rows.stream().allMatch(row -> row.size() == cycle.size()) ? Optional.of(rows) : Optional.empty();
    }

    private Optional<Fraction> greatestWeight(Monomial monomial, Monomial source) {
        return Extremes.provedGreatest(
                chart.live().stream()
                        .flatMap(node -> chart.region(node).values(weight(monomial, source, node)).stream())
                        .map(part -> part.getKey().extent().upper(part.getValue()))
                        .toList(),
                chart.known());
    }

    private boolean sumsToAtMostOne(List<Fraction> row) {
        return chart.known().provesNonnegative(row.stream().reduce(Fraction.ONE, Fraction::minus));
    }

    /** A matrix {@code W >= 0} has spectral radius below 1 exactly if {@code v = 1 + Wv} has a positive solution. */
    private boolean contracts(List<List<Fraction>> rows, Set<Formula> doubts) {
        LinearSystem system = new LinearSystem(chart.known().budget());
        for (int i = 0; i < rows.size(); i++) {
            Map<Integer, Fraction> equation = new TreeMap<>(Map.of(LinearSystem.CONSTANT, Fraction.ONE));
            for (int j = 0; j < rows.size(); j++) {
                equation.put(j, rows.get(i).get(j).plus(i == j ? -1 : 0));
            }
            system.add(equation);
        }
        Optional<Formula> positive = system.solution()
                .filter(solution -> solution.size() == rows.size())
                .map(solution -> Formula.all(solution.values().stream()
                        .map(entry -> Formula.all(Definedness.of(entry)).and(Formula.positive(entry)))
                        .toList()));
        positive.ifPresent(doubts::add);
        return positive.filter(chart.known()::proves).isPresent();
    }

    private Piecewise weight(Monomial monomial, Monomial source, Node node) {
        return Piecewise.sum(step(monomial, node).stream()
                .map(majorant -> majorant.weights().getOrDefault(source, Piecewise.ZERO))
                .toList());
    }

    private List<Majorant> step(Monomial monomial, Node node) {
        return step(monomial).getOrDefault(node, List.of());
    }

    private Set<Monomial> reach(Monomial start) {
        Set<Monomial> reached = reach.get(start);
        if (reached == null) {
            reached = new TreeSet<>(Set.of(start));
            Deque<Monomial> open = new ArrayDeque<>(reached);
            while (!open.isEmpty()) {
                step(open.removeFirst()).values().stream()
                        .flatMap(List::stream)
                        .flatMap(majorant -> majorant.weights().keySet().stream())
                        .filter(reached::add)
                        .forEach(open::addLast);
            }
            reach.put(start, reached);
        }
        return reached;
    }

    private Map<Node, List<Majorant>> step(Monomial monomial) {
        chart.known().budget().check();
        Map<Node, List<Majorant>> rows = steps.get(monomial);
        if (rows == null) {
            if (steps.size() > MOST_MONOMIALS || monomial.degree() > MOST_DEGREE) {
                throw unbounded();
            }
            rows = new LinkedHashMap<>();
            for (Node node : monomial.degree() == 0 ? Set.<Node>of() : chart.live()) {
                rows.put(
                        node,
                        chart.moves(node).stream()
                                .flatMap(
                                        move -> move
                                                .onward()
                                                .filter(edge -> chart.live().contains(edge.to()))
                                                .stream())
                                .map(edge -> majorant(monomial.value().substitute(edge.update()), edge))
                                .toList());
            }
            steps.put(monomial, rows);
        }
        return rows;
    }

    private Majorant majorant(Fraction value, Edge edge) {
        Node node = edge.from().orElseThrow();
        Path path = edge.path();
        List<Object> key = List.of(value, chart.region(node), path.condition(), path.probability(), path.draws());
        return known.computeIfAbsent(
                key, same -> Majorant.of(value, edge, chart.region(node), part -> terms(node, part)));
    }

    private List<Extent.Term> terms(Node node, Fraction value) {
        return chart.region(node).extent().terms(value).orElseThrow(Growth::unbounded);
    }

    private static Monomial raised(Monomial monomial, int power) {
        return power == 1 ? monomial : monomial.times(raised(monomial, power - 1));
    }

    private static Unsolved unbounded() {
        return new Unsolved("its growth is not bounded by finitely many monomials");
    }
}
