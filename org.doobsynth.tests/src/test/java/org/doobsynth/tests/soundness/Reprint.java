package org.doobsynth.tests.soundness;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Statement;

/** Pastes each printed answer back into a program, where it must parse and keep its value. */
final class Reprint {
    private Reprint() {}

    static List<String> faults(Trial trial) {
        String declarations =
                trial.text().lines().filter(line -> line.startsWith("param ")).collect(Collectors.joining("\n"));
        List<Point> points = trial.points();
        return trial.report().answers().stream()
                .flatMap(answer -> Trial.ranges(answer.result()).stream())
                .flatMap(range -> Stream.of(
                                Optional.<Expr>of(new Expr.Indicator(range.when())), range.lower(), range.upper())
                        .flatMap(Optional::stream))
                .distinct()
                .filter(formula -> !survives(formula, declarations, points))
                .map(formula -> Printer.text(formula) + " does not read back as itself")
                .toList();
    }

    private static boolean survives(Expr formula, String declarations, List<Point> points) {
        return Trial.translate(declarations + "\nassert E[0] == " + Printer.text(formula) + ";")
                .program()
                .map(program -> ((Statement.Assert) program.body().get(0)).condition())
                .map(condition -> ((Expr.Comparison) condition).right())
                .filter(read -> points.stream()
                        .allMatch(point -> Estimate.isClose(Audit.number(read, point), Audit.number(formula, point))))
                .isPresent();
    }
}
