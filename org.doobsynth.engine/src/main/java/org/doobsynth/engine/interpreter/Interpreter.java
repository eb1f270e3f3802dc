package org.doobsynth.engine.interpreter;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.doobsynth.engine.flow.Continuation;
import org.doobsynth.engine.flow.Requirement;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.report.Witness;

/** Runs a program from one test of a guard to the next, following every outcome of every sample. */
public final class Interpreter {
    private static final int MOST_OUTCOMES = 256;

    private final Map<String, Rational> parameters;
    private final Collection<Rational> suggestions;
    private final IdentityHashMap<Statement, List<Requirement>> requirements = new IdentityHashMap<>();

    /** A state, and the samples that led to it from the last test. */
    public record State(Map<String, Rational> values, List<Witness.Draw> draws) {
        State with(List<String> targets, List<Rational> news, Optional<Span> sampledAt) {
            Map<String, Rational> next = new LinkedHashMap<>(values);
            List<Witness.Draw> drawn = new ArrayList<>(draws);
            for (int i = 0; i < targets.size(); i++) {
                next.put(targets.get(i), news.get(i));
                if (sampledAt.isPresent()) {
                    drawn.add(new Witness.Draw(targets.get(i), news.get(i), sampledAt.get()));
                }
            }
            return new State(next, drawn);
        }
    }

    /** A test of a loop's guard. */
    public record Test(Statement.While loop, State state) {}

    /** A requirement that does not hold. The run ends there. */
    public record Fault(Requirement requirement, State state) {}

    /** Where the runs got to. If this is not complete, there are other outcomes too. */
    public static final class Outcomes {
        private final List<Test> tests = new ArrayList<>();
        private final List<Fault> faults = new ArrayList<>();
        private boolean complete = true;

        public List<Test> tests() {
            return tests;
        }

        public List<Fault> faults() {
            return faults;
        }

        public boolean isComplete() {
            return complete && faults.isEmpty();
        }
    }

    /** The suggestions are values to try for samples that have too many to list. */
    public Interpreter(Map<String, Rational> parameters, Collection<Rational> suggestions) {
        this.parameters = parameters;
        this.suggestions = suggestions;
    }

    public Evaluator at(State state) {
        return new Evaluator(parameters, state.values());
    }

    public Outcomes start(Program program) {
        State start = new State(Map.of(Expr.TIME.id(), Rational.ZERO), List.of());
        return follow(new Continuation(program.body(), Optional.empty()), start);
    }

    /** Runs one iteration, as far as the next test. */
    public Outcomes iterate(Test test) {
        return follow(
                Continuation.into(test.loop()), ticked(new State(test.state().values(), List.of())));
    }

    /** Runs what follows the exit of a loop. */
    public Outcomes leave(Test test, Continuation rest) {
        return follow(rest, new State(test.state().values(), List.of()));
    }

    private Outcomes follow(Continuation rest, State state) {
        Outcomes outcomes = new Outcomes();
        List<State> ends = run(rest.statements(), List.of(state), outcomes);
        rest.enclosing().ifPresent(loop -> ends.forEach(end -> arrive(loop, end, outcomes)));
        return outcomes;
    }

    private State ticked(State state) {
        Rational next = at(state).number(Expr.TIME).plus(Rational.ONE);
        return state.with(List.of(Expr.TIME.id()), List.of(next), Optional.empty());
    }

    private void arrive(Statement.While loop, State state, Outcomes outcomes) {
        try {
            if (meets(loop, state, outcomes)) {
                outcomes.tests.add(new Test(loop, state));
            }
        } catch (ArithmeticException noValue) {
            outcomes.complete = false;
        }
    }

    private List<State> run(List<Statement> block, List<State> start, Outcomes outcomes) {
        List<State> states = start;
        for (Statement statement : block) {
            Map<Map<String, Rational>, State> next = new LinkedHashMap<>();
            for (State state : states) {
                try {
                    step(statement, state, outcomes).forEach(end -> next.putIfAbsent(end.values(), end));
                } catch (ArithmeticException noValue) {
                    outcomes.complete = false;
                }
            }
            outcomes.complete &= next.size() <= MOST_OUTCOMES;
            states = next.values().stream().limit(MOST_OUTCOMES).toList();
        }
        return states;
    }

    private boolean meets(Statement statement, State state, Outcomes outcomes) {
        for (Requirement requirement : requirements.computeIfAbsent(statement, Requirement::of)) {
            if (!at(state).holds(requirement.condition())) {
                outcomes.faults.add(new Fault(requirement, state));
                return false;
            }
        }
        return true;
    }

    private List<State> step(Statement statement, State state, Outcomes outcomes) {
        Evaluator here = at(state);
        if (statement instanceof Statement.While loop) {
            List<State> entering =
                    loop.unguarded() ? run(loop.body(), List.of(ticked(state)), outcomes) : List.of(state);
            entering.forEach(entry -> arrive(loop, entry, outcomes));
            return List.of();
        } else if (!meets(statement, state, outcomes)) {
            // A goal that has no value does not stop the program.
            return statement instanceof Statement.Query || statement instanceof Statement.Assert
                    ? List.of(state)
                    : List.of();
        } else if (statement instanceof Statement.Assign assign) {
            return List.of(state.with(
                    assign.targets(), assign.values().stream().map(here::number).toList(), Optional.empty()));
        } else if (statement instanceof Statement.If branch) {
            return run(here.holds(branch.condition()) ? branch.then() : branch.otherwise(), List.of(state), outcomes);
        } else if (statement instanceof Statement.Choice choice) {
            return choose(choice, state, outcomes);
        }
        return statement instanceof Statement.Sample sample ? sample(sample, state, outcomes) : List.of(state);
    }

    private List<State> choose(Statement.Choice choice, State state, Outcomes outcomes) {
        Rational left = at(state).number(choice.probability());
        List<State> ends = new ArrayList<>();
        for (Rational side : List.of(Rational.ONE, Rational.ZERO)) {
            if (!left.plus(side).equals(Rational.ONE)) {
                List<Witness.Draw> draws = new ArrayList<>(state.draws());
                draws.add(new Witness.Draw("choice", side, choice.span()));
                List<Statement> block = side.signum() > 0 ? choice.left() : choice.right();
                ends.addAll(run(block, List.of(new State(state.values(), draws)), outcomes));
            }
        }
        return ends;
    }

    private List<State> sample(Statement.Sample sample, State state, Outcomes outcomes) {
        Evaluator here = at(state);
        Stream<List<Rational>> values;
        if (sample.distribution() instanceof Distribution.Named law) {
            Support support = Support.of(
                    law.family(), law.arguments().stream().map(here::number).toList(), suggestions);
            outcomes.complete &= support.complete();
            values = support.values().stream().map(List::of);
        } else {
            values = sample.distribution().asTable().orElseThrow().outcomes().stream()
                    .filter(row -> here.number(row.probability()).signum() > 0)
                    .map(row -> row.values().stream().map(here::number).toList());
        }
        return values.map(drawn -> state.with(sample.targets(), drawn, Optional.of(sample.span())))
                .toList();
    }
}
