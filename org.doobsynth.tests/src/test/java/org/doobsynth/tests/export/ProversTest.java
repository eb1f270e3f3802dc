package org.doobsynth.tests.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.doobsynth.dsl.export.Export;
import org.doobsynth.dsl.export.Format;
import org.doobsynth.dsl.export.Outcome;
import org.doobsynth.dsl.export.Prover;
import org.doobsynth.engine.report.Report;
import org.doobsynth.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the real provers. Why3 must be installed; EasyCrypt has no Debian package, and runs if it is on the PATH. */
class ProversTest {
    private static final String COUNTDOWN = """
            x := 3;
            while (x > 0) do
              { x := x - 1; } [1/2] { skip; }
            end
            """;

    static List<Specimen> specimens() throws IOException {
        return Specimen.in(Specimen.FOLDER);
    }

    static List<Specimen> examples() throws IOException {
        return Specimen.in(Repository.ROOT.resolve("examples")).stream()
                .filter(Specimen::hasHints)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void why3ConfirmsTheEnginesInvariants(Specimen example) throws IOException {
        assertVerdicts(example, example.analysed(Format.WHY3));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void easyCryptConfirmsTheEnginesInvariants(Specimen example) throws IOException {
        assumeTrue(executable(Format.EASYCRYPT).isPresent(), "easycrypt is not on the PATH");
        assertVerdicts(example, example.analysed(Format.EASYCRYPT));
    }

    @ParameterizedTest
    @MethodSource("specimens")
    void why3AcceptsTheTrueHintsAndNoOthers(Specimen specimen) throws IOException {
        assertVerdicts(specimen, specimen.believed(Format.WHY3));
    }

    @ParameterizedTest
    @MethodSource("specimens")
    void easyCryptAcceptsTheTrueHintsAndNoOthers(Specimen specimen) throws IOException {
        assumeTrue(executable(Format.EASYCRYPT).isPresent(), "easycrypt is not on the PATH");
        assertVerdicts(specimen, specimen.believed(Format.EASYCRYPT));
    }

    @Test
    void aFalseInvariantProvesNothing() throws IOException {
        Export export =
                Specimen.of(COUNTDOWN + "invariant x == 3;\nhint x == 7;\n").believed(Format.WHY3);

        assertThat(check(export, export.text())).singleElement().satisfies(outcome -> {
            assertThat(outcome.accepted()).isFalse();
            assertThat(outcome.reason()).contains("loop invariant preservation");
        });
    }

    @Test
    void aGuessThatFailsLeavesTheOtherHintsAlone() throws IOException {
        Specimen specimen = Specimen.of(COUNTDOWN + "hint x <= 0;\nhint t == 3;\n");
        Export export = Export.of(Format.WHY3, specimen.source(), specimen.program(), Report.of(List.of()));

        assertThat(check(export, export.text()))
                .extracting(Outcome::reason)
                .containsExactly("accepted by Why3", "not proved by Why3: the guessed invariant needs strengthening");
    }

    @Test
    void anInvariantThatTheUserStrengthenedIsChecked() throws IOException {
        Export export =
                Specimen.of(COUNTDOWN + "invariant x <= 3;\nhint x == 0;\n").believed(Format.WHY3);

        assertThat(check(export, export.text())).extracting(Outcome::accepted).containsExactly(false);
        assertThat(check(export, export.text().replace("x <= 3", "0 <= x")))
                .extracting(Outcome::reason)
                .containsExactly("accepted by Why3, as the edited file states it");
    }

    @Test
    void aFileThatWhy3CannotReadIsAnErrorAndNoVerdict() {
        Export export = Specimen.of(COUNTDOWN + "hint x <= 0;\n").believed(Format.WHY3);

        assertThatIOException()
                .isThrownBy(() -> check(export, export.text().replace("done;", "")))
                .withMessageContaining("syntax error");
    }

    private static void assertVerdicts(Specimen specimen, Export export) throws IOException {
        assertThat(check(export, export.text())).isNotEmpty().allSatisfy(outcome -> assertThat(outcome.accepted())
                .as("%s in%n%s", outcome, export.text())
                .isEqualTo(specimen.isTrue(outcome.goal())));
    }

    private static List<Outcome> check(Export export, String text) throws IOException {
        Prover prover = Prover.of(export.format()).orElseThrow();
        Path executable = executable(export.format()).orElseThrow(() -> new AssertionError(prover.howToInstall()));
        return prover.check(executable, text, export.goals(), Specimen.ampleTime());
    }

    private static Optional<Path> executable(Format format) {
        return Prover.of(format).orElseThrow().locate("");
    }
}
