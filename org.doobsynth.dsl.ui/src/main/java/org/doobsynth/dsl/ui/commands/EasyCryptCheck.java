package org.doobsynth.dsl.ui.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.doobsynth.dsl.export.ExportFile;
import org.doobsynth.dsl.export.Format;
import org.doobsynth.dsl.export.Goal;
import org.doobsynth.dsl.export.Outcome;
import org.doobsynth.dsl.export.Prover;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.Preferences;
import org.doobsynth.dsl.ui.analysis.EngineJob;
import org.doobsynth.dsl.ui.analysis.Findings;
import org.doobsynth.dsl.ui.editor.Editors;
import org.doobsynth.dsl.ui.views.HintsView;
import org.doobsynth.engine.budget.Budget;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** A run of EasyCrypt on an exported file, whose verdicts go beside the hints in the Hints view. */
record EasyCryptCheck(IFile program, Findings findings, Path export, List<Goal> goals) {
    private static final Duration LIMIT = Duration.ofMinutes(10);
    private static final Prover EASYCRYPT = Prover.of(Format.EASYCRYPT).orElseThrow();

    /** Starts it in the background, or says how to get EasyCrypt. */
    Optional<String> start() {
        Optional<Path> executable = EASYCRYPT.locate(Preferences.store().getString(Preferences.EASYCRYPT));
        if (executable.isEmpty()) {
            return Optional.of(export.getFileName() + " is written, but not checked. " + EASYCRYPT.howToInstall()
                    + "\n\nIf it is not on the PATH, name it in Window > Preferences > DoobSynth.");
        }
        String name = "Checking " + export.getFileName() + " with EasyCrypt";
        new EngineJob(name, LIMIT, (budget, monitor) -> check(executable.get(), budget)).schedule();
        return Optional.empty();
    }

    private void check(Path executable, Budget budget) throws IOException {
        List<Outcome> verdicts = EASYCRYPT.check(executable, ExportFile.read(export), goals, budget);
        if (!budget.isCancelled()) {
            DoobPlugin.onUiThread(() -> show(verdicts));
        }
    }

    private void show(List<Outcome> verdicts) {
        if (!Editors.analysis(program)
                .map(live -> live.accept(findings.with(verdicts)))
                .orElse(false)) {
            long accepted = verdicts.stream().filter(Outcome::accepted).count();
            Dialogs.tell(List.of(
                    "EasyCrypt accepted %d of the %d lemmas in %s. The program has changed or been closed since."
                            .formatted(accepted, verdicts.size(), export.getFileName())));
            return;
        }
        try {
            Editors.page().showView(HintsView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException cause) {
            DoobPlugin.show("The Hints view could not be opened.", cause);
        }
    }
}
