package org.doobsynth.engine.invariant;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.LinearSystem;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.algebra.Monomials;
import org.doobsynth.engine.algebra.Substitution;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.budget.Limits;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.smt.Known;

/** Guesses the equations that hold at each node. */
public final class Equalities {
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
            edge.update().values().forEach(value -> value.names().stream().filter(name -> name.is(Symbol.Role.UNSET)).forEach(varying::add));
            Hull old = hulls.get(edge.to());
            if (old != null && old.directions().size() == edge.to().data().size()) {
                continue;
            }
            Hull grown = Hull.join(old, image(edge, source.map(hull -> hull.parametrisation(coordinates)).orElse(Map.of())), varying);
            if (old != null && grown.directions().size() == old.directions().size()) {
                continue;
            }
            Formula before = edge.from().map(given).orElse(Formula.TRUE)
                    .and(Formula.all(source.map(hull -> hull.equations(coordinates)).orElse(List.of())));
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

    /** The polynomials up to a degree that no edge changes and that are zero at the start, if all nodes share symbols. */
    static List<Formula> conserved(Graph graph, int degree, Budget budget) {
        Set<Symbol> symbols = new TreeSet<>();
        graph.nodes().stream().filter(Node::running).forEach(node -> symbols.addAll(node.symbols()));
        List<Monomial> basis = Monomials.upTo(List.copyOf(symbols), degree, Limits.SEEDS / 4);
        LinearSystem system = new LinearSystem(budget);
        for (Edge edge : graph.edges()) {
            if (edge.to().running()) {
                Set<Symbol> varying = new HashSet<>(symbols);
                varying.addAll(edge.path().drawn());
                Substitution step = new Substitution(edge.update());
                Map<Integer, Fraction> change = new TreeMap<>();
                for (int i = 0; i < basis.size(); i++) {
                    Fraction before = basis.get(i).value();
                    change.put(i, step.apply(before).minus(edge.from().isPresent() ? before : Fraction.ZERO));
                }
                system.addIdentity(change, varying);
            }
        }
        return system.kernel(basis.size()).stream()
                .map(vector -> vector.entrySet().stream()
                        .map(entry -> basis.get(entry.getKey()).value().times(entry.getValue()))
                        .reduce(Fraction.ZERO, Fraction::plus))
                .map(Formula::zero)
                .toList();
    }
}
