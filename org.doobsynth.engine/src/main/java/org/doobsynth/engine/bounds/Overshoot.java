package org.doobsynth.engine.bounds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.LinearSystem;
import org.doobsynth.engine.algebra.Roots;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Extremes;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Move;
import org.doobsynth.engine.invariant.Edge;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.martingale.Basis;
import org.doobsynth.engine.martingale.Solver;
import org.doobsynth.engine.martingale.StoppedProcess;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.seeds.Seeds;
import org.doobsynth.engine.stopping.OptionalStopping;
import org.doobsynth.engine.termination.Ending;

/**
 * Bounds a mean by pretending that the last step lands at a fixed distance past the boundary. The solver's martingale
 * for that is a true martingale, and at a real exit it differs from the query by a function of the overshoot, whose
 * range is known.
 */
public final class Overshoot {
    private static final Symbol DISTANCE = Symbol.named(Symbol.Role.AUXILIARY, "overshoot", "", false);
    private static final int MOST_SIDES = 3;

    private final Chart chart;
    private final Ending ending;
    private final Piecewise target;
    private final Solver.Boundary exact;
    private final Map<Crossing, List<Optional<Fraction>>> crossings = new LinkedHashMap<>();

    /** At a node, the guard fails because {@code past >= 0}, and the query then has this value. */
    private record Crossing(Node node, Fraction past, Fraction value) {}

    private Overshoot(Chart chart, Ending ending, Piecewise target) {
        this.chart = chart;
        this.ending = ending;
        this.target = target;
        this.exact = Solver.seamless(chart);
    }

    public static List<Estimate> upper(Chart chart, Ending ending, Piecewise target, Set<Formula> doubts) {
        Overshoot overshoot = new Overshoot(chart, ending, target);
        chart.live().forEach(node -> chart.moves(node).stream()
                .filter(overshoot.exact::isSeamless)
                .forEach(overshoot::note));
        List<Fraction> sides = overshoot.crossings.keySet().stream()
                .map(Crossing::past)
                .distinct()
                .toList();
        List<Estimate> estimates = new ArrayList<>();
        for (int far = 0; !sides.isEmpty() && sides.size() <= MOST_SIDES && far < 1 << sides.size(); far++) {
            int choice = far;
            overshoot
                    .attempt(past -> (choice >> sides.indexOf(past) & 1) == 1, doubts)
                    .ifPresent(estimates::add);
        }
        return estimates;
    }

    private void note(Move move) {
        Edge onward = move.onward().orElseThrow();
        Edge exit = move.exit().orElseThrow();
        for (Formula way : chart.guard(onward.to()).not().disjuncts()) {
            Region region = chart.region(exit).and(way.substitute(onward.update()));
            if (region.known().proves(Formula.FALSE)) {
                continue;
            }
            if (!(way instanceof Formula.Atom atom) || !atom.isInequality()) {
                throw new Unsolved("the guard has no boundary to overshoot");
            }
            Crossing crossing = new Crossing(onward.to(), atom.value(), valueAt(exit, region));
            crossings
                    .computeIfAbsent(crossing, key -> new ArrayList<>())
                    .add(region.extent().upper(move.after(atom.value())));
        }
    }

    private Fraction valueAt(Edge exit, Region region) {
        Map<Symbol, Fraction> control = new HashMap<>(chart.after(exit));
        control.keySet().removeAll(exit.update().keySet());
        Fraction value = Fraction.ZERO;
        for (Map.Entry<Formula, Fraction> piece : target.pieces().entrySet()) {
            Formula there = piece.getKey().substitute(chart.after(exit));
            if (region.known().proves(there)) {
                value = value.plus(piece.getValue().substitute(control));
            } else if (!region.known().excludes(there)) {
                throw new Unsolved("the query's condition depends on the overshoot");
            }
        }
        return value;
    }

    private Optional<Fraction> width(Fraction past) {
        List<Optional<Fraction>> widths = crossings.entrySet().stream()
                .filter(crossing -> crossing.getKey().past().equals(past))
                .flatMap(crossing -> crossing.getValue().stream())
                .toList();
        return widths.contains(Optional.<Fraction>empty())
                ? Optional.empty()
                : Optional.of(Extremes.greatest(
                        widths.stream().flatMap(Optional::stream).toList(), chart.known()));
    }

    private Optional<Estimate> attempt(Predicate<Fraction> far, Set<Formula> doubts) {
        Function<Edge, Piecewise> atExit = edge -> target.substitute(chart.after(edge));
        Solver solver = new Solver(
                chart, atExit, pretending(past -> far.test(past) ? width(past).orElse(Fraction.ZERO) : Fraction.ZERO));
        for (Supplier<List<Basis>> bases : new Seeds(chart, target).bounding()) {
            for (Basis basis : bases.get()) {
                Optional<Estimate> estimate = solver.solve(basis).flatMap(found -> estimate(found, doubts));
                if (estimate.isPresent()) {
                    return estimate;
                }
            }
        }
        return Optional.empty();
    }

