package org.doobsynth.dsl.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.analysis.LiveAnalysis;
import org.doobsynth.dsl.ui.workspace.ExternalFiles;
import org.doobsynth.dsl.ui.workspace.ProgramFiles;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;

/** Opens and finds editors. For the UI thread only. */
public final class Editors {
    private Editors() {}

    public static IWorkbenchPage page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
        return (active == null ? workbench.getWorkbenchWindows()[0] : active).getActivePage();
    }

    public static Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    /** Opens a program in our editor and anything else as text, or tells the user why not. */
    public static Optional<IEditorPart> open(IFile file) {
        String editor = ProgramFiles.isProgram(file) ? DoobEditor.ID : EditorsUI.DEFAULT_TEXT_EDITOR_ID;
        try {
            return Optional.ofNullable(IDE.openEditor(page(), file, editor));
        } catch (PartInitException cause) {
            DoobPlugin.show(file.getName() + " could not be opened.", cause);
            return Optional.empty();
        }
    }

    /** Opens a file wherever it lies. */
    public static Optional<IEditorPart> open(Path path) {
        try {
            return open(ExternalFiles.adopt(path));
        } catch (CoreException cause) {
            DoobPlugin.show(path + " could not be opened.", cause);
            return Optional.empty();
        }
    }

    /** The analysis of a program, if an editor shows it. */
    public static Optional<LiveAnalysis> analysis(IFile file) {
        return Optional.ofNullable(ResourceUtil.findEditor(page(), file))
                .filter(DoobEditor.class::isInstance)
                .flatMap(editor -> ((DoobEditor) editor).analysis());
    }

    /** The program that a command is meant for: the active editor's, or the selected one. */
    public static Optional<IFile> target(ExecutionEvent event) {
        Optional<IFile> selected = ProgramFiles.in(HandlerUtil.getCurrentSelection(event));
        return selected.or(() -> Optional.ofNullable(HandlerUtil.getActiveEditorInput(event))
                .map(ResourceUtil::getFile)
                .filter(ProgramFiles::isProgram));
    }
}
