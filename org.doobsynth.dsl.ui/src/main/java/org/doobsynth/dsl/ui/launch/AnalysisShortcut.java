package org.doobsynth.dsl.ui.launch;

import java.util.Optional;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.workspace.ProgramFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;

/** Run As > Doob Analysis: launches the program's configuration, which is made if it has none. */
public final class AnalysisShortcut implements ILaunchShortcut {
    @Override
    public void launch(ISelection selection, String mode) {
        ProgramFiles.in(selection).ifPresent(file -> launch(file, mode));
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        Optional.ofNullable(ResourceUtil.getFile(editor.getEditorInput())).ifPresent(file -> launch(file, mode));
    }

    private static void launch(IFile file, String mode) {
        try {
            DebugUITools.launch(configuration(file), mode);
        } catch (CoreException cause) {
            DoobPlugin.show("The analysis of " + file.getName() + " could not be launched.", cause);
        }
    }

    private static ILaunchConfiguration configuration(IFile file) throws CoreException {
        ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
        ILaunchConfigurationType type = launches.getLaunchConfigurationType(LaunchSettings.TYPE);
        for (ILaunchConfiguration known : launches.getLaunchConfigurations(type)) {
            if (LaunchSettings.read(known).program().equals(Optional.of(file))) {
                return known;
            }
        }
        String name = file.getFullPath().removeFileExtension().lastSegment();
        ILaunchConfigurationWorkingCopy created =
                type.newInstance(null, launches.generateLaunchConfigurationName(name));
        LaunchSettings.of(file.getFullPath().toString()).write(created);
        return created.doSave();
    }
}
