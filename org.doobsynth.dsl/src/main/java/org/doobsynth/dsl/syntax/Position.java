package org.doobsynth.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * Where a walk over .doob tokens stands: in which statement, and inside which blocks and brackets. It needs no
 * parse, so it serves text that has none.
 */
public final class Position {
    private final Tokens tokens;
    private final Deque<Integer> blocks = new ArrayDeque<>();
    private final Deque<Token> brackets = new ArrayDeque<>();
    private int index;
    private int statement;

    public Position(Tokens tokens) {
        this.tokens = tokens;
    }

    /** The position just before the token with this index. */
    public static Position before(Tokens tokens, int index) {
        Position position = new Position(tokens);
        while (position.index < index) {
            position.advance();
        }
        return position;
    }

    /** Passes the next token. */
    public void advance() {
        Token token = tokens.get(index);
        boolean blockBrace = atBlockBrace();
        if (token.is("while", "if") || (blockBrace && token.is("{"))) {
            blocks.push(index);
        } else if (token.is("end") || blockBrace) {
            blocks.poll();
        } else if (token.is("(", "[", "{")) {
            brackets.push(token);
        } else if (token.is(")", "]", "}")) {
            brackets.poll();
        }
        index++;
        if (blockBrace || token.is(";", "do", "then", "else", "end")) {
            brackets.clear();
            statement = index;
        }
    }

    /** Whether the next token is a brace of a probabilistic choice, as against one of a table. */
    public boolean atBlockBrace() {
        return brackets.isEmpty() && tokens.get(index).is("{", "}");
    }

    /** The index of the next token. */
    public int index() {
        return index;
    }

    /** The index of the first token of the statement. */
    public int statement() {
        return statement;
    }

    /** The index of the {@code while}, {@code if} or brace that opened the innermost block. */
    public Optional<Integer> block() {
        return Optional.ofNullable(blocks.peek());
    }

    public int depth() {
        return blocks.size();
    }

    /** The innermost open bracket. */
    public Optional<Token> bracket() {
        return Optional.ofNullable(brackets.peek());
    }
}
