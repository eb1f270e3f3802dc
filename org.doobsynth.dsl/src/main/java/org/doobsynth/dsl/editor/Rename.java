package org.doobsynth.dsl.editor;

import java.util.List;
import java.util.Optional;
import org.doobsynth.dsl.doob.Reference;
import org.doobsynth.dsl.doob.Symbol;
import org.doobsynth.dsl.syntax.DeepStack;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.syntax.Tokens;
import org.doobsynth.dsl.text.Edit;
import org.eclipse.emf.ecore.EObject;

/** Gives a parameter or a variable another name everywhere. */
public final class Rename {
    private Rename() {}

    /** Why the name at an offset cannot be changed to this one, if it cannot. */
    public static Optional<String> objection(Document document, int offset, String name) {
        if (document.semantics().isEmpty()) {
            return Optional.of(
                    document.source().isPolar()
                            ? "Only names in .doob files can be renamed."
                            : "Mend the syntax errors first, so that no use of the name is missed.");
        }
        Optional<Occurrences> old = Occurrences.at(document, offset);
        Token token = Tokens.of(name).get(0);
        if (old.isEmpty()) {
            return Optional.of("There is no parameter or variable here.");
        } else if (!token.isWord() || token.length() != name.length()) {
            return Optional.of("A name is a letter followed by letters, digits and underscores.");
        } else if (!token.isName()) {
            return Optional.of(token.quoted() + " is a reserved word.");
        }
        boolean taken = DeepStack.call(() -> Nodes.within(document.model().orElseThrow(), EObject.class).stream()
                .anyMatch(part -> (part instanceof Symbol || part instanceof Reference)
                        && Nodes.head(part).is(token.text())));
        return taken && !token.is(old.get().name())
                ? Optional.of(token.quoted() + " is already in use.")
                : Optional.empty();
    }

    /** The edits, of which there are none if there is an objection. */
    public static List<Edit> edits(Document document, int offset, String name) {
        return Occurrences.at(document, offset)
                .filter(any -> objection(document, offset, name).isEmpty())
                .stream()
                .flatMap(old -> old.all().stream())
                .map(span -> new Edit(span.offset(), span.length(), name))
                .toList();
    }
}
