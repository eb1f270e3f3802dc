package org.doobsynth.engine.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;

/**
 * What runs from one test of a guard to the next: statements, and then the test of the loop around them, if any.
 * The statements may enter another loop first.
 */
public record Continuation(List<Statement> statements, Optional<Statement.While> enclosing) {
    /** What follows when the guard holds. */
    public static Continuation into(Statement.While loop) {
        return new Continuation(loop.body(), Optional.of(loop));
    }

    /** What follows the exit of each loop, by its number. */
    public static Map<Integer, Continuation> exits(Program program) {
        Map<Integer, Continuation> exits = new HashMap<>();
        collect(program.body(), new Continuation(List.of(), Optional.empty()), exits);
        return exits;
    }

    private static void collect(List<Statement> block, Continuation outer, Map<Integer, Continuation> exits) {
        for (int i = 0; i < block.size(); i++) {
            Statement statement = block.get(i);
            if (Program.flatten(List.of(statement)).noneMatch(Statement.While.class::isInstance)) {
                continue;
            }
            List<Statement> rest = new ArrayList<>(block.subList(i + 1, block.size()));
            rest.addAll(outer.statements);
            Continuation next = new Continuation(rest, outer.enclosing);
            if (statement instanceof Statement.While loop) {
                exits.put(loop.number(), next);
                collect(loop.body(), new Continuation(List.of(), Optional.of(loop)), exits);
            } else if (statement instanceof Statement.If branch) {
                collect(branch.then(), next, exits);
                collect(branch.otherwise(), next, exits);
            } else if (statement instanceof Statement.Choice choice) {
                collect(choice.left(), next, exits);
                collect(choice.right(), next, exits);
            }
        }
    }
}
