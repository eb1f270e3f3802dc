package org.doobsynth.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.doobsynth.dsl.render.Status;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.Ink;
import org.doobsynth.dsl.ui.analysis.Findings;
import org.doobsynth.dsl.ui.sheet.Card;
import org.doobsynth.dsl.ui.sheet.Piece;
import org.doobsynth.dsl.ui.sheet.Row;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.LoopFacts;
import org.doobsynth.engine.report.Obligation;

/** The outcome of each hint, invariant, assertion and side condition, and what was found of each loop unasked. */
public final class HintsView extends SheetView {
    public static final String ID = DoobPlugin.ID + ".hints";

    public HintsView() {
        super("Nothing to check yet. After a loop, say what holds when it exits, like: hint x == 0 || x == b;");
    }

    @Override
    protected List<Card> cards(Findings findings) {
        Stream<Card> claims = findings.report().obligations().stream()
                .filter(claim -> claim.kind() != Obligation.Kind.VARIANT)
                .map(claim -> Rows.claim(claim, easycrypt(findings, claim.span())));
        Stream<Card> found = findings.report().loops().stream()
                .filter(loop -> !loop.invariant().isEmpty() || !loop.exitFacts().isEmpty())
                .map(loop -> found(loop, findings));
        return Stream.concat(claims, found).toList();
    }

    private static Card found(LoopFacts loop, Findings findings) {
        List<Row> rows = new ArrayList<>();
        if (loop.exitFacts().contains(Expr.FALSE)) {
            rows.add(Row.of("at exit", Piece.plain("no run gets there")));
        } else if (!loop.exitFacts().isEmpty()) {
            rows.add(Row.of("at exit", Piece.of(Expr.all(loop.exitFacts()))));
        }
        rows.addAll(easycrypt(findings, loop.span()));
        List<Piece> headline = List.of(Piece.strong("Found for the loop"));
        return new Card(loop.span(), Status.PROVED, headline, rows)
                .withDetails("Invariant", Rows.invariant(loop.invariant()));
    }

    private static List<Row> easycrypt(Findings findings, Span span) {
        return findings.easycrypt().stream()
                .filter(outcome -> outcome.goal().span().equals(span))
                .map(outcome -> outcome.accepted()
                        ? Row.of("EasyCrypt", new Piece.Words("accepted", Ink.PROVED, Piece.Face.STRONG))
                        : Row.of(
                                "EasyCrypt",
                                new Piece.Words("not accepted", Ink.REFUTED, Piece.Face.STRONG),
                                Piece.plain(outcome.reason())))
                .distinct()
                .toList();
    }
}
