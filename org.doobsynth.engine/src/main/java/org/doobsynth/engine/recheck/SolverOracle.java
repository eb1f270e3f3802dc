package org.doobsynth.engine.recheck;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.bounds.Explosion;
import org.doobsynth.engine.bounds.Side;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Lemmas;
import org.doobsynth.engine.chart.Zones;
import org.doobsynth.engine.invariant.Invariants;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Meaning;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.smt.Prover;
import org.doobsynth.engine.summary.LoopAnalysis;
import org.doobsynth.engine.summary.Proof;
import org.doobsynth.engine.summary.Summaries;
import org.doobsynth.engine.termination.InfiniteTime;

/** Has the solver write its proofs down. */
final class SolverOracle implements Oracle {
    private static final int MOST_EXITS = 64;

    private final Summaries summaries;
    private final Names names;
    private final Prover prover;

    SolverOracle(Names names, Lemmas lemmas, Prover prover) {
        this.summaries = new Summaries(names.vocabulary(), lemmas);
        this.names = names;
        this.prover = prover;
    }

    private <T> T ask(Visit visit, BiFunction<LoopAnalysis, Meaning, T> question) {
        try {
            Translation there = new Translation(visit, names, summaries, prover);
            return question.apply(summaries.analysis(there.entry(), there.known()), there.meaning(Map.of()));
        } catch (Split split) {
            throw new Depends(Translation.expr(split.condition()));
        }
    }

    @Override
    public Outline outline(Visit visit) {
        return ask(visit, (analysis, meaning) -> {
            Invariants invariants = analysis.coarse().invariants();
            List<Node> exits = invariants.graph().nodes().stream()
                    .filter(node -> !node.running())
                    .toList();
            Formula atExit = invariants.describe(exits);
            return outline(analysis.coarse(), node -> Fraction.ZERO)
                    .exiting(Translation.expr(exits.size() > MOST_EXITS ? Formula.all(atExit.facts()) : atExit));
        });
    }

    private static Outline outline(Chart chart, Function<Node, Fraction> formula) {
        Zones zones = chart.flow().zones();
        return new Outline(
                chart.running().stream()
                        .map(node -> new Outline.State(
                                Translation.control(node, zones),
                                Translation.expr(zones.at(node)),
                                Translation.expr(chart.invariants().at(node)),
                                Translation.expr(formula.apply(node))))
                        .toList(),
                Expr.TRUE,
                chart.flow().grain(),
                zones);
    }

    @Override
    public Certificate certificate(Visit visit, Expr target, boolean bound) {
        return ask(visit, (analysis, meaning) -> {
            summaries.takeProofs();
            Piecewise function = meaning.number(target);
            Fraction value = bound ? analysis.bound(function, Side.UPPER) : analysis.mean(function);
            List<Proof> used = summaries.takeProofs();
            Proof proof = used.get(used.size() - 1);
            // What a bound adds for the last step is moved into the process, which then lies above the target at exit.
            Fraction excess = value.minus(proof.process().onEntry());
            return new Certificate(
                    outline(proof.chart(), node -> proof.process().at(node).plus(excess)),
                    Translation.expr(value),
                    proof.rule().rule(),
                    analysis.ending(proof.chart()).termination().variant().map(Names::adopt));
        });
    }

    @Override
    public Optional<Expr> submartingale(Visit visit) {
        return ask(visit, (analysis, meaning) -> InfiniteTime.witness(analysis.coarse(), new HashSet<>())
                .map(Translation::expr));
    }

    @Override
    public Optional<Expr> explosion(Visit visit, Expr target) {
        return ask(visit, (analysis, meaning) -> meaning.number(target)
                .plain()
                .flatMap(value -> Explosion.witness(analysis.coarse(), value, new HashSet<>()))
                .map(Translation::expr));
    }
}
