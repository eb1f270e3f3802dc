package org.doobsynth.tests.soundness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.ir.Statement;

/** A program at one parameter point, as a Markov chain over the tests of its guards. It is built as it is walked. */
final class Chain {
    private static final int MOST_PATHS = 50_000;

    /** What is left to run: one statement and then the rest, or null at the end. */
    private record Rest(Statement first, Rest then) {
        static Rest of(List<Statement> block, Rest then) {
            return block.isEmpty() ? then : new Rest(block.get(0), of(block.subList(1, block.size()), then));
        }
    }

    /** A state at a guard or, where the loop is null, at the end of the program. */
    final class Node {
        final Statement.While loop;
        final State state;

        /** Whether the guard is skipped, as it is before an unguarded first iteration. */
        final boolean untested;

        final boolean iterates;
        final int bits;
        private final Rest place;
        private List<Edge> edges;

        private Node(Rest place, State state, boolean untested) {
            this.place = place;
            this.loop = place == null ? null : (Statement.While) place.first();
            this.state = state;
            this.untested = untested;
            this.iterates = loop != null && (untested || state.holds(loop.guard()));
            this.bits = state.values().values().stream()
                    .mapToInt(Rational::bitLength)
                    .sum();
        }

        List<Edge> edges() {
            if (edges == null) {
                Rest again = new Rest(tested(loop), place.then());
                edges = iterates
                        ? run(Rest.of(loop.body(), again), state.at(state.time() + tick))
                        : run(place.then(), state);
            }
            return edges;
        }

        /** Where the program goes if the loop is cut short here. */
        List<Edge> cutShort() {
            return run(place.then(), state);
        }
    }

    record Edge(Node target, Rational probability) {}

    private record Key(int loop, boolean untested, State state) {}

    private final Program program;
    private final State start;
    private final int tick;
    private final Map<Key, Node> nodes = new HashMap<>();
    private int paths;

    /** Unless the program reads {@code t}, states leave it at 0, and so the chain of most loops is finite. */
    Chain(Program program, State parameters, boolean readsTime) {
        this.program = program;
        this.start = parameters;
        this.tick = readsTime ? 1 : 0;
    }

    List<Edge> entry() {
        return run(Rest.of(program.body(), null), start);
    }

    /** How many paths have been followed, as a measure of the work done. */
    int paths() {
        return paths;
    }

    private static Statement tested(Statement.While loop) {
        return new Statement.While(loop.number(), loop.guard(), false, loop.body(), loop.claims(), loop.span());
    }

    private List<Edge> run(Rest rest, State state) {
        Map<Node, Rational> reached = new LinkedHashMap<>();
        run(rest, state, Rational.ONE, reached);
        List<Edge> edges = new ArrayList<>();
        reached.forEach((node, probability) -> edges.add(new Edge(node, probability)));
        return edges;
    }

    private void run(Rest rest, State state, Rational mass, Map<Node, Rational> reached) {
        if (mass.signum() == 0) {
            return;
        }
        Statement statement = rest == null ? null : rest.first();
        if (statement == null || statement instanceof Statement.While) {
            if (++paths > MOST_PATHS) {
                throw new State.OutOfReach("too many paths");
            }
            Key key = statement instanceof Statement.While loop
                    ? new Key(loop.number(), loop.unguarded(), state)
                    : new Key(0, false, state);
            reached.merge(nodes.computeIfAbsent(key, k -> new Node(rest, state, k.untested())), mass, Rational::plus);
        } else if (statement instanceof Statement.Assign assign) {
            List<Rational> values = assign.values().stream().map(state::value).toList();
            run(rest.then(), state.with(assign.targets(), values), mass, reached);
        } else if (statement instanceof Statement.Sample sample) {
            for (Outcomes.Row row : Outcomes.of(sample.distribution(), state)) {
                State next = state.with(sample.targets(), row.values());
                run(rest.then(), next, mass.times(row.probability()), reached);
            }
        } else if (statement instanceof Statement.If branch) {
            List<Statement> taken = state.holds(branch.condition()) ? branch.then() : branch.otherwise();
            run(Rest.of(taken, rest.then()), state, mass, reached);
        } else if (statement instanceof Statement.Choice choice) {
            Rational left = mass.times(Outcomes.probability(state.value(choice.probability())));
            run(Rest.of(choice.left(), rest.then()), state, left, reached);
            run(Rest.of(choice.right(), rest.then()), state, mass.minus(left), reached);
        } else {
            run(rest.then(), state, mass, reached);
        }
    }
}
