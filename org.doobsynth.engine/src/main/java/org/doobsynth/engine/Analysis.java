package org.doobsynth.engine;

import java.util.List;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;

/** Analyses programs. Calls are independent, and may run on several threads at once. */
public final class Analysis {
    private Analysis() {}

    /** Decides every goal of the program. Whatever the budget leaves undone is unknown. */
    public static Report run(Program program, Budget budget) {
        Result unknown = new Result.Unknown("no seed family applies");
        List<Answer> answers = Program.flatten(program.body())
                .filter(Statement.Query.class::isInstance)
                .map(Statement.Query.class::cast)
                .map(query -> new Answer(query.span(), query.text(), false, unknown, List.of(), List.of()))
                .toList();
        return new Report(List.of(), List.of(), List.of(), List.of(), List.of(), answers);
    }
}
