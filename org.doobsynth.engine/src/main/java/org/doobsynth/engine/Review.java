package org.doobsynth.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.doobsynth.engine.budget.OutOfTime;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.goals.Assertions;
import org.doobsynth.engine.goals.Queries;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.recheck.SecondCheck;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.report.Verdict;

/** Takes the goals of a finished analysis through the second check, and withdraws those that it faults. */
final class Review {
    private final Program program;
    private final SecondCheck check;
    private final Queries queries;

    Review(Program program, SecondCheck check, Queries queries) {
        this.program = program;
        this.check = check;
        this.queries = queries;
    }

    Answer answer(Answer answer) {
        List<Statement> goals = Stream.concat(program.body().stream(), Queries.implicit(program).stream())
                .toList();
        for (int at = 0; at < goals.size(); at++) {
            if (goals.get(at) instanceof Statement.Query query
                    && query.span().equals(answer.span())
                    && query.text().equals(answer.query())) {
                return check.recheck(answer, query, goals.subList(0, at));
            }
        }
        throw new IllegalStateException("no query asks for " + answer.query());
    }

    /** An assertion rests on the answers to the quantities in it. */
    Obligation obligation(Obligation obligation) {
        if (obligation.kind() != Obligation.Kind.ASSERTION || obligation.verdict() instanceof Verdict.Unknown) {
            return obligation;
        }
        List<Statement> before = program.body().stream()
                .takeWhile(statement -> !(statement instanceof Statement.Assert
                        && statement.span().equals(obligation.span())))
                .toList();
        Statement.Assert assertion = (Statement.Assert) program.body().get(before.size());
        return Assertions.quantities(assertion.condition())
                .distinct()
                .flatMap(quantity -> fault(quantity, assertion.span(), before).stream())
                .findFirst()
                .map(reason -> new Obligation(
                        obligation.kind(), obligation.span(), obligation.claim(), new Verdict.Unknown(reason)))
                .orElse(obligation);
    }

    private Optional<String> fault(Expr.Quantity quantity, Span span, List<Statement> before) {
        Statement.Query query = new Statement.Query(quantity, Optional.empty(), Printer.text(quantity), span);
        try {
            Answer answer = check.recheck(queries.answer(query, before, false), query, before);
            return answer.recheck().isPresent() && answer.result() instanceof Result.Unknown withdrawn
                    ? Optional.of("it rests on " + query.text() + ", and " + withdrawn.reason())
                    : Optional.empty();
        } catch (OutOfTime | Unsolved unfinished) {
            return Optional.empty();
        }
    }
}
