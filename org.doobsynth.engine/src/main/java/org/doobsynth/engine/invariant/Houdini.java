package org.doobsynth.engine.invariant;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.logic.Atoms;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.smt.Known;
import org.doobsynth.engine.smt.Prover;

/**
 * Keeps the greatest inductive part of some guesses. Every invariant passes through here, so it does not matter how a
 * guess was found.
 */
final class Houdini {
    private final Graph graph;
    private final Function<Node, Formula> given;
    private final Known known;
    private final Map<Node, List<Formula>> alive = new HashMap<>();

    private Houdini(Graph graph, Function<Node, Formula> given, Known known) {
        this.graph = graph;
        this.given = given;
        this.known = known;
    }

    /** What is given at each node is already proved. */
    static Map<Node, List<Formula>> prune(
            Graph graph, Function<Node, Formula> given, Function<Node, List<Formula>> guesses, Known known) {
        Houdini houdini = new Houdini(graph, given, known);
        graph.nodes()
                .forEach(node -> houdini.alive.put(node, new ArrayList<>(new LinkedHashSet<>(guesses.apply(node)))));
        houdini.run();
        return houdini.alive;
    }

    private void run() {
        Set<Edge> queued = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Edge> open = new ArrayDeque<>(graph.edges());
        queued.addAll(open);
        while (!open.isEmpty()) {
            Edge edge = open.removeFirst();
            queued.remove(edge);
            if (weaken(edge)) {
                queued.add(edge);
                open.addFirst(edge);
                graph.leaving(edge.to()).stream().filter(queued::add).forEach(open::addLast);
            }
        }
    }

    private List<Formula> at(Node node) {
        return Objects.requireNonNull(alive.get(node));
    }

    /** Drops some guesses at the edge's target that the edge does not establish, and says whether there were any. */
    private boolean weaken(Edge edge) {
        known.budget().check();
        List<Formula> guesses = at(edge.to());
        Formula before = edge.from()
                .map(node -> given.apply(node).and(Formula.all(at(node))))
                .orElse(Formula.TRUE)
                .and(edge.possible());
        if (guesses.isEmpty() || before.isFalse()) {
            return false;
        }
        Map<Formula, Formula> due = new LinkedHashMap<>();
        for (Formula guess : guesses) {
            Formula image = image(guess, edge);
            if (!isEvident(image, before)) {
                due.put(guess, image);
            }
        }
        Known source = known.and(before);
        Prover.Outcome outcome = source.outcome(Formula.all(due.values()).not());
        return !outcome.impossible() && guesses.removeAll(new HashSet<>(broken(due, outcome, source)));
    }

    private static List<Formula> broken(Map<Formula, Formula> due, Prover.Outcome outcome, Known source) {
        List<Formula> broken = new ArrayList<>();
        outcome.point()
                .ifPresent(point -> due.forEach((guess, image) -> {
                    boolean decided = image.atoms().stream().allMatch(atom -> point.keySet()
                            .containsAll(atom.polynomial().symbols()));
                    if (decided && !Atoms.holds(image, point)) {
                        broken.add(guess);
                    }
                }));
        if (broken.isEmpty()) {
            due.forEach((guess, image) -> {
                if (!source.proves(image)) {
                    broken.add(guess);
                }
            });
        }
        return broken;
    }

    private static Formula image(Formula guess, Edge edge) {
        try {
            return guess.substitute(edge.update());
        } catch (Unsolved undefined) {
            return Formula.FALSE;
        }
    }

    /** Whether a fact says the same, or more by a constant. This spares the prover most of its work. */
    private static boolean isEvident(Formula claim, Formula facts) {
        if (claim.isTrue() || facts.conjuncts().contains(claim)) {
            return true;
        }
        if (claim instanceof Formula.Atom atom && atom.sign() == Formula.Sign.NONNEGATIVE) {
            return facts.conjuncts().contains(Formula.nonnegative(atom.value().plus(-1)));
        }
        return false;
    }
}
