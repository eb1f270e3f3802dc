package org.doobsynth.engine.stopping;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Extent;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.invariant.Edge;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Rational;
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

    private boolean isStable(Monomial monomial) {
        return monomial.degree() == 0
                || step(monomial).entrySet().stream()
                        .allMatch(row ->
                                row.getValue().stream().allMatch(majorant -> isPointwiseStable(monomial, majorant))
                                        || feedback(monomial, row).allMatch(sum -> sum.getKey()
                                                .known()
                                                .provesNonnegative(Fraction.ONE.minus(sum.getValue()))));
    }

    private boolean isPointwiseStable(Monomial monomial, Majorant majorant) {
        return majorant.pointwise().entrySet().stream()
                        .filter(entry -> reach(entry.getKey()).contains(monomial))
                        .map(entry -> entry.getValue().orElse(Rational.of(2)))
                        .reduce(Rational.ZERO, Rational::plus)
                        .compareTo(Rational.ONE)
                <= 0;
    }

    private boolean shrinks(Monomial monomial, Set<Formula> doubts) {
        return step(monomial).entrySet().stream()
                .flatMap(row -> feedback(monomial, row))
                .allMatch(sum -> {
                    Region region = sum.getKey();
                    Fraction margin = (region.extent().isFinite(sum.getValue()) ? Fraction.ONE : NEARLY_ONE)
                            .minus(sum.getValue());
                    boolean shrinks = region.known().provesPositive(margin);
                    if (!shrinks && !margin.dependsOn(chart.varying())) {
                        doubts.add(Formula.positive(margin));
                    }
                    return shrinks;
                });
    }

    /** The total weight, at a node, of the monomials that lead back to this one. */
    private Stream<Map.Entry<Region, Fraction>> feedback(Monomial monomial, Map.Entry<Node, List<Majorant>> row) {
        Piecewise sum = Piecewise.sum(row.getValue().stream()
                .flatMap(majorant -> majorant.weights().entrySet().stream())
                .filter(entry -> reach(entry.getKey()).contains(monomial))
                .map(Map.Entry::getValue)
                .toList());
        return chart.region(row.getKey()).values(sum).stream();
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
