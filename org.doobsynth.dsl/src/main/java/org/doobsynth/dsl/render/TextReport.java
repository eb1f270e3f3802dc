package org.doobsynth.dsl.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.LoopFacts;
import org.doobsynth.engine.report.Martingale;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Recheck;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Step;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Termination;
import org.doobsynth.engine.report.Verdict;

/**
 * A report for people to read, with the answers last. Its diagnostics are left to {@link DiagnosticText}.
 *
 * @param explain whether to show every derivation, step by step
 * @param point where the answers are also evaluated
 */
public record TextReport(boolean explain, Point point) {
    private static final int WIDE = 100;

    /** One item of a section: where it comes from, its outcome if it has one, and what there is to say. */
    private record Entry(Span span, Line status, List<Line> body) {}

    /** No lines at all if the program was not analysed. */
    public List<Line> lines(String title, Report report) {
        List<Line> lines = new ArrayList<>();
        section(lines, "Assumed, for the program to have a meaning", report.assumed(), TextReport::assumption);
        section(lines, report.loops().size() == 1 ? "Loop" : "Loops", report.loops(), this::loop);
        section(lines, "Martingales", report.martingales(), this::martingale);
        section(lines, "Checks", report.obligations(), this::obligation);
        boolean implicit = report.answers().stream().allMatch(Answer::implicit);
        section(lines, implicit ? "Answers (the program asks nothing)" : "Answers", report.answers(), this::answer);
        if (lines.isEmpty() && report.hasErrors()) {
            return lines;
        } else if (lines.isEmpty()) {
            lines.add(Line.of("  The program is valid, and has no goals. Add one, like: query E[x];"));
        }
        lines.add(0, Line.of(title, Style.HEADING));
        return lines;
    }

    private <T> void section(List<Line> lines, String heading, List<T> items, Function<T, Entry> describe) {
        if (items.isEmpty()) {
            return;
        }
        Table table = new Table();
        boolean first = true;
        for (Entry entry : items.stream().map(describe).distinct().toList()) {
            if (explain && !first) {
                table.add(List.of());
            }
            first = false;
            table.add(List.of(place(entry.span()), entry.status(), entry.body().get(0)));
            entry.body().stream().skip(1).forEach(line -> table.add(List.of(Line.EMPTY, Line.EMPTY, line)));
        }
        lines.add(Line.EMPTY);
        lines.add(Line.of(heading, Style.HEADING));
        table.lines().forEach(line -> lines.add(line.indent(2)));
    }

    static Line place(Span span) {
        return span.line() == 0 ? Line.EMPTY : Line.link("line " + span.line(), Style.FAINT, span);
    }

    private static Line word(Status status) {
        return Line.of(status.word(), status.style());
    }

    private static Entry assumption(Expr condition) {
        return new Entry(Span.NONE, Line.EMPTY, List.of(Line.of(Printer.text(condition))));
    }

    private Entry loop(LoopFacts loop) {
        Termination end = loop.termination();
        boolean known = end.strength() != Termination.Strength.UNKNOWN;
        List<Line> body = new ArrayList<>();
        body.add(Line.of(end.strength().phrase(), known ? Style.PLAIN : Style.OPEN));
        String variant = end.variant().map(v -> ": " + Printer.text(v)).orElse("");
        body.addAll(Prose.wrap(end.argument() + variant, Style.FAINT));
        if (explain) {
            end.upper().ifPresent(upper -> body.add(labelled("the variant is at most ", upper)));
            end.epsilon().ifPresent(epsilon -> body.add(labelled("it falls with ε = ", epsilon)));
            loop.invariant().forEach(fact -> body.add(labelled("at every test: ", fact)));
            loop.exitFacts().forEach(fact -> body.add(labelled("at exit: ", fact)));
        }
        return new Entry(loop.span(), Line.EMPTY, body);
    }

    private static Line labelled(String label, Expr formula) {
        return Line.of(label, Style.FAINT).then(Printer.text(formula));
    }

