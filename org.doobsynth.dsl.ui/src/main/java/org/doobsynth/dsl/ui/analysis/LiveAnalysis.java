package org.doobsynth.dsl.ui.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.Translation;
import org.doobsynth.dsl.supervision.Supervisor;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.Preferences;
import org.doobsynth.dsl.ui.workspace.Problems;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Diagnostic;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one open program, kept up to date as the user types. It belongs to the UI thread: jobs work on a
 * copy of the text, and what they find counts only if the text is still the same when it arrives.
 */
public final class LiveAnalysis implements IDocumentListener {
    private static final long PAUSE_MILLIS = 100;

    /** An error may be only a half-typed line, so it waits this much longer than an answer before it is shown. */
    private static final long ERROR_PAUSE_MILLIS = 300;

    /** How the findings relate to the text. In all states but the first they are stale, if there are any. */
    public enum State {
        CURRENT,
        ANALYSING,
        /** The text has errors. */
        BROKEN,
        /** The user has turned off analysis while typing, and has not launched one since the last edit. */
        PAUSED
    }

    private final IFile file;
    private final IDocument document;
    private final Places places;
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private final IPropertyChangeListener onPreference = event -> DoobPlugin.onUiThread(this::preferenceChanged);
    private final Map<String, String> values = new HashMap<>();
    private volatile Optional<Findings> findings = Optional.empty();
    private volatile State state = State.ANALYSING;
    private @Nullable Job job;
    private String error = "";
    private boolean disposed;

    public LiveAnalysis(IFile file, IDocument document) {
        this.file = file;
        this.document = document;
        this.places = new Places(document);
        document.addDocumentListener(this);
        Preferences.store().addPropertyChangeListener(onPreference);
        restart(0, false);
    }

    public IFile file() {
        return file;
    }

    /** The last findings on a text without errors. */
    public Optional<Findings> findings() {
        return findings;
    }

    /** The findings, if they speak of the present text. Any thread may ask. */
    public Optional<Findings> current() {
        return isStale() ? Optional.empty() : findings;
    }

    public State state() {
        return state;
    }

    /** The first error, while the state is {@link State#BROKEN}. */
    public String error() {
        return error;
    }

    public boolean isStale() {
        return state != State.CURRENT;
    }

    /** Where a span of the findings is in the text as it is now. */
    public Optional<IRegion> place(Span span) {
        return places.now(span);
    }

    /** What the user has typed as the value of a parameter. All views share it. */
    public String value(String parameter) {
        return values.getOrDefault(parameter, "");
    }

    public void setValue(String parameter, String text) {
        if (!text.equals(value(parameter))) {
            values.put(parameter, text);
            changed();
        }
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Takes findings from any analysis, such as a launch, if they are of the present text and have no errors. */
    public boolean accept(Findings found) {
        if (!isPresent(found.source()) || found.report().hasErrors()) {
            return false;
        }
        cancel();
        findings = Optional.of(found);
        places.follow(found.spans());
        state = State.CURRENT;
        changed();
        return true;
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        cancel();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        restart(PAUSE_MILLIS, true);
    }

    private void preferenceChanged() {
        if (!disposed) {
            if (isStale()) {
                restart(0, false);
            }
            changed();
        }
    }

    private void restart(long delay, boolean typing) {
        cancel();
        boolean live = Preferences.store().getBoolean(Preferences.LIVE);
        Request request = Request.of(new Source(file.getName(), document.get()));
        Job next = new EngineJob(
                "Analysing " + file.getName(),
                Preferences.timeLimit(),
                (budget, monitor) -> work(request, live, typing, budget));
        next.setSystem(true);
        next.schedule(delay);
        job = next;
        enter(live ? State.ANALYSING : State.PAUSED);
    }

    private void work(Request request, boolean live, boolean typing, Budget budget) {
        Translation translation = Supervisor.translate(request);
        if (typing && translation.program().isEmpty()) {
            DoobPlugin.onUiThread(() -> {
                if (isPresent(request.source())) {
                    restart(ERROR_PAUSE_MILLIS, false);
                }
            });
            return;
        }
        mark(request.source(), translation.diagnostics(), budget);
        if (live || translation.program().isEmpty()) {
            Findings found = Findings.of(request, translation, budget);
            mark(request.source(), found.report().diagnostics(), budget);
            DoobPlugin.onUiThread(() -> {
                if (!budget.isCancelled() && state != State.CURRENT && isPresent(found.source()) && !accept(found)) {
                    error = Findings.firstError(found.source(), found.report().diagnostics());
                    enter(State.BROKEN);
                }
            });
        }
    }

    private void mark(Source source, List<Diagnostic> diagnostics, Budget budget) {
        if (!budget.isCancelled()) {
            Problems.show(file, source, diagnostics);
        }
    }

    private boolean isPresent(Source source) {
        return !disposed && source.text().equals(document.get());
    }

    private void enter(State next) {
        if (state != next) {
            state = next;
            changed();
        }
    }

    /** Listeners hear later, since in the middle of an edit the widgets do not yet agree with the document. */
    private void changed() {
        DoobPlugin.onUiThread(() -> listeners.forEach(Runnable::run));
    }

    private void cancel() {
        if (job != null) {
            job.cancel();
        }
    }

    public void dispose() {
        disposed = true;
        cancel();
        document.removeDocumentListener(this);
        Preferences.store().removePropertyChangeListener(onPreference);
        places.dispose();
        listeners.clear();
    }
}
