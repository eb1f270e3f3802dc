package org.doobsynth.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Limits;
import org.doobsynth.dsl.text.Problem;

/** Refuses text that would make too large or too deep a model, before the parser sees it. */
public final class Size {
    private Size() {}

    public static Optional<Problem> check(Tokens tokens) {
        Deque<Level> outer = new ArrayDeque<>();
        Level level = new Level();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.is("(", "[", "{", "while", "if")) {
                outer.push(level);
                level = new Level();
            } else if (token.is(")", "]", "}", "end") && !outer.isEmpty()) {
                int inner = token.is("end") ? 0 : level.depth();
                level = outer.pop();
                level.below = Math.max(level.below, inner);
                // Each weight of a choice in Polar's language nests the options after it.
                level.operators += token.is("}") && !tokens.get(i + 1).is("[", "{", "}") ? 1 : 0;
            } else if (token.is(";", ",", "do", "then") || token.kind() == Token.Kind.NEWLINE) {
                level.restart(token.is(","));
            } else if (!token.endsOperand() && !token.givesValue() && !token.is(":")) {
                level.operators++;
            }
            if (outer.size() > Limits.NESTING) {
                return Optional.of(token.problem(
                        Code.TOO_DEEP, "Brackets and blocks are nested more than " + Limits.NESTING + " deep here."));
            } else if (level.depth() > Limits.OPERATORS) {
                return Optional.of(token.problem(
                        Code.TOO_DEEP,
                        "This expression strings together more than " + Limits.OPERATORS + " operators: split it."));
            } else if (i == Limits.TOKENS) {
                return Optional.of(token.problem(
                        Code.TOO_LARGE,
                        "The program is too large: it may have " + Limits.TOKENS + " words, numbers and symbols."));
            } else if (decimals(token) > Limits.DECIMALS) {
                return Optional.of(token.problem(
                        Code.TOO_LARGE, "A number may have " + Limits.DECIMALS + " digits after its point."));
            }
        }
        return Optional.empty();
    }

    private static int decimals(Token token) {
        int point = token.text().indexOf('.');
        return token.kind() == Token.Kind.NUMBER && point >= 0 ? token.text().length() - point - 1 : 0;
    }

    /** A bound on the depth of what stands between one pair of brackets. */
    private static final class Level {
        int operators;
        int below;
        int earlierEntries;

        int depth() {
            return Math.max(earlierEntries, operators + below);
        }

        void restart(boolean sameList) {
            earlierEntries = sameList ? depth() : 0;
            operators = 0;
            below = 0;
        }
    }
}
