package org.doobsynth.engine.invariant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Polynomial;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.smt.Known;

/** A graph with an inductive invariant at each node. The edges and nodes that it rules out are gone. */
public final class Invariants {
    /** Past so many nodes, only the equations are looked for. */
    private static final int MOST_GUESSED_NODES = 150;

    private final Graph graph;
    private final Flow flow;
    private final Map<Node, Formula> facts;

    private Invariants(Graph whole, Flow flow, Map<Node, Formula> facts) {
        this.flow = flow;
        this.facts = facts;
        this.graph = whole.restrictedTo(
                edge -> !at(edge.to()).isFalse() && (isUnconditional(edge) || !at(edge).proves(Formula.FALSE)));
    }

    private static boolean isUnconditional(Edge edge) {
        return edge.path().condition().isTrue()
                && edge.path().chance().isTrue()
                && edge.test().isTrue();
    }

    /** Invariants that the caller has proved. */
    public static Invariants given(Graph graph, Flow flow, Map<Node, Formula> facts) {
        return new Invariants(graph, flow, facts);
    }

    /** Finds the invariants of a graph. The wishes for each node are tried as well. */
    public static Invariants of(Graph graph, Flow flow, Function<Node, List<Formula>> wishes) {
        Map<Node, Formula> guards = new LinkedHashMap<>();
        for (Node node : graph.nodes()) {
            Formula guard = flow.executor().test(node.loop().guard(), Path.from(node.state()));
            guards.put(node, (node.running() ? guard : guard.not()).and(flow.lemmas(node)));
        }
        Function<Node, Formula> given = node -> guards.getOrDefault(node, Formula.TRUE);
        Known known = flow.executor().known();
        boolean large = graph.nodes().size() > MOST_GUESSED_NODES;
        boolean timeAlone = graph.nodes().stream()
                .allMatch(node -> Set.of(Expr.TIME.id()).containsAll(node.data().keySet()));
        boolean steered = graph.edges().stream().anyMatch(edge -> !isUnconditional(edge));
        if (!steered && (large || timeAlone)) {
            return new Invariants(graph, flow, guards).strengthened(wishes);
        }
        Map<Node, List<Formula>> equations = Equalities.linear(graph, given, known);
        List<Formula> guesses = large ? List.of() : Candidates.of(graph, guards.values());
        Set<Symbol> all = new HashSet<>();
        graph.nodes().forEach(node -> all.addAll(node.symbols()));
        return new Invariants(graph, flow, prune(graph, guards, known, node -> {
            Set<Symbol> absent = new HashSet<>(all);
            absent.removeAll(node.symbols());
            return Stream.of(equations.getOrDefault(node, List.of()), wishes.apply(node), guesses)
                    .flatMap(List::stream)
                    .filter(guess -> !guess.dependsOn(absent))
                    .toList();
        }));
    }

    /** These invariants, and as many of the wishes as are inductive with them. */
    public Invariants strengthened(Function<Node, List<Formula>> wishes) {
        return new Invariants(graph, flow, prune(graph, facts, flow.executor().known(), wishes));
    }

    /** These invariants, and the polynomial equations up to a degree that every edge conserves. */
    public Invariants withConservedQuantities(int degree) {
        Map<Node, List<Formula>> conserved =
                graph.edges().isEmpty() ? Map.of() : Equalities.conserved(graph, degree, this::known, this::at);
        return strengthened(node -> conserved.getOrDefault(node, List.of()));
    }

    private static Map<Node, Formula> prune(
            Graph graph, Map<Node, Formula> given, Known known, Function<Node, List<Formula>> guesses) {
        Map<Node, Formula> proved = new HashMap<>();
        Houdini.prune(graph, node -> given.getOrDefault(node, Formula.TRUE), guesses, known)
                .forEach((node, kept) -> proved.put(
                        node, strongest(given.getOrDefault(node, Formula.TRUE).and(Formula.all(kept)))));
        return proved;
    }

    /** Of bounds that differ by a number, only the tightest says anything. */
    private static Formula strongest(Formula facts) {
        Map<Object, Formula> kept = new LinkedHashMap<>();
        for (Formula fact : facts.conjuncts()) {
            if (fact instanceof Formula.Atom atom && atom.isInequality()) {
                Polynomial moving = atom.polynomial()
                        .plus(atom.polynomial().constantTerm().negate())
                        .primitive();
                kept.merge(moving, atom, (old, other) -> isTighter(atom, (Formula.Atom) old) ? atom : old);
            } else {
                kept.put(fact, fact);
            }
        }
        return Formula.all(kept.values());
    }

    private static boolean isTighter(Formula.Atom one, Formula.Atom other) {
        int order = slack(one).compareTo(slack(other));
        return order < 0 || (order == 0 && one.sign() == Formula.Sign.POSITIVE);
    }

    private static Rational slack(Formula.Atom atom) {
        return atom.polynomial()
                .constantTerm()
                .over(atom.polynomial().leadingCoefficient().abs());
    }

    /** What holds at some nodes, in terms of the symbols of all variables. What all share is said once. */
    public Formula describe(List<Node> nodes) {
        List<Formula> each = new ArrayList<>();
        for (Node node : nodes) {
            List<Formula> fixed = new ArrayList<>();
            node.control()
                    .forEach((variable, value) ->
                            fixed.add(Formula.equal(flow.symbol(variable).value(), Fraction.of(value))));
            each.add(Formula.all(fixed).and(at(node)));
        }
        Set<Formula> shared =
                new LinkedHashSet<>(each.isEmpty() ? Set.of() : each.get(0).conjuncts());
        each.forEach(facts -> shared.retainAll(facts.conjuncts()));
        return Formula.all(shared)
                .and(Formula.any(each.stream()
                        .map(facts -> Formula.all(facts.conjuncts().stream()
                                .filter(fact -> !shared.contains(fact))
                                .toList()))
                        .toList()));
    }

    public Graph graph() {
        return graph;
    }

    public Formula at(Node node) {
        return facts.getOrDefault(node, Formula.FALSE);
    }

    /** All that is known at a node. */
    public Known known(Node node) {
        return flow.executor().known().and(at(node));
    }

    /** All that is known of a run that takes an edge. */
    public Known at(Edge edge) {
        return flow.executor()
                .known()
                .and(edge.from().map(this::at).orElse(Formula.TRUE).and(edge.possible()));
    }
}
