package org.doobsynth.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Limits;
import org.doobsynth.dsl.text.Problem;

/** Refuses text that would make too deep a model, before the parser recurses into it. */
public final class Nesting {
    private Nesting() {}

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
            } else if (!token.endsOperand() && !token.is(":=", "←", "~~", ":")) {
                level.operators++;
            }
            if (outer.size() > Limits.NESTING) {
                return Optional.of(token.problem(
                        Code.TOO_DEEP, "Brackets and blocks are nested more than " + Limits.NESTING + " deep here."));
            } else if (level.depth() > Limits.OPERATORS) {
                return Optional.of(token.problem(
                        Code.TOO_DEEP,
                        "This expression strings together more than " + Limits.OPERATORS + " operators: split it."));
            }
        }
        return Optional.empty();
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
