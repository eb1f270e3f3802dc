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
import org.doobsynth.engine.algebra.Polynomial;
import org.doobsynth.engine.algebra.Roots;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Forms;
import org.doobsynth.engine.chart.Move;
import org.doobsynth.engine.invariant.Edge;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Definedness;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.smt.Known;

/**
 * Powers {@code r^x} of an integer that moves by fixed steps. Such a power has no drift if {@code r} is a root of the
 * step's generating function less 1, or with control states, of the determinant of the transfer matrix.
 */
final class Exponentials {
    private static final Symbol BASE = Symbol.named(Symbol.Role.AUXILIARY, "r", "", false);
    private static final int MOST_NODES = 140;

    private Exponentials() {}

    /** The powers that stay bounded while the loop runs. Roots that may be 0 or 1, or complex, cause a split. */
    static Family of(Chart chart) {
        List<Fraction> powers = new ArrayList<>();
        Set<Polynomial> seen = new HashSet<>();
        for (Fraction form : chart.live().size() > MOST_NODES ? List.<Fraction>of() : Forms.ofGuard(chart)) {
            Fraction exponent = form.minus(form.constantIn(chart.varying()));
            if (exponent.isInteger() && exponent.numerator().degree() == 1 && seen.add(exponent.numerator().normal())) {
                for (Fraction root : roots(chart, exponent)) {
                    Fraction power = Functions.power(root, exponent);
                    if (isBounded(chart, root, power)) {
                        powers.add(power);
                    }
                }
            }
        }
        return new Family("powers with the roots of the step's generating function as bases", powers);
    }

    private static boolean isBounded(Chart chart, Fraction root, Fraction power) {
        Known known = chart.known();
        if (!Definedness.of(root).stream().allMatch(condition -> Split.decide(condition, known))
                || Split.decide(Formula.zero(root), known)
                || Split.decide(Formula.equal(root, Fraction.ONE), known)) {
            return false;
        }
        return chart.live().stream().allMatch(node -> chart.region(node).extent().isBounded(power));
    }

    private static Set<Fraction> roots(Chart chart, Fraction exponent) {
        Set<Polynomial> factors = new TreeSet<>();
        try {
            for (Fraction pivot : transfer(chart, exponent).pivots()) {
                factors.addAll(Factors.of(pivot.numerator()).powers().keySet());
                // A root of a pivot's denominator only cancels that of an earlier pivot.
                factors.removeAll(pivot.denominator().keySet());
            }
        } catch (Unsolved noGeneratingFunction) {
            return Set.of();
        }
        Set<Fraction> roots = new LinkedHashSet<>();
        for (Polynomial factor : factors) {
            Fraction polynomial = Fraction.of(factor);
            List<Fraction> c = polynomial.isPolynomialIn(Set.of(BASE)) ? Roots.coefficients(polynomial, BASE) : List.of();
            if (c.size() == 2) {
                roots.add(c.get(0).over(c.get(1)).negate());
            } else if (c.size() == 3) {
                roots.addAll(realRoots(c.get(2), c.get(1), c.get(0), chart.known()));
            }
        }
        return roots;
    }

    private static List<Fraction> realRoots(Fraction a, Fraction b, Fraction c, Known known) {
        Roots.SquareFree discriminant = Roots.SquareFree.of(b.pow(2).minus(a.times(c).times(Rational.of(4))));
        if (!Split.decide(Formula.positive(discriminant.inside()), known)) {
            return List.of();
        }
        Fraction root = discriminant.outside().times(Roots.sqrt(discriminant.inside()));
        return Stream.of(root, root.negate()).map(signed -> signed.minus(b).over(a.times(Rational.of(2)))).toList();
    }

    /** The transfer matrix less the identity, over the moves that shift the exponent, away from special states. */
    private static LinearSystem transfer(Chart chart, Fraction exponent) {
        LinearSystem system = new LinearSystem(chart.known().budget());
        for (Node node : chart.live()) {
            Map<Integer, Piecewise> row = new TreeMap<>(Map.of(node.id(), Piecewise.of(Fraction.of(-1))));
            for (Move move : chart.moves(node)) {
                Fraction step = move.after(exponent).minus(exponent);
                Optional<Node> next = move.onward().map(Edge::to).filter(chart.live()::contains);
                if (next.isPresent() && !step.dependsOn(chart.varying())) {
                    Piecewise weight = move.path().mean(Piecewise.of(Functions.power(BASE.value(), step)), chart.region(node).known());
                    row.merge(next.get().id(), weight, Piecewise::plus);
                }
            }
            Region.Part bulk = Collections.min(
                    chart.region(node).partition(row.values().stream().flatMap(entry -> entry.pieces().keySet().stream()).toList()),
                    Comparator.comparingInt(part -> part.region().solved().size()));
            Map<Integer, Fraction> values = new TreeMap<>();
            row.forEach((column, entry) -> values.put(column, bulk.value(entry)));
            if (values.values().stream().anyMatch(value -> value.dependsOn(chart.varying()))) {
                throw new Unsolved("the steps depend on the state");
            }
            system.add(values);
        }
        return system;
    }
}
