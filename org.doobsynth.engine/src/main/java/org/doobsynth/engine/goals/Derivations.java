package org.doobsynth.engine.goals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.bounds.Side;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.LoopFlow;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Display;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.logic.Signed;
import org.doobsynth.engine.martingale.StoppedProcess;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.report.Martingale;
import org.doobsynth.engine.report.Step;
import org.doobsynth.engine.seeds.Seeds;
import org.doobsynth.engine.summary.Proof;

/** Puts a proof into words and formulas. */
final class Derivations {
    /** A martingale with more control states than this is too long to read. */
    private static final int MOST_SHOWN_NODES = 16;

    private Derivations() {}

    /** The steps from the martingale of a proof to its value. */
    static List<Step> of(Proof proof) {
        Chart chart = proof.chart();
        String loop = "the loop on line " + chart.loop().span().line();
        List<Step> steps = new ArrayList<>();
        Optional<Expr> formula = formula(proof)
                .filter(found -> !confusesTimes(found, chart))
                .map(found -> Display.expanded(found, chart.varying()));
        if (proof.bound().isPresent()) {
            steps.add(new Step(
                    "For " + loop + ", the " + (proof.bound().get() == Side.UPPER ? "upper" : "lower")
                            + " bound comes from " + proof.method() + ".",
                    Optional.empty()));
        } else if (formula.isPresent()) {
            steps.add(new Step(
                    "Among " + proof.method() + ", this has no drift while " + loop
                            + " runs, and equals the query at each exit:",
                    formula));
        } else {
            String states =
                    chart.live().size() > 1 ? " at each of " + chart.live().size() + " control states" : "";
            steps.add(Step.of("Among " + proof.method() + states + ", one combination has no drift while " + loop
                    + " runs, and equals the query at each exit."));
        }
        steps.addAll(proof.rule().premises());
        steps.add(Step.of(
                "So optional stopping applies, by the rule of "
                        + proof.rule().rule().title() + ", and the value on entry gives",
                Display.factored(proof.value())));
        return steps;
    }

    /**
     * The martingale of a proof as the user could have written it, if it is short and speaks of the loop's own state.
     * Its value on entry is its mean at exit only if the loop has no other start.
     */
    static Optional<Martingale> inferred(Proof proof, boolean onlyStart) {
        Chart chart = proof.chart();
        Optional<Piecewise> formula = formula(proof)
                .filter(found -> found.dependsOn(chart.varying())
                        && found.names().stream()
                                .allMatch(name -> name.is(Symbol.Role.PARAMETER)
                                        || chart.varying().contains(name)));
        if (formula.isEmpty() || proof.bound().isPresent() || proof.method().equals(Seeds.GIVEN)) {
            return Optional.empty();
        }
        Symbol time = chart.flow().symbol(Expr.TIME.id());
        Fraction rate =
                formula.get().pieces().getOrDefault(Formula.TRUE, Fraction.ZERO).coefficient(time);
        Piecewise seed = formula.get().minus(Piecewise.of(rate.times(time.value())));
        if (seed.dependsOn(Set.of(time))
                || rate.dependsOn(chart.varying())
                || chart.loop().hasInnerLoop()) {
            seed = formula.get();
            rate = Fraction.ZERO;
        }
        Expr written = Display.expanded(seed, chart.varying());
        Expr martingale = Signed.plus(written, Display.expanded(rate.times(time.value()), chart.varying()));
        Expr fact = new Expr.Comparison(
                Expr.Relation.EQUAL,
                new Expr.Quantity(Expr.Statistic.MEAN, martingale),
                Display.factored(proof.value()));
        boolean whole = onlyStart && !chart.loop().unguarded();
        return Optional.of(new Martingale(
                chart.loop().span(),
                chart.loop().number(),
                true,
                written,
                Display.factored(rate.negate()),
                martingale,
                whole ? Optional.of(fact) : Optional.empty(),
                proof.rule(),
                of(proof)));
    }

    /** Whether a formula has an earlier value of a changing variable, which would read as the present one. */
    private static boolean confusesTimes(Piecewise formula, Chart chart) {
        Set<String> changing = LoopFlow.changing(chart.loop());
        return formula.names().stream()
                .anyMatch(name -> name.is(Symbol.Role.VARIABLE)
                        && changing.contains(name.id())
                        && !chart.varying().contains(name));
    }

    /** One formula for the process: what all states share, and an indicator for each that differs. */
    private static Optional<Piecewise> formula(Proof proof) {
        Chart chart = proof.chart();
        StoppedProcess process = proof.process();
        if (chart.running().size() > MOST_SHOWN_NODES || chart.live().isEmpty()) {
            return Optional.empty();
        }
        Fraction first = process.at(chart.live().iterator().next());
        if (chart.running().stream().allMatch(node -> process.at(node).equals(first)) && carriesOver(process, first)) {
            return Optional.of(Piecewise.of(first));
        }
        Fraction shared = proof.target().pieces().getOrDefault(Formula.TRUE, Fraction.ZERO);
        Map<String, Fraction> symbols = chart.varying().stream().collect(Collectors.toMap(Symbol::id, Symbol::value));
        Formula guard = chart.flow().executor().test(chart.loop().guard(), Path.from(symbols));
        Piecewise formula = Piecewise.of(shared)
                .plus(proof.target().minus(Piecewise.of(shared)).where(guard.not()));
        for (Node node : chart.running()) {
            Map<Symbol, Fraction> control = new HashMap<>();
            node.control().forEach((variable, value) -> control.put(chart.flow().symbol(variable), Fraction.of(value)));
            Formula here = chart.running().size() == 1
                    ? guard
                    : distinguishing(chart, node)
                            .and(guard.substitute(control))
                            .and(chart.flow().zones().at(node));
            formula = formula.plus(Piecewise.of(here, process.at(node).minus(shared.substitute(control))));
        }
        return Optional.of(formula.flatMap((when, value) ->
                Piecewise.of(when.atoms().size() > 1 ? chart.known().shorten(when) : when, value)));
    }

    private static boolean carriesOver(StoppedProcess process, Fraction formula) {
        try {
            return process.exits().allMatch(exit -> exit.region()
                    .reduce(formula.substitute(process.chart().after(exit.edge())))
                    .equals(exit.value()));
        } catch (Unsolved undefined) {
            return false;
        }
    }

    /** Few equations that tell a node from all that have other control values. */
    private static Formula distinguishing(Chart chart, Node node) {
        List<Node> others = new ArrayList<>(chart.invariants().graph().nodes());
        Map<String, Rational> own = new TreeMap<>(node.control());
        own.keySet().removeAll(chart.flow().zones().variables());
        others.removeIf(other -> other.control().entrySet().containsAll(own.entrySet()));
        Formula here = Formula.TRUE;
        while (!others.isEmpty()) {
            Map.Entry<String, Rational> best =
                    Collections.min(own.entrySet(), Comparator.comparingLong(fixed -> others.stream()
                            .filter(other ->
                                    fixed.getValue().equals(other.control().get(fixed.getKey())))
                            .count()));
            others.removeIf(other -> !best.getValue().equals(other.control().get(best.getKey())));
            here = here.and(Formula.equal(chart.flow().symbol(best.getKey()).value(), Fraction.of(best.getValue())));
        }
        return here;
    }
}
