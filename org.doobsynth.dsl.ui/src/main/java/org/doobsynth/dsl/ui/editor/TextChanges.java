package org.doobsynth.dsl.ui.editor;

import java.util.List;
import org.doobsynth.dsl.text.Edit;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Applies the language's edits to an editor's text. */
final class TextChanges {
    private TextChanges() {}

    /** Makes the edits, which all speak of the present text, as one step of Undo. */
    static void apply(IDocument document, List<Edit> edits) {
        MultiTextEdit all = new MultiTextEdit();
        edits.forEach(edit ->
                all.addChild(new ReplaceEdit(edit.offset(), edit.length(), withLineEndsOf(document, edit.text()))));
        IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        undo.beginCompoundChange();
        try {
            all.apply(document);
        } catch (BadLocationException cause) {
            DoobPlugin.log("An edit lies outside its text.", cause);
        } finally {
            undo.endCompoundChange();
        }
    }

    static String withLineEndsOf(IDocument document, String text) {
        return text.replaceAll("\r\n?|\n", TextUtilities.getDefaultLineDelimiter(document));
    }
}
