package org.doobsynth.dsl.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.doobsynth.engine.evaluation.Decimal;
import org.doobsynth.engine.evaluation.Evaluation;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.report.Result;

/** What is known of a query, as equations and inequalities. */
public final class ResultText {
    private static final int LONGEST_ALIGNED_VALUE = 40;

    private ResultText() {}

    /** The result, and below it its value at the point if that says more. */
    static List<Line> of(String query, Result result, Point point) {
        Line head = Line.of(query + " ");
        List<Line> lines = new ArrayList<>();
        if (result instanceof Result.Unknown unknown) {
            lines.add(Line.of(query));
            lines.addAll(Prose.wrap(unknown.reason(), Style.PLAIN));
            return lines;
        }
        List<Line> relations = relations(result, Line.EMPTY);
        if (!point.isEmpty() && mentionsAny(result, point)) {
            Result there = Evaluation.at(result, point);
            relations.addAll(
                    there instanceof Result.Unknown unknown
                            ? List.of(Line.of("at " + point + ": " + unknown.reason(), Style.OPEN))
                            : relations(there, Line.of("at " + point, Style.FAINT)));
        }
        for (Line relation : relations) {
            lines.add(lines.isEmpty() ? head.then(relation) : relation.indent(head.width()));
        }
        if (result instanceof Result.Conditional conditional) {
            conditional.open().forEach(open -> lines.addAll(Prose.wrap("not proved: " + open, Style.OPEN)));
        }
        return lines;
    }

    /** A formula and, if it is a number that reads better so, its decimal: {@code 1/3 ≈ 0.333333333333}. */
    public static String withDecimal(Expr value) {
        String exact = Printer.text(value);
        if (value instanceof Expr.Literal && exact.matches("-?\\d{1,15}")) {
            return exact;
        }
        return exact
                + Decimal.of(value)
                        .filter(decimal -> !decimal.text().equals(exact))
                        .map(decimal -> (decimal.exact() ? " = " : " ≈ ") + decimal.text())
                        .orElse("");
    }

    /** Every case as a range, in which an exact value is both bounds. */
    public static List<Result.Range> ranges(Result result) {
        if (result instanceof Result.Bounded bounded) {
            return bounded.cases();
        }
        List<Result.Case> cases = result instanceof Result.Proved proved
                ? proved.cases()
                : result instanceof Result.Conditional conditional ? conditional.cases() : List.of();
        return cases.stream()
                .map(each -> new Result.Range(each.when(), Optional.of(each.value()), Optional.of(each.value())))
                .toList();
    }

    /** Whether the point gives a value to any name in the result. */
    public static boolean mentionsAny(Result result, Point point) {
        List<Expr> parts = new ArrayList<>();
        for (Result.Range range : ranges(result)) {
            parts.add(range.when());
            range.lower().ifPresent(parts::add);
            range.upper().ifPresent(parts::add);
        }
        return parts.stream().flatMap(part -> Exprs.names(part).stream()).anyMatch(point.values()::containsKey);
    }

    private static List<Line> relations(Result result, Line remark) {
        Table table = new Table();
        for (Result.Range range : ranges(result)) {
            Line when = range.when().equals(Expr.TRUE)
                    ? remark
                    : Line.of("when ", Style.FAINT)
                            .then(Printer.text(range.when()))
                            .then(remark.indent(2));
            if (range.lower().equals(range.upper())) {
                range.lower().ifPresent(value -> add(table, "= ", value, when));
            } else {
                range.lower().ifPresent(value -> add(table, ">= ", value, when));
                range.upper().ifPresent(value -> add(table, "<= ", value, when));
            }
        }
        return new ArrayList<>(table.lines());
    }

    private static void add(Table table, String relation, Expr value, Line when) {
        Line line = Line.of(relation).then(withDecimal(value), Style.RESULT);
        if (line.width() <= LONGEST_ALIGNED_VALUE) {
            table.add(List.of(line, when));
        } else {
            table.add(List.of(line));
            if (when.width() > 0) {
                table.add(List.of(when.indent(relation.length() + 2)));
            }
        }
    }
}
