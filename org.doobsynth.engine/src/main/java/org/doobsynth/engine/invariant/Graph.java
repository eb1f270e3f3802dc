package org.doobsynth.engine.invariant;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Nodes and the edges between them, in the order in which they were found. */
public final class Graph {
    private final List<Node> nodes;
    private final List<Edge> edges;
    private final Map<Optional<Node>, List<Edge>> leaving = new HashMap<>();

    public Graph(List<Node> nodes, List<Edge> edges) {
        this.nodes = List.copyOf(nodes);
        this.edges = List.copyOf(edges);
        edges.forEach(edge ->
                leaving.computeIfAbsent(edge.from(), key -> new ArrayList<>()).add(edge));
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Edge> edges() {
        return edges;
    }

    public List<Edge> entries() {
        return leaving.getOrDefault(Optional.empty(), List.of());
    }

    public List<Edge> leaving(Node node) {
        return leaving.getOrDefault(Optional.of(node), List.of());
    }

    /** The part that the chosen edges reach from the start. */
    public Graph restrictedTo(Predicate<Edge> chosen) {
        Set<Node> reached = new LinkedHashSet<>();
        List<Edge> kept = new ArrayList<>();
        Deque<Edge> open = new ArrayDeque<>(entries());
        while (!open.isEmpty()) {
            Edge edge = open.removeFirst();
            if (chosen.test(edge)) {
                kept.add(edge);
                if (reached.add(edge.to())) {
                    open.addAll(leaving(edge.to()));
                }
            }
        }
        return new Graph(List.copyOf(reached), kept);
    }
}
