package org.doobsynth.dsl.ui.launch;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doobsynth.dsl.ui.editor.DoobEditor;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.ui.console.FileLink;
import org.eclipse.debug.ui.console.IConsole;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.console.IPatternMatchListenerDelegate;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;

/** Makes each "line 12" and "file:12:3" in a report lead to that line of the program. */
public final class SourceLinks implements IPatternMatchListenerDelegate {
    private static final Pattern NUMBER = Pattern.compile("(\\d+)(:\\d+)?$");

    private Optional<TextConsole> console = Optional.empty();

    @Override
    public void connect(TextConsole connected) {
        console = Optional.of(connected);
    }

    @Override
    public void disconnect() {
        console = Optional.empty();
    }

    @Override
    public void matchFound(PatternMatchEvent match) {
        console.ifPresent(shown -> link(shown, match.getOffset(), match.getLength()));
    }

    private static void link(TextConsole console, int offset, int length) {
        String path = ((IConsole) console).getProcess().getLaunch().getAttribute(AnalysisLaunch.PROGRAM);
        IFile file = ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromPortableString(path));
        try {
            Matcher place = NUMBER.matcher(console.getDocument().get(offset, length));
            if (place.find()) {
                console.addHyperlink(
                        new FileLink(file, DoobEditor.ID, -1, -1, Integer.parseInt(place.group(1))), offset, length);
            }
        } catch (BadLocationException cleared) {
            // The user cleared the console meanwhile, so there is nothing left to link.
        }
    }
}
