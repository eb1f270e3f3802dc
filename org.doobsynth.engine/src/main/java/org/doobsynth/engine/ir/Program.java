package org.doobsynth.engine.ir;

import java.util.List;
import java.util.stream.Stream;

/**
 * A valid program over scalars: tuples are split into their entries, and history is held in variables.
 * {@code t} starts at 0 and is not among the variables. The others start unset.
 */
public record Program(
        List<Parameter> parameters, List<Assumption> assumptions, List<Variable> variables, List<Statement> body) {
    /** A condition on the parameters. */
    public record Assumption(Expr condition, Span span) {}

    public Program {
        parameters = List.copyOf(parameters);
        assumptions = List.copyOf(assumptions);
        variables = List.copyOf(variables);
        body = List.copyOf(body);
    }

    /** All loops, inner ones too, in the order of their numbers. */
    public List<Statement.While> loops() {
        return flatten(body)
                .filter(Statement.While.class::isInstance)
                .map(Statement.While.class::cast)
                .toList();
    }

    /** The statements of a block and of every block inside it, each before its own parts. */
    public static Stream<Statement> flatten(List<Statement> block) {
        return block.stream().flatMap(statement -> Stream.concat(Stream.of(statement), parts(statement)));
    }

    private static Stream<Statement> parts(Statement statement) {
        if (statement instanceof Statement.If branch) {
            return Stream.concat(flatten(branch.then()), flatten(branch.otherwise()));
        } else if (statement instanceof Statement.Choice choice) {
            return Stream.concat(flatten(choice.left()), flatten(choice.right()));
        }
        return statement instanceof Statement.While loop ? flatten(loop.body()) : Stream.empty();
    }
}
