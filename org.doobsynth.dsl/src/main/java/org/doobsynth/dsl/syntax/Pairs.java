package org.doobsynth.dsl.syntax;

import java.util.Optional;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Problem;

/** Faults with what comes in pairs: brackets, and the two ends of a block. */
final class Pairs {
    private Pairs() {}

    static Optional<Problem> bracket(Stumble stumble) {
        Token token = stumble.token();
        Optional<Token> open = stumble.position().bracket();
        if (open.isEmpty()) {
            return token.is(")", "]") ? Optional.of(closesNothing(token)) : Optional.empty();
        } else if (token.kind() == Token.Kind.SYMBOL && !token.is(";", ")", "]", "}") && stumble.onSameLine()) {
            return Optional.of(stumble.unexpected());
        }
        return open.map(bracket -> bracket.problem(
                Code.UNCLOSED, "This " + bracket.quoted() + " is not closed before " + token.quoted() + "."));
    }

    static Optional<Problem> block(Stumble stumble) {
        Token token = stumble.token();
        if (endsFirstBlockOfChoice(stumble)) {
            return Optional.of(stumble.expected("a probability in square brackets, as in '{ ... } [1/2] { ... }',"));
        } else if (token.is("else")) {
            return Optional.of(token.problem(Code.SYNTAX, "This 'else' has no 'if' that is still open."));
        } else if (!token.is("end", "}") && token.kind() != Token.Kind.EDGE) {
            return Optional.empty();
        }
        return Optional.of(stumble.position()
                .block()
                .map(innermost -> unclosed(stumble, innermost))
                .orElseGet(() -> closesNothing(token)));
    }

    private static boolean endsFirstBlockOfChoice(Stumble stumble) {
        Tokens tokens = stumble.tokens();
        return stumble.previous().is("}")
                && Position.before(tokens, stumble.at() - 1)
                        .block()
                        .filter(opener -> !tokens.get(opener - 1).is("]"))
                        .isPresent();
    }

    /** A block that lacks its end takes that of the block around it, which the indentation gives away. */
    private static Problem unclosed(Stumble stumble, int innermost) {
        Tokens tokens = stumble.tokens();
        Token culprit = tokens.get(innermost);
        for (Position walk = Position.before(tokens, innermost); walk.index() < stumble.at(); walk.advance()) {
            Token closer = tokens.get(walk.index());
            Token opener = tokens.get(walk.block().orElse(innermost));
            if (closer.is("end") && indentation(stumble, closer) < indentation(stumble, opener)) {
                culprit = opener;
                break;
            }
        }
        return culprit.problem(
                Code.UNCLOSED,
                "This " + culprit.quoted() + " has no matching " + (culprit.is("{") ? "'}'." : "'end'."));
    }

    private static int indentation(Stumble stumble, Token token) {
        return stumble.lines().indentation(token.offset()).length();
    }

    private static Problem closesNothing(Token closer) {
        return closer.problem(Code.SYNTAX, "This " + closer.quoted() + " closes nothing.");
    }
}
