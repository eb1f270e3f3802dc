package org.doobsynth.engine.invariant;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.LinearSystem;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.algebra.Monomials;
import org.doobsynth.engine.algebra.Substitution;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Identities;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.smt.Known;

/** Guesses the equations that hold at each node. */
final class Equalities {
    private static final int MOST_MONOMIALS = 130;
    private static final int MOST_COLUMNS = 1_000;
    private static final int MOST_EQUATIONS = 6;

    private Equalities() {}

    /** The linear ones, by Karr's method: the affine hull of what each node can reach. */
    static Map<Node, List<Formula>> linear(Graph graph, Function<Node, Formula> given, Known known) {
        Map<Node, Hull> hulls = new HashMap<>();
        Set<Edge> queued = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Edge> open = new ArrayDeque<>(graph.entries());
        while (!open.isEmpty()) {
            known.budget().check();
            Edge edge = open.removeFirst();
            queued.remove(edge);
            Set<Symbol> coordinates = edge.from().map(Node::symbols).orElse(Set.of());
            Optional<Hull> source = edge.from().map(hulls::get);
            Set<Symbol> varying = new HashSet<>(edge.path().drawn());
            varying.addAll(coordinates);
            edge.update().values().forEach(value -> value.names().stream()
                    .filter(name -> name.is(Symbol.Role.UNSET))
                    .forEach(varying::add));
            Hull old = hulls.get(edge.to());
            if (old != null && old.directions().size() == edge.to().data().size()) {
                continue;
            }
            Hull grown = Hull.join(
                    old,
                    image(
                            edge,
                            source.map(hull -> hull.parametrisation(coordinates))
                                    .orElse(Map.of())),
                    varying);
            if (old != null && grown.directions().size() == old.directions().size()) {
                continue;
            }
            Formula before = edge.from()
                    .map(given)
                    .orElse(Formula.TRUE)
                    .and(Formula.all(
                            source.map(hull -> hull.equations(coordinates)).orElse(List.of())));
            if (edge.possible().isTrue() || !known.excludes(before.and(edge.possible()))) {
                hulls.put(edge.to(), grown);
                graph.leaving(edge.to()).stream().filter(queued::add).forEach(open::addLast);
            }
        }
        Map<Node, List<Formula>> equations = new HashMap<>();
        for (Node node : graph.nodes()) {
            Hull hull = hulls.get(node);
            equations.put(node, hull == null ? List.of(Formula.FALSE) : hull.equations(node.symbols()));
        }
        return equations;
    }

    private static Map<Symbol, Fraction> image(Edge edge, Map<Symbol, Fraction> source) {
        Map<Symbol, Fraction> image = new TreeMap<>();
        edge.update().forEach((symbol, value) -> {
            try {
                image.put(symbol, value.substitute(source));
            } catch (Unsolved undefined) {
                image.put(symbol, value);
            }
        });
        return image;
    }

    /**
     * For each node, polynomials up to a degree that are zero at the start and that every edge carries over unchanged,
     * given what is known on that edge.
     */
    static Map<Node, List<Formula>> conserved(
            Graph graph, int degree, Function<Node, Known> facts, Function<Edge, Known> known) {
        Map<Node, Map<Integer, Fraction>> templates = new HashMap<>();
        int columns = 0;
        for (Node node : graph.nodes()) {
            Map<Integer, Fraction> template = new TreeMap<>();
            for (Monomial monomial : Monomials.upTo(
                    List.copyOf(node.symbols()),
                    degree,
                    Math.min(MOST_MONOMIALS, MOST_COLUMNS / graph.nodes().size()))) {
                template.put(columns++, monomial.value());
            }
            templates.put(node, template);
        }
        LinearSystem system = new LinearSystem(known.apply(graph.edges().get(0)).budget());
        for (Edge edge : graph.edges()) {
            Set<Symbol> varying = new HashSet<>(edge.path().drawn());
            edge.from().ifPresent(node -> varying.addAll(node.symbols()));
            edge.update().values().forEach(value -> value.names().stream()
                    .filter(name -> name.is(Symbol.Role.UNSET))
                    .forEach(varying::add));
            Substitution step = new Substitution(edge.update());
            Map<Integer, Piecewise> change = new TreeMap<>();
            templates
                    .getOrDefault(edge.to(), Map.of())
                    .forEach((column, term) -> change.put(column, Piecewise.of(step.apply(term))));
            edge.from()
                    .map(templates::get)
                    .ifPresent(before -> before.forEach(
                            (column, term) -> change.merge(column, Piecewise.of(term.negate()), Piecewise::plus)));
            Identities.demand(system, new Region(known.apply(edge), varying), change);
        }
        List<Map<Integer, Fraction>> kernel = system.kernel(columns);
        Map<Node, List<Formula>> equations = new HashMap<>();
        templates.forEach((node, template) -> equations.put(
                node,
                kernel.stream()
                        .map(vector -> template.entrySet().stream()
                                .map(term -> term.getValue().times(vector.getOrDefault(term.getKey(), Fraction.ZERO)))
                                .reduce(Fraction.ZERO, Fraction::plus))
                        .map(new Region(facts.apply(node), node.symbols())::reduce)
                        .filter(value -> !value.isZero())
                        .sorted(Comparator.comparingInt(
                                value -> value.numerator().degree()))
                        .map(Formula::zero)
                        .distinct()
                        .limit(MOST_EQUATIONS)
                        .toList()));
        return equations;
    }
}
