package org.doobsynth.dsl.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.ir.Statement;

/** A variable's value after one iteration, in terms of the state before it and the fresh samples. */
final class Recurrence {
    private static final int MOST_CASES = 6;
    private static final int MOST_NODES = 80;

    /** One way through the body, with what leads there and the values that it has given so far. */
    private record Case(List<String> when, Map<String, Expr> values) {
        Case branch(String condition) {
            return new Case(Stream.concat(when.stream(), Stream.of(condition)).toList(), new HashMap<>(values));
        }
    }

    private final Set<String> relevant = new HashSet<>();
    private final Set<Span> samples = new LinkedHashSet<>();
    private boolean legible = true;

    private Recurrence() {}

    /** The lines that state it for the last loop before the offset that sets it; none if it is too long to read. */
    static List<String> of(String name, Program program, int offset, Document document) {
        Optional<Statement.While> nearest = program.loops().stream()
                .filter(loop -> written(loop).anyMatch(name::equals))
                .reduce((earlier, later) -> later.span().offset() <= offset ? later : earlier);
        return nearest.map(loop -> new Recurrence().describe(name, loop, document))
                .orElse(List.of());
    }

    private List<String> describe(String name, Statement.While loop, Document document) {
        relevant.add(name);
        slice(loop.body());
        List<Case> cases = run(loop.body(), List.of(new Case(List.of(), new HashMap<>())));
        if (!legible) {
            return List.of();
        }
        List<String> lines = new ArrayList<>();
        lines.add("One iteration of the loop at line " + loop.span().line() + ", with a prime on new values:");
        for (Case each : cases) {
            String value = Printer.text(each.values().getOrDefault(name, new Expr.Name(name)));
            if (!value.equals(name + "'")) {
                lines.add(
                        name + "' = " + value + (each.when().isEmpty() ? "" : "   " + String.join(", ", each.when())));
            }
        }
        samples.forEach(sample ->
                lines.add(document.text(sample).replaceFirst(" ?~~", "' ~~").replace(";", "")));
        return lines;
    }

    /** Gathers, from the last statement to the first, what the variable depends on. */
    private void slice(List<Statement> block) {
        for (int i = block.size() - 1; i >= 0; i--) {
            Statement statement = block.get(i);
            if (written(statement).noneMatch(relevant::contains)) {
                continue;
            }
            if (statement instanceof Statement.Assign assign) {
                assign.values().forEach(value -> relevant.addAll(Exprs.names(value)));
            } else if (statement instanceof Statement.If branch) {
                slice(branch.then());
                slice(branch.otherwise());
                relevant.addAll(Exprs.names(branch.condition()));
            } else if (statement instanceof Statement.Choice choice) {
                slice(choice.left());
                slice(choice.right());
                relevant.addAll(Exprs.names(choice.probability()));
            }
        }
    }

    private List<Case> run(List<Statement> block, List<Case> start) {
        List<Case> cases = start;
        for (Statement statement : block) {
            if (legible && written(statement).anyMatch(relevant::contains)) {
                cases = cases.stream().flatMap(each -> step(statement, each)).toList();
                legible &= cases.size() <= MOST_CASES;
            }
        }
        return cases;
    }

    private Stream<Case> step(Statement statement, Case before) {
        if (statement instanceof Statement.Assign assign) {
            List<Expr> values =
                    assign.values().stream().map(value -> value(value, before)).toList();
            IntStream.range(0, values.size())
                    .forEach(i -> before.values().put(assign.targets().get(i), values.get(i)));
        } else if (statement instanceof Statement.Sample sample) {
            samples.add(sample.span());
            // Two draws into one variable would share one primed name.
            sample.targets()
                    .forEach(target -> legible &= before.values().put(target, new Expr.Name(target + "'")) == null);
        } else if (statement instanceof Statement.If branch) {
            String test = Printer.text(value(branch.condition(), before));
            return fork(before, "if " + test, branch.then(), "unless " + test, branch.otherwise());
        } else if (statement instanceof Statement.Choice choice) {
            Expr chance = value(choice.probability(), before);
            Expr rest = new Expr.Arithmetic(Expr.Operator.SUBTRACT, Expr.number(1), chance);
            return fork(
                    before,
                    "with probability " + Printer.text(chance),
                    choice.left(),
                    "with probability " + Printer.text(rest),
                    choice.right());
        } else {
            legible = false;
        }
        return Stream.of(before);
    }

    private Stream<Case> fork(
            Case before, String whenLeft, List<Statement> left, String whenRight, List<Statement> right) {
        return Stream.concat(
                run(left, List.of(before.branch(whenLeft))).stream(),
                run(right, List.of(before.branch(whenRight))).stream());
    }

    private Expr value(Expr expr, Case state) {
        Expr value = Exprs.substitute(expr, state.values());
        legible &= size(value) <= MOST_NODES;
        return legible ? value : expr;
    }

    private static int size(Expr expr) {
        return 1 + Exprs.children(expr).stream().mapToInt(Recurrence::size).sum();
    }

    private static Stream<String> written(Statement statement) {
        return Program.flatten(List.of(statement))
                .flatMap(part -> part instanceof Statement.Assign assign
                        ? assign.targets().stream()
                        : part instanceof Statement.Sample sample ? sample.targets().stream() : Stream.empty());
    }
}
