package org.doobsynth.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.doobsynth.dsl.render.Status;
import org.doobsynth.dsl.ui.Ink;
import org.doobsynth.dsl.ui.sheet.Card;
import org.doobsynth.dsl.ui.sheet.Piece;
import org.doobsynth.dsl.ui.sheet.Row;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.ir.Variable;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Step;
import org.doobsynth.engine.report.Verdict;
import org.doobsynth.engine.report.Witness;

/** The rows that cards of several views have in common. */
final class Rows {
    private static final int FRAMES_AT_EACH_END = 10;

    private Rows() {}

    /** A derivation, with its steps numbered. */
    static List<Row> steps(List<Step> steps) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            rows.add(Row.of(Integer.toString(i + 1), Piece.plain(steps.get(i).text())));
            steps.get(i).formula().ifPresent(formula -> rows.add(Row.of("", Piece.of(formula))));
        }
        return rows;
    }

    /** Formulas one below the other, under one label. */
    static List<Row> each(String label, List<Expr> formulas) {
        List<Row> rows = new ArrayList<>();
        formulas.forEach(formula -> rows.add(Row.of(rows.isEmpty() ? label : "", Piece.of(formula))));
        return rows;
    }

    /** The card of a claim: the invariant that proves it, the run that refutes it, or why it is unknown. */
    static Card claim(Obligation obligation, List<Row> more) {
        Verdict verdict = obligation.verdict();
        List<Row> rows = new ArrayList<>();
        rows.add(Row.of("reason", Piece.plain(verdict.reason())));
        if (verdict instanceof Verdict.Proved proved && !proved.invariant().isEmpty()) {
            rows.add(Row.of("invariant", Piece.of(Expr.all(proved.invariant()))));
        } else if (verdict instanceof Verdict.Refuted refuted) {
            rows.addAll(witness(refuted.witness()));
        }
        rows.addAll(more);
        String keyword = obligation.kind().name().toLowerCase(Locale.ROOT).replace("assertion", "assert");
        List<Piece> headline =
                List.of(new Piece.Words(keyword, Ink.KEYWORD, Piece.Face.CODE), Piece.code(obligation.claim()));
        return new Card(obligation.span(), Status.of(verdict), headline, rows);
    }

    private static List<Row> witness(Witness witness) {
        List<Row> rows = new ArrayList<>();
        if (!witness.parameters().isEmpty()) {
            rows.add(Row.of("fails at", Piece.code(new Point(witness.parameters()).toString())));
        }
        List<Witness.Frame> run = witness.run();
        int hidden = run.size() - 2 * FRAMES_AT_EACH_END;
        for (int i = 0; i < run.size(); i++) {
            if (hidden <= 1 || i < FRAMES_AT_EACH_END || i >= FRAMES_AT_EACH_END + hidden) {
                rows.add(new Row(i == 0 ? "a real run" : "", frame(run.get(i))));
            } else if (i == FRAMES_AT_EACH_END) {
                rows.add(Row.of("", Piece.muted("… " + hidden + " more steps")));
            }
        }
        return rows;
    }

    private static List<Piece> frame(Witness.Frame frame) {
        List<Piece> pieces = new ArrayList<>();
        pieces.add(Piece.code(frame.state().entrySet().stream()
                .map(entry -> equation(entry.getKey(), entry.getValue()))
                .collect(Collectors.joining(", "))));
        if (!frame.draws().isEmpty()) {
            String draws = frame.draws().stream()
                    .map(draw -> equation(draw.name(), draw.value()))
                    .collect(Collectors.joining(", "));
            pieces.add(Piece.muted("after drawing"));
            pieces.add(new Piece.Words(draws, Ink.SAMPLE, Piece.Face.CODE));
        }
        return pieces;
    }

    /** Its spaces do not break, so a name stays with its value. */
    private static String equation(String name, Rational value) {
        return Variable.display(name) + "\u00a0=\u00a0" + value;
    }
}
