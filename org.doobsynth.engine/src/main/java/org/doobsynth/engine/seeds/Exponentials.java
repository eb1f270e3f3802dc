package org.doobsynth.engine.seeds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Factors;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.LinearSystem;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.algebra.Polynomial;
import org.doobsynth.engine.algebra.Roots;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Drift;
import org.doobsynth.engine.chart.Forms;
import org.doobsynth.engine.chart.Move;
import org.doobsynth.engine.invariant.Edge;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Definedness;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.martingale.Basis;
import org.doobsynth.engine.martingale.Solver;
import org.doobsynth.engine.smt.Known;

/**
 * Powers {@code r^x} of an integer that moves by fixed steps. Such a power has no drift if {@code r} is a root of the
 * step's generating function less 1. With control states, or times a monomial, it is a root of the determinant of the
 * transfer matrix.
 */
final class Exponentials {
    private static final Symbol BASE = Symbol.named(Symbol.Role.AUXILIARY, "r", "", false);
    private static final int MOST_ROWS = 140;
    private static final int MOST_NESTED_NODES = 4;

    private final Chart chart;
    private final Fraction exponent;

    private Exponentials(Chart chart, Fraction exponent) {
        this.chart = chart;
        this.exponent = exponent;
    }

    /** The powers that may go with these monomials. Roots that may be 0 or 1, or complex, cause a split. */
    static Family of(Chart chart, List<Fraction> monomials) {
        List<Fraction> powers = each(chart).stream()
                .flatMap(one -> one.powers(one.equations(monomials)).stream())
                .toList();
        return new Family(
                "powers with the roots of the step's generating function as bases", powers, Family.Reach.WHERE_BOUNDED);
    }

    /**
     * For two counters, of which the inner starts anew whenever the outer moves. A power of the outer, times a function
     * of the inner, can then be a martingale that is zero at the inner's boundary. Its base makes those equations
     * singular.
     */
    static Family nested(Chart chart) {
        List<Exponentials> counters = each(chart);
        Set<Fraction> factors = new LinkedHashSet<>();
        for (int i = 0;
                i < counters.size() && counters.size() == 2 && chart.live().size() <= MOST_NESTED_NODES;
                i++) {
            Exponentials inner = counters.get(i);
            Exponentials outer = counters.get(1 - i);
            List<Fraction> own = new ArrayList<>(inner.powers(inner.equations(List.of(Fraction.ONE))));
            if (inner.isReset() && !outer.isReset()) {
                own.addAll(List.of(Fraction.ONE, inner.exponent));
                factors.addAll(own);
                outer.powers(outer.singularities(own))
                        .forEach(power -> own.forEach(one -> factors.add(one.times(power))));
            }
        }
        factors.removeIf(factor -> factor.isPolynomialIn(chart.varying()));
        return new Family("products of powers of two counters", List.copyOf(factors), Family.Reach.WHERE_BOUNDED);
    }

    private static List<Exponentials> each(Chart chart) {
        Set<Polynomial> seen = new HashSet<>();
        return Forms.ofGuard(chart).stream()
                .map(form -> form.minus(form.constantIn(chart.varying())))
                .filter(exponent -> exponent.isInteger()
                        && exponent.numerator().degree() == 1
                        && seen.add(exponent.numerator().normal()))
                .map(exponent -> new Exponentials(chart, exponent))
                .toList();
    }

    private boolean isReset() {
        return chart.live().stream()
                .flatMap(node -> chart.moves(node).stream())
                .anyMatch(move -> move.after(exponent).minus(exponent).dependsOn(chart.varying()));
    }

    /** The boundary of the exponent itself is left out, since the target is met there. */
    private List<Fraction> singularities(List<Fraction> factors) {
        Fraction power = Functions.power(BASE.value(), exponent);
        List<Fraction> seeds = factors.stream().map(power::times).toList();
        Solver.Boundary others =
                Solver.seamless(chart, exit -> exit.reduce(exponent).dependsOn(chart.varying()));
        return new Solver(chart, edge -> Piecewise.ZERO, others)
                .pivots(Basis.atEachNode("", node -> seeds, List.of(), false));
    }

    /** The powers whose bases are roots of these equations, if they are bounded at some node. */
    private List<Fraction> powers(List<Fraction> equations) {
        return roots(equations).stream()
                .filter(root -> isProper(root, chart.known()))
                .map(root -> Functions.power(root, exponent))
                .filter(power -> chart.live().stream()
                        .anyMatch(node -> chart.region(node).extent().isBounded(power)))
                .toList();
    }

    /** The powers that may go with a factor that is itself a power, or the reciprocal of one. */
    static List<Fraction> with(Chart chart, Fraction factor) {
        boolean power = factor.symbols().stream()
                .allMatch(symbol -> !symbol.dependsOn(chart.varying()) || symbol.form() instanceof Symbol.Power);
        return power ? of(chart, List.of(factor)).factors() : List.of();
    }

    private static boolean isProper(Fraction root, Known known) {
        return Definedness.of(root).stream().allMatch(condition -> Split.decide(condition, known))
                && !Split.decide(Formula.zero(root), known)
                && !Split.decide(Formula.equal(root, Fraction.ONE), known);
    }

