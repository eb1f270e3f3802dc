package org.doobsynth.dsl.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Locale;
import java.util.zip.CRC32;

/** The last line of an exported file: a checksum of the rest, which tells whether anyone has edited it. */
final class Fingerprint {
    private Fingerprint() {}

    static String sign(Format format, String text) {
        CRC32 checksum = new CRC32();
        checksum.update(text.getBytes(UTF_8));
        String line = String.format(
                Locale.ROOT, "Checksum %08x. DoobSynth asks before it replaces an edited file.", checksum.getValue());
        return text + "\n" + format.comment(line);
    }

    /** Whether the text is as we wrote it. Version control may have changed its line ends. */
    static boolean isIntact(String text) {
        String plain = text.replace("\r\n", "\n");
        String signed = plain.substring(0, plain.lastIndexOf("\n\n") + 1);
        return Arrays.stream(Format.values())
                .anyMatch(format -> sign(format, signed).equals(plain));
    }
}
