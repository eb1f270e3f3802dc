package org.doobsynth.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.doobsynth.tests.language.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RewritingCommandsTest {
    @TempDir
    Path folder;

    @Test
    void formatRewritesAFileAsItWasSaved() throws IOException {
        Path file =
                Files.write(folder.resolve("größe.doob"), "\uFEFFx:=1; // é\r\n".getBytes(StandardCharsets.UTF_16LE));
        assertThat(Invocation.of("format", "--check", file)).isEqualTo(new Invocation(1, file + "\n", ""));
        assertThat(Invocation.of("format", file)).isEqualTo(new Invocation(0, "", ""));
        assertThat(file).hasBinaryContent("\uFEFFx := 1;  // é\r\n".getBytes(StandardCharsets.UTF_16LE));
        assertThat(Invocation.of("format", "--check", file).code()).isZero();
    }

    @Test
    void formatFiltersStandardInput() {
        assertThat(Invocation.reading("x:=1;", "format", "-")).isEqualTo(new Invocation(0, "x := 1;\n", ""));
    }

    @Test
    void aBadFileIsLeftAloneAndDoesNotStopTheOthers() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.doob"), "x:=");
        Path good = Files.writeString(folder.resolve("good.doob"), "x:=1;");
        Invocation run = Invocation.of("format", bad, folder.resolve("none.doob"), good);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err())
                .contains("bad.doob:1:2: error: Expected a value", "none.doob: error: There is no such file.");
        assertThat(bad).hasContent("x:=");
        assertThat(good).hasContent("x := 1;");
    }

    @Test
    void convertPrintsTheProgramAndReportsRenames() {
        Invocation run = Invocation.reading(Samples.POLAR, "convert", "-");
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("while (x < m && !(c == 1)) do");
        assertThat(run.err()).contains("<stdin>:12:9: info: This file's 't' is renamed");
    }

    @Test
    void convertOverwritesOnlyWhenForced() throws IOException {
        Path polar = Files.writeString(folder.resolve("walk.prob"), Samples.POLAR);
        Path output = Files.writeString(folder.resolve("walk.doob"), "// mine");
        assertThat(Invocation.of("convert", polar, "-o", output).err()).contains("--force");
        assertThat(output).hasContent("// mine");
        assertThat(Invocation.of("convert", polar, "-o", output, "--force").code())
                .isZero();
        assertThat(output).content().startsWith("// A walk with a coin");
    }

    @Test
    void convertWritesNothingForABadProgram() {
        Invocation run = Invocation.reading("while true:\n  x = Cos(y)\nend", "convert", "-");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("<stdin>:2:7: error: Polar's 'Cos' is not supported.");
    }
}
