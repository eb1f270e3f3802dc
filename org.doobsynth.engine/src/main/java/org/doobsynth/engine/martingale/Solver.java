package org.doobsynth.engine.martingale;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.LinearSystem;
import org.doobsynth.engine.algebra.Substitution;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.cases.Identities;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Move;
import org.doobsynth.engine.invariant.Edge;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.logic.Definedness;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.smt.Known;

/**
 * Drift is linear in the seed, so a martingale that equals a target at exit is the solution of a linear system: one
 * identity for each live node, and one for each way of exiting.
 */
public final class Solver {
    private final Chart chart;
    private final Function<Edge, Piecewise> target;
    private final Boundary boundary;

    /** How the martingale is made to meet the target where the state decides whether a move exits. */
    public interface Boundary {
        /** The move is cut in two by the guard, and its exiting part has the target's value. */
        Boundary CUT = new Boundary() {
            @Override
            public boolean isSeamless(Move move) {
                return false;
            }

            @Override
            public void demand(LinearSystem system, Move move, Map<Integer, Fraction> seeds, Piecewise target) {}
        };

        /** Whether the martingale's formula is carried across the guard on this move. */
        boolean isSeamless(Move move);

        /** Adds the equations for a seamless move, given the seeds of its onward node and the target at its exit. */
        void demand(LinearSystem system, Move move, Map<Integer, Fraction> seeds, Piecewise target);
    }

    /** The formula is carried across the guard, and equals the target in every exit case. */
    public static Boundary seamless(Chart chart) {
        return seamless(chart, region -> true);
    }

    /** The same, in some of the exit cases only. */
    public static Boundary seamless(Chart chart, Predicate<Region> cases) {
        return new Boundary() {
            @Override
            public boolean isSeamless(Move move) {
                return move.isUndecided()
                        && chart.live().contains(move.onward().orElseThrow().to());
            }

            @Override
            public void demand(LinearSystem system, Move move, Map<Integer, Fraction> seeds, Piecewise target) {
                Substitution step = new Substitution(move.onward().orElseThrow().update());
                Map<Integer, Piecewise> columns =
                        new TreeMap<>(Map.of(LinearSystem.CONSTANT, Piecewise.ZERO.minus(target)));
                seeds.forEach((column, seed) -> columns.put(column, Piecewise.of(step.apply(seed))));
                chart.exitCases(move.exit().orElseThrow()).stream()
                        .filter(cases)
                        .forEach(region -> Identities.demand(system, region, columns));
            }
        };
    }

    /** The target gives the query's value at the end of each exit edge. */
    public Solver(Chart chart, Function<Edge, Piecewise> target, Boundary boundary) {
        this.chart = chart;
        this.target = target;
        this.boundary = boundary;
    }

    /**
     * The martingale, if the basis spans one. If it exists only for some values of the constants, this throws a split.
     */
    public Optional<StoppedProcess> solve(Basis basis) {
        Function<Node, Map<Integer, Fraction>> seedsAt = atLiveNodes(basis);
        return equations(seedsAt, basis.cuts()).solution().flatMap(coefficients -> {
            Map<Node, Fraction> values = new LinkedHashMap<>();
            chart.live().forEach(node -> values.put(node, combine(seedsAt.apply(node), coefficients)));
            return Optional.of(new StoppedProcess(chart, values, target))
                    .filter(martingale -> exists(martingale, coefficients.values()));
        });
    }

    /** The pivots of the system. Where one is zero, the basis may span a martingale that is zero at exit. */
    public List<Fraction> pivots(Basis basis) {
        return equations(atLiveNodes(basis), basis.cuts()).pivots();
    }

    private Function<Node, Map<Integer, Fraction>> atLiveNodes(Basis basis) {
        Map<Node, Map<Integer, Fraction>> seeds = new HashMap<>();
        return node -> chart.live().contains(node) ? seeds.computeIfAbsent(node, basis.seeds()) : Map.of();
    }

