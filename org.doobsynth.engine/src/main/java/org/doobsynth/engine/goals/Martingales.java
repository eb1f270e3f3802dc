package org.doobsynth.engine.goals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Entry;
import org.doobsynth.engine.chart.LoopFlow;
import org.doobsynth.engine.flow.Requirement;
import org.doobsynth.engine.invariant.Grain;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Conditions;
import org.doobsynth.engine.logic.Display;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.logic.Signed;
import org.doobsynth.engine.martingale.StoppedProcess;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.recurrence.Vocabulary;
import org.doobsynth.engine.report.Martingale;
import org.doobsynth.engine.report.Step;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Termination;
import org.doobsynth.engine.smt.Known;
import org.doobsynth.engine.stopping.OptionalStopping;
import org.doobsynth.engine.summary.LoopAnalysis;
import org.doobsynth.engine.summary.Summaries;
import org.doobsynth.engine.termination.Ending;

/** The martingale of each of the user's seeds, and the fact that optional stopping gives for it. */
public final class Martingales {
    private final Summaries summaries;
    private final Known assumptions;

    private Martingales(Summaries summaries, Known assumptions) {
        this.summaries = summaries;
        this.assumptions = assumptions;
    }

    /** The exit facts are proved, and in terms of the symbols that stand for the variables themselves. */
    public static Martingale of(
            Claim seed, Statement.While loop, Formula exitFacts, Summaries summaries, Known assumptions) {
        Formula defined = assumptions.shorten(Formula.all(Requirement.of(seed.expr(), seed.span()).stream()
                .map(need -> summaries.vocabulary().generic().condition(need.condition()))
                .filter(Split::isOnParameters)
                .toList()));
        if (defined.isFalse()) {
            throw new Unsolved("it has no value for any allowed parameters");
        }
        return new Martingales(summaries, assumptions.and(defined))
                .of(seed, loop, exitFacts)
                .onlyWhen(Conditions.of(defined));
    }

    private Martingale of(Claim seed, Statement.While loop, Formula exitFacts) {
        List<Instances> cases = Instances.each(loop, summaries, assumptions, instances -> instances, unsolved -> {
            throw unsolved;
        });
        List<LoopAnalysis> instances =
                cases.stream().flatMap(one -> one.analyses().stream()).toList();
        List<Path> starts = cases.stream().flatMap(one -> one.starts().stream()).toList();
        boolean single = starts.stream().map(Path::state).distinct().count() == 1
                && starts.get(0).draws().isEmpty()
                && isOutermost(loop);
        LoopFlow flow = summaries.flow(
                genericEntry(loop, single ? starts.get(0).state() : Map.of()), Grain.COARSE, assumptions);
        Set<Symbol> varying =
                flow.variables(loop, false).stream().map(flow::symbol).collect(Collectors.toSet());
        Optional<Map<Symbol, Fraction>> start = single
                ? Optional.of(varying.stream().collect(Collectors.toMap(symbol -> symbol, symbol -> flow.executor()
                        .value(symbol.id(), starts.get(0)))))
                : Optional.empty();
        Decomposition doob = Decomposition.of(seed.expr(), flow, cases.size() == 1 ? instances : List.of(), start);

        Expr past = doob.isClosed()
                ? Expr.number(0)
                : Signed.negate(new Expr.Call(Expr.Builtin.PAST, List.of(Display.expanded(doob.remaining(), varying))));
        Expr martingale = Signed.plus(minus(seed.expr(), doob.telescoped(), varying), past);
        Expr drift = Display.expanded(doob.drift(), varying);
        Stopping stopping = loop.unguarded() && !hasFirstStepMoments(seed, loop)
                ? new Stopping.Open("its first iteration has no test, and is not known to have a mean")
                : stopping(doob, loop);
        Optional<Fraction> onEntry = start.flatMap(
                        state -> doob.seed().substitute(state).plain())
                .filter(value -> value.names().stream().allMatch(name -> name.is(Symbol.Role.PARAMETER)));

        List<Step> steps = new ArrayList<>();
        steps.add(Step.of(
                "The drift of the seed, its mean change in one iteration, follows from the moments of the samples:",
                drift));
        steps.add(Step.of(
                "By Doob's decomposition, the seed less the sum of its past drifts is a martingale:", martingale));
        Optional<Expr> fact = onEntry.map(value -> equation(new Expr.Quantity(Expr.Statistic.MEAN, martingale), value));
        if (stopping instanceof Stopping.Applies applies) {
            steps.addAll(applies.premises());
            steps.add(new Step(
                    "So optional stopping applies, by the rule of "
                            + applies.rule().title() + ": its mean at exit is its value on entry"
                            + (fact.isPresent() ? "," : "."),
                    fact));
            // Only where the loop ends is the mean of a constant that constant.
            boolean ends = instances.stream()
                    .allMatch(analysis -> analysis.termination().strength() != Termination.Strength.UNKNOWN);
            Optional<Expr> simpler = onEntry.filter(value -> doob.isClosed() && ends)
                    .flatMap(value -> doob.closedPart().plain().map(closed -> ExitFact.of(
                                    closed, value, exitFacts, assumptions, varying)
                            .equation()));
            if (simpler.isPresent() && !simpler.equals(fact)) {
                steps.add(new Step("With what is proved of the exit state, that is", simpler));
                fact = simpler;
            }
        } else {
            steps.add(Step.of("No stopping rule applies: " + ((Stopping.Open) stopping).reason() + "."));
        }
        return new Martingale(seed.span(), loop.number(), false, seed.expr(), drift, martingale, fact, stopping, steps);
    }

