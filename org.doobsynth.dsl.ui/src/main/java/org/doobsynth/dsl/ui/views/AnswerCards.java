package org.doobsynth.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.dsl.render.ResultText;
import org.doobsynth.dsl.render.Status;
import org.doobsynth.dsl.ui.analysis.Findings;
import org.doobsynth.dsl.ui.sheet.Card;
import org.doobsynth.dsl.ui.sheet.Piece;
import org.doobsynth.dsl.ui.sheet.Row;
import org.doobsynth.engine.evaluation.Decimal;
import org.doobsynth.engine.evaluation.Evaluation;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.Result;

/** The answers as cards, each also evaluated at the point if that says more. */
record AnswerCards(Findings findings, Point point) {
    List<Card> all() {
        return findings.report().answers().stream().map(this::card).toList();
    }

    private Card card(Answer answer) {
        Result result = answer.result();
        Piece.Formula query = query(answer);
        List<Result.Range> ranges = ResultText.ranges(result);
        boolean single = ranges.size() == 1 && ranges.get(0).when().equals(Expr.TRUE);
        List<Row> rows = new ArrayList<>();

        if (result instanceof Result.Unknown unknown) {
            rows.add(Row.of("reason", Piece.plain(unknown.reason())));
        } else {
            rows.addAll(values(query, result));
        }
        for (int i = 0; !single && i < ranges.size(); i++) {
            rows.add(new Row(i == 0 ? "cases" : "", withCondition(query, ranges.get(i))));
        }
        if (result instanceof Result.Conditional conditional) {
            conditional.open().forEach(open -> rows.add(Row.of("not proved", Piece.plain(open))));
        }
        if (!ranges.isEmpty() && !findings.report().assumed().isEmpty()) {
            rows.add(Row.of("assuming", Piece.of(Expr.all(findings.report().assumed()))));
        }
        Piece headline = single ? relation(query, ranges.get(0)) : query;
        return new Card(answer.span(), Status.of(result), List.of(headline), rows)
                .withDetails("Derivation", Rows.steps(answer.derivation()));
    }

    private Piece.Formula query(Answer answer) {
        return findings.program().stream()
                .flatMap(program -> program.body().stream())
                .flatMap(statement -> statement instanceof Statement.Query asked ? Stream.of(asked) : Stream.empty())
                .filter(asked -> asked.text().equals(answer.query()))
                .map(AnswerCards::formula)
                .findFirst()
                .orElseGet(() -> unasked(answer.query()));
    }

    static Piece.Formula formula(Statement.Query query) {
        Piece.Formula quantity = Piece.of(query.quantity());
        return query.horizon()
                .map(steps -> quantity.then("after", "\\ \\mathrm{after}\\ ", Piece.of(steps)))
                .orElse(quantity);
    }

    /** A query that the engine added is the mean of a name, or {@code P[true]}. */
    private static Piece.Formula unasked(String text) {
        return Piece.of(
                text.startsWith("P")
                        ? new Expr.Quantity(Expr.Statistic.PROBABILITY, Expr.TRUE)
                        : new Expr.Quantity(Expr.Statistic.MEAN, new Expr.Name(text.replaceAll("^E\\[|]$", ""))));
    }

    private List<Row> values(Piece.Formula query, Result result) {
        Result there = Evaluation.at(result, point);
        if (there instanceof Result.Unknown unknown) {
            return List.of(Row.of("value", Piece.plain(unknown.reason())));
        }
        boolean evaluated = ResultText.mentionsAny(result, point);
        List<Row> rows = new ArrayList<>();
        for (Result.Range range : ResultText.ranges(there)) {
            List<Piece> decimal = decimal(range);
            List<Piece> pieces = new ArrayList<>(evaluated ? withCondition(query, range) : List.of());
            pieces.addAll(decimal);
            if (evaluated || (!decimal.isEmpty() && range.when().equals(Expr.TRUE))) {
                rows.add(new Row(rows.isEmpty() ? "value" : "", pieces));
            }
        }
        return rows;
    }

    private static List<Piece> decimal(Result.Range range) {
        List<Expr> ends = Stream.concat(range.lower().stream(), range.upper().stream())
                .distinct()
                .toList();
        List<Decimal> decimals =
                ends.stream().flatMap(end -> Decimal.of(end).stream()).toList();
        String text = decimals.stream().map(Decimal::text).collect(Collectors.joining(" to "));
        if (decimals.size() < ends.size()
                || ends.stream()
                        .map(Printer::text)
                        .collect(Collectors.joining(" to "))
                        .equals(text)) {
            return List.of();
        }
        if (!range.lower().equals(range.upper())) {
            return List.of(Piece.muted("about"), Piece.plain(text));
        }
        String digits = text.replaceAll("e(-?\\d+)$", " \\\\cdot 10^{$1}");
        return List.of(
                decimals.get(0).exact()
                        ? new Piece.Formula("= " + text, "= " + digits)
                        : new Piece.Formula("≈ " + text, "\\approx " + digits));
    }

    private static List<Piece> withCondition(Piece.Formula query, Result.Range range) {
        return range.when().equals(Expr.TRUE)
                ? List.of(relation(query, range))
                : List.of(relation(query, range), Piece.muted("if"), Piece.of(range.when()));
    }

    private static Piece relation(Piece.Formula query, Result.Range range) {
        if (range.lower().equals(range.upper())) {
            return range.lower()
                    .map(value -> query.then("=", "=", Piece.of(value)))
                    .orElse(query);
        }
        if (range.upper().isEmpty()) {
            return query.then(">=", "\\geq", Piece.of(range.lower().orElseThrow()));
        }
        return range.lower()
                .map(lower -> Piece.of(lower).then("<=", "\\leq", query))
                .orElse(query)
                .then("<=", "\\leq", Piece.of(range.upper().get()));
    }
}
