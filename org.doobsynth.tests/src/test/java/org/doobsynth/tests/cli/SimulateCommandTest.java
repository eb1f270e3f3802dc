package org.doobsynth.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doobsynth.tests.Programs.RUIN;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateCommandTest {
    @Test
    void theEstimateStandsBesideTheProvedValue(@TempDir Path folder) {
        Path image = folder.resolve("ruin.svg");
        Invocation run = Invocation.reading(
                RUIN + "query E[t];",
                "simulate",
                "-",
                "--set",
                "a=3",
                "--set",
                "b=10",
                "--runs",
                "10^4",
                "--plot",
                image);
        assertThat(run.code()).isZero();
        assertThat(run.out())
                .contains("10,000 runs at a = 3, b = 10")
                .containsPattern("E\\[t] +2[01]\\.\\d+ +20\\.\\d+ to 21\\.\\d+ +proved 21\n");
        assertThat(image).content().contains("<svg");
    }

    @Test
    void cappedRunsAreReported() {
        Invocation run = Invocation.reading(
                "x := 0; while (x >= 0) do x := x + 1; end query E[t];",
                "simulate",
                "-",
                "--runs",
                "30",
                "--max-steps",
                "50");
        assertThat(run.out()).contains("> 50", "30 of 30 runs hit the cap of 50 steps");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --set a=3                          | --set b=...
                    --set a=3,b=2                      | does not hold
                    --set a=3,b=9 --runs 1             | at least 2
                    --set a=3,b=9 --runs 2.5           | not a count
                    --set a=3,b=9 --plot p.gif         | .png or .svg
                    --set a=3,b=9 --plot no/such/p.png | its folder does not exist
                    """)
    void aMistakeInTheOptionsIsNamed(String options, String message) {
        Invocation run = Invocation.reading(RUIN + "query E[t];", (Object[]) ("simulate - " + options).split(" "));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
