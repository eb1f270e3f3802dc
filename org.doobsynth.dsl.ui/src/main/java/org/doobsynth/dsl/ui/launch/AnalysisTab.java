package org.doobsynth.dsl.ui.launch;

import java.util.Objects;
import java.util.Optional;
import org.doobsynth.dsl.ui.Icons;
import org.doobsynth.dsl.ui.workspace.ProgramFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementTreeSelectionDialog;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.jspecify.annotations.Nullable;

/** The tab for the program, its parameter values, extra queries and the time limit. */
final class AnalysisTab extends AbstractLaunchConfigurationTab {
    private static final int LONGEST_SECONDS = 86_400;

    private record Fields(Text file, Text values, Text queries, Spinner seconds, Button explain, Button recheck) {}

    private @Nullable Fields fields;

    @Override
    public String getName() {
        return "Analysis";
    }

    @Override
    public Image getImage() {
        return Icons.named("program");
    }

    @Override
    public void createControl(Composite parent) {
        Composite tab = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .margins(10, 10)
                .spacing(8, 8)
                .applyTo(tab);
        setControl(tab);
        Text file = text(tab, "&Program:", "/Examples/gamblers_ruin.doob", SWT.SINGLE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(file);
        WidgetFactory.button(SWT.PUSH)
                .text("&Browse…")
                .onSelect(event -> browse(file))
                .create(tab);
        Text values = text(tab, "Parameter &values:", "a = 3, b = 10", SWT.SINGLE);
        Text queries = text(tab, "Extra &queries,\none on each line:", "", SWT.MULTI | SWT.V_SCROLL);
        ((GridData) queries.getLayoutData()).heightHint = 4 * queries.getLineHeight();
        queries.setToolTipText("Like Var[t] or P[x == b]");
        WidgetFactory.label(SWT.NONE).text("&Time limit in seconds:").create(tab);
        Spinner seconds =
                WidgetFactory.spinner(SWT.BORDER).bounds(1, LONGEST_SECONDS).create(tab);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(seconds);
        seconds.addModifyListener(event -> updateLaunchConfigurationDialog());
        Button explain = box(tab, "Print each &derivation, step by step");
        Button recheck = box(tab, "Rec&heck each answer's certificate with Symja");
        fields = new Fields(file, values, queries, seconds, explain, recheck);
    }

    private Text text(Composite tab, String label, String example, int style) {
        WidgetFactory.label(SWT.NONE).text(label).create(tab);
        return WidgetFactory.text(SWT.BORDER | style)
                .message(example)
                .layoutData(GridDataFactory.fillDefaults()
                        .grab(true, false)
                        .span(2, 1)
                        .create())
                .onModify(event -> updateLaunchConfigurationDialog())
                .create(tab);
    }

    private Button box(Composite tab, String label) {
        return WidgetFactory.button(SWT.CHECK)
                .text(label)
                .layoutData(GridDataFactory.swtDefaults().span(3, 1).create())
                .onSelect(event -> updateLaunchConfigurationDialog())
                .create(tab);
    }

    private void browse(Text file) {
        ElementTreeSelectionDialog dialog = new ElementTreeSelectionDialog(
                getShell(), new WorkbenchLabelProvider(), new WorkbenchContentProvider());
        dialog.setTitle("Program");
        dialog.setMessage("Choose the program to analyse:");
        dialog.setInput(ResourcesPlugin.getWorkspace().getRoot());
        dialog.setAllowMultiple(false);
        settings().program().ifPresent(dialog::setInitialSelection);
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof IFile chosen) {
            file.setText(chosen.getFullPath().toString());
        }
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        IResource selected = DebugUITools.getSelectedResource();
        boolean program = selected != null && ProgramFiles.isProgram(selected);
        LaunchSettings.of(program ? selected.getFullPath().toString() : "").write(configuration);
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        Fields shown = Objects.requireNonNull(fields);
        try {
            LaunchSettings settings = LaunchSettings.read(configuration);
            shown.file().setText(settings.file());
            shown.values().setText(settings.values());
            shown.queries().setText(settings.queries());
            shown.seconds().setSelection(settings.seconds());
            shown.explain().setSelection(settings.explain());
            shown.recheck().setSelection(settings.recheck());
        } catch (CoreException cause) {
            setErrorMessage(cause.getMessage());
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        settings().write(configuration);
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        Optional<String> objection = settings().objection();
        setErrorMessage(objection.orElse(null));
        return objection.isEmpty();
    }

    private LaunchSettings settings() {
        Fields shown = Objects.requireNonNull(fields);
        return new LaunchSettings(
                shown.file().getText(),
                shown.values().getText(),
                shown.queries().getText(),
                shown.seconds().getSelection(),
                shown.explain().getSelection(),
                shown.recheck().getSelection());
    }
}
