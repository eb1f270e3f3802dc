package org.doobsynth.dsl.ui.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.export.Export;
import org.doobsynth.dsl.export.ExportFile;
import org.doobsynth.dsl.export.Format;
import org.doobsynth.dsl.export.Outcome;
import org.doobsynth.dsl.export.Prover;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.Preferences;
import org.doobsynth.dsl.ui.analysis.EngineJob;
import org.doobsynth.dsl.ui.analysis.Findings;
import org.doobsynth.dsl.ui.editor.Editors;
import org.doobsynth.dsl.ui.views.HintsView;
import org.doobsynth.dsl.ui.workspace.ExternalFiles;
import org.doobsynth.dsl.ui.workspace.ProgramFiles;
import org.doobsynth.engine.budget.Budget;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.jspecify.annotations.Nullable;

/** Writes an export beside the program. An EasyCrypt file is also checked, for verdicts in the Hints view. */
public final class ExportHandler extends AbstractHandler {
    private static final Duration PROVER_LIMIT = Duration.ofMinutes(10);

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Format format = Format.valueOf(event.getParameter("format"));
        Editors.target(event).ifPresent(file -> new EngineJob(
                        "Exporting " + file.getName() + " to " + format.title(),
                        Preferences.timeLimit(),
                        (budget, monitor) -> export(file, format, budget))
                .schedule());
        return null;
    }

    private static void export(IFile file, Format format, Budget budget) throws IOException, CoreException {
        Findings findings = Findings.of(Request.of(ProgramFiles.read(file)), budget);
        if (budget.isCancelled()) {
            return;
        }
        findings.requireValid();
        Export export = Export.of(format, findings.source(), findings.program().orElseThrow(), findings.report());
        Path target = ProgramFiles.sibling(file, format.extension());
        if (!ExportFile.isEdited(target) || Dialogs.mayReplace(target, "has been edited since it was generated")) {
            ExportFile.write(target, export);
        }
        ExternalFiles.adopt(target);
        List<String> news = new ArrayList<>(export.notes());
        Optional<Prover> prover = Prover.of(format).filter(any -> format == Format.EASYCRYPT);
        Optional<Path> executable =
                prover.flatMap(known -> known.locate(Preferences.store().getString(Preferences.EASYCRYPT)));
        if (executable.isPresent()) {
            String text = ExportFile.read(target);
            new EngineJob("Checking " + target.getFileName() + " with EasyCrypt", PROVER_LIMIT, (time, monitor) -> {
                        List<Outcome> verdicts = prover.get().check(executable.get(), text, export.goals(), time);
                        if (!time.isCancelled()) {
                            DoobPlugin.onUiThread(() -> show(file, findings.with(verdicts)));
                        }
                    })
                    .schedule();
        } else {
            prover.ifPresent(missing -> news.add(target.getFileName() + " is written, but not checked. "
                    + missing.howToInstall() + " Its place can be set in Window > Preferences > DoobSynth."));
            DoobPlugin.onUiThread(() -> Editors.open(target));
        }
        Dialogs.tell(news);
    }

    private static void show(IFile file, Findings checked) {
        Editors.analysis(file).ifPresent(live -> live.accept(checked));
        try {
            Editors.page().showView(HintsView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException cause) {
            DoobPlugin.show("The Hints view could not be opened.", cause);
        }
    }
}
