package org.doobsynth.dsl.ui;

import java.util.Objects;
import org.doobsynth.dsl.ui.analysis.EngineJob;
import org.doobsynth.dsl.ui.editor.Editors;
import org.doobsynth.dsl.ui.workspace.ClosedFiles;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.plugin.AbstractUIPlugin;
import org.osgi.framework.BundleContext;

/** The plug-in's life cycle, and its way to the error log. */
public final class DoobPlugin extends AbstractUIPlugin {
    public static final String ID = "org.doobsynth.dsl.ui";

    private final ClosedFiles closedFiles = new ClosedFiles();

    @Override
    public void start(BundleContext context) throws Exception {
        super.start(context);
        closedFiles.watch();
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        closedFiles.stop();
        Job.getJobManager().cancel(EngineJob.FAMILY);
        super.stop(context);
    }

    /** Records a fault of ours that the user need not act on. */
    public static void log(String message, Throwable cause) {
        ILog.of(DoobPlugin.class).error(message, cause);
    }

    /** Tells the user, from any thread, that what they asked for could not be done. */
    public static void show(String message, Throwable cause) {
        String reason = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        onUiThread(() -> MessageDialog.openError(Editors.shell(), "DoobSynth", message + "\n\n" + reason));
    }

    /** Runs this soon on the UI thread, unless the workbench is closing. */
    public static void onUiThread(Runnable work) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(work);
        }
    }
}
