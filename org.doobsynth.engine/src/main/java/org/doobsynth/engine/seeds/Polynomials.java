package org.doobsynth.engine.seeds;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.algebra.Monomials;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Limits;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Move;
import org.doobsynth.engine.invariant.Edge;
import org.doobsynth.engine.invariant.Node;

/** Monomials in the data and {@code t}. */
final class Polynomials {
    private final List<Symbol> steering = new ArrayList<>();
    private final List<Symbol> accumulators = new ArrayList<>();
    private final int targetDegree;

    Polynomials(Chart chart, int targetDegree) {
        this.targetDegree = targetDegree;
        Set<Symbol> read = new HashSet<>();
        for (Node node : chart.live()) {
            for (Move move : chart.moves(node)) {
                read.addAll(move.path().probability().names());
                move.path().draws().forEach(draw -> read.addAll(draw.inputs()));
                move.edges().forEach(edge -> note(edge, read));
            }
        }
        for (Symbol symbol : chart.data()) {
            if (!chart.live().stream()
                    .allMatch(node -> chart.region(node).solved().containsKey(symbol))) {
                boolean tied = chart.live().stream().anyMatch(node -> chart.region(node).solved().values().stream()
                        .anyMatch(value -> value.dependsOn(Set.of(symbol))));
                (read.contains(symbol) || tied ? steering : accumulators).add(symbol);
            }
        }
    }

    private static void note(Edge edge, Set<Symbol> read) {
        read.addAll(edge.path().condition().names());
        read.addAll(edge.test().names());
        edge.update().forEach((symbol, value) -> value.names().stream()
                .filter(name -> !name.equals(symbol) || value.numerator().degree(symbol) > 1)
                .forEach(read::add));
    }

    /** The monomials up to a degree. Variables that nothing else reads need no higher degree than the target has. */
    List<Fraction> upTo(int degree) {
        if (Math.min(degree, targetDegree) > Limits.MOMENT && !accumulators.isEmpty()) {
            throw new Unsolved("the query passes the limit of moments of order " + Limits.MOMENT);
        }
        List<Monomial> sums = Monomials.upTo(accumulators, Math.min(degree, targetDegree), Limits.SEEDS);
        return Monomials.upTo(steering, degree, Limits.SEEDS).stream()
                .flatMap(monomial -> sums.stream().map(monomial::times))
                .filter(monomial -> monomial.degree() <= degree)
                .sorted()
                .map(Monomial::value)
                .toList();
    }
}
