package org.doobsynth.dsl.flow;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doobsynth.dsl.doob.Assignment;
import org.doobsynth.dsl.doob.Block;
import org.doobsynth.dsl.doob.Branch;
import org.doobsynth.dsl.doob.Command;
import org.doobsynth.dsl.doob.Expression;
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
import org.doobsynth.dsl.types.Constants;
import org.jspecify.annotations.Nullable;

/**
 * Matches the past values that each loop reads with the initial values that come before it.
 *
 * <p>The value with the highest index so far is held by the variable itself. So an assignment to a higher index
 * displaces that value into the loop's history, and one to a lower index goes straight there.
 */
public final class History {
    /** The value of a variable, so many iterations back in a loop. */
    public record Slot(Loop loop, int back) {}

    /** A target that stores into history the value with this index. */
    private record Store(Target target, int index) {}

    /** The initial values that a variable has for the next loop. */
    private record Window(int top, Set<Integer> indices, Set<Store> stores) {
        static Window at(int index) {
            return new Window(index, Set.of(index), Set.of());
        }

        /** How many values it has, counting back from the top without a gap. */
        int length() {
            return (int) IntStream.iterate(top, indices::contains, index -> index - 1)
                    .count();
        }

        Window merge(Window other) {
            return top != other.top
                    ? at(0)
                    : new Window(
                            top,
                            Set.copyOf(Sets.intersection(indices, other.indices)),
                            Set.copyOf(Sets.union(stores, other.stores)));
        }
    }

    private final Constants constants;
    private final Initialisation initialisation;
    private final Map<Loop, Map<String, List<Reference>>> reads = new HashMap<>();
    private final Map<Target, List<Slot>> slots = new HashMap<>();
    private final Set<Target> older = new HashSet<>();
    private final List<Problem> problems = new ArrayList<>();
    private final Set<String> tracked = new HashSet<>();
    private int tooShort;

    public History(Model model, Symbols symbols, Constants constants, Initialisation initialisation) {
        this.constants = constants;
        this.initialisation = initialisation;
        for (Reference reference : Nodes.within(model, Reference.class)) {
            if (back(reference) > 0) {
                symbols.variable(reference).ifPresent(name -> Placement.historyOwner(Placement.command(reference))
                        .ifPresent(loop -> reads.computeIfAbsent(loop, any -> new LinkedHashMap<>())
                                .computeIfAbsent(name, any -> new ArrayList<>())
                                .add(reference)));
            }
        }
        reads.values().forEach(names -> tracked.addAll(names.keySet()));
        Nodes.within(model, Target.class).stream()
                .filter(target -> target.getIndex() != null)
                .forEach(target -> tracked.add(target.getName()));
        walk(model.getBody(), new HashMap<>());
    }

    /** The value of an index, if it is an integer within the limit. */
    public OptionalInt index(@Nullable Expression index) {
        return constants
                .of(index)
                .map(value -> value.smallInteger(Limits.HISTORY))
                .orElse(OptionalInt.empty());
    }

    /** How many iterations back a reference reads. */
    public int back(Reference reference) {
        return -index(reference.getIndex()).orElse(0);
    }

    /** For each variable whose past a loop or its goals read, how far back they go. */
    public Map<String, Integer> depths(Loop loop) {
        Map<String, Integer> depths = new LinkedHashMap<>();
        reads.getOrDefault(loop, Map.of())
                .forEach((name, references) ->
                        references.forEach(reference -> depths.merge(name, back(reference), Math::max)));
        return depths;
    }

    /** Whether a target has a lower index than an earlier one, and so leaves the variable itself alone. */
    public boolean isOlder(Target target) {
        return older.contains(target);
    }

