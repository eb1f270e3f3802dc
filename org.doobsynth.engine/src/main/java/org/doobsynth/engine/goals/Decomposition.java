package org.doobsynth.engine.goals;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.LinearSystem;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.algebra.Monomials;
import org.doobsynth.engine.algebra.Substitution;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Limits;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.LoopFlow;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Definedness;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.recurrence.Executor;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.smt.Known;
import org.doobsynth.engine.summary.LoopAnalysis;

/**
 * Doob's decomposition of a seed: the seed, less the sum of its drifts at the earlier tests, is a martingale. That sum
 * is {@code telescoped + past(remaining)}.
 */
public record Decomposition(Piecewise seed, Piecewise drift, Fraction telescoped, Piecewise remaining) {
    /** The flow's entry says which variables are constants. The start is the state on arrival, if it is known. */
    public static Decomposition of(
            Expr written, LoopFlow flow, List<LoopAnalysis> instances, Optional<Map<Symbol, Fraction>> start) {
        Statement.While loop = flow.entry().loop();
        Executor executor = flow.executor();
        Path before = Path.from(flow.variables(loop, true).stream()
                .collect(Collectors.toMap(id -> id, id -> flow.symbol(id).value())));
        List<Path> paths = executor.iterate(loop, List.of(before));
        Piecewise seed = executor.meaning(before).number(written);
        Known known = loop.unguarded() ? executor.known() : executor.known().and(executor.test(loop.guard(), before));
        Piecewise raw = Piecewise.sum(paths.stream()
                        .map(path -> path.mean(executor.meaning(path).number(written), known))
                        .toList())
                .minus(seed);
        Set<Symbol> varying =
                flow.variables(loop, true).stream().map(flow::symbol).collect(Collectors.toCollection(TreeSet::new));
        Piecewise drift = simplified(raw, new Region(known, varying), loop.unguarded() ? List.of() : instances);
        Symbol time = flow.symbol(Expr.TIME.id());
        Fraction plain = drift.pieces().getOrDefault(Formula.TRUE, Fraction.ZERO);
        Fraction steady = plain.dividesBy(varying) || loop.hasInnerLoop() ? Fraction.ZERO : plain.constantIn(varying);
        Optional<Fraction> whole = drift.plain()
                .flatMap(value -> value.equals(steady)
                        ? Optional.of(steady.times(time.value()))
                        : antidifference(value, paths, flow, varying));
        Fraction sum = whole.orElse(steady.times(time.value()));
        Optional<Fraction> atStart = start.map(sum::substitute)
                .filter(value -> value.names().stream().allMatch(name -> name.is(Symbol.Role.PARAMETER)));
        if (atStart.isEmpty()) {
            return new Decomposition(seed, drift, Fraction.ZERO, drift);
        }
        return new Decomposition(
                seed,
                drift,
                sum.minus(atStart.get()),
                whole.isPresent() ? Piecewise.ZERO : drift.minus(Piecewise.of(steady)));
    }

    /** The drift as a constant if it is one at every reachable state, and else with what the guard settles. */
    private static Piecewise simplified(Piecewise drift, Region guarded, List<LoopAnalysis> instances) {
        if (drift.plain().filter(value -> !value.dependsOn(guarded.varying())).isPresent()) {
            return drift;
        }
        Set<Fraction> values = new HashSet<>();
        for (LoopAnalysis instance : instances) {
            Chart chart = instance.coarse();
            for (Node node : chart.running()) {
                Map<Symbol, Fraction> state = new HashMap<>();
                drift.names()
                        .forEach(name ->
                                state.put(name, chart.flow().executor().value(name.id(), Path.from(node.state()))));
                chart.region(node).values(drift.substitute(state)).forEach(part -> values.add(part.getValue()));
            }
        }
        if (values.size() == 1
                && values.iterator().next().names().stream().allMatch(name -> name.is(Symbol.Role.PARAMETER))) {
            return Piecewise.of(values.iterator().next());
        }
        Piecewise settled =
                drift.flatMap((when, value) -> Piecewise.of(guarded.known().shorten(when), guarded.reduce(value)));
        List<Fraction> parts = guarded.partition(settled.pieces().keySet()).stream()
                .map(part -> part.value(settled))
                .distinct()
                .toList();
        return parts.size() == 1 ? Piecewise.of(parts.get(0)) : settled;
    }

    /** A polynomial that every iteration raises by exactly the drift. */
    private static Optional<Fraction> antidifference(
            Fraction drift, List<Path> paths, LoopFlow flow, Set<Symbol> varying) {
        if (!drift.isPolynomialIn(varying)) {
            return Optional.empty();
        }
        List<Monomial> basis = Monomials.upTo(List.copyOf(varying), drift.degreeIn(varying) + 1, Limits.SEEDS);
        LinearSystem system = new LinearSystem(flow.executor().known().budget());
        for (Path path : paths) {
            Substitution step = new Substitution(
                    varying.stream().collect(Collectors.toMap(symbol -> symbol, symbol -> flow.executor()
                            .value(symbol.id(), path))));
            Map<Integer, Fraction> columns = new TreeMap<>(Map.of(LinearSystem.CONSTANT, drift.negate()));
            for (int i = 1; i < basis.size(); i++) {
                columns.put(
                        basis.size() - i,
                        step.apply(basis.get(i).value()).minus(basis.get(i).value()));
            }
            system.addIdentity(
                    columns,
                    Stream.concat(varying.stream(), path.drawn().stream()).collect(Collectors.toSet()));
        }
        return system.solution()
                .map(solution -> solution.entrySet().stream()
                        .map(term ->
                                basis.get(basis.size() - term.getKey()).value().times(term.getValue()))
                        .reduce(Fraction.ZERO, Fraction::plus))
                .filter(sum ->
                        Definedness.of(sum).stream().allMatch(flow.executor().known()::proves));
    }

    /** The martingale, but for the part of the drift that does not telescope. */
    public Piecewise closedPart() {
        return seed.minus(Piecewise.of(telescoped));
    }

    boolean isClosed() {
        return remaining.pieces().isEmpty();
    }
}
