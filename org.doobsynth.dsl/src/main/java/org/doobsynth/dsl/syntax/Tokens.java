package org.doobsynth.dsl.syntax;

import java.util.List;
import org.doobsynth.dsl.parser.antlr.internal.InternalDoobLexer;
import org.doobsynth.dsl.syntax.Token.Kind;

/** The tokens of a text. An index counts those that the parser sees, and one out of range gives an edge. */
public final class Tokens {
    /** The words that cannot be names. */
    public static final List<String> RESERVED = List.of(("param assume int real while do end if then else skip seed "
                    + "hint invariant variant query assert after true false and or not inf t")
            .split(" "));

    private final List<Token> all;
    private final List<Token> code;
    private final int length;

    public Tokens(List<Token> all, int length) {
        this.all = all;
        this.code = all.stream().filter(token -> token.kind() != Kind.COMMENT).toList();
        this.length = length;
    }

    /** The tokens of .doob text. */
    public static Tokens of(String text) {
        return new Tokens(
                Token.read(new InternalDoobLexer(new PlainCharacters(text)), text, Tokens::kind, RESERVED),
                text.length());
    }

    private static Kind kind(int type) {
        return switch (type) {
            case InternalDoobLexer.RULE_ID -> Kind.NAME;
            case InternalDoobLexer.RULE_NUMBER -> Kind.NUMBER;
            case InternalDoobLexer.RULE_STRING -> Kind.STRING;
            case InternalDoobLexer.RULE_LINE_COMMENT, InternalDoobLexer.RULE_BLOCK_COMMENT -> Kind.COMMENT;
            case InternalDoobLexer.RULE_WS -> Kind.SPACE;
            case InternalDoobLexer.RULE_OTHER -> Kind.INVALID;
            default -> Kind.SYMBOL;
        };
    }

    public List<Token> withComments() {
        return all;
    }

    public int size() {
        return code.size();
    }

    public Token get(int index) {
        return index >= 0 && index < size() ? code.get(index) : new Token(Kind.EDGE, "", index < 0 ? 0 : length, 0);
    }

    /** The index of the first token that ends after an offset. */
    public int indexAt(int offset) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (code.get(middle).end() > offset) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The tokens between two indices on one line, with a space for each gap. The last index is left out. */
    public String text(int from, int to) {
        StringBuilder out = new StringBuilder();
        for (int i = from; i < to; i++) {
            out.append(i > from && !get(i - 1).touches(get(i)) ? " " : "").append(get(i).text());
        }
        return out.toString();
    }
}
