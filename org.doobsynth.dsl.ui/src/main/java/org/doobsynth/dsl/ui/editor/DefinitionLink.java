package org.doobsynth.dsl.ui.editor;

import java.util.Optional;
import org.doobsynth.dsl.editor.Document;
import org.doobsynth.dsl.editor.Occurrences;
import org.doobsynth.engine.ir.Span;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;

/** The way from a name to where it is declared, for Ctrl+click and F3. */
record DefinitionLink(DoobEditor editor, Span from, Span to) implements IHyperlink {
    static Optional<DefinitionLink> at(DoobEditor editor, Document parsed, int offset) {
        return Occurrences.at(parsed, offset).flatMap(name -> name.all().stream()
                .filter(use -> use.offset() <= offset && offset <= use.offset() + use.length())
                .findFirst()
                .map(use -> new DefinitionLink(editor, use, name.definition())));
    }

    @Override
    public IRegion getHyperlinkRegion() {
        return new Region(from.offset(), from.length());
    }

    @Override
    public String getTypeLabel() {
        return "Definition";
    }

    @Override
    public String getHyperlinkText() {
        return "Go to Definition";
    }

    @Override
    public void open() {
        editor.selectAndReveal(to.offset(), to.length());
    }
}
