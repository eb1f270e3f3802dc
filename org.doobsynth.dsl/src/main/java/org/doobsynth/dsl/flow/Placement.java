package org.doobsynth.dsl.flow;

import java.util.List;
import java.util.Optional;
import org.doobsynth.dsl.doob.Assertion;
import org.doobsynth.dsl.doob.Block;
import org.doobsynth.dsl.doob.Command;
import org.doobsynth.dsl.doob.Loop;
import org.doobsynth.dsl.doob.LoopGoal;
import org.doobsynth.dsl.doob.Query;
import org.doobsynth.dsl.syntax.Nodes;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Which loop a part of the program belongs to. */
public final class Placement {
    private Placement() {}

    /** The statement whose own text holds a part. A guard is part of its loop. */
    public static Command command(EObject part) {
        return EcoreUtil2.getContainerOfType(part, Command.class);
    }

    /** The innermost loop whose body holds a statement. */
    public static Optional<Loop> enclosingLoop(Command command) {
        return Nodes.around(command.eContainer(), Loop.class);
    }

    /** The loop that a goal speaks of. Only other goals may stand between a loop and a seed, hint or the like. */
    public static Optional<Loop> loopBefore(Command goal) {
        List<Command> block = ((Block) goal.eContainer()).getCommands();
        for (int i = block.indexOf(goal) - 1; i >= 0; i--) {
            Command earlier = block.get(i);
            if (earlier instanceof Loop loop) {
                return Optional.of(loop);
            } else if (goal instanceof LoopGoal && !isGoal(earlier)) {
                break;
            }
        }
        return Optional.empty();
    }

    /** The seeds, hints, invariants and variants of a loop. */
    public static List<LoopGoal> goalsAfter(Loop loop) {
        List<Command> block = ((Block) loop.eContainer()).getCommands();
        return block.subList(block.indexOf(loop) + 1, block.size()).stream()
                .takeWhile(Placement::isGoal)
                .filter(LoopGoal.class::isInstance)
                .map(LoopGoal.class::cast)
                .toList();
    }

    /** The loop whose history a statement reads. */
    public static Optional<Loop> historyOwner(Command command) {
        if (command instanceof Loop loop) {
            return Optional.of(loop);
        }
        return isGoal(command) ? loopBefore(command) : enclosingLoop(command);
    }

    public static boolean isGoal(Command command) {
        return command instanceof LoopGoal || command instanceof Query || command instanceof Assertion;
    }
}
