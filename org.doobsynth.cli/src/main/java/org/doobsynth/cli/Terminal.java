package org.doobsynth.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.doobsynth.dsl.render.Line;
import org.doobsynth.dsl.render.Style;
import picocli.CommandLine.Help.Ansi;

/**
 * The standard streams of a command. Results go to {@code out}, and all else to {@code err}.
 *
 * @param interactive whether a person is watching
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive, boolean coloured) {
    /** When to use colour. */
    enum Colour {
        AUTO,
        ALWAYS,
        NEVER
    }

    /** The streams of the process. They carry UTF-8 in every locale, so that no name is lost. */
    static Terminal system() {
        return new Terminal(
                System.in,
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                Boolean.getBoolean("doobsynth.interactive") || Ansi.AUTO.enabled(),
                Ansi.AUTO.enabled());
    }

    private static PrintWriter writer(FileDescriptor stream) {
        FileOutputStream bytes = new FileOutputStream(stream) {
            @Override
            public void write(byte[] buffer, int from, int length) throws IOException {
                try {
                    super.write(buffer, from, length);
                } catch (IOException e) {
                    // A reader that has seen enough, as head does, is no failure. A full disk is.
                    if (!"Broken pipe".equals(e.getMessage())) {
                        throw e;
                    }
                }
            }
        };
        return new PrintWriter(bytes, true, StandardCharsets.UTF_8);
    }

    Terminal with(Colour colour) {
        return colour == Colour.AUTO ? this : new Terminal(in, out, err, interactive, colour == Colour.ALWAYS);
    }

    void print(List<Line> lines) {
        write(lines, out);
    }

    void remark(List<Line> lines) {
        write(lines, err);
    }

    void error(String message) {
        remark(List.of(Line.of("doobsynth: ").then("error:", Style.BAD).then(" " + message)));
    }

    private void write(List<Line> lines, PrintWriter stream) {
        for (Line line : lines) {
            line.pieces().forEach(piece -> stream.print(paint(piece)));
            stream.print(System.lineSeparator());
        }
        stream.flush();
    }

    private String paint(Line.Piece piece) {
        String code =
                switch (piece.style()) {
                    case PLAIN -> "";
                    case HEADING -> "1";
                    case FAINT -> "2";
                    case RESULT -> "1;36";
                    case GOOD -> "32";
                    case OPEN -> "33";
                    case BAD -> "1;31";
                };
        return coloured && !code.isEmpty() ? "\033[" + code + "m" + piece.text() + "\033[0m" : piece.text();
    }
}
