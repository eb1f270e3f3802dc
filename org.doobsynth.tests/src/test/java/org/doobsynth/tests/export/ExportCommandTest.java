package org.doobsynth.tests.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.doobsynth.cli.Main;
import org.doobsynth.cli.Terminal;
import org.doobsynth.tests.cli.Invocation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
    private static final String COUNTDOWN = """
            x := 3;
            while (x > 0) do
              { x := x - 1; } [1/2] { skip; }
            end
            hint x == 0;
            """;

    @TempDir
    Path folder;

    private Path program;
    private Path output;

    @BeforeEach
    void writeTheProgram() throws IOException {
        program = Files.writeString(folder.resolve("count down.doob"), COUNTDOWN);
        output = folder.resolve("out.ec");
    }

    @ParameterizedTest
    @CsvSource({"easycrypt, ec, lemma hint_1", "why3, mlw, module Hints", "latex, tex, \\section"})
    void theFormatIsNamedOrFollowsTheEnding(String format, String ending, String content) {
        Path file = folder.resolve("out." + ending);

        Invocation printed = Invocation.of("export", "--to", format, program);
        Invocation written = Invocation.of("export", program, "-o", file);

        assertThat(List.of(printed.code(), written.code())).containsOnly(0);
        assertThat(printed.out()).contains(content);
        assertThat(file).content().isEqualTo(printed.out());
    }

    @Test
    void anUneditedExportIsReplacedUnasked() throws IOException {
        Invocation.of("export", program, "-o", output);
        Files.writeString(output, Files.readString(output).replace("\n", "\r\n"));
        Files.writeString(program, COUNTDOWN.replace("3", "77"));

        assertThat(Invocation.of("export", program, "-o", output).code()).isZero();
        assertThat(output).content().contains("77");
    }

    @ParameterizedTest
    @CsvSource({"M.x <- 3, M.x <- 4", "'(?s)$', (* mine *)", "(?s).*, my own proof"})
    void anEditedFileIsReplacedOnlyByForce(String pattern, String replacement) throws IOException {
        String edited = edit(pattern, replacement);

        Invocation refused = Invocation.of("export", program, "-o", output);

        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains("has been edited", "--force");
        assertThat(output).content().isEqualTo(edited);
        assertThat(Invocation.of("export", program, "-o", output, "--force").code())
                .isZero();
        assertThat(output).content().isNotEqualTo(edited);
    }

    @ParameterizedTest
    @CsvSource({"y, 0", "Yes, 0", "n, 2", "'', 2"})
    void aPersonIsAsked(String reply, int code) throws IOException {
        String edited = edit("M.x <- 3", "M.x <- 4");
        StringWriter err = new StringWriter();
        var in = new ByteArrayInputStream(reply.getBytes(StandardCharsets.UTF_8));
        Terminal terminal = new Terminal(in, new PrintWriter(new StringWriter()), new PrintWriter(err), true, false);

        assertThat(Main.run(List.of("export", program.toString(), "-o", output.toString()), terminal))
                .isEqualTo(code);
        assertThat(err.toString()).contains("Replace it? [y/N]");
        assertThat(Files.readString(output).equals(edited)).isEqualTo(code != 0);
    }

    @Test
    void theProgramItselfIsNeverReplaced() {
        Invocation run = Invocation.of("export", "--to", "why3", program, "-o", program, "--force");

        assertThat(run.code()).isEqualTo(2);
        assertThat(program).content().isEqualTo(COUNTDOWN);
    }

    @Test
    void aBadProgramWritesNothing() {
        Invocation run = Invocation.reading("x := ;", "export", "-", "-o", output);

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("<stdin>:1:");
        assertThat(output).doesNotExist();
    }

    @Test
    void aMissingProverIsExplainedAndTheFileStillWritten() {
        Invocation run = Invocation.of("export", program, "-o", output, "--check", "--prover", folder.resolve("none"));

        assertThat(run.code()).isEqualTo(3);
        assertThat(run.err()).contains("EasyCrypt was not found", "opam");
        assertThat(output).content().contains("lemma hint_1");
    }

    @Test
    void checkingGivesAVerdictForEachHint() {
        Invocation run = Invocation.reading(COUNTDOWN + "hint t == 3;\n", "export", "--to", "why3", "--check", "-");

        assertThat(run.out()).isEqualTo("""
                        <stdin>:5: x == 0: accepted by Why3
                        <stdin>:6: t == 3: not proved by Why3: Z3 did not derive it from the invariant
                        """);
        assertThat(run.err()).contains("The hint on line 6 is refuted");
        assertThat(run.code()).isEqualTo(1);
    }

    @Test
    void anEditedFileCanBeKeptAndChecked() throws IOException {
        output = folder.resolve("out.mlw");
        String edited = edit("module Hints", "module Mine");

        Invocation run = Invocation.of("export", program, "-o", output, "--keep", "--check");

        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("as the edited file states it");
        assertThat(output).content().isEqualTo(edited);
    }

    @ParameterizedTest
    @CsvSource({"--check, choose a format", "--to=latex --check, needs a prover", "--to=coq, easycrypt"})
    void misuseIsExplained(String options, String message) {
        Invocation run = Invocation.of((Object[]) ("export - " + options).split(" "));

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).containsIgnoringCase(message);
    }

    private String edit(String pattern, String replacement) throws IOException {
        Invocation.of("export", program, "-o", output);
        String edited = Files.readString(output).replaceFirst(pattern, replacement);
        Files.writeString(output, edited);
        return edited;
    }
}
