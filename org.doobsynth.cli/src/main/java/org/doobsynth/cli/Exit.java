package org.doobsynth.cli;

import java.util.stream.Stream;
import org.doobsynth.dsl.render.Status;
import org.doobsynth.dsl.supervision.Supervisor;
import org.doobsynth.engine.report.Report;

/** How a command ends, from best to worst. */
enum Exit {
    SUCCESS(0),
    OPEN(3),
    REFUTED(1),
    BAD_INPUT(2);

    private final int code;

    Exit(int code) {
        this.code = code;
    }

    /** An answer to a question that the user did not ask counts for nothing. */
    static Exit of(Report report) {
        if (report.hasErrors()) {
            return BAD_INPUT;
        }
        boolean abandoned =
                report.diagnostics().stream().anyMatch(each -> each.code().equals(Supervisor.ABANDONED));
        return Stream.concat(
                        report.obligations().stream().map(obligation -> Status.of(obligation.verdict())),
                        report.answers().stream()
                                .filter(answer -> !answer.implicit())
                                .map(answer -> Status.of(answer.result())))
                .map(Exit::of)
                .reduce(abandoned ? OPEN : SUCCESS, Exit::worse);
    }

    private static Exit of(Status status) {
        return switch (status) {
            case PROVED, BOUNDED -> SUCCESS;
            case CONDITIONAL, UNKNOWN -> OPEN;
            case REFUTED -> REFUTED;
        };
    }

    Exit worse(Exit other) {
        return compareTo(other) >= 0 ? this : other;
    }

    int code() {
        return code;
    }
}
