package org.doobsynth.tests.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.Translation;
import org.doobsynth.dsl.text.Decoding;
import org.doobsynth.dsl.text.Limits;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.report.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SavedFilesTest {
    private static final String CLEAN = Samples.EVERYTHING.replace("go", "gö") + "// it’s\n";

    private static void assertSameAsClean(byte[] saved) {
        assertThat(summary(Source.decode("saved.doob", saved))).isEqualTo(summary(new Source("clean.doob", CLEAN)));
    }

    private static List<Object> summary(Source source) {
        Translation translation = Frontend.translate(Request.of(source));
        Program program = translation.program().orElseThrow(() -> new AssertionError(translation.diagnostics()));
        return List.of(
                Listing.tree(program),
                Program.flatten(program.body())
                        .map(statement -> statement.span().line())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void anyEncodingIsReadAndCanBeWrittenBack(String charset, boolean marked) {
        byte[] saved = ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset));
        assertSameAsClean(saved);
        assertThat(Decoding.like(saved, Decoding.text(saved))).isEqualTo(saved);
    }

    static Stream<String> retypings() {
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.stripTrailing(),
                CLEAN.replace("  ", "\t"),
                CLEAN.replace(' ', '\u00A0'),
                CLEAN.replace(' ', '\u202F'),
                CLEAN.replaceAll("(.)", "\u200B$1"),
                CLEAN.replace("while", "whi\u00ADle"),
                CLEAN.replace("\"ABA\"", "“ABA”"),
                CLEAN.replace('-', '−'),
                CLEAN.replace('-', '–'),
                CLEAN.replace(":=", "←").replace("~~", "∼∼").replace('^', 'ˆ'),
                CLEAN.replaceFirst("ö", "o\u0308"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("retypings")
    void typographyChangesNothing(String text) {
        assertSameAsClean(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void namesMayBeInAnyScript() {
        assertThat(Listing.of("param λ : real; größe, 次, 𝑥₁ := λ, 1, 2;")).isEqualTo("größe, 次, 𝑥₁ := λ, 1, 2");
    }

    @Test
    void aLigatureIsItsLetters() {
        assertThat(Listing.of("proﬁt := 1; x := profit;")).isEqualTo(Listing.of("profit := 1; x := profit;"));
    }

    @Test
    void aStrayByteInACommentLeavesTheRestUtf8() {
        byte[] saved = (CLEAN + "// ?").getBytes(StandardCharsets.UTF_8);
        saved[saved.length - 1] = (byte) 0xE9;
        assertSameAsClean(saved);
    }

    @ParameterizedTest
    @CsvSource({"GBK, début := 1;, save it as UTF-8", "UTF-8, x\u001B[0m := 1;, colour code"})
    void garbledTextNamesItsCause(String charset, String text, String cause) {
        Source source = Source.decode("a.doob", text.getBytes(Charset.forName(charset)));
        assertThat(Frontend.translate(Request.of(source)).diagnostics().get(0).message())
                .contains(cause);
    }

    @Test
    void aPolarFileIsReadAsGenerously() {
        byte[] saved = ("\uFEFF"
                        + Samples.POLAR
                                .replace("\n", "\r\n")
                                .replace("    ", "\t")
                                .replace('-', '−'))
                .getBytes(StandardCharsets.UTF_16LE);
        assertThat(Listing.of(Source.decode("saved.PROB", saved)))
                .isEqualTo(Listing.of(new Source("clean.prob", Samples.POLAR)));
    }

    @Test
    void whatIsNoProgramGetsOneLine() {
        byte[] picture = {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0, 0, 13, 'I', 'H', 'D', 'R', 0, 0, 1, 0};
        byte[] noise = new byte[5000];
        new Random(1).nextBytes(noise);
        assertThat(Stream.of(
                                new byte[0],
                                " \n".getBytes(StandardCharsets.UTF_8),
                                "// soon".getBytes(StandardCharsets.UTF_8),
                                picture,
                                noise,
                                new byte[100])
                        .flatMap(bytes ->
                                Frontend.translate(Request.of(Source.decode("a.doob", bytes))).diagnostics().stream()))
                .extracting(Diagnostic::code)
                .containsExactly("empty-file", "empty-file", "empty-file", "binary-file", "binary-file", "binary-file");
    }

    @Test
    void whatCannotBeReadSaysWhy(@TempDir Path folder) throws IOException {
        Path huge = Files.writeString(folder.resolve("huge.doob"), "skip;\n".repeat(Limits.BYTES / 5));
        assertThatIOException().isThrownBy(() -> Source.read(folder)).withMessageContaining("folder");
        assertThatIOException()
                .isThrownBy(() -> Source.read(folder.resolve("none")))
                .withMessageContaining("no such file");
        assertThatIOException().isThrownBy(() -> Source.read(huge)).withMessageContaining("too large");
    }
}
