package org.doobsynth.dsl.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.doobsynth.dsl.ui.analysis.EngineJob;
import org.doobsynth.dsl.ui.editor.DoobEditor;
import org.doobsynth.dsl.ui.launch.LaunchSettings;
import org.doobsynth.dsl.ui.views.AnswersView;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.TextConsole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class LaunchTest {
    /** Its time has a moment of this order, which takes far longer to find than the test takes to cancel. */
    private static final String SLOW = Programs.WALK + "query E[t^60];\n";

    @Test
    void runAsPrintsTheUnsavedTextsReportWithLinksAndIsRemembered() throws Exception {
        DoobEditor editor = User.open("launched.doob", Programs.RUIN);
        User.clickAfter(editor, "query E[");
        User.type(editor, "2*");
        User.command(editor, "org.eclipse.debug.ui.commands.RunLast");
        TextConsole console = console("launched");
        User.waitUntil(() -> {
            assertThat(console.getDocument().get()).contains("E[2*t] = 2*a*(b - a)");
            IHyperlink link = console.getHyperlink(console.getDocument().get().indexOf("line 9"));
            assertThat(link).isNotNull();
            link.linkActivated();
            assertThat(User.selection(editor)).startsWith("hint");
        });
        ILaunchConfiguration last = DebugUITools.getLastLaunch(IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
        assertThat(last.getName()).isEqualTo("launched");
    }

    @Test
    void aConfigurationAddsQueriesAndValuesAndRechecks() throws Exception {
        IFile file = User.save("configured.doob", Programs.RUIN);
        launch("configured", new LaunchSettings(file.getFullPath().toString(), "a=3, b=10", "E[x]\n", 60, false, true));
        TextConsole console = console("configured");
        User.waitUntil(() -> assertThat(console.getDocument().get())
                .contains("E[x] = a", "= 21", "at a = 3, b = 10", "confirmed by the second check")
                .doesNotContain("not rechecked"));
        User.read(AnswersView.ID, "E[x] = a (proved)", "E[t] = 21");
    }

    @Test
    void aConfigurationThatHasOnlyAFileIsNotRechecked() throws Exception {
        IFile file = User.save("bare.doob", Programs.RUIN);
        ILaunchConfigurationWorkingCopy configuration = DebugPlugin.getDefault()
                .getLaunchManager()
                .getLaunchConfigurationType(LaunchSettings.TYPE)
                .newInstance(null, "bare");
        configuration.setAttribute(
                LaunchSettings.TYPE + ".file", file.getFullPath().toString());
        configuration.doSave().launch(ILaunchManager.RUN_MODE, null);
        TextConsole console = console("bare");
        User.waitUntil(() -> assertThat(console.getDocument().get())
                .contains("E[t] = a*(b - a)")
                .doesNotContain("second check"));
    }

    @Test
    void terminateEndsTheAnalysis() throws Exception {
        IFile file = User.save("slow.doob", SLOW);
        ILaunch launch = launch("slow", new LaunchSettings(file.getFullPath().toString(), "", "", 3600, false, false));
        Job job = Arrays.stream(Job.getJobManager().find(EngineJob.FAMILY))
                .filter(each -> each.getName().contains("slow.doob"))
                .findFirst()
                .orElseThrow();
        Patience.eventually(() -> assertThat(job.getState()).isEqualTo(Job.RUNNING));
        launch.terminate();
        Patience.eventually(() -> assertThat(job.getResult()).isEqualTo(org.eclipse.core.runtime.Status.CANCEL_STATUS));
        assertThat(launch.isTerminated()).isTrue();
    }

    private static ILaunch launch(String name, LaunchSettings settings) throws Exception {
        ILaunchConfigurationWorkingCopy configuration = DebugPlugin.getDefault()
                .getLaunchManager()
                .getLaunchConfigurationType(LaunchSettings.TYPE)
                .newInstance(null, name);
        settings.write(configuration);
        return configuration.doSave().launch(ILaunchManager.RUN_MODE, null);
    }

    private static TextConsole console(String name) throws Exception {
        List<TextConsole> found = new ArrayList<>();
        User.waitUntil(() -> {
            Arrays.stream(ConsolePlugin.getDefault().getConsoleManager().getConsoles())
                    .filter(console -> console.getName().contains(name))
                    .forEach(console -> found.add((TextConsole) console));
            assertThat(found).isNotEmpty();
        });
        return found.get(0);
    }
}
