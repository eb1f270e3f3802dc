package org.doobsynth.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.dsl.render.Status;
import org.doobsynth.dsl.ui.Ink;
import org.doobsynth.dsl.ui.sheet.Card;
import org.doobsynth.dsl.ui.sheet.Piece;
import org.doobsynth.dsl.ui.sheet.Row;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.ir.Variable;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Step;
import org.doobsynth.engine.report.Verdict;
import org.doobsynth.engine.report.Witness;

/** The rows that cards of several views have in common. */
final class Rows {
    private static final int FRAMES_AT_EACH_END = 10;
    private static final int SHORT_FORMULA = 16;
    private static final int SHORT_INVARIANT = 120;

    private Rows() {}

    /** A derivation, with its steps numbered. */
    static List<Row> steps(List<Step> steps) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            String number = (i + 1) + ".";
            Piece sentence = Piece.plain(steps.get(i).text());
            Optional<Piece> formula = steps.get(i).formula().map(Piece::of);
            if (formula.isPresent() && formula.get().text().length() <= SHORT_FORMULA) {
                rows.add(Row.of(number, sentence, formula.get()));
            } else {
                rows.add(Row.of(number, sentence));
                formula.ifPresent(displayed -> rows.add(Row.of("", displayed)));
            }
        }
        return rows;
    }

    /** The parts of an invariant one below the other, and so too the cases of a long one. */
    static List<Row> invariant(List<Expr> parts) {
        List<Row> rows = new ArrayList<>();
        for (Expr part : parts) {
            List<Expr> cases = isShort(part) ? List.of(part) : disjuncts(part).toList();
            String lead = (rows.isEmpty() ? "" : "and ") + (cases.size() > 1 ? "either" : "");
            for (int i = 0; i < cases.size(); i++) {
                rows.add(Row.of(i == 0 ? lead.strip() : "or", Piece.of(cases.get(i))));
            }
        }
        return rows;
    }

    private static boolean isShort(Expr invariant) {
        return Printer.text(invariant).length() <= SHORT_INVARIANT;
    }

    private static Stream<Expr> disjuncts(Expr condition) {
        return condition instanceof Expr.Logic logic && logic.connective() == Expr.Connective.OR
                ? Stream.concat(disjuncts(logic.left()), disjuncts(logic.right()))
                : Stream.of(condition);
    }

    /** The card of a claim: the invariant that proves it, the run that refutes it, or why it is unknown. */
    static Card claim(Obligation obligation, List<Row> more) {
        Verdict verdict = obligation.verdict();
        List<Row> rows = new ArrayList<>();
        rows.add(Row.of("reason", Piece.plain(verdict.reason())));
        List<Row> details = List.of();
        if (verdict instanceof Verdict.Proved proved && !proved.invariant().isEmpty()) {
            Expr whole = Expr.all(proved.invariant());
            if (isShort(whole)) {
                rows.add(Row.of("invariant", Piece.of(whole)));
            } else {
                details = invariant(proved.invariant());
            }
        } else if (verdict instanceof Verdict.Refuted refuted) {
            rows.addAll(witness(refuted.witness()));
        }
        rows.addAll(more);
        String keyword = obligation.kind().name().toLowerCase(Locale.ROOT).replace("assertion", "assert");
        List<Piece> headline =
                List.of(new Piece.Words(keyword, Ink.KEYWORD, Piece.Face.CODE), Piece.code(obligation.claim()));
        return new Card(obligation.span(), Status.of(verdict), headline, rows).withDetails("Invariant", details);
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
