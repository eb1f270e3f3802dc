package org.doobsynth.cli;

import java.util.List;
import java.util.Optional;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.render.DiagnosticText;
import org.doobsynth.dsl.render.Line;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.report.Report;

/** A source, its program if it is valid, and its report. */
record Analysed(Source source, Optional<Program> program, Report report) {
    List<Line> diagnostics() {
        return DiagnosticText.of(source, report.diagnostics());
    }

    /** This, with an error if the point breaks a condition that only the analysis has brought out. */
    Analysed checkedAt(Point point) {
        if (point.isEmpty() || program.isEmpty() || report.hasErrors()) {
            return this;
        }
        Program valid = program.get();
        return new Analysed(
                source, program, report.after(PointOption.objections(point.within(valid), valid, report.assumed())));
    }

    /** The part of the point at which the answers may be evaluated. */
    Point usable(Point point) {
        return report.hasErrors() ? Point.EMPTY : program.map(point::within).orElse(Point.EMPTY);
    }
}
