package org.doobsynth.engine.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.invariant.Edge;
import org.doobsynth.engine.invariant.Explorer;
import org.doobsynth.engine.invariant.Grain;
import org.doobsynth.engine.invariant.Graph;
import org.doobsynth.engine.invariant.Invariants;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.recurrence.Vocabulary;
import org.doobsynth.engine.smt.Horn;
import org.doobsynth.engine.smt.Known;

/** An inductive invariant of the whole program at one grain, strengthened for as long as properties need it. */
final class Induction {
    private static final int MOST_NODES_FOR_SPACER = 80;
    private static final int LOOKAHEAD = 2;

    private final ProgramFlow flow;
    private final List<Property> properties;
    private final Known known;
    private Invariants invariants;

    Induction(Vocabulary vocabulary, List<Property> properties, Grain grain, Known known) {
        this.flow = new ProgramFlow(vocabulary, properties, grain, known);
        this.properties = properties;
        this.known = known;
        this.invariants = Invariants.of(Explorer.explore(flow, grain), flow, this::wishes);
    }

    Invariants invariants() {
        return invariants;
    }

    /** The properties themselves, and at an exit that the last step landed on the boundary. */
    private List<Formula> wishes(Node node) {
        List<Formula> wishes = new ArrayList<>();
        properties.stream()
                .filter(property -> property.appliesAt(node))
                .forEach(
                        property -> wishes.addAll(at(node, property.condition()).conjuncts()));
        if (node.data().containsKey(Expr.TIME.id())) {
            wishes.add(Formula.nonnegative(flow.symbol(Expr.TIME.id()).value()));
        }
        if (!node.running()) {
            wishes.add(at(node, node.loop().guard())
                    .not()
                    .map(atom -> atom.isInequality() ? Formula.zero(atom.value()) : atom));
        }
        return wishes;
    }

    private Formula at(Node node, Expr condition) {
        return flow.executor().test(condition, Path.from(node.state()));
    }

    /** The ways in which a property could fail, each from a node or from the start. */
    private List<Map.Entry<Optional<Node>, Formula>> failures(Property property) {
        List<Map.Entry<Optional<Node>, Formula>> failures = new ArrayList<>();
        List<Optional<Node>> sources = new ArrayList<>(List.of(Optional.empty()));
        invariants.graph().nodes().forEach(node -> sources.add(Optional.of(node)));
        for (Optional<Node> source : sources) {
            if (property.moment() == Property.Moment.BEFORE) {
                flow.failures(source, property).forEach(failure -> failures.add(Map.entry(source, failure)));
            } else if (source.filter(property::appliesAt).isPresent()) {
                failures.add(
                        Map.entry(source, at(source.get(), property.condition()).not()));
            }
        }
        failures.removeIf(failure -> failure.getValue().isFalse());
        return failures;
    }

    private Known at(Optional<Node> source) {
        return source.map(invariants::known).orElse(known);
    }

    boolean proves(Property property) {
        return failures(property).stream()
                .allMatch(failure -> at(failure.getKey())
                                .facts()
                                .conjuncts()
                                .containsAll(failure.getValue().not().conjuncts())
                        || at(failure.getKey()).excludes(failure.getValue()));
    }

    /** Conditions on parameters, states and samples under which the induction breaks. They need not be reachable. */
    List<Formula> suspects(Property property) {
        List<Formula> suspects = new ArrayList<>();
        for (Map.Entry<Optional<Node>, Formula> failure : failures(property)) {
            suspects.add(at(failure.getKey()).facts().and(failure.getValue()));
            invariants.graph().edges().stream()
                    .filter(edge -> failure.getKey().equals(Optional.of(edge.to()))
                            && property.moment() != Property.Moment.BEFORE)
                    .limit(4)
                    .forEach(edge -> suspects.add(
                            invariants.at(edge).facts().and(failure.getValue().substitute(edge.update()))));
        }
        return suspects;
    }

    /** Tries polynomial equations, then looking a few steps ahead as k-induction does, and then Spacer. */
    boolean provesWithEffort(Property property) {
        List<Runnable> efforts = List.of(
                () -> conserve(1),
                () -> conserve(2),
                () -> strengthen(withCountersForBounds(property)),
                () -> strengthen(lookahead(property)),
                () -> strengthen(fromSpacer(property)),
                () -> conserve(3),
                () -> conserve(4));
        for (Runnable effort : efforts) {
            try {
                effort.run();
            } catch (Unsolved tooLarge) {
                continue;
            }
            if (proves(property)) {
                return true;
            }
        }
        return false;
    }

