package org.doobsynth.dsl.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Problem;
import org.doobsynth.dsl.text.Spelling;

/** Faults with keywords: one that is used as a name, one that is misspelt, and one from another language. */
final class Keywords {
    private static final Map<String, String> FOREIGN = Map.of(
            "elif", "There is no 'elif': write 'else if', and give each 'if' its own 'end'.",
            "for", "There is no 'for' loop: write 'while', with a counter.",
            "var", "There is no 'var': assigning a variable declares it.",
            "let", "There is no 'let': assigning a variable declares it.",
            "return", "There is no 'return': ask for a value with 'query E[...];'.",
            "break", "There is no 'break': set a variable that the guard tests.",
            "od", "A loop closes with 'end'.",
            "fi", "A branch closes with 'end'.");

    private Keywords() {}

    static Optional<Problem> usedAsName(Stumble stumble) {
        int at = stumble.at();
        return IntStream.of(stumble.position().statement(), at - 1, at)
                .filter(word -> isSet(stumble, word) || (word == at && standsForName(stumble)))
                .mapToObj(stumble.tokens()::get)
                .filter(word -> word.kind() == Token.Kind.KEYWORD && !word.is("t"))
                .findFirst()
                .map(word -> word.problem(
                        Code.RESERVED_WORD, word.quoted() + " is a reserved word, so it cannot be used as a name."));
    }

    /** Whether the word at an index is followed as the target of an assignment is. */
    private static boolean isSet(Stumble stumble, int word) {
        Tokens tokens = stumble.tokens();
        Token next = tokens.get(word + 1);
        if (next.is("[")) {
            return tokens.get(word + (tokens.get(word + 2).is("-") ? 5 : 4)).givesValue();
        }
        return next.givesValue()
                || (next.is(",", "=") && Position.before(tokens, word).statement() == word);
    }

    private static boolean standsForName(Stumble stumble) {
        Token previous = stumble.previous();
        boolean valueDue = previous.kind() == Token.Kind.SYMBOL && !previous.endsOperand() && !stumble.opensStatement();
        return previous.is("param")
                || (valueDue && stumble.onSameLine() && !stumble.token().is("not", "do", "then"));
    }

    static Optional<Problem> misspelt(Stumble stumble) {
        Token token = stumble.token();
        Token previous = stumble.previous();
        if (previous.isName()
                && previous.equals(stumble.first())
                && !token.is("=", "==", "<", ":", "+", "-", "*", "/")) {
            return Optional.ofNullable(FOREIGN.get(previous.text()))
                    .map(advice -> previous.problem(Code.SYNTAX, advice))
                    .or(() -> nearest(previous, Tokens.RESERVED));
        } else if (token.isName()
                && !stumble.ahead(1).givesValue()
                && stumble.onSameLine()
                && !previous.touches(token)) {
            List<String> fitting =
                    stumble.first().is("param") ? List.of("int", "real") : List.of("do", "then", "and", "or", "after");
            return nearest(token, fitting).or(() -> nearest(previous, List.of("not")));
        }
        return Optional.empty();
    }

    private static Optional<Problem> nearest(Token word, List<String> keywords) {
        Stream<String> prefixes = keywords.stream()
                .filter(keyword -> keyword.length() > 2 && word.text().startsWith(keyword));
        return Spelling.nearest(word.text(), keywords)
                .or(prefixes::findFirst)
                .filter(meant -> word.isName() && !meant.equals("t"))
                .map(meant -> word.problem(Code.MISSPELT_KEYWORD, correction(word, meant))
                        .replacedBy(meant));
    }

    private static String correction(Token word, String meant) {
        return meant.equalsIgnoreCase(word.text())
                ? "Keywords are in lower case: write '" + meant + "', not " + word.quoted() + "."
                : word.quoted() + " is not a keyword. Did you mean '" + meant + "'?";
    }
}
