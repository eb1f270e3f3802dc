package org.doobsynth.dsl.ui.commands;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.doobsynth.dsl.Conversion;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.files.AtomicFile;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.Preferences;
import org.doobsynth.dsl.ui.analysis.EngineJob;
import org.doobsynth.dsl.ui.analysis.Findings;
import org.doobsynth.dsl.ui.editor.Editors;
import org.doobsynth.dsl.ui.workspace.ProgramFiles;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.jspecify.annotations.Nullable;

/** Writes the {@code .doob} form of a Polar program beside it, and opens that. */
public final class ConvertHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Editors.target(event).ifPresent(file -> new EngineJob(
                        "Converting " + file.getName(), Preferences.timeLimit(), (budget, monitor) -> convert(file))
                .schedule());
        return null;
    }

    private static void convert(IFile file) throws IOException {
        Source source = ProgramFiles.read(file);
        Conversion conversion = Frontend.convert(source);
        String text = conversion.text().orElseThrow(() -> Findings.refusal(source, conversion.diagnostics()));
        Path target = ProgramFiles.sibling(file, "doob");
        boolean differs = Files.exists(target)
                && !Arrays.equals(Files.readAllBytes(target), text.getBytes(StandardCharsets.UTF_8));
        if (!differs || Dialogs.mayReplace(target, "exists already")) {
            AtomicFile.write(target, text);
            DoobPlugin.onUiThread(() -> Editors.open(target));
        }
    }
}
