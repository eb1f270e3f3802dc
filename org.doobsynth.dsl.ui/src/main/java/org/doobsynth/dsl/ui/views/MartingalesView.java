package org.doobsynth.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import org.doobsynth.dsl.render.Status;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.analysis.Findings;
import org.doobsynth.dsl.ui.sheet.Card;
import org.doobsynth.dsl.ui.sheet.Piece;
import org.doobsynth.dsl.ui.sheet.Row;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.report.Martingale;
import org.doobsynth.engine.report.Stopping;

/** Each seed, its martingale and the fact that optional stopping gives. */
public final class MartingalesView extends SheetView {
    public static final String ID = DoobPlugin.ID + ".martingales";

    public MartingalesView() {
        super("There is no martingale to show. To see one, put a seed after a loop, like: seed x^2;");
    }

    @Override
    protected List<Card> cards(Findings findings) {
        return findings.report().martingales().stream()
                .map(MartingalesView::card)
                .toList();
    }

    private static Card card(Martingale martingale) {
        List<Row> rows = new ArrayList<>();
        if (!martingale.when().equals(Expr.TRUE)) {
            rows.add(Row.of("only if", Piece.of(martingale.when())));
        }
        if (!martingale.inferred()) {
            rows.add(Row.of("seed", Piece.of(martingale.seed())));
        } else if (martingale.seed().equals(martingale.martingale())) {
            rows.add(Row.of("seed", Piece.muted("the same, found by the solver")));
        } else {
            rows.add(Row.of("seed", Piece.of(martingale.seed()), Piece.muted("found by the solver")));
        }
        if (martingale.stopping() instanceof Stopping.Open open) {
            martingale.fact().ifPresent(fact -> rows.add(Row.of("not proved", Piece.of(fact))));
            rows.add(Row.of("reason", Piece.plain(open.reason())));
        } else {
            martingale.fact().ifPresent(fact -> rows.add(Row.of("at exit", stopped(martingale, fact))));
        }

        return new Card(
                        martingale.span(),
                        Status.of(martingale.stopping()),
                        List.of(Piece.after("M =", "M =", martingale.martingale())),
                        rows)
                .withDetails("Derivation", Rows.steps(martingale.derivation()));
    }

    /** A fact about the martingale as a whole names it, and does not spell it out again. */
    private static Piece stopped(Martingale martingale, Expr fact) {
        Expr mean = new Expr.Quantity(Expr.Statistic.MEAN, martingale.martingale());
        return fact instanceof Expr.Comparison equation && equation.left().equals(mean)
                ? Piece.after("E[M] =", "\\mathbf{E}[M] =", equation.right())
                : Piece.of(fact);
    }
}
