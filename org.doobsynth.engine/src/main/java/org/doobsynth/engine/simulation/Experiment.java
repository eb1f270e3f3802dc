package org.doobsynth.engine.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.engine.evaluation.Evaluation;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.ir.Variable;

/**
 * Statements to run, and the queries among them that the same runs answer. Queries with different horizons
 * speak of different programs, so each horizon has an experiment of its own.
 *
 * @param horizons by a loop's number, the count of iterations after which it is cut
 */
record Experiment(List<Statement> body, Map<Integer, Long> horizons) {
    /** At least one. That of the uncut program comes first, if a query needs it. */
    static List<Experiment> plan(Program program, Point point) {
        List<Statement> body = new ArrayList<>(program.body());
        if (queries(body).isEmpty()) {
            body.addAll(defaultQueries(program));
        }
        Map<Map<Integer, Long>, List<Statement>> groups = new LinkedHashMap<>();
        groups.put(Map.of(), new ArrayList<>());
        OptionalInt lastLoop = OptionalInt.empty();
        for (Statement statement : body) {
            if (statement instanceof Statement.While loop) {
                lastLoop = OptionalInt.of(loop.number());
            }
            for (Statement.Query query : queries(List.of(statement))) {
                groups.computeIfAbsent(horizon(query, lastLoop, point), unused -> new ArrayList<>())
                        .add(query);
            }
        }
        return groups.entrySet().stream()
                .filter(group -> !group.getValue().isEmpty())
                .map(group -> new Experiment(
                        only(group.getValue(), body, !group.getKey().isEmpty()), group.getKey()))
                .toList();
    }

    List<Statement.Query> queries() {
        return queries(body);
    }

    static List<Statement.Query> queries(List<Statement> block) {
        return Program.flatten(block)
                .filter(Statement.Query.class::isInstance)
                .map(Statement.Query.class::cast)
                .toList();
    }

    /** The body without the other experiments' queries. What follows the last of its own may be left out. */
    private static List<Statement> only(List<Statement> own, List<Statement> body, boolean stopAtLast) {
        int last = stopAtLast ? body.lastIndexOf(own.get(own.size() - 1)) : -1;
        return body.subList(0, last < 0 ? body.size() : last + 1).stream()
                .filter(statement -> !(statement instanceof Statement.Query) || own.contains(statement))
                .toList();
    }

    private static Map<Integer, Long> horizon(Statement.Query query, OptionalInt loop, Point point) {
        if (query.horizon().isEmpty() || loop.isEmpty()) {
            return Map.of();
        }
        Expr steps = query.horizon().get();
        if (!(Evaluation.at(steps, point).orElse(steps) instanceof Expr.Literal count)
                || !count.value().isInteger()
                || count.value().signum() < 0) {
            throw new RunFailure(Printer.text(steps) + " is not a number of iterations here.", query.span());
        }
        return Map.of(
                loop.getAsInt(),
                count.value().bitLength() < Long.SIZE
                        ? count.value().numerator().longValue()
                        : Long.MAX_VALUE);
    }

    /** The mean time, and the means of the variables that are set whichever way a run goes. */
    private static List<Statement.Query> defaultQueries(Program program) {
        Stream<String> certain = program.body().stream()
                .flatMap(statement -> statement instanceof Statement.Assign assign
                        ? assign.targets().stream()
                        : statement instanceof Statement.Sample sample ? sample.targets().stream() : Stream.empty());
        Set<String> history = program.variables().stream()
                .filter(variable -> variable.past().isPresent())
                .map(Variable::id)
                .collect(Collectors.toSet());
        return Stream.concat(
                        Stream.of(Expr.TIME.id()),
                        certain.filter(id -> !history.contains(id)).distinct())
                .map(id -> new Expr.Quantity(Expr.Statistic.MEAN, new Expr.Name(id)))
                .map(mean -> new Statement.Query(mean, Optional.empty(), Printer.text(mean), Span.NONE))
                .toList();
    }
}
