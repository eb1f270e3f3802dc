package org.doobsynth.dsl.ui.commands;

import java.nio.file.Path;
import java.util.List;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.editor.Editors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;

/** Questions and news from a job to the user. */
final class Dialogs {
    private Dialogs() {}

    /** Waits for the user to say whether a file may be replaced. Keeping it is the default. */
    static boolean mayReplace(Path file, String why) {
        return PlatformUI.getWorkbench().getDisplay().syncCall(() -> {
            String question = file.getFileName() + " " + why + ". Replace it?";
            return new MessageDialog(
                                    Editors.shell(),
                                    "DoobSynth",
                                    null,
                                    question,
                                    MessageDialog.QUESTION,
                                    1,
                                    "&Replace",
                                    "&Keep")
                            .open()
                    == 0;
        });
    }

    static void tell(List<String> sentences) {
        if (!sentences.isEmpty()) {
            DoobPlugin.onUiThread(
                    () -> MessageDialog.openInformation(Editors.shell(), "DoobSynth", String.join("\n\n", sentences)));
        }
    }
}
