package org.doobsynth.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.LinearSystem;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.cases.Setting;
import org.doobsynth.engine.chart.Entry;
import org.doobsynth.engine.chart.Lemmas;
import org.doobsynth.engine.chart.LoopFlow;
import org.doobsynth.engine.checks.Assumptions;
import org.doobsynth.engine.goals.Decomposition;
import org.doobsynth.engine.goals.ExitFact;
import org.doobsynth.engine.invariant.Grain;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.ir.Variable;
import org.doobsynth.engine.logic.Display;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.recurrence.Vocabulary;
import org.doobsynth.engine.smt.Known;
import org.doobsynth.engine.smt.Prover;
import org.doobsynth.engine.summary.Summaries;

/**
 * The baseline's own work, done by the engine's own classes: the martingale of each seed, the fact that it gives with
 * the hints taken on trust, and the solution of those facts. Nothing is proved, so no command offers it.
 */
final class PaperMethod {
    private final Budget budget = new Budget(Duration.ofMinutes(1));
    private final Known known;
    private final Vocabulary vocabulary;
    private final Summaries summaries;
    private final Statement.While loop;

    PaperMethod(Program program) {
        this.vocabulary = new Vocabulary(program);
        this.known = Assumptions.of(vocabulary, Prover.idle(budget)).known();
        this.summaries = new Summaries(vocabulary, Lemmas.NONE);
        this.loop = program.loops().get(0);
    }

    /** The value of each mean and probability that the facts mention. */
    Map<Expr, Expr> answers() {
        LoopFlow flow = summaries.flow(entry(), Grain.COARSE, known);
        Path arrival = Path.from(flow.entry().values());
        Map<Symbol, Fraction> start = flow.variables(loop, false).stream()
                .collect(Collectors.toMap(flow::symbol, id -> flow.executor().value(id, arrival)));
        Formula hints = vocabulary.generic().condition(Expr.all(claims(Claim.Kind.HINT)));
        List<ExitFact> facts = new ArrayList<>();
        for (Expr seed : claims(Claim.Kind.SEED)) {
            Decomposition doob = Decomposition.of(seed, flow, List.of(), Optional.of(start));
            Fraction onEntry = doob.seed().substitute(start).plain().orElseThrow();
            facts.add(ExitFact.of(doob.closedPart().plain().orElseThrow(), onEntry, hints, known, start.keySet()));
        }
        return solve(facts);
    }

    private Entry entry() {
        List<Statement> setUp = vocabulary.program().body().stream()
                .takeWhile(statement -> !(statement instanceof Statement.While))
                .toList();
        Set<String> variables =
                vocabulary.program().variables().stream().map(Variable::id).collect(Collectors.toSet());
        Map<String, Fraction> values = new HashMap<>(vocabulary.parameters());
        values.putAll(summaries
                .run(setUp, variables, Setting.of(known))
                .paths()
                .get(0)
                .state());
        return new Entry(loop, values, Set.of(Expr.TIME.id()), "");
    }

    private List<Expr> claims(Claim.Kind kind) {
        return loop.claims().stream()
                .filter(claim -> claim.kind() == kind)
                .map(Claim::expr)
                .toList();
    }

    private Map<Expr, Expr> solve(List<ExitFact> facts) {
        List<Expr> unknowns = facts.stream()
                .flatMap(fact -> fact.terms().keySet().stream())
                .distinct()
                .toList();
        LinearSystem system = new LinearSystem(budget);
        for (ExitFact fact : facts) {
            Map<Integer, Fraction> row =
                    new HashMap<>(Map.of(LinearSystem.CONSTANT, fact.constant().negate()));
            fact.terms().forEach((unknown, coefficient) -> row.put(unknowns.indexOf(unknown), coefficient));
            system.add(row);
        }
        Map<Expr, Expr> answers = new LinkedHashMap<>();
        system.solution()
                .orElseThrow()
                .forEach((column, value) -> answers.put(unknowns.get(column), Display.factored(value)));
        return answers;
    }
}
