package org.doobsynth.dsl.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.polar.PolarSyntax;
import org.doobsynth.dsl.syntax.Position;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.syntax.Tokens;
import org.doobsynth.dsl.types.Law;
import org.doobsynth.engine.ir.Span;

/** Says what each word is, for an editor to colour. */
public final class Colouring {
    /** What a word can be. */
    public enum Style {
        KEYWORD,
        COMMENT,
        NUMBER,
        STRING,
        PARAMETER,
        SAMPLE,
        VARIABLE,
        COUNTER,
        DISTRIBUTION,
        FUNCTION
    }

    /** A stretch of text in one style. */
    public record Run(Span span, Style style) {}

    private Colouring() {}

    /** The runs in the order of the text. Symbols and undeclared names have none. */
    public static List<Run> of(Document document) {
        Source source = document.source();
        Tokens tokens =
                source.isPolar() && source.refusal().isEmpty() ? PolarSyntax.tokens(source.text()) : document.tokens();
        Map<String, Style> roles = Roles.of(document.tokens());
        Position position = new Position(tokens);
        List<Run> runs = new ArrayList<>();
        for (Token token : tokens.withComments()) {
            Optional<Style> style =
                    switch (token.kind()) {
                        case COMMENT -> Optional.of(Style.COMMENT);
                        case NUMBER -> Optional.of(Style.NUMBER);
                        case STRING -> Optional.of(Style.STRING);
                        case KEYWORD -> Optional.of(token.is("t") ? Style.COUNTER : Style.KEYWORD);
                        case NAME ->
                            name(tokens, position, source.isPolar())
                                    .or(() -> Optional.ofNullable(roles.get(token.text())));
                        default ->
                            Optional.of(Style.COMMENT)
                                    .filter(any -> token.text().startsWith("/*"));
                    };
            style.ifPresent(found -> runs.add(new Run(document.span(token), found)));
            if (token.kind() != Token.Kind.COMMENT) {
                position.advance();
            }
        }
        return List.copyOf(runs);
    }

    private static Optional<Style> name(Tokens tokens, Position position, boolean polar) {
        if (tokens.get(position.index() + 1).is("(")) {
            boolean law =
                    polar || Law.named(tokens.get(position.index()).text()).isPresent();
            return Optional.of(law ? Style.DISTRIBUTION : Style.FUNCTION);
        }
        return Roles.atStatistic(tokens, position) ? Optional.of(Style.FUNCTION) : Optional.empty();
    }
}