    private boolean hasFirstStepMoments(Claim seed, Statement.While loop) {
        return !loop.hasInnerLoop() && new AllMoments(summaries.vocabulary()).hold(loop.body(), seed.expr());
    }

    private boolean isOutermost(Statement.While loop) {
        return summaries.vocabulary().program().loops().stream().noneMatch(outer -> Program.flatten(outer.body())
                .anyMatch(inner -> inner instanceof Statement.While it && it.number() == loop.number()));
    }

    /** The seed as written, less a sum. A constant of the sum comes first, as in {@code a + x - x[-1]}. */
    private static Expr minus(Expr seed, Fraction sum, Set<Symbol> varying) {
        Fraction constant = sum.constantIn(varying);
        Expr start = Display.factored(constant.negate());
        List<Expr> terms = new ArrayList<>(
                List.of(Printer.text(start).startsWith("-") ? Signed.plus(seed, start) : Signed.plus(start, seed)));
        sum.minus(constant).collect(varying).descendingMap().entrySet().stream()
                .sorted(Comparator.comparing(term -> term.getKey().symbols().stream()
                        .allMatch(name -> name.isName() && name.id().equals(Expr.TIME.id()))))
                .forEach(term -> terms.add(Signed.negate(Display.scaled(
                        term.getValue(), Display.expanded(term.getKey().value(), varying)))));
        return terms.stream().reduce(Signed::plus).orElseThrow();
    }

    private static Expr equation(Expr left, Fraction right) {
        return new Expr.Comparison(Expr.Relation.EQUAL, left, Display.factored(right));
    }

    /** An entry at which every variable stands for itself, unless its value is known. */
    private Entry genericEntry(Statement.While loop, Map<String, Fraction> known) {
        Vocabulary vocabulary = summaries.vocabulary();
        Map<String, Fraction> values = new HashMap<>(vocabulary.parameters());
        vocabulary
                .program()
                .variables()
                .forEach(variable -> values.put(
                        variable.id(), vocabulary.variable(variable.id(), "").value()));
        values.putAll(known);
        return new Entry(loop, values, Set.of(Expr.TIME.id()), "");
    }

    /** The rule for every way of entering the loop, or the first reason why there is none. */
    private Stopping stopping(Decomposition doob, Statement.While loop) {
        List<Stopping> all = Instances.each(
                        loop,
                        summaries,
                        assumptions,
                        instances -> instances.analyses().stream()
                                .map(analysis -> stopping(doob, analysis))
                                .toList(),
                        unsolved -> List.<Stopping>of(new Stopping.Open(unsolved.reason())))
                .stream()
                .flatMap(List::stream)
                .toList();
        Stopping vacuous = new Stopping.Applies(
                Stopping.Rule.BOUNDED_MARTINGALE, List.of(Step.of("No test of the guard succeeds.")), Optional.empty());
        return all.stream()
                .filter(Stopping.Open.class::isInstance)
                .findFirst()
                .or(() -> all.stream().findFirst())
                .orElse(vacuous);
    }

    private static Stopping stopping(Decomposition doob, LoopAnalysis analysis) {
        Stopping stopping = new Stopping.Open("the loop may run for ever");
        for (Chart chart : analysis.charts()) {
            BiFunction<Piecewise, Path, Piecewise> at = (function, path) -> function.substitute(
                    function.names().stream().collect(Collectors.toMap(name -> name, name -> chart.flow()
                            .executor()
                            .value(name.id(), path))));
            Map<Node, Fraction> running = new HashMap<>();
            for (Node node : chart.running()) {
                List<Fraction> values =
                        values(at.apply(doob.closedPart(), Path.from(node.state())), chart.region(node));
                if (values.size() == 1
                        && (chart.live().contains(node) || values.get(0).isZero())) {
                    running.put(node, values.get(0));
                }
            }
            if (running.size() < chart.running().size() || (chart.hasStuckNodes() && !doob.isClosed())) {
                stopping = new Stopping.Open(
                        chart.hasStuckNodes()
                                ? "the loop may run for ever"
                                : "the seed is defined by cases on unbounded data");
                continue;
            }
            Ending ending = analysis.ending(chart);
            StoppedProcess process =
                    new StoppedProcess(chart, running, edge -> at.apply(doob.closedPart(), edge.path()));
            if (!process.isDefined()) {
                return new Stopping.Open("the seed may have no value in some state");
            }
            stopping = OptionalStopping.check(process, ending, new HashSet<>());
            if (stopping instanceof Stopping.Applies applies) {
                return sufficient(applies, doob);
            } else if (ending.gives(Termination.Strength.ALMOST_SURE)) {
                return stopping;
            }
        }
        return stopping;
    }

    private static List<Fraction> values(Piecewise function, Region region) {
        return function.plain()
                .map(List::of)
                .orElseGet(() -> region.partition(function.pieces().keySet()).stream()
                        .map(part -> part.value(function))
                        .distinct()
                        .toList());
    }

    /** Bounded steps and polynomial growth pass from the seed to its summed drift, and the other premises do not. */
    private static Stopping sufficient(Stopping.Applies applies, Decomposition doob) {
        if (doob.isClosed()) {
            return applies;
        }
        boolean passes =
                applies.rule() == Stopping.Rule.BOUNDED_INCREMENTS || applies.rule() == Stopping.Rule.POLYNOMIAL_GROWTH;
        Step inherited = Step.of("The seed meets this rule's bound, and so its drift and its martingale do.");
        return passes
                ? new Stopping.Applies(
                        applies.rule(), List.of(applies.premises().get(0), inherited), Optional.empty())
                : new Stopping.Open("the loop's mean time is not known to be finite, or"
                        + " the summed drift is not known to be integrable");
    }
}
