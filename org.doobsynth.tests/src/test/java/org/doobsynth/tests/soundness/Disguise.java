package org.doobsynth.tests.soundness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.report.Result;

/** The changes to a program that must change no answer. */
enum Disguise {
    /** The new names sort the other way round, and are those that algebra systems and solvers keep for their own. */
    RENAMED {
        @Override
        Optional<Trial> of(Trial trial, Point point) {
            Map<String, String> names = Map.of("x", "ω", "y", "I", "z", "Gamma", "u", "E", "i", "mod", "c", "N");
            return Trial.of(NAME.matcher(trial.text()).replaceAll(name -> names.getOrDefault(name.group(), "$0")));
        }
    },
    REORDERED {
        @Override
        Optional<Trial> of(Trial trial, Point point) {
            Program program = trial.program();
            List<Statement> body = reordered(program.body());
            Program changed = new Program(program.parameters(), program.assumptions(), program.variables(), body);
            return Optional.of(changed)
                    .filter(any -> !changed.equals(program))
                    .map(any -> Trial.of(trial.text(), changed));
        }
    },
    PARAMETERS_SET {
        @Override
        Optional<Trial> of(Trial trial, Point point) {
            String body = trial.text().replaceAll("(?m)^(param|assume) .*\n", "");
            String text = NAME.matcher(body)
                    .replaceAll(name -> point.values().containsKey(name.group())
                            ? "(" + point.values().get(name.group()) + ")"
                            : "$0");
            return point.isEmpty() ? Optional.empty() : Trial.of(text);
        }
    };

    private static final Pattern NAME = Pattern.compile("\\b[a-z]\\b");

    /** The changed program's trial, unless there is nothing to change. */
    abstract Optional<Trial> of(Trial trial, Point point);

    /** The value of each query at the point, where it is proved. */
    static List<Optional<Double>> answers(Trial trial, Point point) {
        return trial.report().answers().stream()
                .map(answer -> answer.result() instanceof Result.Proved proved
                        ? proved.cases().stream()
                                .filter(one -> Audit.number(new Expr.Indicator(one.when()), point) == 1)
                                .map(one -> Audit.number(one.value(), point))
                                .findFirst()
                        : Optional.<Double>empty())
                .toList();
    }

    private static List<Statement> reordered(List<Statement> block) {
        List<Statement> statements = new ArrayList<>(block);
        statements.replaceAll(statement -> statement instanceof Statement.While loop
                ? new Statement.While(
                        loop.number(),
                        loop.guard(),
                        loop.unguarded(),
                        reordered(loop.body()),
                        loop.claims(),
                        loop.span())
                : statement);
        for (int i = 1; i < statements.size(); i++) {
            if (commute(statements.get(i - 1), statements.get(i))) {
                Collections.swap(statements, i - 1, i);
            }
        }
        return statements;
    }

    private static boolean commute(Statement first, Statement second) {
        return isMovable(first)
                && isMovable(second)
                && Collections.disjoint(written(first), mentioned(second))
                && Collections.disjoint(written(second), mentioned(first));
    }

    /** The shift of history has to open its loop's body. */
    private static boolean isMovable(Statement statement) {
        return (statement instanceof Statement.Assign || statement instanceof Statement.Sample)
                && written(statement).stream().noneMatch(name -> name.contains("["));
    }

    private static List<String> written(Statement statement) {
        return statement instanceof Statement.Assign assign
                ? assign.targets()
                : ((Statement.Sample) statement).targets();
    }

    private static Set<String> mentioned(Statement statement) {
        Set<String> names = new HashSet<>(written(statement));
        Stream<Expr> read = statement instanceof Statement.Assign assign
                ? assign.values().stream()
                : arguments(((Statement.Sample) statement).distribution());
        read.forEach(expr -> names.addAll(Exprs.names(expr)));
        return names;
    }

    private static Stream<Expr> arguments(Distribution law) {
        return law instanceof Distribution.Named named
                ? named.arguments().stream()
                : ((Distribution.Categorical) law)
                        .outcomes().stream()
                                .flatMap(row -> Stream.concat(row.values().stream(), Stream.of(row.probability())));
    }
}
