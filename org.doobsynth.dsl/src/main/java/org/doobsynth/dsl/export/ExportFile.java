package org.doobsynth.dsl.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.doobsynth.dsl.files.AtomicFile;

/** An export on disk. Callers ask {@link #isEdited} first, and then the user if it is. */
public final class ExportFile {
    /** Far more than any export, and little enough to read whole. */
    private static final long LARGEST = 64L << 20;

    private ExportFile() {}

    /** Whether replacing the file would lose anything: it has content, and is not an export as we left it. */
    public static boolean isEdited(Path file) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) == 0) {
            return false;
        }
        return Files.size(file) > LARGEST || !Fingerprint.isIntact(read(file));
    }

    /** The text of an export that the user may have edited, in whatever encoding. */
    public static String read(Path file) throws IOException {
        if (Files.size(file) > LARGEST) {
            throw new IOException("it is too large to be an export");
        }
        return new String(Files.readAllBytes(file), UTF_8);
    }

    /** Replaces the file in one step, so a failure leaves the old one whole. */
    public static void write(Path file, Export export) throws IOException {
        AtomicFile.write(file, export.text());
    }
}
