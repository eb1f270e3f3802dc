package org.doobsynth.dsl.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Problem;

/** A word, number, symbol or comment, with its text in plain form. Unlike the model, tokens survive any fault. */
public record Token(Kind kind, String text, int offset, int length) {
    /** What the lexer took a stretch of text for. */
    public enum Kind {
        NAME,
        KEYWORD,
        SYMBOL,
        NUMBER,
        STRING,
        COMMENT,
        NEWLINE,
        SPACE,
        INVALID,
        /** Stands before the first token and after the last. */
        EDGE
    }

    /** All the tokens of a lexer but its spaces. The grammar's own words come in as {@code SYMBOL}. */
    public static List<Token> read(TokenSource lexer, String text, IntFunction<Kind> kinds, List<String> reserved) {
        List<Token> tokens = new ArrayList<>();
        for (var next = lexer.nextToken(); next.getType() != CommonToken.EOF; next = lexer.nextToken()) {
            Kind kind = next.getType() == CommonToken.INVALID_TOKEN_TYPE ? Kind.INVALID : kinds.apply(next.getType());
            int start = ((CommonToken) next).getStartIndex();
            int end = Math.min(text.length(), ((CommonToken) next).getStopIndex() + 1);
            if (kind != Kind.SPACE && start < end) {
                String plain = PlainCharacters.of(text.substring(start, end));
                if (kind == Kind.SYMBOL && Character.isLetter(plain.charAt(0))) {
                    kind = reserved.contains(plain) ? Kind.KEYWORD : Kind.NAME;
                }
                tokens.add(new Token(kind, plain, start, end - start));
            }
        }
        return List.copyOf(tokens);
    }

    public int end() {
        return offset + length;
    }

    public boolean is(String... spellings) {
        return Arrays.asList(spellings).contains(text);
    }

    public boolean isName() {
        return kind == Kind.NAME;
    }

    public boolean isWord() {
        return kind == Kind.NAME || kind == Kind.KEYWORD;
    }

    /** Whether this is the operator of an assignment or of a sample. */
    public boolean givesValue() {
        return is(":=", "←", "~~");
    }

    public boolean touches(Token next) {
        return end() == next.offset;
    }

    public boolean endsOperand() {
        return isAtom() || is(")", "]");
    }

    public boolean startsOperand() {
        return isAtom() || is("(", "[");
    }

    private boolean isAtom() {
        return isName() || kind == Kind.NUMBER || kind == Kind.STRING || is("t", "true", "false", "inf", "∞");
    }

    public Problem problem(Code code, String message) {
        return new Problem(code, offset, length, message);
    }

    /** The token as a message names it. */
    public String quoted() {
        return switch (kind) {
            case EDGE -> "the end of the text";
            case NEWLINE -> "the end of the line";
            default -> "'" + Nodes.shortened(text) + "'";
        };
    }
}
