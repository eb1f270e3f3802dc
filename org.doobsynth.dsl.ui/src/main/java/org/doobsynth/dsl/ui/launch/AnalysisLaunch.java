package org.doobsynth.dsl.ui.launch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Translation;
import org.doobsynth.dsl.render.DiagnosticText;
import org.doobsynth.dsl.render.Line;
import org.doobsynth.dsl.render.TextReport;
import org.doobsynth.dsl.supervision.Supervisor;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.analysis.EngineJob;
import org.doobsynth.dsl.ui.analysis.Findings;
import org.doobsynth.dsl.ui.editor.Editors;
import org.doobsynth.dsl.ui.workspace.ProgramFiles;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.evaluation.BadPoint;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.report.Report;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.ILaunchConfigurationDelegate;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.statushandlers.StatusManager;

/** Analyses the text that the user sees, saved or not, and sends the report to the Console and the views. */
public final class AnalysisLaunch implements ILaunchConfigurationDelegate {
    /** The attribute of a launch that holds its program's path in the workspace. */
    static final String PROGRAM = LaunchSettings.TYPE + ".program";

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        LaunchSettings settings = LaunchSettings.read(configuration);
        Optional<String> objection = settings.objection();
        if (objection.isPresent()) {
            throw new CoreException(Status.error(objection.get()));
        }
        IFile file = settings.program().orElseThrow();
        launch.setAttribute(PROGRAM, file.getFullPath().toString());
        launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, StandardCharsets.UTF_8.name());
        DoobPlugin.onUiThread(() -> {
            Editors.open(file);
            showConsole();
        });
        JobProcess process = new JobProcess();
        Job job = new EngineJob(
                "Analysing " + file.getName(),
                Duration.ofSeconds(settings.seconds()),
                (budget, progress) -> process.print(analyse(file, settings, budget, progress)));
        process.start(job);
        DebugPlugin.newProcess(
                launch, process, file.getName(), Map.of(IProcess.ATTR_PROCESS_TYPE, LaunchSettings.TYPE));
    }

    /** Its Terminate button is the way to cancel. */
    private static void showConsole() {
        try {
            Editors.page().showView(IConsoleConstants.ID_CONSOLE_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException cause) {
            StatusManager.getManager().handle(cause.getStatus());
        }
    }

    private static String analyse(IFile file, LaunchSettings settings, Budget budget, IProgressMonitor progress)
            throws IOException {
        progress.beginTask("", 3);
        progress.subTask("Reading the program");
        Request request = new Request(ProgramFiles.read(file), settings.queryList(), List.of());
        Translation translation = Supervisor.translate(request);
        progress.worked(1);
        progress.subTask("Finding martingales and proving their side conditions");
        Findings findings = new Findings(
                request.source(),
                translation.program(),
                Supervisor.analyze(translation, budget, settings.recheck()),
                List.of());
        progress.worked(1);
        if (budget.isCancelled()) {
            return "";
        }
        DoobPlugin.onUiThread(() -> Editors.analysis(file).ifPresent(live -> {
            live.accept(findings);
            settings.point().values().forEach((name, value) -> live.setValue(name, value.toString()));
        }));
        return text(findings, settings);
    }

    private static String text(Findings findings, LaunchSettings settings) {
        Report report = findings.report();
        List<Line> lines = new ArrayList<>(DiagnosticText.of(findings.source(), report.diagnostics()));
        Point point = settings.point();
        try {
            findings.program().ifPresent(program -> settings.point().check(program, report.assumed()));
        } catch (BadPoint bad) {
            lines.add(Line.of("The parameter values are not used: " + bad.getMessage()));
            point = Point.EMPTY;
        }
        lines.addAll(new TextReport(settings.explain(), point)
                .lines(findings.source().name(), report));
        return Line.text(lines);
    }
}
