package org.doobsynth.engine.termination;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.cases.Extremes;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Move;
import org.doobsynth.engine.invariant.Edge;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.logic.Formula;

/** Proves that a value falls, or the loop ends, with probability at least some ε from every state. */
public final class Descent {
    private final Chart chart;
    private final Function<Node, Fraction> value;
    private final Function<Node, Region> regions;
    private final Set<Node> good = new HashSet<>();
    private final Set<Fraction> weights = new LinkedHashSet<>();
    private boolean weighed = true;

    /** The regions say which names may count as constants. */
    public Descent(Chart chart, Function<Node, Fraction> value, Function<Node, Region> regions) {
        this.chart = chart;
        this.value = value;
        this.regions = regions;
    }

    /** Whether it does so in every single iteration. A node from which the loop never ends fails too. */
    public boolean inEachIteration() {
        return chart.running().stream().allMatch(node -> descends(node, false));
    }

    /**
     * Whether it does so within as many iterations as there are nodes, without rising on the way. Getting stuck for
     * good counts as an end.
     */
    boolean withinFewIterations() {
        Deque<Node> open = new ArrayDeque<>(chart.live());
        while (!open.isEmpty()) {
            Node node = open.removeLast();
            if (!good.contains(node) && descends(node, true)) {
                good.add(node);
                open.addAll(chart.predecessors(node));
            }
        }
        return good.size() == chart.live().size();
    }

    /** The least probability of the moves that the proof used, if those are constants. */
    public Optional<Expr> epsilon() {
        List<Fraction> positive =
                weights.stream().filter(chart.known()::provesPositive).toList();
        return weighed && !weights.isEmpty() && positive.size() == weights.size()
                ? Optional.of(Extremes.showLeast(positive, chart.known()))
                : Optional.empty();
    }

    private boolean descends(Node node, boolean patient) {
        chart.known().budget().check();
        Region region = regions.apply(node);
        List<Formula> ways = new ArrayList<>();
        Map<Move, Formula> events = new LinkedHashMap<>();
        List<Move> used = new ArrayList<>();
        for (Move move : chart.moves(node)) {
            Likelihood likelihood = new Likelihood(move.path(), region);
            Formula event = Formula.any(move.edges().stream()
                    .map(edge -> progress(node, move, edge, likelihood, patient))
                    .toList());
            if (!move.path().draws().isEmpty()) {
                events.put(move, event);
            }
            Formula way = region.known().simplify(likelihood.of(event));
            if (way.isTrue()
                    || (!way.isFalse()
                            && !chart.data().isEmpty()
                            && region.known().proves(way))) {
                return note(List.of(move), region);
            } else if (!way.isFalse()) {
                ways.add(way);
                used.add(move);
            }
        }
        if (!ways.isEmpty() && region.known().proves(Formula.any(ways))) {
            return note(used, region);
        }
        weighed &= events.isEmpty();
        return events.size() == chart.moves(node).size()
                && events.entrySet().stream()
                        .allMatch(event ->
                                region.along(event.getKey().path()).known().proves(event.getValue()));
    }

    private Formula progress(Node node, Move move, Edge edge, Likelihood likelihood, boolean patient) {
        if (!edge.to().running() || (patient && !chart.live().contains(edge.to()))) {
            return move.selects(edge);
        }
        Fraction fall = value.apply(node).minus(value.apply(edge.to()).substitute(edge.update()));
        Formula falls = likelihood.clearlyPositive(fall);
        return good.contains(edge.to()) ? Formula.nonnegative(fall) : falls;
    }

    private boolean note(List<Move> moves, Region region) {
        for (Move move : moves) {
            weighed &=
                    move.path().draws().isEmpty() && !move.path().probability().dependsOn(region.varying());
            weights.add(move.path().probability());
        }
        return true;
    }
}
