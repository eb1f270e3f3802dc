package org.doobsynth.engine.recheck;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Drift;
import org.doobsynth.engine.chart.Lemmas;
import org.doobsynth.engine.chart.LoopFlow;
import org.doobsynth.engine.invariant.Explorer;
import org.doobsynth.engine.invariant.Graph;
import org.doobsynth.engine.invariant.Invariants;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Meaning;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.martingale.StoppedProcess;
import org.doobsynth.engine.smt.Prover;
import org.doobsynth.engine.stopping.OptionalStopping;
import org.doobsynth.engine.summary.Summaries;
import org.doobsynth.engine.termination.Ending;

/**
 * Proves the premises of a certificate's stopping rule, on a chart that is built anew. That chart knows only the
 * recorded invariants, its end is argued only from the recorded variant, and no other rule is tried.
 */
final class Premises {
    private final Summaries summaries;
    private final Names names;
    private final Prover prover;

    Premises(Names names, Lemmas lemmas, Prover prover) {
        this.summaries = new Summaries(names.vocabulary(), lemmas);
        this.names = names;
        this.prover = prover;
    }

    /** The invariants must have been checked. */
    boolean hold(Visit visit, Certificate certificate, Expr target) {
        return onChart(visit, certificate.outline(), (chart, there) -> {
            Function<Node, Optional<Outline.State>> states = states(certificate.outline());
            Map<Node, Fraction> running = new HashMap<>();
            for (Node node : chart.running()) {
                Fraction value = there.plain(there.meaning(node.state())
                        .number(states.apply(node).orElseThrow().formula()));
                if (!chart.live().contains(node) && !value.isZero()) {
                    return false;
                }
                running.put(node, value);
            }
            Meaning meaning = there.meaning(Map.of());
            Piecewise atExit = meaning.number(target);
            Optional<Fraction> form = certificate
                    .variant()
                    .map(meaning::number)
                    .map(Piecewise::plain)
                    .orElse(Optional.of(Fraction.ZERO))
                    .filter(variant -> variant.names().stream()
                            .allMatch(name -> chart.data().contains(name)
                                    || !chart.varying().contains(name)));
            return OptionalStopping.applies(
                    certificate.rule(),
                    new StoppedProcess(chart, running, edge -> atExit.substitute(chart.after(edge))),
                    Ending.by(chart, certificate.variant(), form));
        });
    }

    /** Whether the steps of a function have moments that are bounded uniformly over the states. */
    boolean hasSteadySteps(Visit visit, Outline outline, Expr function) {
        return onChart(
                visit,
                outline,
                (chart, there) -> !chart.hasStuckNodes()
                        && Drift.hasSteadySteps(
                                chart, there.plain(there.meaning(Map.of()).number(function))));
    }

    private boolean onChart(Visit visit, Outline outline, BiFunction<Chart, Translation, Boolean> premise) {
        try {
            Translation there = new Translation(visit, names, summaries, prover);
            LoopFlow flow = summaries.flow(there.entry(), outline.grain(), there.known(), outline.zones());
            Graph graph = Explorer.explore(flow, outline.grain());
            Function<Node, Optional<Outline.State>> states = states(outline);
            Map<Node, Formula> facts = new HashMap<>();
            for (Node node : graph.nodes()) {
                Meaning meaning = there.meaning(node.state());
                facts.put(
                        node,
                        node.running()
                                ? meaning.condition(states.apply(node)
                                        .map(Outline.State::invariant)
                                        .orElse(Expr.FALSE))
                                : Formula.TRUE);
            }
            // Were the states not this graph's, an invariant would be lent to a node of which it was never checked.
            if (graph.nodes().stream()
                            .filter(Node::running)
                            .flatMap(node -> states.apply(node).stream())
                            .count()
                    != outline.states().size()) {
                throw new Unsolved("the control states of a certificate are not those of its loop");
            }
            return premise.apply(new Chart(flow, Invariants.given(graph, flow, facts)), there);
        } catch (Split split) {
            throw new Oracle.Depends(Translation.expr(split.condition()));
        }
    }

    private static Function<Node, Optional<Outline.State>> states(Outline outline) {
        Map<List<Object>, Outline.State> states = new HashMap<>();
        outline.states().forEach(state -> states.put(List.of(state.control(), state.zone()), state));
        return node -> Optional.ofNullable(states.get(List.of(
                Translation.control(node, outline.zones()),
                Translation.expr(outline.zones().at(node)))));
    }
}
