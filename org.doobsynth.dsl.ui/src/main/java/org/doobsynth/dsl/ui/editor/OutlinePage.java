package org.doobsynth.dsl.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import org.doobsynth.dsl.editor.Document;
import org.doobsynth.dsl.editor.Outline;
import org.doobsynth.dsl.ui.Icons;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** The program's declarations, loops and goals in the Outline view. */
final class OutlinePage extends ContentOutlinePage {
    private final DoobEditor editor;
    private final Reading reading;
    private final Consumer<Document> listener = this::show;

    OutlinePage(DoobEditor editor, Reading reading) {
        this.editor = editor;
        this.reading = reading;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setContentProvider(new Entries());
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                entry -> ((Outline.Entry) entry).label(), entry -> Icons.named(icon(((Outline.Entry) entry).kind()))));
        tree.setAutoExpandLevel(AbstractTreeViewer.ALL_LEVELS);
        tree.getTree().addListener(SWT.Selection, event -> reveal());
        reading.addListener(listener);
        tree.getTree().addDisposeListener(event -> reading.removeListener(listener));
    }

    /** A goal has the icon of the view that shows its outcome. */
    private static String icon(Outline.Kind kind) {
        return switch (kind) {
            case PARAMETER, ASSUMPTION -> "parameter";
            case VARIABLE -> "variable";
            case SAMPLE -> "sample";
            case LOOP -> "loop";
            case SEED -> "martingales";
            case HINT, INVARIANT, ASSERTION -> "hints";
            case VARIANT -> "variants";
            case QUERY -> "answers";
        };
    }

    private void show(Document parsed) {
        List<Outline.Entry> entries = Outline.of(parsed);
        if (!entries.equals(getTreeViewer().getInput())) {
            getTreeViewer().setInput(entries);
        }
    }

    private void reveal() {
        if (getTreeViewer().getStructuredSelection().getFirstElement() instanceof Outline.Entry entry) {
            editor.revealStart(new Region(entry.span().offset(), entry.span().length()));
        }
    }

    private static final class Entries implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return ((List<?>) input).toArray();
        }

        @Override
        public Object[] getChildren(Object entry) {
            return ((Outline.Entry) entry).children().toArray();
        }

        @Override
        public boolean hasChildren(Object entry) {
            return !((Outline.Entry) entry).children().isEmpty();
        }

        @Override
        public @Nullable Object getParent(Object entry) {
            return null;
        }
    }
}
