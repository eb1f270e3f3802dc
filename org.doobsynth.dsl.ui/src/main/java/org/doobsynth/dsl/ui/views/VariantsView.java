package org.doobsynth.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.dsl.render.Status;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.analysis.Findings;
import org.doobsynth.dsl.ui.sheet.Card;
import org.doobsynth.dsl.ui.sheet.Piece;
import org.doobsynth.dsl.ui.sheet.Row;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.LoopFacts;
import org.doobsynth.engine.report.Martingale;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Termination;

/** Why each loop ends, and by which rule each martingale may be stopped. */
public final class VariantsView extends SheetView {
    public static final String ID = DoobPlugin.ID + ".variants";

    public VariantsView() {
        super("This program has no loop. Add one to see why it ends, and which stopping rule applies.");
    }

    @Override
    protected List<Card> cards(Findings findings) {
        Report report = findings.report();
        Set<Stopping.Rule> shown = report.martingales().stream()
                .flatMap(martingale -> martingale.stopping() instanceof Stopping.Applies applies
                        ? Stream.of(applies.rule())
                        : Stream.empty())
                .collect(Collectors.toSet());
        return Stream.of(
                        report.loops().stream().map(VariantsView::termination),
                        report.obligations().stream()
                                .filter(claim -> claim.kind() == Obligation.Kind.VARIANT)
                                .map(claim -> Rows.claim(claim, List.of())),
                        report.martingales().stream().map(VariantsView::stopping),
                        report.answers().stream()
                                .filter(answer -> !shown.containsAll(answer.rules()))
                                .map(VariantsView::rules))
                .flatMap(Function.identity())
                .toList();
    }

    private static Card termination(LoopFacts loop) {
        Termination end = loop.termination();
        boolean known = end.strength() != Termination.Strength.UNKNOWN;
        List<Row> rows = new ArrayList<>();
        rows.add(Row.of(known ? "argument" : "reason", Piece.plain(end.argument())));
        end.variant().ifPresent(variant -> rows.add(Row.of("variant", Piece.after("V =", "V =", variant))));
        end.upper().ifPresent(upper -> rows.add(Row.of("bounds", Piece.after("0 <= V <=", "0 \\leq V \\leq", upper))));
        String meaning = end.upper().isPresent()
                ? "is the least chance that V falls"
                : "is the least chance, or the least mean, of its fall";
        end.epsilon()
                .ifPresent(fall ->
                        rows.add(Row.of("progress", Piece.after("ε =", "\\varepsilon =", fall), Piece.muted(meaning))));
        List<Piece> headline = List.of(Piece.strong("The loop " + end.strength().phrase()));
        return new Card(loop.span(), known ? Status.PROVED : Status.UNKNOWN, headline, rows);
    }

    /** The report leaves out some martingales, such as those behind bounds, but an answer still names their rules. */
    private static Card rules(Answer answer) {
        List<Row> rows = answer.rules().stream()
                .map(rule -> Row.of("rule", Piece.plain(rule.title())))
                .toList();
        List<Piece> headline = List.of(Piece.strong("Optional stopping for"), Piece.code(answer.query()));
        return new Card(answer.span(), Status.of(answer.result()), headline, rows);
    }

    private static Card stopping(Martingale martingale) {
        List<Piece> headline =
                List.of(Piece.strong("Optional stopping for"), Piece.after("M =", "M =", martingale.martingale()));
        if (!(martingale.stopping() instanceof Stopping.Applies applies)) {
            Row reason = Row.of("reason", Piece.plain(((Stopping.Open) martingale.stopping()).reason()));
            return new Card(martingale.span(), Status.UNKNOWN, headline, List.of(reason));
        }
        List<Row> rows = new ArrayList<>();
        rows.add(Row.of("rule", Piece.plain(applies.rule().title())));
        applies.bound()
                .ifPresent(bound -> rows.add(
                        applies.rule() == Stopping.Rule.BOUNDED_INCREMENTS
                                ? Row.of("increments", Piece.after("abs(M' - M) <=", "|M' - M| \\leq", bound))
                                : Row.of("bound", Piece.after("abs(M) <=", "|M| \\leq", bound))));
        return new Card(martingale.span(), Status.PROVED, headline, rows)
                .withDetails("Premises", Rows.steps(applies.premises()));
    }
}
