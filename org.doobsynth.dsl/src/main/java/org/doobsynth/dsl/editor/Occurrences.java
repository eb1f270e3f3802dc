package org.doobsynth.dsl.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.doobsynth.dsl.doob.Reference;
import org.doobsynth.dsl.doob.SeriesIndex;
import org.doobsynth.dsl.doob.Symbol;
import org.doobsynth.dsl.syntax.DeepStack;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.engine.ir.Span;
import org.eclipse.emf.ecore.EObject;

/** The places that name one parameter or variable, in the order of the text. */
public record Occurrences(String name, Span definition, List<Span> all) {
    public Occurrences {
        all = List.copyOf(all);
    }

    public static Optional<Occurrences> at(Document document, int offset) {
        return DeepStack.call(() -> symbolAt(document, offset)
                .map(symbol -> new Occurrences(
                        symbol.getName(),
                        document.span(Nodes.head(symbol)),
                        namings(document)
                                .filter(part -> declaration(document, part).equals(Optional.of(symbol)))
                                .map(part -> document.span(Nodes.head(part)))
                                .sorted(Comparator.comparingInt(Span::offset))
                                .toList())));
    }

    static Optional<Symbol> symbolAt(Document document, int offset) {
        Token word = document.tokens().get(document.wordAt(offset));
        return namings(document)
                .filter(part -> word.offset() <= offset && Nodes.offset(part) == word.offset())
                .findFirst()
                .flatMap(part -> declaration(document, part));
    }

    private static Stream<EObject> namings(Document document) {
        return document.model().stream()
                .flatMap(model -> Nodes.within(model, EObject.class).stream())
                .filter(part -> part instanceof Reference || part instanceof Symbol);
    }

    private static Optional<Symbol> declaration(Document document, EObject part) {
        if (part instanceof SeriesIndex index) {
            return Optional.of(index);
        }
        return document.symbols()
                .flatMap(symbols -> part instanceof Reference reference
                        ? symbols.of(reference)
                        : symbols.named(((Symbol) part).getName()));
    }
}
