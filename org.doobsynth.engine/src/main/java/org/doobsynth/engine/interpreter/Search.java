package org.doobsynth.engine.interpreter;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.flow.Continuation;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.report.Verdict;
import org.doobsynth.engine.report.Witness;
import org.jspecify.annotations.Nullable;

/** Looks for a real run on which something fails: the shortest runs first, and then a few long ones. */
public final class Search {
    private static final int WALKS = 6;

    private final Program program;
    private final Map<Integer, Continuation> exits;
    private final Set<String> relevant;
    private final Failure failure;
    private final Budget budget;

    /** What the search looks for. Each method says what is wrong, if anything is. */
    public interface Failure {
        default Optional<String> at(Interpreter.Test test, Interpreter interpreter) {
            return Optional.empty();
        }

        default Optional<String> of(Interpreter.Fault fault) {
            return Optional.empty();
        }
    }

    private record Trail(Interpreter.Test test, @Nullable Trail earlier) {}

    /** Two states count as one if they agree on the relevant variables. */
    public Search(Program program, Set<String> relevant, Failure failure, Budget budget) {
        this.program = program;
        this.exits = Continuation.exits(program);
        this.relevant = relevant;
        this.failure = failure;
        this.budget = budget;
    }

    /** Searches at one parameter point, for about so many iterations in all. */
    public Optional<Verdict.Refuted> at(
            Map<String, Rational> parameters, Collection<Rational> suggestions, int effort) {
        Interpreter interpreter = new Interpreter(parameters, suggestions);
        Set<List<Object>> seen = new HashSet<>();
        Deque<Trail> open = new ArrayDeque<>();
        Optional<Verdict.Refuted> found = expand(interpreter.start(program), null, interpreter, parameters, seen, open);
        for (int left = effort; found.isEmpty() && !open.isEmpty() && left > 0; left--) {
            Trail trail = open.removeFirst();
            found = expand(next(trail.test(), interpreter), trail, interpreter, parameters, seen, open);
        }
        List<Trail> frontier = List.copyOf(open);
        for (int walk = 0; found.isEmpty() && walk < Math.min(WALKS, frontier.size()); walk++) {
            Trail start = frontier.get(walk % 2 == 0 ? walk / 2 : frontier.size() - 1 - walk / 2);
            found = walk(start, walk, effort, interpreter, parameters);
        }
        return found;
    }

    /** Keeps the loop going, by its first outcome, by its last, or at random. */
    private Optional<Verdict.Refuted> walk(
            Trail start, int style, int length, Interpreter interpreter, Map<String, Rational> parameters) {
        Random random = new Random(style);
        Trail trail = start;
        for (int left = length; left > 0; left--) {
            Deque<Trail> options = new ArrayDeque<>();
            Optional<Verdict.Refuted> found =
                    expand(next(trail.test(), interpreter), trail, interpreter, parameters, new HashSet<>(), options);
            List<Trail> going = options.stream()
                    .filter(option -> runs(option.test(), interpreter).orElse(false))
                    .toList();
            going = going.isEmpty() ? List.copyOf(options) : going;
            if (found.isPresent() || going.isEmpty()) {
                return found;
            }
            trail = going.get(style == 0 ? 0 : style == 1 ? going.size() - 1 : random.nextInt(going.size()));
        }
        return Optional.empty();
    }

    private static Optional<Boolean> runs(Interpreter.Test test, Interpreter interpreter) {
        try {
            return Optional.of(interpreter.at(test.state()).holds(test.loop().guard()));
        } catch (ArithmeticException noValue) {
            return Optional.empty();
        }
    }

    private Interpreter.Outcomes next(Interpreter.Test test, Interpreter interpreter) {
        budget.check();
        return runs(test, interpreter)
                .map(runs -> runs
                        ? interpreter.iterate(test)
                        : interpreter.leave(
                                test,
                                Objects.requireNonNull(exits.get(test.loop().number()))))
                .orElseGet(Interpreter.Outcomes::new);
    }

    private Optional<Verdict.Refuted> expand(
            Interpreter.Outcomes outcomes,
            @Nullable Trail trail,
            Interpreter interpreter,
            Map<String, Rational> parameters,
            Set<List<Object>> seen,
            Deque<Trail> open) {
        for (Interpreter.Fault fault : outcomes.faults()) {
            Optional<String> wrong = failure.of(fault);
            if (wrong.isPresent()) {
                return Optional.of(refutation(wrong.get(), parameters, trail, fault.state()));
            }
        }
        for (Interpreter.Test test : outcomes.tests()) {
            Map<String, Rational> key = new HashMap<>(test.state().values());
            key.keySet().retainAll(relevant);
            if (seen.add(List.of(test.loop().number(), key))) {
                Optional<String> wrong = examine(test, interpreter);
                if (wrong.isPresent()) {
                    return Optional.of(refutation(wrong.get(), parameters, trail, test.state()));
                }
                open.addLast(new Trail(test, trail));
            }
        }
        return Optional.empty();
    }

    private Optional<String> examine(Interpreter.Test test, Interpreter interpreter) {
        try {
            return failure.at(test, interpreter);
        } catch (ArithmeticException noValue) {
            return Optional.empty();
        }
    }

    private Verdict.Refuted refutation(
            String reason, Map<String, Rational> parameters, @Nullable Trail trail, Interpreter.State last) {
        Deque<Witness.Frame> run = new ArrayDeque<>(List.of(frame(last)));
        for (Trail step = trail; step != null; step = step.earlier()) {
            run.addFirst(frame(step.test().state()));
        }
        return new Verdict.Refuted(reason, new Witness(parameters, List.copyOf(run)));
    }

    private static Witness.Frame frame(Interpreter.State state) {
        return new Witness.Frame(state.draws(), state.values());
    }
}