    private Solver.Boundary pretending(UnaryOperator<Fraction> landing) {
        return new Solver.Boundary() {
            @Override
            public boolean isSeamless(Move move) {
                return exact.isSeamless(move);
            }

            @Override
            public void demand(LinearSystem system, Move move, Map<Integer, Fraction> seeds, Piecewise unused) {
                for (Crossing crossing : crossings.keySet()) {
                    if (crossing.node().equals(move.onward().orElseThrow().to())) {
                        Map<Symbol, Fraction> there = at(crossing, landing.apply(crossing.past()));
                        Map<Integer, Fraction> row = new TreeMap<>(seeds);
                        row.put(LinearSystem.CONSTANT, crossing.value().negate());
                        row.replaceAll((column, seed) -> seed.substitute(there));
                        system.addIdentity(row, chart.varying());
                    }
                }
            }
        };
    }

    private Map<Symbol, Fraction> at(Crossing crossing, Fraction distance) {
        return crossing.past().names().stream()
                .filter(chart.varying()::contains)
                .flatMap(name ->
                        Region.solve(crossing.past().minus(distance), name).map(value -> Map.of(name, value)).stream())
                .findFirst()
                .orElseThrow(() -> new Unsolved("the boundary of the guard is not linear"));
    }

    private Optional<Estimate> estimate(StoppedProcess found, Set<Formula> doubts) {
        List<Fraction> excesses = new ArrayList<>();
        for (Crossing crossing : crossings.keySet()) {
            Optional<Fraction> excess =
                    greatestExcess(crossing, crossing.value().minus(found.at(crossing.node())));
            if (excess.isEmpty()) {
                return Optional.empty();
            }
            excesses.add(excess.get());
        }
        IdentityHashMap<Edge, Piecewise> carried = new IdentityHashMap<>();
        for (Node node : chart.live()) {
            for (Move move : chart.moves(node)) {
                if (exact.isSeamless(move)) {
                    carried.put(
                            move.exit().orElseThrow(),
                            Piecewise.of(move.after(
                                    found.at(move.onward().orElseThrow().to()))));
                } else if (move.exit().isPresent()) {
                    excesses.add(Fraction.ZERO);
                }
            }
        }
        StoppedProcess martingale = new StoppedProcess(
                chart,
                found.running(),
                edge -> carried.containsKey(edge)
                        ? carried.get(edge)
                        : found.atExit().apply(edge));
        return OptionalStopping.check(martingale, ending, doubts) instanceof Stopping.Applies rule
                ? Optional.of(new Estimate(
                        found.onEntry().plus(Extremes.greatest(excesses, chart.known())),
                        martingale,
                        rule,
                        "a martingale and the range of the overshoot"))
                : Optional.empty();
    }

    /** By how much the query can exceed the martingale at a crossing; in the mean, if there is no other. */
    private Optional<Fraction> greatestExcess(Crossing crossing, Fraction excess) {
        Optional<Fraction> width = width(crossing.past());
        OptionalInt steps = width.filter(most -> crossing.past().isInteger())
                .map(most -> most.smallInteger(16))
                .orElse(OptionalInt.empty());
        if (steps.isPresent()) {
            List<Fraction> values = IntStream.rangeClosed(0, steps.getAsInt())
                    .mapToObj(by -> excess.substitute(at(crossing, Fraction.of(by))))
                    .toList();
            List<Fraction> top = values.stream().anyMatch(value -> value.dependsOn(chart.varying()))
                    ? List.of()
                    : Extremes.undominated(values, chart.known());
            if (top.size() == 1) {
                return Optional.of(top.get(0));
            }
        }
        Fraction polynomial = excess.substitute(at(crossing, DISTANCE.value()));
        if (polynomial.dependsOn(chart.varying()) || !polynomial.isPolynomialIn(Set.of(DISTANCE))) {
            return Optional.empty();
        }
        List<Fraction> coefficients = Roots.coefficients(polynomial, DISTANCE);
        Fraction most = coefficients.get(0);
        for (int power = 1; power < coefficients.size(); power++) {
            if (!chart.known().provesNonnegative(coefficients.get(power).negate())
                    && Split.decide(Formula.nonnegative(coefficients.get(power)), chart.known())) {
                int order = power;
                Optional<Fraction> moment = width.map(widest -> widest.pow(order))
                        .or(() -> order == 1 && crossings.size() == 1
                                ? Lorden.meanOvershoot(chart, crossing.past())
                                : Optional.empty());
                if (moment.isEmpty()) {
                    return Optional.empty();
                }
                most = most.plus(coefficients.get(power).times(moment.get()));
            }
        }
        return Optional.of(most);
    }
}