    private LinearSystem equations(Function<Node, Map<Integer, Fraction>> seedsAt, List<Formula> cuts) {
        LinearSystem system = new LinearSystem(chart.known().budget());
        for (Node node : chart.live()) {
            Map<Integer, Piecewise> drift = drift(node, seedsAt);
            drift.values().forEach(this::splitOnConstants);
            Identities.demand(system, chart.region(node), drift, cuts);
            for (Move move : chart.moves(node)) {
                if (system.isConsistent() && boundary.isSeamless(move)) {
                    boundary.demand(
                            system,
                            move,
                            seedsAt.apply(move.onward().orElseThrow().to()),
                            target.apply(move.exit().orElseThrow()));
                }
            }
            if (!system.isConsistent()) {
                break;
            }
        }
        return system;
    }

    /** The drift of each seed at a node, with the target's share of it as the constant. */
    public Map<Integer, Piecewise> drift(Node node, Function<Node, Map<Integer, Fraction>> seedsAt) {
        Known known = chart.region(node).known();
        Map<Integer, Piecewise> columns = new TreeMap<>();
        seedsAt.apply(node).forEach((column, seed) -> columns.put(column, Piecewise.of(seed.negate())));
        for (Move move : chart.moves(node)) {
            boolean seamless = boundary.isSeamless(move);
            move.onward().ifPresent(edge -> {
                Substitution step = new Substitution(edge.update());
                Formula taken = seamless ? Formula.TRUE : move.selects(edge);
                seedsAt.apply(edge.to()).forEach((column, seed) -> {
                    known.budget().check();
                    columns.merge(
                            column, move.path().mean(Piecewise.of(taken, step.apply(seed)), known), Piecewise::plus);
                });
            });
            move.exit()
                    .filter(edge -> !seamless)
                    .ifPresent(edge -> columns.merge(
                            LinearSystem.CONSTANT,
                            move.path().mean(target.apply(edge).where(move.selects(edge)), known),
                            Piecewise::plus));
        }
        return columns;
    }

    /** One martingale need not serve both sides of a condition on the constants. */
    private void splitOnConstants(Piecewise function) {
        function.pieces().keySet().stream()
                .flatMap(condition -> condition.atoms().stream())
                .filter(atom -> !atom.dependsOn(chart.varying()))
                .forEach(atom -> Split.decide(atom, chart.known()));
    }

    private static Fraction combine(Map<Integer, Fraction> seeds, Map<Integer, Fraction> coefficients) {
        Fraction sum = Fraction.ZERO;
        for (Map.Entry<Integer, Fraction> seed : seeds.entrySet()) {
            sum = sum.plus(seed.getValue().times(coefficients.getOrDefault(seed.getKey(), Fraction.ZERO)));
        }
        return sum;
    }

    /** Nothing is divided by what may be zero, at any state at which the identities use the formula. */
    private boolean exists(StoppedProcess martingale, Collection<Fraction> coefficients) {
        Set<Formula> onConstants = new LinkedHashSet<>();
        coefficients.forEach(coefficient -> onConstants.addAll(Definedness.of(coefficient)));
        for (Node node : chart.live()) {
            if (!isDefined(martingale.at(node), chart.region(node), onConstants)) {
                return false;
            }
            for (Move move : chart.moves(node)) {
                if (boundary.isSeamless(move) && !isDefinedAfter(martingale, node, move, onConstants)) {
                    return false;
                }
            }
        }
        return onConstants.stream().allMatch(condition -> Split.decide(condition, chart.known()));
    }

    private boolean isDefinedAfter(StoppedProcess martingale, Node node, Move move, Set<Formula> onConstants) {
        Fraction value = martingale.at(move.onward().orElseThrow().to());
        return value.isPolynomialIn(chart.varying())
                || isDefined(move.after(value), chart.region(node).along(move.path()), onConstants);
    }

    private static boolean isDefined(Fraction value, Region region, Set<Formula> onConstants) {
        for (Formula condition : Definedness.of(value)) {
            boolean constant = !condition.dependsOn(region.varying())
                    && condition.names().stream().noneMatch(name -> name.is(Symbol.Role.AUXILIARY));
            if (constant) {
                onConstants.add(condition);
            } else if (!region.known().proves(condition)) {
                return false;
            }
        }
        return true;
    }
}
