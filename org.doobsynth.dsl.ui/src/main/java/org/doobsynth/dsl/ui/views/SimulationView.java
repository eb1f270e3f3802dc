package org.doobsynth.dsl.ui.views;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.plot.Plot;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.Preferences;
import org.doobsynth.dsl.ui.analysis.EngineJob;
import org.doobsynth.dsl.ui.analysis.Findings;
import org.doobsynth.dsl.ui.analysis.LiveAnalysis;
import org.doobsynth.dsl.ui.sheet.Card;
import org.doobsynth.dsl.ui.sheet.Content;
import org.doobsynth.dsl.ui.workspace.ProgramFiles;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.budget.OutOfTime;
import org.doobsynth.engine.evaluation.BadPoint;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.report.Diagnostic;
import org.doobsynth.engine.simulation.RunFailure;
import org.doobsynth.engine.simulation.Settings;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Runs the program many times, and shows the estimates beside the proved values, with plots. */
public final class SimulationView extends SheetView {
    public static final String ID = DoobPlugin.ID + ".simulation";

    /** The runs and the step cap bound a simulation, and the user can stop it. */
    private static final Duration UNLIMITED = Duration.ofDays(365);

    private static final int[] WEIGHTS = {1, 2};

    private record Widgets(
            ParameterFields fields, Text runs, Text seed, Button button, SashForm sash, PlotPanel plots) {}

    private @Nullable Widgets widgets;
    private Optional<Simulated> result = Optional.empty();
    private Optional<Job> running = Optional.empty();
    private String failure = "";

    public SimulationView() {
        super("Choose Simulate to run the program many times, and compare the runs with what is proved.");
    }

    @Override
    protected void create(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
        Composite left = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(left);
        ParameterFields fields = new ParameterFields(left, "Run at");
        Composite right = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults()
                .center(true)
                .spacing(6)
                .extendedMargins(0, 8, 4, 4)
                .applyTo(right);
        GridDataFactory.fillDefaults().applyTo(right);
        Text runs = field(right, "runs", Settings.DEFAULT_RUNS, 64);
        Text seed = field(right, "seed", Settings.DEFAULT_SEED, 32);
        Button button = WidgetFactory.button(SWT.PUSH)
                .text("Simulate")
                .onSelect(event -> press())
                .create(right);
        fields.onEnter(this::press);
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(sash);
        super.create(sash);
        widgets = new Widgets(fields, runs, seed, button, sash, new PlotPanel(sash));
        sash.setWeights(WEIGHTS);
    }

    private Text field(Composite parent, String label, long value, int width) {
        WidgetFactory.label(SWT.NONE).text(label).create(parent);
        Text field = WidgetFactory.text(SWT.BORDER)
                .text(Long.toString(value))
                .layoutData(new RowData(width, SWT.DEFAULT))
                .create(parent);
        field.addListener(SWT.DefaultSelection, event -> press());
        return field;
    }

    /** The analysis alone gives none. */
    @Override
    protected List<Card> cards(Findings findings) {
        return List.of();
    }

    @Override
    protected void refresh() {
        Widgets shown = Objects.requireNonNull(widgets);
        shown.fields().show(analysis());
        shown.button().setText(running.isPresent() ? "Stop" : "Simulate");
        shown.button()
                .setEnabled(analysis()
                        .filter(live -> live.state() != LiveAnalysis.State.BROKEN)
                        .isPresent());
        List<Plot> plots = result.map(Simulated::plots).orElse(List.of());
        shown.plots().show(plots, isStale());
        shown.sash().setMaximizedControl(plots.isEmpty() ? sheet() : null);
        if (result.isPresent()) {
            String notice = isStale() ? "Out of date. Simulate again." : "";
            show(new Content(
                    result.get().cards(),
                    "The program has nothing to estimate.",
                    running.isPresent() ? "Simulating…" : notice,
                    isStale()));
        } else if (running.isPresent() || !failure.isEmpty()) {
            show(Content.advice(running.isPresent() ? "Simulating…" : failure));
        } else {
            super.refresh();
        }
    }

    private boolean isStale() {
        Optional<Source> source = analysis().flatMap(LiveAnalysis::current).map(Findings::source);
        return !source.equals(result.map(done -> done.findings().source()))
                || !Objects.requireNonNull(widgets).fields().point().equals(result.map(Simulated::point));
    }

    @Override
    protected void reset() {
        super.reset();
        stop();
        result = Optional.empty();
        failure = "";
    }

    private void press() {
        if (running.isPresent()) {
            stop();
        } else {
            try {
                analysis().ifPresent(this::start);
            } catch (BadPoint | ArithmeticException | IllegalArgumentException unreadable) {
                result = Optional.empty();
                failure = "The runs (2 or more) and the seed must be whole numbers.";
            }
        }
        refresh();
    }

    private void start(LiveAnalysis live) {
        Widgets shown = Objects.requireNonNull(widgets);
        Optional<Point> point = shown.fields().point();
        if (point.isEmpty()) {
            return;
        }
        Settings settings = new Settings(whole(shown.runs()), whole(shown.seed()), Settings.DEFAULT_STEP_CAP);
        Optional<Findings> known = live.current();
        Job job = new EngineJob("Simulating " + live.file().getName(), UNLIMITED, (budget, monitor) -> {
            Findings findings = known.isPresent() ? known.get() : analyse(live, budget);
            try {
                Simulated done = Simulated.of(findings, point.get(), settings, budget, monitor);
                finish(budget, Optional.of(done), "");
            } catch (BadPoint | OutOfTime refusal) {
                finish(budget, Optional.empty(), "Not simulated: " + refusal.getMessage() + ".");
            } catch (RunFailure fault) {
                Diagnostic cause = fault.diagnostic();
                finish(budget, Optional.empty(), "Line " + cause.span().line() + ": " + cause.message());
            }
        });
        job.addJobChangeListener(IJobChangeListener.onDone(event -> DoobPlugin.onUiThread(() -> ended(job))));
        running = Optional.of(job);
        job.schedule();
    }

    private static Findings analyse(LiveAnalysis live, Budget stoppable) throws IOException {
        Budget limited = new Budget(Preferences.timeLimit());
        stoppable.onCancel(limited::cancel);
        Findings findings = Findings.of(Request.of(ProgramFiles.read(live.file())), limited);
        findings.requireValid();
        DoobPlugin.onUiThread(() -> live.accept(findings));
        return findings;
    }

    private static long whole(Text field) {
        Rational number = Point.number(field.getText());
        if (!number.isInteger()) {
            throw new IllegalArgumentException(number + " is not whole");
        }
        return number.numerator().longValueExact();
    }

    private void finish(Budget budget, Optional<Simulated> done, String why) {
        DoobPlugin.onUiThread(() -> {
            if (!budget.isCancelled()) {
                result = done;
                failure = why;
            }
        });
    }

    private void ended(Job job) {
        if (running.equals(Optional.of(job))) {
            running = Optional.empty();
            refresh();
        }
    }

    private void stop() {
        running.ifPresent(Job::cancel);
        running = Optional.empty();
    }

    @Override
    public void dispose() {
        stop();
        super.dispose();
    }
}
