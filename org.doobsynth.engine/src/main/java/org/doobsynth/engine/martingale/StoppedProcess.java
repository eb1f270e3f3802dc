package org.doobsynth.engine.martingale;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.invariant.Edge;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.logic.Definedness;
import org.doobsynth.engine.logic.Piecewise;

/**
 * A random process on a chart: a function of the data at each live node, zero at the stuck ones, and frozen at its
 * exit value once the loop has ended.
 */
public record StoppedProcess(Chart chart, Map<Node, Fraction> running, Function<Edge, Piecewise> atExit) {
    /** One formula for the process at the end of an edge, and the region of states and draws in which it holds. */
    public record Landing(Node from, Edge edge, Region region, Fraction value) {}

    public Fraction at(Node node) {
        return running.getOrDefault(node, Fraction.ZERO);
    }

    public Fraction onEntry() {
        return chart.entry()
                .map(edge -> at(edge.to()).substitute(edge.update()))
                .orElse(Fraction.ZERO);
    }

    /** Whether it is proved to have a value at every node and at every exit. */
    public boolean isDefined() {
        return chart.live().stream()
                .allMatch(node -> isDefined(at(node), chart.region(node))
                        && chart.moves(node).stream()
                                .flatMap(move -> move.exit().stream())
                                .allMatch(edge -> atExit.apply(edge).pieces().values().stream()
                                        .allMatch(value -> isDefined(value, chart.region(edge)))));
    }

    private static boolean isDefined(Fraction value, Region region) {
        return Definedness.of(value).stream().allMatch(region.known()::proves);
    }

    /** The values at the ends of the edges that go on. */
    public Stream<Landing> onward() {
        return chart.live().stream().flatMap(node -> chart.moves(node).stream()
                .flatMap(move -> move.onward().stream())
                .map(edge -> new Landing(
                        node, edge, chart.region(edge), at(edge.to()).substitute(edge.update()))));
    }

    /** The values at the ends of the edges that exit. */
    public Stream<Landing> exits() {
        return chart.live().stream().flatMap(node -> chart.moves(node).stream()
                .flatMap(move -> move.exit().stream())
                .flatMap(edge -> chart.exitCases(edge).stream()
                        .flatMap(region -> region.values(atExit.apply(edge)).stream())
                        .map(value -> new Landing(node, edge, value.getKey(), value.getValue()))));
    }
}
