package org.doobsynth.tests.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.export.Export;
import org.doobsynth.dsl.export.Format;
import org.doobsynth.dsl.export.Goal;
import org.doobsynth.dsl.export.Outcome;
import org.doobsynth.dsl.export.Prover;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What can be tested without EasyCrypt: the text of its files, and how its replies are read, from a stand-in. */
@DisabledOnOs(OS.WINDOWS)
class EasyCryptTest {
    @TempDir
    Path folder;

    /** EasyCrypt gave the right verdict on each lemma of these files. Run {@link ProversTest} before changing them. */
    @ParameterizedTest
    @ValueSource(strings = {"branches", "distributions", "loop_in_branch", "names"})
    void theTemplateGivesTheFileThatEasyCryptChecked(String name) throws IOException {
        assertThat(Specimen.named(name).believed(Format.EASYCRYPT).text())
                .isEqualToNormalizingNewlines(Files.readString(Specimen.FOLDER.resolve(name + ".ec")));
    }

    @ParameterizedTest
    @MethodSource("org.doobsynth.tests.export.ProversTest#specimens")
    void everyLemmaIsProvedToItsEnd(Specimen specimen) {
        String text = specimen.believed(Format.EASYCRYPT).text();

        assertThat(text).isASCII().doesNotContainPattern("\\b(admit|axiom)\\b");
        assertThat(text.split("\\bqed\\.")).hasSameSizeAs(text.split("\\blemma "));
    }

    @Test
    void aFileNameCannotLeaveItsComment() throws IOException {
        Source source = new Source(
                "a/b *) op x\n(* é.doob", Specimen.named("urn").source().text());

        assertThat(Specimen.of(source).believed(Format.EASYCRYPT).text())
                .startsWith("(* Written by DoobSynth from b __ op x___ _.doob. *)\n");
    }

    @Test
    void anUnprovedHintGetsAGuessAndAWarning() throws IOException {
        Specimen urn = Specimen.named("urn");

        Export export = Export.of(Format.EASYCRYPT, urn.source(), urn.program(), Report.of(List.of()));

        assertThat(export.text()).contains("0 <= M.x /\\ M.x <= M.n /\\ (M.x < M.n \\/ M.x = M.n)");
        assertThat(export.notes()).hasSize(2).allMatch(note -> note.contains("may need strengthening"));
    }

    @Test
    void aProgramWithoutHintsExportsItsExitFacts() {
        Export export = Specimen.of("x := 3; while (x > 0) do x := x - 1; end invariant x >= 0;")
                .believed(Format.EASYCRYPT);

        assertThat(export.goals()).extracting(Goal::text).containsExactly("x >= 0");
        assertThat(export.text()).contains("lemma exit_1 : hoare [M.main :\n  true\n  ==>\n  0 <= M.x].");
    }

    @Test
    void eachHintGetsItsOwnVerdict() throws IOException {
        Export export = Specimen.named("nested").believed(Format.EASYCRYPT);
        String rejectsTheSecond = """
                grep -q 'lemma hint_2' "$3" || exit 0
                printf '[-] [0041] 99.6%%\\r[critical] [: line 1 (0) to line 40 (3)] cannot prove goal (strict)\\n'
                exit 1
                """;

        assertThat(check(rejectsTheSecond, export, export.text(), Specimen.ampleTime()))
                .extracting(Outcome::reason)
                .containsExactly(
                        "accepted by EasyCrypt",
                        "not proved by EasyCrypt: cannot prove goal (strict)",
                        "accepted by EasyCrypt");
    }

    @Test
    void anEditThatSkipsAProofIsNotAccepted() throws IOException {
        Export export = Specimen.named("urn").believed(Format.EASYCRYPT);
        String admitted = export.text().replace("proc.\n", "admit.\n");
        String unfinished = export.text().substring(0, export.text().lastIndexOf("qed."));
        String commentedOut = export.text().replace("lemma hint_2", "(* (* *) lemma hint_2") + "*)";

        assertThat(accepted(export, admitted)).containsExactly(false, false);
        assertThat(accepted(export, unfinished)).containsExactly(true, false);
        assertThat(accepted(export, commentedOut)).containsExactly(true, false);
    }

    @Test
    void aBrokenInstallationIsAnErrorAndNoVerdict() throws IOException {
        Export export = Specimen.named("urn").believed(Format.EASYCRYPT);

        assertThatIOException()
                .isThrownBy(() -> check("echo 'no theories'; exit 2", export, export.text(), Specimen.ampleTime()))
                .withMessage("EasyCrypt could not check the file: no theories");
    }

    @Test
    void cancellingEndsTheProver() throws IOException {
        Export export = Specimen.named("urn").believed(Format.EASYCRYPT);
        Path started = folder.resolve("started");
        Budget budget = Specimen.ampleTime();
        CompletableFuture.runAsync(() -> {
            while (!Files.exists(started) && !budget.remaining().isZero()) {
                Thread.yield();
            }
            budget.cancel();
        });
        String script = "touch '" + started + "'; sleep 600";

        assertThat(check(script, export, export.text(), budget))
                .extracting(Outcome::reason)
                .containsOnly("not proved by EasyCrypt: the check was cancelled");
    }

    private List<Boolean> accepted(Export export, String text) throws IOException {
        return check("exit 0", export, text, Specimen.ampleTime()).stream()
                .map(Outcome::accepted)
                .toList();
    }

    private List<Outcome> check(String script, Export export, String text, Budget budget) throws IOException {
        Path standIn = Files.writeString(folder.resolve("easycrypt"), "#!/bin/sh\n" + script);
        assertThat(standIn.toFile().setExecutable(true)).isTrue();
        return Prover.of(Format.EASYCRYPT).orElseThrow().check(standIn, text, export.goals(), budget);
    }
}
