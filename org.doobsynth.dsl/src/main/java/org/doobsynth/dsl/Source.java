package org.doobsynth.dsl;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Decoding;
import org.doobsynth.dsl.text.Limits;
import org.doobsynth.dsl.text.Lines;
import org.doobsynth.dsl.text.Problem;

/** The text of a program, and the name that messages give it. A name that ends in .prob marks Polar's language. */
public record Source(String name, String text) {
    /** Decodes a file as people save it: see {@link Decoding}. */
    public static Source decode(String name, byte[] bytes) {
        return new Source(name, Decoding.text(bytes));
    }

    /** @throws IOException with one plain sentence for the user, which does not repeat the file's name */
    public static Source read(Path file) throws IOException {
        return decode(file.toString(), bytes(file));
    }

    public static Source read(String name, InputStream input) throws IOException {
        return decode(name, bytes(input));
    }

    /** A file's bytes, for a caller that will save it again in the same encoding. It fails as {@link #read} does. */
    public static byte[] bytes(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("This is a folder, not a file.");
        }
        try (InputStream input = Files.newInputStream(file)) {
            return bytes(input);
        } catch (NoSuchFileException missing) {
            throw new IOException("There is no such file.", missing);
        } catch (AccessDeniedException denied) {
            throw new IOException("Permission to read this file is denied.", denied);
        }
    }

    public static byte[] bytes(InputStream input) throws IOException {
        byte[] bytes = input.readNBytes(Limits.BYTES + 1);
        if (bytes.length > Limits.BYTES) {
            throw new IOException(decode("", bytes).refusal().orElseThrow().message());
        }
        return bytes;
    }

    public boolean isPolar() {
        return name.toLowerCase(Locale.ROOT).endsWith(".prob");
    }

    public Lines lines() {
        return new Lines(text);
    }

    /** Why the text is not worth parsing, if it is not. */
    public Optional<Problem> refusal() {
        if (Decoding.isBinary(text)) {
            return Optional.of(
                    new Problem(Code.BINARY_FILE, 0, 0, "This is a binary file, not the text of a program."));
        } else if (text.length() > Limits.CHARACTERS) {
            return Optional.of(new Problem(
                    Code.TOO_LARGE,
                    0,
                    0,
                    "The file is too large: a program may have " + Limits.CHARACTERS + " characters."));
        }
        return text.isBlank()
                ? Optional.of(new Problem(Code.EMPTY_FILE, 0, 0, "The file is empty."))
                : Optional.empty();
    }
}
