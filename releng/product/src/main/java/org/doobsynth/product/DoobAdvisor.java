package org.doobsynth.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.doobsynth.dsl.ui.DoobPerspective;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.editor.Editors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.internal.ide.application.IDEWorkbenchAdvisor;
import org.eclipse.ui.internal.ide.application.IDEWorkbenchWindowAdvisor;
import org.eclipse.ui.part.ISetSelectionTarget;

/** Eclipse's own advisor, whose images, menus and saving of the workspace have no public form, with our start. */
final class DoobAdvisor extends IDEWorkbenchAdvisor {
    private static final Point LARGEST_WINDOW = new Point(1600, 1000);

    private final List<Path> files;
    private final Inbox inbox;

    DoobAdvisor(List<Path> files, Inbox inbox) {
        this.files = files;
        this.inbox = inbox;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return DoobPerspective.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new IDEWorkbenchWindowAdvisor(this, configurer) {
            @Override
            public void preWindowOpen() {
                super.preWindowOpen();
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                configurer.setInitialSize(
                        new Point(Math.min(LARGEST_WINDOW.x, screen.width), Math.min(LARGEST_WINDOW.y, screen.height)));
                configurer.setShowPerspectiveBar(false);
            }
        };
    }

    @Override
    public void preStartup() {
        super.preStartup();
        TrayDialog.setDialogHelpAvailable(false);
        FlatProblems.apply(PlatformUI.getWorkbench());
    }

    @Override
    public void postStartup() {
        super.postStartup();
        try {
            Optional<IFile> first = Examples.install();
            if (files.isEmpty()) {
                first.ifPresent(Editors::open);
            }
        } catch (CoreException | IOException cause) {
            DoobPlugin.show("The examples could not be copied into the workspace.", cause);
        }
        files.forEach(Editors::open);
        Optional.ofNullable(Editors.page().getActiveEditor()).ifPresent(DoobAdvisor::resume);
        Display display = Display.getCurrent();
        inbox.receive(sent -> display.asyncExec(() -> raise(sent)));
    }

    /** Until an editor is activated, the title and the Outline know nothing of it. */
    private static void resume(IEditorPart editor) {
        IFile file = ResourceUtil.getFile(editor.getEditorInput());
        if (file != null
                && Editors.page().findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget tree) {
            tree.selectReveal(new StructuredSelection(file));
        }
        Editors.page().activate(editor);
    }

    private static void raise(List<Path> sent) {
        sent.forEach(Editors::open);
        Shell shell = Editors.page().getWorkbenchWindow().getShell();
        shell.setMinimized(false);
        shell.forceActive();
    }

    @Override
    public void postShutdown() {
        inbox.close();
        super.postShutdown();
    }
}
