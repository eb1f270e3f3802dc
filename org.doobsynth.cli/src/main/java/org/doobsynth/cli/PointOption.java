package org.doobsynth.cli;

import java.util.ArrayList;
import java.util.List;
import org.doobsynth.engine.evaluation.BadPoint;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Diagnostic;
import picocli.CommandLine.Option;

/** The option {@code --set}. */
final class PointOption {
    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Give a parameter a value, like a=3 or p=18/37. Repeatable.")
    private List<String> settings = new ArrayList<>();

    Point point() {
        return Point.parse(settings);
    }

    /** The error in using the point for the program, if there is one. */
    static List<Diagnostic> objections(Point point, Program program, List<Expr> assumed) {
        try {
            point.check(program, assumed);
            return List.of();
        } catch (BadPoint e) {
            return List.of(diagnostic(Diagnostic.Severity.ERROR, e.getMessage()));
        }
    }

    static Diagnostic diagnostic(Diagnostic.Severity severity, String message) {
        return new Diagnostic(severity, "bad-setting", Span.NONE, message);
    }
}
