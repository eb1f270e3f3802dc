package org.doobsynth.dsl.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doobsynth.dsl.doob.Assignment;
import org.doobsynth.dsl.doob.Block;
import org.doobsynth.dsl.doob.Branch;
import org.doobsynth.dsl.doob.Command;
import org.doobsynth.dsl.doob.Flip;
import org.doobsynth.dsl.doob.Loop;
import org.doobsynth.dsl.doob.Model;
import org.doobsynth.dsl.doob.Reference;
import org.doobsynth.dsl.doob.Target;
import org.doobsynth.dsl.scoping.Symbols;
import org.doobsynth.dsl.syntax.Insertions;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Limits;
import org.doobsynth.dsl.text.Problem;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Finds the reads that may come before any write, and the loops whose first iteration therefore has no test. */
public final class Initialisation {
    private final Symbols symbols;
    private final Set<Loop> unguarded = new HashSet<>();
    private final Set<String> reported = new HashSet<>();
    private final List<Problem> problems = new ArrayList<>();

    /** The variables that may be read here, and those that some path to here has set. */
    private record State(Set<String> readable, Set<String> possible) {
        State copy() {
            return new State(new HashSet<>(readable), new HashSet<>(possible));
        }
    }

    public Initialisation(Model model, Symbols symbols) {
        this.symbols = symbols;
        walk(model.getBody(), new State(new HashSet<>(), new HashSet<>()));
    }

    public boolean isUnguarded(Loop loop) {
        return unguarded.contains(loop);
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    private void walk(@Nullable Block block, State state) {
        for (Command command : block == null ? List.<Command>of() : block.getCommands()) {
            if (command instanceof Loop loop) {
                loop(loop, state);
            } else if (command instanceof Branch branch) {
                read(branch.getCondition(), state);
                fork(branch.getThen(), branch.getOtherwise(), state);
            } else if (command instanceof Flip flip) {
                read(flip.getProbability(), state);
                fork(flip.getLeft(), flip.getRight(), state);
            } else if (command instanceof Assignment assignment) {
                assignment.getValues().forEach(value -> read(value, state));
                assignment.getTargets().forEach(target -> state.readable().add(target.getName()));
                assignment.getTargets().forEach(target -> state.possible().add(target.getName()));
            } else if (Placement.isGoal(command)) {
                read(command, state);
            }
        }
    }

    private void fork(Block left, @Nullable Block right, State state) {
        State other = state.copy();
        walk(left, state);
        walk(right, other);
        state.readable().retainAll(other.readable());
        state.possible().addAll(other.possible());
    }

    private void loop(Loop loop, State state) {
        State body = state.copy();
        walk(loop.getBody(), body);
        for (Reference reference : unset(loop.getGuard(), state)) {
            String name = reference.getSymbol().getName();
            if (state.possible().contains(name) || !body.readable().contains(name)) {
                reject(reference, body);
            } else if (unguarded.add(loop)) {
                problems.add(Nodes.problem(
                        reference,
                        Code.UNGUARDED_ITERATION,
                        "Only the loop's body sets '" + name + "', so the first iteration runs with no test."));
            }
        }
        // Whether the loop ran, and so set these, is for the engine to decide.
        Nodes.within(loop, Target.class).forEach(target -> state.readable().add(target.getName()));
        state.possible().addAll(body.possible());
    }

    private void read(EObject part, State state) {
        unset(part, state).forEach(reference -> reject(reference, state));
    }

    /** Past values are left to {@link History}. */
    private List<Reference> unset(EObject part, State state) {
        return Nodes.within(part, Reference.class).stream()
                .filter(reference -> reference.getIndex() == null)
                .filter(reference -> symbols.variable(reference)
                        .filter(name -> !state.readable().contains(name))
                        .isPresent())
                .toList();
    }

    private void reject(Reference reference, State state) {
        String name = reference.getSymbol().getName();
        if (reported.size() < Limits.PROBLEMS && reported.add(name)) {
            String message = state.possible().contains(name)
                    ? "'" + name + "' may be read before it is set: not every path to here assigns it."
                    : "'" + name + "' is read before it is set: assign it an initial value first.";
            EObject outermost = reference;
            while (!(outermost.eContainer().eContainer() instanceof Model)) {
                outermost = outermost.eContainer();
            }
            // An earlier branch may set it, and a value given after that would undo the branch.
            Problem problem = Nodes.problem(reference, Code.READ_BEFORE_WRITE, message);
            boolean safe = Nodes.offset(reference.getSymbol()) >= Nodes.offset(outermost);
            problems.add(
                    safe
                            ? problem.with(
                                    Insertions.before(outermost, "Start '" + name + "' at 0", List.of(name + " := 0;")))
                            : problem);
        }
    }
}
