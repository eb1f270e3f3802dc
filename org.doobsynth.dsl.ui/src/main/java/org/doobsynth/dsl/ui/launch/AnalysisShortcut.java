package org.doobsynth.dsl.ui.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.workspace.ProgramFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut2;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.jspecify.annotations.Nullable;

/** Run As > Doob Analysis: launches the program's configuration, which is made if it has none. */
public final class AnalysisShortcut implements ILaunchShortcut2 {
    @Override
    public void launch(ISelection selection, String mode) {
        ProgramFiles.in(selection).ifPresent(file -> launch(file, mode));
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        file(editor).ifPresent(file -> launch(file, mode));
    }

    /** Left to itself, Eclipse would take a configuration that names no file for that of every program. */
    @Override
    public ILaunchConfiguration[] getLaunchConfigurations(ISelection selection) {
        return configurations(ProgramFiles.in(selection));
    }

    @Override
    public ILaunchConfiguration[] getLaunchConfigurations(IEditorPart editor) {
        return configurations(file(editor));
    }

    @Override
    public @Nullable IResource getLaunchableResource(ISelection selection) {
        return ProgramFiles.in(selection).orElse(null);
    }

    @Override
    public @Nullable IResource getLaunchableResource(IEditorPart editor) {
        return file(editor).orElse(null);
    }

    private static Optional<IFile> file(IEditorPart editor) {
        return Optional.ofNullable(ResourceUtil.getFile(editor.getEditorInput()));
    }

    private static void launch(IFile file, String mode) {
        try {
            DebugUITools.launch(configuration(file), mode);
        } catch (CoreException cause) {
            DoobPlugin.show("The analysis of " + file.getName() + " could not be launched.", cause);
        }
    }

    private static ILaunchConfiguration[] configurations(Optional<IFile> file) {
        List<ILaunchConfiguration> own = new ArrayList<>();
        try {
            for (ILaunchConfiguration known : launches().getLaunchConfigurations(type())) {
                if (file.isPresent() && LaunchSettings.read(known).program().equals(file)) {
                    own.add(known);
                }
            }
        } catch (CoreException cause) {
            DoobPlugin.show("A launch configuration could not be read.", cause);
        }
        return own.toArray(ILaunchConfiguration[]::new);
    }

    private static ILaunchManager launches() {
        return DebugPlugin.getDefault().getLaunchManager();
    }

    private static ILaunchConfigurationType type() {
        return launches().getLaunchConfigurationType(LaunchSettings.TYPE);
    }

    private static ILaunchConfiguration configuration(IFile file) throws CoreException {
        ILaunchConfiguration[] known = configurations(Optional.of(file));
        if (known.length > 0) {
            return known[0];
        }

        String name = file.getFullPath().removeFileExtension().lastSegment();
        ILaunchConfigurationWorkingCopy created =
                type().newInstance(null, launches().generateLaunchConfigurationName(name));
        LaunchSettings.of(file.getFullPath().toString()).write(created);
        return created.doSave();
    }
}
