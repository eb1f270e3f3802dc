package org.doobsynth.dsl.ui.editor;

import java.util.function.Consumer;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.editor.Document;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.jspecify.annotations.Nullable;

/** The parse of an editor's text, renewed in the background after each keystroke. */
final class Reading implements IDocumentListener {
    private static final long DELAY_MILLIS = 20;

    private final ListenerList<Consumer<Document>> listeners = new ListenerList<>();
    private final Job job = Job.createSystem("Parsing a Doob program", this::publish);
    private volatile Source source = new Source("", "");
    private volatile @Nullable Parse last;
    private @Nullable IDocument connected;

    private record Parse(Source source, Document document) {}

    void connect(String name, IDocument text) {
        disconnect();
        connected = text;
        text.addDocumentListener(this);
        source = new Source(name, text.get());
        job.schedule();
    }

    void disconnect() {
        if (connected != null) {
            connected.removeDocumentListener(this);
            connected = null;
        }
    }

    /** The listener hears, on the UI thread, of each parse that is of the present text. */
    void addListener(Consumer<Document> listener) {
        listeners.add(listener);
        job.schedule();
    }

    void removeListener(Consumer<Document> listener) {
        listeners.remove(listener);
    }

    /** The parse of the present text, made on the calling thread if the job has not got to it yet. */
    Document now() {
        return parse(source);
    }

    private Document parse(Source wanted) {
        Parse parse = last;
        if (parse == null || !parse.source().equals(wanted)) {
            parse = new Parse(wanted, Document.of(wanted));
            last = parse;
        }
        return parse.document();
    }

    private void publish(IProgressMonitor monitor) {
        Source read = source;
        Document parsed = parse(read);
        DoobPlugin.onUiThread(() -> {
            if (connected != null && read.equals(source)) {
                listeners.forEach(listener -> listener.accept(parsed));
            }
        });
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        source = new Source(source.name(), event.getDocument().get());
        job.schedule(DELAY_MILLIS);
    }
}
