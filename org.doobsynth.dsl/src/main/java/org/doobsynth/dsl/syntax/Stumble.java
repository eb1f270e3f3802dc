package org.doobsynth.dsl.syntax;

import java.util.stream.IntStream;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Lines;
import org.doobsynth.dsl.text.Problem;

/** The token at which the parser gave up, in its surroundings. */
record Stumble(Tokens tokens, Lines lines, Position position) {
    static Stumble of(String text, Parse.Failure failure) {
        Tokens tokens = Tokens.of(text);
        int at = failure.index(tokens);
        Position position = Position.before(tokens, at);
        if (tokens.get(position.statement()).is("param", "skip")) {
            // These hold no values, so the parser's own choice of token is right.
            position = Position.before(tokens, tokens.indexAt(failure.offset()));
        }
        return new Stumble(tokens, new Lines(text), position);
    }

    int at() {
        return position.index();
    }

    Token token() {
        return ahead(0);
    }

    Token previous() {
        return ahead(-1);
    }

    Token ahead(int distance) {
        return tokens.get(at() + distance);
    }

    /** The first token of the statement. */
    Token first() {
        return tokens.get(position.statement());
    }

    boolean opensStatement() {
        return at() == position.statement();
    }

    boolean inBrackets() {
        return position.bracket().isPresent();
    }

    boolean onSameLine() {
        return lines.number(previous().offset()) == lines.number(token().offset());
    }

    /** Whether the statement has so far named only what it sets. */
    boolean amongTargets() {
        return (first().isName() || first().is("t"))
                && !opensStatement()
                && !inBrackets()
                && IntStream.range(position.statement(), at())
                        .noneMatch(i -> tokens.get(i).givesValue());
    }

    /** What is missing at the end of a line is reported on that line. */
    Problem expected(String what) {
        Token place = onSameLine() && token().kind() != Token.Kind.EDGE ? token() : previous();
        return place.problem(
                Code.SYNTAX,
                "Expected " + what + " after " + previous().quoted() + ", but found " + token().quoted() + ".");
    }

    Problem unexpected() {
        String message = opensStatement()
                ? "A statement cannot begin with " + token().quoted() + "."
                : "Did not expect " + token().quoted() + " after " + previous().quoted() + ".";
        return token().problem(Code.SYNTAX, message);
    }
}