    /** Where the target's value goes if it is older, and else where the value that it displaces goes. */
    public List<Slot> slots(Target target) {
        return slots.getOrDefault(target, List.of());
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    private void walk(@Nullable Block block, Map<String, Window> windows) {
        for (Command command : block == null ? List.<Command>of() : block.getCommands()) {
            if (command instanceof Loop loop) {
                loop(loop, windows);
            } else if (command instanceof Branch branch) {
                fork(branch.getThen(), branch.getOtherwise(), windows);
            } else if (command instanceof Flip flip) {
                fork(flip.getLeft(), flip.getRight(), windows);
            } else if (command instanceof Assignment assignment) {
                tracked(assignment).forEach(target -> write(assignment, target, windows));
            }
        }
    }

    /** The targets whose variables have any history. */
    private Stream<Target> tracked(Command command) {
        return Nodes.within(command, Target.class).stream().filter(target -> tracked.contains(target.getName()));
    }

    private void fork(Block left, @Nullable Block right, Map<String, Window> windows) {
        Map<String, Window> other = new HashMap<>(windows);
        walk(left, windows);
        walk(right, other);
        windows.keySet().retainAll(other.keySet());
        windows.replaceAll((name, window) ->
                window.equals(other.get(name)) ? window : window.merge(other.getOrDefault(name, window)));
    }

    private void write(Assignment assignment, Target target, Map<String, Window> windows) {
        int index = index(target.getIndex()).orElse(0);
        String name = target.getName();
        Window window = windows.computeIfAbsent(name, any -> Window.at(index));
        if (index == window.top()) {
            return;
        } else if (index < window.top()) {
            older.add(target);
            String newest = "'" + name + "[" + window.top() + "]'";
            if (assignment.isSampled()) {
                problems.add(Nodes.problem(
                        target,
                        Code.HISTORY_MISPLACED,
                        "This sample is older than " + newest + ", so it must be drawn before that is set."));
            } else if (target.getIndex() == null) {
                problems.add(Nodes.problem(
                        target,
                        Code.HISTORY_OVERWRITTEN,
                        "This sets '" + name + "[0]'. The value on entry is still that of " + newest + "."));
            }
        }
        windows.put(
                name,
                new Window(
                        Math.max(index, window.top()),
                        Set.copyOf(Sets.union(window.indices(), Set.of(index))),
                        Set.copyOf(Sets.union(
                                window.stores(), Set.of(new Store(target, Math.min(index, window.top())))))));
    }

    private void loop(Loop loop, Map<String, Window> windows) {
        Map<String, Integer> depths = depths(loop);
        reads.getOrDefault(loop, Map.of()).forEach((name, references) -> {
            Window window = windows.getOrDefault(name, new Window(0, Set.of(), Set.of()));
            Reference deepest =
                    Collections.max(references, Comparator.comparingInt(reference -> needed(reference, loop)));
            if (needed(deepest, loop) > window.length() && tooShort++ < Limits.PROBLEMS) {
                problems.add(tooShort(deepest, loop, window));
            }
            for (Store store : window.stores()) {
                int back = window.top() - store.index();
                if (back <= depths.getOrDefault(name, 0)) {
                    slots.computeIfAbsent(store.target(), any -> new ArrayList<>())
                            .add(new Slot(loop, back));
                }
            }
        });
        Map<String, Window> inside = new HashMap<>(windows);
        inside.replaceAll((name, window) -> Window.at(0));
        walk(loop.getBody(), inside);
        depths.keySet().forEach(name -> windows.put(name, Window.at(0)));
        tracked(loop).forEach(target -> windows.put(target.getName(), Window.at(0)));
    }

    /** The first test of a guard comes before any iteration, so there {@code x[-1]} is older than the entry value. */
    private int needed(Reference reference, Loop loop) {
        Command reader = Placement.command(reference);
        boolean atTest = reader instanceof Loop || Placement.isGoal(reader);
        return back(reference) + (atTest && !initialisation.isUnguarded(loop) ? 1 : 0);
    }

    private Problem tooShort(Reference reference, Loop loop, Window window) {
        String name = reference.getSymbol().getName();
        int needed = needed(reference, loop);
        List<String> missing = IntStream.range(0, needed)
                .map(age -> window.top() - age)
                .filter(index -> !window.indices().contains(index))
                .mapToObj(index ->
                        name + "[" + index + "] := " + (window.indices().isEmpty() ? "0" : name) + ";")
                .toList();
        String message = "'" + name + "[-" + back(reference) + "]' reaches back past the initial values: it needs "
                + needed + " of them in the history of '" + name + "' before the loop, and there "
                + (window.length() == 1 ? "is 1." : "are " + window.length() + ".");
        return Nodes.problem(reference, Code.HISTORY_TOO_SHORT, message)
                .with(Insertions.before(loop, "Add the missing initial history of '" + name + "'", missing));
    }
}
