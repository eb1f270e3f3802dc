package org.doobsynth.dsl.ui.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.export.Export;
import org.doobsynth.dsl.export.ExportFile;
import org.doobsynth.dsl.export.Format;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.Preferences;
import org.doobsynth.dsl.ui.analysis.EngineJob;
import org.doobsynth.dsl.ui.analysis.Findings;
import org.doobsynth.dsl.ui.editor.Editors;
import org.doobsynth.dsl.ui.workspace.ProgramFiles;
import org.doobsynth.engine.budget.Budget;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.jspecify.annotations.Nullable;

/** Writes an export beside the program and opens it. An EasyCrypt file is checked too. */
public final class ExportHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Format format = Format.valueOf(event.getParameter("format"));
        Editors.target(event).ifPresent(file -> {
            Editors.open(file);
            String name = "Exporting " + file.getName() + " to " + format.title();
            new EngineJob(name, Preferences.timeLimit(), (budget, monitor) -> export(file, format, budget)).schedule();
        });
        return null;
    }

    private static void export(IFile file, Format format, Budget budget) throws IOException {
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
        DoobPlugin.onUiThread(() -> Editors.open(target));
        List<String> news = new ArrayList<>(export.notes());
        if (format == Format.EASYCRYPT) {
            new EasyCryptCheck(file, findings, target, export.goals()).start().ifPresent(news::add);
        }
        Dialogs.tell(news);
    }
}