    private Entry martingale(Martingale martingale) {
        List<Line> body = new ArrayList<>(List.of(headline(martingale)));
        if (!martingale.when().equals(Expr.TRUE)) {
            body.add(labelled("when ", martingale.when()));
        }
        if (explain) {
            body.addAll(steps(martingale.derivation()));
        }
        if (martingale.stopping() instanceof Stopping.Applies applies) {
            // The fact of a martingale that the solver found is the answer itself.
            if (explain ? martingale.derivation().isEmpty() : !martingale.inferred()) {
                String rule = "optional stopping (" + applies.rule().title() + ")";
                body.add(martingale
                        .fact()
                        .map(fact -> labelled(rule + ": ", fact))
                        .orElse(Line.of(rule + " applies", Style.FAINT)));
            }
        } else if (martingale.stopping() instanceof Stopping.Open open) {
            body.addAll(Prose.wrap("optional stopping is not justified: " + open.reason(), Style.OPEN));
            martingale.fact().ifPresent(fact -> body.add(labelled("if it were, it would give ", fact)));
        }
        return new Entry(martingale.span(), Line.EMPTY, body);
    }

    private Line headline(Martingale martingale) {
        Line formula = Line.of(Printer.text(martingale.martingale()), Style.RESULT);
        if (martingale.inferred()) {
            return explain || formula.width() <= WIDE
                    ? formula.then("  found", Style.FAINT)
                    : Line.of("a long one was found, which --explain shows", Style.FAINT);
        }
        Line withSeed = formula.then("  from the seed " + Printer.text(martingale.seed()), Style.FAINT);
        return withSeed.width() <= WIDE ? withSeed : formula;
    }

    private Entry obligation(Obligation obligation) {
        Verdict verdict = obligation.verdict();
        String keyword =
                switch (obligation.kind()) {
                    case ASSERTION -> "assert ";
                    case CONDITION -> "";
                    default -> obligation.kind().name().toLowerCase(Locale.ROOT) + " ";
                };
        List<Line> body = new ArrayList<>();
        body.add(Line.of(keyword + Prose.oneLine(obligation.claim())));
        if (verdict instanceof Verdict.Proved proved) {
            if (explain) {
                body.addAll(Prose.wrap(proved.reason(), Style.FAINT));
                proved.invariant().forEach(fact -> body.add(labelled("with the invariant ", fact)));
            }
        } else {
            body.addAll(Prose.wrap(verdict.reason(), Style.PLAIN));
        }
        if (verdict instanceof Verdict.Refuted refuted) {
            body.addAll(WitnessText.of(refuted.witness(), explain));
        }
        return new Entry(obligation.span(), word(Status.of(verdict)), body);
    }

    private Entry answer(Answer answer) {
        List<Line> body = new ArrayList<>(ResultText.of(Prose.oneLine(answer.query()), answer.result(), point));
        if (!answer.rules().isEmpty()) {
            String rules =
                    answer.rules().stream().distinct().map(Stopping.Rule::title).collect(Collectors.joining(", "));
            body.add(Line.of("by optional stopping (" + rules + ")", Style.FAINT));
        }
        answer.recheck().ifPresent(outcome -> body.addAll(recheck(outcome)));
        if (explain) {
            body.addAll(steps(answer.derivation()));
        }
        return new Entry(answer.span(), word(Status.of(answer.result())), body);
    }

    /** A disagreement is already the reason why its answer is unknown. */
    private static List<Line> recheck(Recheck outcome) {
        if (outcome instanceof Recheck.Skipped skipped) {
            return Prose.wrap("not rechecked: " + skipped.reason(), Style.OPEN);
        }
        return outcome instanceof Recheck.Confirmed
                ? List.of(Line.of("confirmed by the second check", Style.FAINT))
                : List.of();
    }

    private static List<Line> steps(List<Step> steps) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            Line number = Line.of((i + 1) + ". ", Style.FAINT);
            List<Line> sentence = Prose.wrap(steps.get(i).text(), Style.PLAIN);
            for (int row = 0; row < sentence.size(); row++) {
                lines.add(
                        row == 0
                                ? number.then(sentence.get(row))
                                : sentence.get(row).indent(number.width()));
            }
            steps.get(i)
                    .formula()
                    .ifPresent(formula -> lines.add(
                            Line.of(Printer.text(formula), Style.RESULT).indent(number.width() + 2)));
        }
        return lines;
    }
}
