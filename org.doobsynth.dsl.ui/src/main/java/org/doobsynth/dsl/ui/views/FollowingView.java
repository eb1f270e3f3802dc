package org.doobsynth.dsl.ui.views;

import java.util.Optional;
import org.doobsynth.dsl.ui.analysis.LiveAnalysis;
import org.doobsynth.dsl.ui.editor.DoobEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** A view of the program in the active editor. While another kind of editor is active, it keeps the last program. */
public abstract class FollowingView extends ViewPart {
    private final Runnable onChange = this::refresh;
    private final IPartListener2 parts = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            followActive();
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            if (part instanceof IEditorReference) {
                follow(part.getPart(false));
            }
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            if (editor.isPresent() && editor.get().equals(part.getPart(false))) {
                switchTo(Optional.empty());
            }
        }
    };
    private Optional<DoobEditor> editor = Optional.empty();

    /** Makes the widgets. */
    protected abstract void create(Composite parent);

    /** Shows the present state of {@link #analysis}. */
    protected abstract void refresh();

    /** Forgets whatever belonged to the program shown before. */
    protected abstract void reset();

    @Override
    public final void createPartControl(Composite parent) {
        create(parent);
        getSite().getPage().addPartListener(parts);
        refresh();
        followActive();
    }

    protected final Optional<DoobEditor> editor() {
        return editor;
    }

    protected final Optional<LiveAnalysis> analysis() {
        return editor.flatMap(DoobEditor::analysis);
    }

    /** What to say if there are no findings at all. */
    protected final String whyNothing() {
        return analysis()
                .map(live -> switch (live.state()) {
                    case CURRENT, ANALYSING -> "Analysing " + live.file().getName() + "…";
                    case BROKEN -> live.error();
                    case PAUSED -> "Analysis while typing is turned off. Choose Run > Run As > Doob Analysis.";
                })
                .orElse("Open a program from the Project Explorer, or start one with File > New > Doob Program.");
    }

    private void followActive() {
        follow(getSite().getPage().getActiveEditor());
    }

    private void follow(@Nullable IWorkbenchPart part) {
        if (part instanceof DoobEditor next && !editor.equals(Optional.of(next))) {
            switchTo(Optional.of(next));
        }
        if (part != null) {
            setContentDescription(
                    part instanceof DoobEditor
                            ? ""
                            : editor.map(DoobEditor::getTitle).orElse(""));
        }
    }

    private void switchTo(Optional<DoobEditor> next) {
        editor.ifPresent(old -> old.removeAnalysisListener(onChange));
        editor = next;
        editor.ifPresent(now -> now.addAnalysisListener(onChange));
        setContentDescription("");
        reset();
        refresh();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(parts);
        editor.ifPresent(old -> old.removeAnalysisListener(onChange));
        super.dispose();
    }
}
