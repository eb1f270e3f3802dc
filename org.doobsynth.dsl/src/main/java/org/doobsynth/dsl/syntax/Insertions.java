package org.doobsynth.dsl.syntax;

import java.util.List;
import org.doobsynth.dsl.text.Edit;
import org.doobsynth.dsl.text.Fix;
import org.doobsynth.dsl.text.Lines;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Fixes that add whole statements, in the layout of the text around them. */
public final class Insertions {
    private Insertions() {}

    public static Fix before(EObject statement, String title, List<String> statements) {
        Lines lines = new Lines(NodeModelUtils.getNode(statement).getRootNode().getText());
        int offset = Nodes.offset(statement);
        String gap = lines.separator() + lines.indentation(offset);
        return Fix.of(title, Edit.insert(offset, String.join(gap, statements) + gap));
    }
}
