package org.doobsynth.engine.horizon;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The strongly connected components of a graph, by Tarjan's algorithm. */
final class Components<T> {
    private final Function<T, Set<T>> successors;
    private final Map<T, Integer> numbers = new HashMap<>();
    private final Set<T> finished = new HashSet<>();
    private final List<T> stack = new ArrayList<>();
    private final List<List<T>> components = new ArrayList<>();

    private Components(Function<T, Set<T>> successors) {
        this.successors = successors;
    }

    /** Each component comes after all that it reaches. */
    static <T> List<List<T>> inDependencyOrder(Collection<T> nodes, Function<T, Set<T>> successors) {
        Components<T> search = new Components<>(successors);
        nodes.forEach(search::visit);
        return search.components;
    }

    private int visit(T node) {
        Integer seen = numbers.get(node);
        if (seen != null) {
            return finished.contains(node) ? Integer.MAX_VALUE : seen;
        }
        int number = numbers.size();
        int depth = stack.size();
        numbers.put(node, number);
        stack.add(node);
        int lowest = number;
        for (T next : successors.apply(node)) {
            lowest = Math.min(lowest, visit(next));
        }
        if (lowest < number) {
            return lowest;
        }
        List<T> top = stack.subList(depth, stack.size());
        components.add(List.copyOf(top));
        finished.addAll(top);
        top.clear();
        return Integer.MAX_VALUE;
    }
}
