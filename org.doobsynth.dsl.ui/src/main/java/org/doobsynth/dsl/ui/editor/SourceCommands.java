package org.doobsynth.dsl.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.doobsynth.dsl.editor.Document;
import org.doobsynth.dsl.editor.Formatter;
import org.doobsynth.dsl.editor.Occurrences;
import org.doobsynth.dsl.editor.Rename;
import org.doobsynth.dsl.text.Edit;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.jspecify.annotations.Nullable;

/** The commands of the Source menu, for one editor. */
final class SourceCommands {
    private final DoobEditor editor;
    private final Reading reading;

    SourceCommands(DoobEditor editor, Reading reading) {
        this.editor = editor;
        this.reading = reading;
    }

    void activate() {
        handle("definition", () -> DefinitionLink.at(editor, reading.now(), caret())
                .ifPresentOrElse(DefinitionLink::open, () -> refuse("There is no name at the caret.")));
        handleEdit("comment", this::toggleComment);
        handleEdit("format", this::format);
        handleEdit("rename", this::rename);
        handleEdit("writeGoals", () -> QuickFixes.foundGoals(editor, reading.now())
                .ifPresentOrElse(
                        fix -> TextChanges.apply(editor.document(), fix.edits()),
                        () -> refuse("The analysis has found no seed, hint or variant that the program lacks.")));
    }

    private void handleEdit(String command, Runnable edit) {
        handle(command, () -> {
            if (editor.validateEditorInputState()) {
                edit.run();
            }
        });
    }

    private void handle(String command, Runnable action) {
        editor.getSite()
                .getService(IHandlerService.class)
                .activateHandler(DoobPlugin.ID + "." + command, new AbstractHandler() {
                    @Override
                    public @Nullable Object execute(ExecutionEvent event) {
                        action.run();
                        return null;
                    }
                });
    }

    private void toggleComment() {
        ITextSelection selection =
                (ITextSelection) editor.getSelectionProvider().getSelection();
        boolean commented = editor.document()
                .get()
                .lines()
                .skip(selection.getStartLine())
                .limit(selection.getEndLine() - selection.getStartLine() + 1L)
                .filter(line -> !line.isBlank())
                .map(String::stripLeading)
                .allMatch(line -> line.startsWith("//") || line.startsWith("#"));
        editor.viewer().doOperation(commented ? ITextOperationTarget.STRIP_PREFIX : ITextOperationTarget.PREFIX);
    }

    private void format() {
        Formatter.format(reading.now())
                .ifPresentOrElse(this::replaceAll, () -> refuse("Only a .doob program that parses can be formatted."));
    }

    private void replaceAll(String formatted) {
        IDocument document = editor.document();
        String before = document.get();
        String after = TextChanges.withLineEndsOf(document, formatted);
        if (!after.equals(before)) {
            long marks = before.substring(0, caret())
                    .chars()
                    .filter(c -> !Character.isWhitespace(c))
                    .count();
            int top = editor.viewer().getTopIndex();
            TextChanges.apply(document, List.of(new Edit(0, before.length(), after)));
            editor.viewer().setTopIndex(top);
            editor.selectAndReveal(offsetAfter(after, marks), 0);
        }
    }

    /** Formatting moves only white space, so the caret keeps its place among the other characters. */
    private static int offsetAfter(String text, long marks) {
        return IntStream.range(0, text.length())
                        .filter(offset -> !Character.isWhitespace(text.charAt(offset)))
                        .limit(marks)
                        .max()
                        .orElse(-1)
                + 1;
    }

    private void rename() {
        Document parsed = reading.now();
        int offset = caret();
        Optional<Occurrences> name = Occurrences.at(parsed, offset);
        if (name.isEmpty()) {
            refuse("Put the caret on a parameter or a variable to rename it.");
            return;
        }
        String old = name.get().name();
        InputDialog dialog = new InputDialog(
                editor.getSite().getShell(),
                "Rename",
                "New name for " + old + ":",
                old,
                text -> text.equals(old)
                        ? ""
                        : Rename.objection(parsed, offset, text).orElse(null));
        if (dialog.open() == Window.OK) {
            TextChanges.apply(editor.document(), Rename.edits(parsed, offset, dialog.getValue()));
        }
    }

    private int caret() {
        return editor.viewer().getSelectedRange().x;
    }

    private void refuse(String reason) {
        Objects.requireNonNull(editor.getAdapter(IEditorStatusLine.class)).setMessage(true, reason, null);
    }
}
