package org.doobsynth.dsl.render;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.Martingale;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.report.Verdict;

/** What an editor shows beside a goal: its outcome, and one line on it. */
public record Remark(Span span, Status status, String text) {
    /** The remarks on all that the file states. A side condition gets one only if it is not proved. */
    public static List<Remark> all(Report report) {
        Stream<Remark> seeds =
                report.martingales().stream().filter(found -> !found.inferred()).map(Remark::on);
        Stream<Remark> claims = report.obligations().stream()
                .filter(claim ->
                        claim.kind() != Obligation.Kind.CONDITION || Status.of(claim.verdict()) != Status.PROVED)
                .map(Remark::on);
        return Stream.concat(
                        Stream.concat(seeds, claims), report.answers().stream().map(Remark::on))
                .filter(remark -> !remark.span().equals(Span.NONE))
                .toList();
    }

    private static Remark on(Martingale martingale) {
        Status status = Status.of(martingale.stopping());
        String caveat = status == Status.PROVED ? "" : ", but no stopping rule applies";
        return new Remark(
                martingale.span(),
                status,
                "martingale " + Printer.text(martingale.martingale()) + condition(martingale.when()) + caveat);
    }

    private static Remark on(Obligation obligation) {
        Verdict verdict = obligation.verdict();
        Status status = Status.of(verdict);
        String subject = obligation.kind() == Obligation.Kind.CONDITION ? obligation.claim() + " is " : "";
        String reason = status == Status.PROVED ? "" : ": " + verdict.reason();
        return new Remark(obligation.span(), status, subject + status.word() + reason);
    }

    private static Remark on(Answer answer) {
        String subject = answer.implicit() ? answer.query() + " " : "";
        return new Remark(answer.span(), Status.of(answer.result()), subject + text(answer.result()));
    }

    private static String text(Result result) {
        if (result instanceof Result.Unknown unknown) {
            return "unknown: " + unknown.reason();
        }
        String cases = ResultText.ranges(result).stream()
                .map(range -> bounds(range) + condition(range.when()))
                .collect(Collectors.joining("; "));
        return result instanceof Result.Conditional conditional
                ? cases + ", provided that " + String.join(" and ", conditional.open())
                : cases;
    }

    private static String bounds(Result.Range range) {
        if (range.lower().equals(range.upper())) {
            return range.lower().map(value -> "= " + Printer.text(value)).orElse("unknown");
        }
        return Stream.concat(
                        range.lower().map(lower -> ">= " + Printer.text(lower)).stream(),
                        range.upper().map(upper -> "<= " + Printer.text(upper)).stream())
                .collect(Collectors.joining(" and "));
    }

    private static String condition(Expr when) {
        return when.equals(Expr.TRUE) ? "" : " if " + Printer.text(when);
    }
}
