package org.doobsynth.engine.horizon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Entry;
import org.doobsynth.engine.chart.LoopFlow;
import org.doobsynth.engine.flow.Slice;
import org.doobsynth.engine.invariant.Grain;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.recurrence.Executor;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.summary.LoopAnalysis;
import org.doobsynth.engine.summary.Summaries;

/** The mean of a function of a loop's state once so many iterations have run, or at its exit if that comes first. */
public final class Horizon {
    private static final int MANY_VARIABLES = 8;
    private static final int MOST_UNROLLED = 200;
    private static final int MOST_OPEN_PATHS = 40;

    /** The time at which a loop is cut short. No name of the language looks like it. */
    private static final String END = "the horizon";

    private final Summaries summaries;

    public Horizon(Summaries summaries) {
        this.summaries = summaries;
    }

    /** The number of iterations is an integer expression in the parameters, and not negative. */
    public Piecewise mean(LoopAnalysis loop, Piecewise target, Fraction iterations) {
        LoopFlow flow = summaries.flow(loop.entry(), Grain.COARSE, loop.known());
        if (iterations.isZero()) {
            return target.substitute(onEntry(flow));
        } else if (loop.entry().loop().guard().equals(Expr.TRUE)
                && flow.variables(loop.entry().loop(), true).size() > MANY_VARIABLES) {
            Optional<Piecewise> split = byTerms(loop, flow, target, iterations);
            if (split.isPresent()) {
                return split.get();
            }
        }
        return closed(loop, target, iterations);
    }

    /** The same as a mean at exit, of the loop that has the horizon in its guard. The user's claims are not of that. */
    public Piecewise asExit(LoopAnalysis loop, Piecewise target, Fraction iterations) {
        Entry entry = loop.entry();
        if (Split.decide(Formula.zero(iterations), loop.known())) {
            return mean(loop, target, Fraction.ZERO);
        }
        Statement.While whole = entry.loop();
        Expr early = new Expr.Comparison(Expr.Relation.LESS, Expr.TIME, new Expr.Name(END));
        Statement.While cut = new Statement.While(
                whole.number(), Expr.all(List.of(whole.guard(), early)), false, whole.body(), List.of(), whole.span());
        Map<String, Fraction> values = new TreeMap<>(entry.values());
        values.put(END, iterations.plus(values.getOrDefault(Expr.TIME.id(), Fraction.ZERO)));
        Entry cutShort = new Entry(cut, values, entry.needed(), entry.scope());
        return Piecewise.of(summaries.analysis(cutShort, loop.known()).mean(target));
    }

    private Piecewise closed(LoopAnalysis loop, Piecewise target, Fraction iterations) {
        Unsolved failure = new Unsolved("its moments do not close");
        for (Chart chart : loop.charts()) {
            try {
                loop.raise(chart.conditionsOnConstants(
                        edge -> edge.path().condition().and(edge.test())));
                return Piecewise.of(
                        new ClosedForm(new MomentRecurrence(chart, target).generatingFunction(), loop.known())
                                .at(iterations));
            } catch (Unsolved open) {
                failure = chart.equals(loop.coarse()) ? open : failure;
            }
        }
        OptionalInt count = iterations.smallInteger(MOST_UNROLLED);
        if (count.isEmpty()) {
            throw failure;
        }
        return unrolled(loop, target, count.getAsInt(), failure);
    }

    private static Map<Symbol, Fraction> onEntry(LoopFlow flow) {
        return flow.variables(flow.entry().loop(), false).stream()
                .collect(Collectors.toMap(flow::symbol, variable -> flow.executor()
                        .value(variable, Path.from(flow.entry().values()))));
    }

    /**
     * With no guard, the last iteration can be taken apart by linearity, and each term follows only its own variables.
     */
    private Optional<Piecewise> byTerms(LoopAnalysis loop, LoopFlow flow, Piecewise target, Fraction iterations) {
        Map<Symbol, Fraction> symbols = onEntry(flow);
        Map<String, Fraction> state = symbols.keySet().stream().collect(Collectors.toMap(Symbol::id, Symbol::value));
        Set<String> read = target.names().stream()
                .filter(symbols::containsKey)
                .map(Symbol::id)
                .collect(Collectors.toSet());
        Executor last = executor(loop, flow, read, "last");
        Optional<Fraction> before = Piecewise.sum(last.iterate(loop.entry().loop(), List.of(Path.from(state))).stream()
                        .map(path -> share(path, target, last, flow))
                        .toList())
                .plain()
                .filter(value -> value.isPolynomialIn(symbols.keySet()));
        if (before.isEmpty() || Split.decide(Formula.zero(iterations), loop.known())) {
            return Optional.empty();
        }
        List<Piecewise> terms = new ArrayList<>();
        before.get().collect(symbols.keySet()).forEach((monomial, coefficient) -> {
            Set<String> needed = monomial.symbols().stream().map(Symbol::id).collect(Collectors.toSet());
            Entry entry = new Entry(
                    loop.entry().loop(),
                    loop.entry().values(),
                    needed,
                    loop.entry().scope());
            terms.add(
                    closed(summaries.analysis(entry, loop.known()), Piecewise.of(monomial.value()), iterations.plus(-1))
                            .times(coefficient));
        });
        return Optional.of(Piecewise.sum(terms));
    }

    private Piecewise unrolled(LoopAnalysis loop, Piecewise target, int count, Unsolved failure) {
        LoopFlow flow = summaries.flow(loop.entry(), Grain.COARSE, loop.known());
        Statement.While statement = loop.entry().loop();
        List<Path> running = List.of(Path.from(loop.entry().values()));
        List<Piecewise> shares = new ArrayList<>();
        for (int step = 0; step <= count; step++) {
            Executor executor = executor(loop, flow, loop.entry().needed(), "step" + step);
            List<Path> onward = new ArrayList<>();
            for (Path path : running) {
                Formula guard = step == count ? Formula.FALSE : executor.test(statement.guard(), path);
                shares.add(guard.isTrue() ? Piecewise.ZERO : share(path.where(guard.not()), target, executor, flow));
                if (!guard.isFalse()) {
                    onward.add(path.where(guard));
                }
            }
            if (onward.stream().filter(path -> !path.condition().isTrue()).count() > MOST_OPEN_PATHS) {
                throw failure;
            }
            running = executor.iterate(statement, onward);
        }
        return Piecewise.sum(shares);
    }

    private Executor executor(LoopAnalysis loop, LoopFlow flow, Set<String> needed, String scope) {
        Slice slice = new Slice(loop.entry().loop().body(), needed, Slice.Observed.NOTHING);
        return new Executor(
                summaries.vocabulary(),
                flow.executor().constants(),
                slice,
                loop.entry().scope() + scope,
                Grain.COARSE.listed(),
                loop.known(),
                summaries);
    }

    private static Piecewise share(Path path, Piecewise target, Executor executor, LoopFlow flow) {
        Map<Symbol, Fraction> state = new HashMap<>();
        onEntry(flow).keySet().forEach(symbol -> state.put(symbol, executor.value(symbol.id(), path)));
        MomentRecurrence.requireMoments(path, path.drawn());
        return path.mean(target.substitute(state), executor.known());
    }
}
