package org.doobsynth.engine.chart;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.invariant.Edge;
import org.doobsynth.engine.invariant.Graph;
import org.doobsynth.engine.invariant.Invariants;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.smt.Known;

/** The control states that a loop can reach from its entry, what holds at each, and the moves between them. */
public final class Chart {
    private final LoopFlow flow;
    private final Invariants invariants;
    private final Set<Symbol> varying = new TreeSet<>();
    private final Map<Node, List<Move>> moves = new LinkedHashMap<>();
    private final Map<Node, Set<Node>> predecessors = new HashMap<>();
    private final Set<Node> live = new TreeSet<>(Comparator.comparingInt(Node::id));
    private final Map<Formula, Region> regions = new HashMap<>();
    private final IdentityHashMap<Edge, List<Region>> exits = new IdentityHashMap<>();

    public Chart(LoopFlow flow, Graph graph) {
        this(flow, Invariants.of(graph, flow, node -> List.of()));
    }

    public Chart(LoopFlow flow, Invariants invariants) {
        this.flow = flow;
        this.invariants = invariants;
        flow.variables(loop(), false).forEach(variable -> varying.add(flow.symbol(variable)));
        Deque<Node> open = new ArrayDeque<>();
        for (Node node : invariants.graph().nodes()) {
            if (node.running()) {
                moves.put(node, group(invariants.graph().leaving(node)));
                invariants.graph().leaving(node).forEach(edge -> predecessors
                        .computeIfAbsent(edge.to(), key -> new LinkedHashSet<>())
                        .add(node));
            } else {
                open.add(node);
            }
        }
        while (!open.isEmpty()) {
            predecessors(open.removeFirst()).stream().filter(live::add).forEach(open::add);
        }
    }

    private static List<Move> group(List<Edge> edges) {
        IdentityHashMap<Path, List<Edge>> byPath = new IdentityHashMap<>();
        edges.forEach(edge ->
                byPath.computeIfAbsent(edge.path(), key -> new ArrayList<>()).add(edge));
        List<Move> moves = new ArrayList<>();
        for (Edge edge : edges) {
            List<Edge> group = byPath.remove(edge.path());
            if (group != null) {
                moves.add(new Move(
                        edge.path(),
                        group.stream().filter(one -> one.to().running()).findFirst(),
                        group.stream().filter(one -> !one.to().running()).findFirst()));
            }
        }
        return moves;
    }

    public Statement.While loop() {
        return flow.entry().loop();
    }

    public LoopFlow flow() {
        return flow;
    }

    public Invariants invariants() {
        return invariants;
    }

    /** What is known of the constants. */
    public Known known() {
        return flow.executor().known();
    }

    /** The symbols of the variables that the loop changes. */
    public Set<Symbol> varying() {
        return varying;
    }

    /** The edge by which the loop is entered, unless the entry has turned out to be impossible. */
    public Optional<Edge> entry() {
        return invariants.graph().entries().stream()
                .filter(edge -> edge.to().running())
                .findFirst();
    }

    /** The nodes at which the guard holds. */
    public Set<Node> running() {
        return moves.keySet();
    }

    /** The running nodes from which some exit may be reachable. From the others the loop never ends. */
    public Set<Node> live() {
        return live;
    }

    public boolean hasStuckNodes() {
        return live.size() < moves.size();
    }

    public List<Move> moves(Node node) {
        return moves.getOrDefault(node, List.of());
    }

    public Set<Node> predecessors(Node node) {
        return predecessors.getOrDefault(node, Set.of());
    }

    /** The symbols of the data at the running nodes. */
    public Set<Symbol> data() {
        return running().stream().findFirst().map(Node::symbols).orElse(Set.of());
    }

    public Region region(Node node) {
        return regions.computeIfAbsent(invariants.at(node), facts -> new Region(known().and(facts), varying));
    }

    /** The states and draws of the runs that take an edge from a node. */
    public Region region(Edge edge) {
        return region(edge.from().orElseThrow()).along(edge.path()).and(edge.test());
    }

    /** The guard at a node. */
    public Formula guard(Node node) {
        return flow.executor().test(loop().guard(), Path.from(node.state()));
    }

    /** The value of an expression at a node. */
    public Piecewise value(Expr expr, Node node) {
        return flow.executor().meaning(Path.from(node.state())).number(expr);
    }

    /** The value of each varying symbol at the end of an edge, those of control variables too. */
    public Map<Symbol, Fraction> after(Edge edge) {
        Map<Symbol, Fraction> values = new HashMap<>(edge.update());
        edge.to().control().forEach((variable, value) -> values.put(flow.symbol(variable), Fraction.of(value)));
        return values;
    }

    /** Regions that cover an exit edge, each with as many equations as the guard and the hints give. */
    public List<Region> exitCases(Edge edge) {
        return exits.computeIfAbsent(
                edge,
                key -> ExitCases.of(
                        region(edge),
                        edge.test(),
                        flow.hints(edge.to()).substitute(edge.update()),
                        entry().map(start -> start.update().values()).orElse(List.of())));
    }

    /** Whether every loop inside this one ends almost surely. */
    public boolean isBodyCertain() {
        return running().stream().allMatch(node -> moves(node).stream()
                .flatMap(move -> move.path().draws().stream())
                .allMatch(draw -> draw.isCertain(region(node).known())));
    }

    /** Where two boundaries of the guard move in step, the conditions on the constants that say which comes first. */
    public List<Formula> races() {
        List<Formula> races = new ArrayList<>();
        for (Node node : live.size() == 1 ? live : Set.<Node>of()) {
            List<Fraction> gaps = guard(node).atoms().stream()
                    .filter(atom -> atom.isInequality() && atom.dependsOn(varying))
                    .map(atom -> region(node).reduce(atom.value()))
                    .toList();
            for (int i = 0; i < gaps.size(); i++) {
                gaps.subList(0, i).stream()
                        .map(gaps.get(i)::minus)
                        .filter(lead -> !lead.dependsOn(varying))
                        .forEach(lead -> races.addAll(List.of(Formula.positive(lead), Formula.zero(lead))));
            }
        }
        return races;
    }

    /** The conditions on the constants alone that a part of each path mentions. */
    public Set<Formula> conditionsOnConstants(Function<Edge, Formula> part) {
        Set<Formula> conditions = new LinkedHashSet<>();
        for (Edge edge : invariants.graph().edges()) {
            if (edge.from().isPresent()) {
                part.apply(edge).atoms().stream()
                        .filter(atom -> !atom.dependsOn(varying)
                                && !atom.dependsOn(edge.path().drawn()))
                        .forEach(conditions::add);
            }
        }
        return conditions;
    }
}
