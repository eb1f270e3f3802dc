package org.doobsynth.dsl.syntax;

import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import org.antlr.runtime.ANTLRStringStream;

/**
 * Shows a lexer the plain form of what people paste from a PDF or a word processor. The text itself is untouched,
 * so every offset is that of the user's file.
 */
public final class PlainCharacters extends ANTLRStringStream {
    /** Stands for every letter beyond ASCII, so that the grammars need no tables of Unicode. */
    private static final char OTHER_LETTER = 'ª';

    private static final char FULL_WIDTH_SHIFT = '！' - '!';

    public PlainCharacters(String text) {
        super(text);
    }

    public static PlainCharacters read(Reader reader) {
        try {
            return new PlainCharacters(CharStreams.toString(reader));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The plain form of a token. Accented names are equal whether or not the accent is a character of its own. */
    public static String of(String text) {
        if (text.chars().allMatch(c -> c >= ' ' && c <= '~')) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        text.chars().filter(c -> !isInvisible((char) c)).forEach(c -> out.append(spelt(plain((char) c))));
        return Normalizer.normalize(out, Normalizer.Form.NFC);
    }

    /** Invisible characters join the token before them, so one in the middle of a word does not split it. */
    @Override
    public void consume() {
        do {
            super.consume();
        } while (p < n && isInvisible(data[p]));
    }

    @Override
    public int LA(int distance) {
        if (distance < 1) {
            return super.LA(distance);
        }
        int at = p;
        for (int step = 1; step < distance; step++) {
            do {
                at++;
            } while (at < n && isInvisible(data[at]));
        }
        if (at >= n) {
            return EOF;
        }
        char plain = isInvisible(data[at]) ? ' ' : plain(data[at]);
        return plain > '~' && isPartOfName(at, plain) ? OTHER_LETTER : plain;
    }

    private boolean isPartOfName(int at, char plain) {
        int start = Character.isLowSurrogate(plain) && at > 0 ? at - 1 : at;
        int point = Character.isSurrogate(plain) ? Character.codePointAt(data, start) : plain;
        return (Character.isUnicodeIdentifierPart(point) && point != '·' && !Character.isISOControl(point))
                || (point >= '₀' && point <= '₉');
    }

    /** A PDF joins letters like "fi" into one character. */
    private static String spelt(char c) {
        return c >= 'ﬀ' && c <= 'ﬆ' ? Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC) : String.valueOf(c);
    }

    private static boolean isInvisible(char c) {
        return c > '~' && Character.getType(c) == Character.FORMAT;
    }

    private static char plain(char c) {
        return switch (c) {
            case '\t', '\f', '\u000B', '\u001A', '\u0085' -> ' ';
            case '−', '‐', '‑', '‒', '–', '—' -> '-';
            case '“', '”', '„', '‟', '«', '»' -> '"';
            case '‘', '’' -> '\'';
            case '⋅', '∙', '•' -> '·';
            case '∗' -> '*';
            case '÷', '⁄', '∕' -> '/';
            case 'ˆ' -> '^';
            case '˜', '∼' -> '~';
            case '⩽', '≦' -> '≤';
            case '⩾', '≧' -> '≥';
            case '⟹' -> '⇒';
            case '⟵', '≔' -> '←';
            default -> c >= '！' && c <= '～' ? (char) (c - FULL_WIDTH_SHIFT) : Character.isSpaceChar(c) ? ' ' : c;
        };
    }
}
