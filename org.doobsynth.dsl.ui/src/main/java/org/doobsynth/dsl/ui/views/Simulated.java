package org.doobsynth.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.doobsynth.dsl.plot.Plot;
import org.doobsynth.dsl.plot.Plots;
import org.doobsynth.dsl.render.SimulationText;
import org.doobsynth.dsl.ui.analysis.Findings;
import org.doobsynth.dsl.ui.sheet.Card;
import org.doobsynth.dsl.ui.sheet.Piece;
import org.doobsynth.dsl.ui.sheet.Row;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.simulation.Estimate;
import org.doobsynth.engine.simulation.Settings;
import org.doobsynth.engine.simulation.Simulation;
import org.doobsynth.engine.simulation.Summary;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** A finished simulation: what was run, the estimates as cards, and the plots. */
record Simulated(Findings findings, Point point, List<Card> cards, List<Plot> plots) {
    private static final int TICKS = 1000;

    static Simulated of(Findings findings, Point point, Settings settings, Budget budget, IProgressMonitor monitor) {
        Program program = findings.program().orElseThrow();
        SubMonitor progress = SubMonitor.convert(monitor, TICKS);
        AtomicInteger reported = new AtomicInteger();
        Summary summary = Simulation.run(program, point, settings, budget, share -> {
            int ticks = (int) (share * TICKS);
            progress.worked(ticks - reported.getAndSet(ticks));
        });
        SimulationText text = new SimulationText(summary, findings.report(), point);
        List<Card> cards = new ArrayList<>();
        summary.estimates().forEach(estimate -> cards.add(card(estimate, text)));
        text.notes().forEach(note -> cards.add(new Card(Span.NONE, List.of(Piece.plain(note)), List.of())));
        List<Plot> plots = new Plots(program, findings.report(), point, summary).all(Optional.empty(), budget);
        return new Simulated(findings, point, cards, plots);
    }

    /** It has no status, since an estimate proves nothing. */
    private static Card card(Estimate estimate, SimulationText text) {
        String value = SimulationText.value(estimate);
        List<Piece> headline = List.of(
                AnswerCards.formula(estimate.query()),
                Piece.strong(estimate.interval().isEmpty() || value.startsWith(">") ? value : "≈ " + value));
        List<Row> rows = new ArrayList<>();
        estimate.interval().ifPresent(any -> rows.add(Row.of("95%", Piece.plain(SimulationText.interval(estimate)))));
        rows.add(Row.of("analysis", Piece.plain(text.analysis(estimate).text())));
        return new Card(estimate.query().span(), headline, rows);
    }
}
