package org.doobsynth.dsl.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The one place where bytes become text. */
public final class Decoding {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final char REPLACEMENT = '\uFFFD';

    private Decoding() {}

    /** The text, without a byte-order mark. */
    public static String text(byte[] bytes) {
        String text = new String(bytes, charset(bytes));
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    }

    /** The encoding that a mark or the zero bytes show; else UTF-8 if the bytes mostly allow it; else Windows-1252. */
    public static Charset charset(byte[] bytes) {
        if (opensWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (opensWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        } else if (opensWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
            return StandardCharsets.UTF_16LE;
        } else if (opensWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return opensWith(bytes, 0xEF, 0xBB, 0xBF) || isUtf8(bytes)
                ? StandardCharsets.UTF_8
                : Charset.forName("windows-1252");
    }

    /** Other text, saved as these bytes were: in their encoding, and with a mark if they have one. */
    public static byte[] like(byte[] original, String text) {
        Charset charset = charset(original);
        byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
        boolean marked = charset.newEncoder().canEncode(BYTE_ORDER_MARK)
                && Arrays.equals(Arrays.copyOf(original, mark.length), mark);
        Charset able = charset.newEncoder().canEncode(text) ? charset : StandardCharsets.UTF_8;
        return ((marked ? BYTE_ORDER_MARK : "") + text).getBytes(able);
    }

    /** Whether decoded text came from a file that is not text. */
    public static boolean isBinary(String text) {
        long controls =
                text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        return text.indexOf(0) >= 0 || controls > 2 + text.length() / 50;
    }

    private static boolean opensWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
    }

    /** A program is mostly ASCII, which UTF-16 pads with a zero at every other place. */
    private static boolean mostlyZero(byte[] bytes, int parity) {
        int units = bytes.length / 2;
        return 3
                        * IntStream.range(0, units)
                                .filter(i -> bytes[2 * i + parity] == 0)
                                .count()
                > units;
    }

    /** Windows-1252 all but never spells a character of UTF-8, so one stray byte does not outweigh those that do. */
    private static boolean isUtf8(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        long malformed = text.chars().filter(c -> c == REPLACEMENT).count();
        return 3 * malformed <= text.chars().filter(c -> c > 0x7F).count();
    }
}
