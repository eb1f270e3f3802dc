package org.doobsynth.dsl.ui.commands;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.editor.Editors;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** File > New > Doob Program: a name, a place and a template. */
public final class NewProgramWizard extends Wizard implements INewWizard {
    public static final String ID = DoobPlugin.ID + ".newProgram";

    private @Nullable Page page;

    /** The programs to start from, each in the file of {@code templates} that is named after it. */
    private enum Start {
        WALK("A random walk between two barriers"),
        RETRY("Try until the first success"),
        GUIDED("A loop with a seed, a variant and a hint"),
        MOMENTS("Moments after n steps");

        private final String title;

        Start(String title) {
            this.title = title;
        }

        String text() {
            URL file = FrameworkUtil.getBundle(Start.class)
                    .getEntry("templates/" + name().toLowerCase(Locale.ROOT) + ".doob");
            try (InputStream bytes = file.openStream()) {
                return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException cause) {
                throw new UncheckedIOException(cause);
            }
        }
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Doob Program");
        page = new Page(selection.isEmpty() ? somewhere() : selection);
        addPage(page);
    }

    private static IStructuredSelection somewhere() {
        return new StructuredSelection(
                Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                        .filter(IProject::isOpen)
                        .limit(1)
                        .toList());
    }

    @Override
    public boolean performFinish() {
        return Optional.ofNullable(Objects.requireNonNull(page).createNewFile())
                .flatMap(Editors::open)
                .isPresent();
    }

    private static final class Page extends WizardNewFileCreationPage {
        private Start start = Start.WALK;

        Page(IStructuredSelection selection) {
            super("program", selection);
            setTitle("Doob Program");
            setDescription("Choose a folder, a name and a program to start from.");
            setFileExtension("doob");
            setFileName("program.doob");
        }

        /** The templates take the place of the options for linked files. */
        @Override
        protected void createAdvancedControls(Composite parent) {
            Group group = WidgetFactory.group(SWT.NONE)
                    .text("Start from")
                    .layout(new GridLayout())
                    .create(parent);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
            for (Start choice : Start.values()) {
                WidgetFactory.button(SWT.RADIO)
                        .text(choice.title)
                        .onSelect(event -> start = ((Button) event.widget).getSelection() ? choice : start)
                        .create(group)
                        .setSelection(choice == start);
            }
        }

        @Override
        protected IStatus validateLinkedResource() {
            return Status.OK_STATUS;
        }

        @Override
        protected void createLinkTarget() {}

        @Override
        protected InputStream getInitialContents() {
            return new ByteArrayInputStream(start.text().getBytes(StandardCharsets.UTF_8));
        }
    }
}
