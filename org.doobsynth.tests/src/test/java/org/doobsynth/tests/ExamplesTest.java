package org.doobsynth.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.doobsynth.tests.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every example gives the report that is on record. To record the present reports, and then read the difference:
 * {@code releng/test -Dtest=ExamplesTest -Ddoobsynth.regenerate}.
 */
class ExamplesTest {
    private static final Path EXAMPLES = Repository.ROOT.resolve("examples");
    private static final Path REPORTS = Repository.ROOT.resolve("org.doobsynth.tests/src/test/resources/reports");

    static List<String> examples() throws IOException {
        return Repository.files(EXAMPLES, ".doob", ".prob");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void givesItsReport(String name) throws IOException {
        Invocation run = Invocation.of("analyze", EXAMPLES.resolve(name));
        String report = Repository.relative(run.err() + run.out()) + "\nexit code " + run.code() + "\n";
        assertThat(report).doesNotContain("bug in DoobSynth", "time limit ran out");
        Path expected = REPORTS.resolve(name + ".txt");
        if (Boolean.getBoolean("doobsynth.regenerate")) {
            Files.createDirectories(expected.getParent());
            Files.writeString(expected, report);
        }
        assertThat(expected)
                .as("the report on record; -Ddoobsynth.regenerate writes it")
                .exists();
        assertThat(report).isEqualTo(Files.readString(expected));
    }

    @Test
    void noReportOutlivesItsExample() throws IOException {
        assertThat(Repository.files(REPORTS, ".txt"))
                .isSubsetOf(examples().stream().map(name -> name + ".txt").toList());
    }
}