    private List<Fraction> equations(List<Fraction> monomials) {
        return monomials.stream()
                .filter(monomial -> chart.live().size() <= MOST_ROWS && !monomial.dependsOn(exponent.names()))
                .flatMap(
                        monomial -> Unsolved.attempt(() -> branching().orElseGet(() -> determinant(monomial))).stream())
                .toList();
    }

    /** A factor that depends on the state only says how often the walk moves. */
    private Set<Fraction> roots(List<Fraction> equations) {
        Set<Polynomial> factors = new TreeSet<>();
        equations.stream()
                .filter(equation -> !equation.isZero())
                .forEach(equation ->
                        factors.addAll(Factors.of(equation.numerator()).powers().keySet()));
        factors.removeIf(factor -> factor.dependsOn(chart.varying()));

        Set<Fraction> roots = new LinkedHashSet<>();
        for (Polynomial factor : factors) {
            Fraction polynomial = Fraction.of(factor);
            List<Fraction> c =
                    polynomial.isPolynomialIn(Set.of(BASE)) ? Roots.coefficients(polynomial, BASE) : List.of();
            if (c.size() == 2) {
                roots.add(c.get(0).over(c.get(1)).negate());
            } else if (c.size() == 3) {
                roots.addAll(realRoots(c.get(2), c.get(1), c.get(0)));
            }
        }
        return roots;
    }

    private List<Fraction> realRoots(Fraction a, Fraction b, Fraction c) {
        Roots.SquareFree discriminant =
                Roots.SquareFree.of(b.pow(2).minus(a.times(c).times(Rational.of(4))));
        if (!Split.decide(Formula.positive(discriminant.inside()), chart.known())) {
            return List.of();
        }
        Fraction root = discriminant.outside().times(Roots.sqrt(discriminant.inside()));
        return Stream.of(root, root.negate())
                .map(signed -> signed.minus(b).over(a.times(Rational.of(2))))
                .toList();
    }

    /**
     * If each unit of the exponent has offspring of its own, one iteration takes {@code r^x} to {@code g(r)^x}. This is
     * {@code g(r) - r}.
     */
    private Optional<Fraction> branching() {
        Node node = chart.live().iterator().next();
        if (chart.live().size() > 1
                || chart.moves(node).stream()
                        .allMatch(move -> move.path().draws().isEmpty())) {
            return Optional.empty();
        }
        Fraction power = Functions.power(BASE.value(), exponent);
        return Drift.at(chart, node, power).plain().map(power::plus).flatMap(next -> next.symbols().stream()
                .filter(symbol -> next.equals(symbol.value()) && symbol.form() instanceof Symbol.Power)
                .map(symbol -> Functions.parts(symbol).get(0).minus(BASE.value()))
                .findFirst());
    }

    /**
     * That of the transfer matrix less the identity, over the moves that shift the exponent, away from special states.
     */
    private Fraction determinant(Fraction monomial) {
        LinearSystem system = new LinearSystem(chart.known().budget());
        // A power only scales, so it is divided out. Of any other monomial's image, its own coefficient counts.
        Fraction scale = monomial.isPolynomialIn(chart.varying()) ? Fraction.ONE : monomial;
        Fraction own = monomial.over(scale);
        Monomial key = own.numerator().terms().firstKey();
        for (Node node : chart.live()) {
            Map<Integer, Piecewise> row = new TreeMap<>(Map.of(node.id(), Piecewise.of(own.negate())));
            for (Move move : chart.moves(node)) {
                Fraction step = move.after(exponent).minus(exponent);
                Optional<Node> next = move.onward().map(Edge::to).filter(chart.live()::contains);
                if (next.isPresent() && !step.dependsOn(chart.varying())) {
                    Fraction shifted = Functions.power(BASE.value(), step)
                            .times(move.after(monomial).over(scale));
                    row.merge(
                            next.get().id(),
                            move.path()
                                    .mean(
                                            Piecewise.of(shifted),
                                            chart.region(node).known()),
                            Piecewise::plus);
                }
            }
            Region.Part bulk = Collections.min(
                    chart.region(node)
                            .partition(row.values().stream()
                                    .flatMap(entry -> entry.pieces().keySet().stream())
                                    .toList()),
                    Comparator.comparingInt(part -> part.region().solved().size()));
            if (chart.live().size() == 1 && key.degree() == 0) {
                return bulk.value(Piecewise.sum(row.values()));
            }
            Map<Integer, Fraction> values = new TreeMap<>();
            row.forEach((column, entry) -> values.put(
                    column, bulk.value(entry).collect(chart.varying()).getOrDefault(key, Fraction.ZERO)));
            if (row.values().stream()
                    .map(bulk::value)
                    .anyMatch(value -> value.dividesBy(chart.varying())
                            || (key.degree() == 0 && value.dependsOn(chart.varying())))) {
                throw new Unsolved("the steps depend on the state");
            }
            system.add(values);
        }
        return system.pivots().stream().reduce(Fraction.ONE, Fraction::times);
    }
}