    private void conserve(int degree) {
        invariants = invariants.withConservedQuantities(degree).strengthened(this::wishes);
    }

    private void strengthen(Map<Node, List<Formula>> guesses) {
        invariants = invariants.strengthened(
                node -> Stream.concat(wishes(node).stream(), guesses.getOrDefault(node, List.of()).stream())
                        .filter(guess -> guess.names().stream()
                                .allMatch(name -> name.is(Symbol.Role.PARAMETER)
                                        || node.symbols().contains(name)))
                        .toList());
    }

    /** What holds of a bound at exit often holds all along of the counter that runs up to it. */
    private Map<Node, List<Formula>> withCountersForBounds(Property property) {
        Map<Node, List<Formula>> guesses = new HashMap<>();
        for (Node node : invariants.graph().nodes()) {
            List<Formula> own = new ArrayList<>();
            for (Formula.Atom boundary : at(node, node.loop().guard()).not().atoms()) {
                for (Symbol bound : property.isAt(node.loop()) ? boundary.names() : Set.<Symbol>of()) {
                    Region.solve(boundary.value(), bound)
                            .filter(counter -> bound.is(Symbol.Role.PARAMETER))
                            .ifPresent(counter -> own.addAll(at(node, property.condition())
                                    .substitute(Map.of(bound, counter))
                                    .conjuncts()));
                }
            }
            guesses.put(node, own);
        }
        return guesses;
    }

    /** That no run fails within the next few steps. */
    private Map<Node, List<Formula>> lookahead(Property property) {
        Map<Node, List<Formula>> all = new HashMap<>();
        failures(property).forEach(failure -> failure.getKey()
                .ifPresent(node -> all.computeIfAbsent(node, key -> new ArrayList<>())
                        .add(failure.getValue().not())));
        Map<Node, List<Formula>> last = Map.copyOf(all);
        for (int step = 0; step < LOOKAHEAD && invariants.graph().nodes().size() <= MOST_NODES_FOR_SPACER; step++) {
            Map<Node, List<Formula>> earlier = new HashMap<>();
            for (Edge edge : invariants.graph().edges()) {
                for (Formula later : edge.from().isPresent()
                        ? last.getOrDefault(edge.to(), List.of()).stream()
                                .limit(8)
                                .toList()
                        : List.<Formula>of()) {
                    earlier.computeIfAbsent(edge.from().get(), key -> new ArrayList<>())
                            .add(edge.possible().implies(later.substitute(edge.update())));
                }
            }
            earlier.forEach((node, guesses) -> all.merge(node, guesses, (a, b) -> Stream.concat(a.stream(), b.stream())
                    .toList()));
            last = earlier;
        }
        return all;
    }

    private Map<Node, List<Formula>> fromSpacer(Property property) {
        Graph graph = invariants.graph();
        if (graph.nodes().size() > MOST_NODES_FOR_SPACER) {
            return Map.of();
        }
        List<Symbol> parameters = flow.vocabulary().parameters().values().stream()
                .flatMap(value -> value.names().stream())
                .toList();
        Map<Integer, List<Symbol>> arguments = new TreeMap<>();
        graph.nodes()
                .forEach(node -> arguments.put(
                        node.id(),
                        Stream.concat(parameters.stream(), node.symbols().stream())
                                .toList()));
        List<Horn.Clause> clauses = new ArrayList<>();
        graph.edges()
                .forEach(edge -> clauses.add(
                        clause(edge.from(), edge.possible(), edge.to().id(), edge.update())));
        failures(property)
                .forEach(failure -> clauses.add(clause(failure.getKey(), failure.getValue(), Horn.OUTSIDE, Map.of())));
        Map<Integer, Formula> found = known.prover().strengthen(new Horn(arguments, clauses));
        return graph.nodes().stream()
                .collect(Collectors.toMap(
                        node -> node,
                        node -> List.copyOf(
                                found.getOrDefault(node.id(), Formula.TRUE).conjuncts())));
    }

    private Horn.Clause clause(Optional<Node> source, Formula condition, int target, Map<Symbol, Fraction> update) {
        Formula linear = Formula.all(at(source).facts().conjuncts().stream()
                .filter(Formula::isLinear)
                .toList());
        return new Horn.Clause(source.map(Node::id).orElse(Horn.OUTSIDE), linear.and(condition), target, update);
    }
}
