package org.doobsynth.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.doobsynth.tests.Programs;
import org.doobsynth.tests.Repository;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each program under {@code resources/cases} gets the answers that its comments state. */
class CasesTest {
    private static final Path CASES = Repository.ROOT.resolve("org.doobsynth.tests/src/test/resources/cases");

    static List<String> cases() throws IOException {
        return Repository.files(CASES, ".doob");
    }

    static List<String> paper() throws IOException {
        return cases().stream().filter(name -> name.startsWith("paper")).toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void holds(String name) throws IOException {
        assertHolds(Files.readString(CASES.resolve(name)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("paper")
    void holdsWithNoSeedHintOrVariant(String name) throws IOException {
        assertHolds(Files.readString(CASES.resolve(name)).replaceAll("(?m)^(seed|hint|variant) .*", ""));
    }

    private static void assertHolds(String text) {
        assertThat(new AnnotatedProgram(text).faults(Programs.analyse(text))).isEmpty();
    }
}
