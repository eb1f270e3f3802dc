package org.doobsynth.dsl.ui.editor;

import java.util.regex.Pattern;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.TextUtilities;

/** Indents a new line for its block, and moves a line out as it becomes the block's end. */
final class Indentation implements IAutoEditStrategy {
    static final String STEP = "  ";

    private static final Pattern OPENS = Pattern.compile("(\\b(do|then|else)|[{:])\\s*(//.*)?$");
    private static final Pattern CLOSES = Pattern.compile("^\\s*((end|else)\\b|})");

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (command.text == null || command.length > 0) {
            return;
        }
        try {
            int line = document.getLineOfOffset(command.offset);
            int start = document.getLineOffset(line);
            String before = document.get(start, command.offset - start);
            String after = before + command.text;
            if (TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0) {
                command.text += indentAfter(before);
            } else if (command.text.length() == 1 && closes(before) != closes(after)) {
                String inner = indentAfter(previousCode(document, line));
                command.text = (closes(after) ? inner.replaceFirst(STEP + "$|\t$", "") : inner) + after.stripLeading();
                command.offset = start;
                command.length = before.length();
            }
        } catch (BadLocationException cause) {
            DoobPlugin.log("An edit lies outside its text.", cause);
        }
    }

    private static boolean closes(String line) {
        return CLOSES.matcher(line).find();
    }

    private static String indentAfter(String line) {
        String indent = line.substring(0, line.length() - line.stripLeading().length());
        boolean opens =
                !line.stripLeading().startsWith("//") && OPENS.matcher(line).find();
        return opens ? indent + STEP : indent;
    }

    private static String previousCode(IDocument document, int line) throws BadLocationException {
        for (int earlier = line - 1; earlier >= 0; earlier--) {
            IRegion region = document.getLineInformation(earlier);
            String text = document.get(region.getOffset(), region.getLength());
            if (!text.isBlank()) {
                return text;
            }
        }
        return "";
    }
}
