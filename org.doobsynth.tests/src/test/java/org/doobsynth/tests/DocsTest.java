package org.doobsynth.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.tests.cli.Invocation;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs what the README and the docs show.
 *
 * <p>A {@code doob} block is a whole program whose goals all hold, unless its fence adds {@code refuted},
 * {@code unknown} or {@code error}. In a {@code console} block, each {@code analyze} or {@code simulate} of an
 * example prints the lines below it, among which a line of three dots stands for any others.
 */
class DocsTest {
    private static final Pattern BLOCK =
            Pattern.compile("^```(\\w+) *(\\w*)\\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern COMMAND = Pattern.compile(
            "\\$ (?:\\./)?doobsynth ((?:analyze|simulate) [^\\n]*examples/[^\\n]*)\\n(.*)", Pattern.DOTALL);
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
    private static final Map<String, Integer> EXIT_CODES = Map.of("", 0, "refuted", 1, "error", 2, "unknown", 3);

    @TestFactory
    List<DynamicTest> blocks() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        List<String> pages = Stream.concat(
                        Stream.of("README.md"),
                        Repository.files(Repository.ROOT.resolve("docs"), ".md").stream()
                                .map(name -> "docs/" + name))
                .filter(page -> Files.exists(Repository.ROOT.resolve(page)))
                .toList();
        for (String page : pages) {
            String text = Files.readString(Repository.ROOT.resolve(page));
            for (MatchResult block : BLOCK.matcher(text).results().toList()) {
                String place =
                        page + ":" + (text.substring(0, block.start()).lines().count() + 1);
                if (block.group(1).equals("doob")) {
                    tests.add(dynamicTest(place, () -> program(place, block.group(3), block.group(2))));
                } else if (block.group(1).equals("console")) {
                    Stream.of(block.group(3).split("(?m)^(?=\\$ )"))
                            .map(COMMAND::matcher)
                            .filter(command -> command.matches())
                            .forEach(command -> tests.add(
                                    dynamicTest(place, () -> command(place, command.group(1), command.group(2)))));
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void program(String place, String text, String outcome) {
        Invocation run = Invocation.reading(text, "analyze", "-");
        assertThat(run.err()).as(place).doesNotContain("bug in DoobSynth");
        assertThat(run.code()).as("%s%n%s%s", place, run.err(), run.out()).isEqualTo(EXIT_CODES.get(outcome));
    }

    private static void command(String place, String line, String shown) {
        Object[] args = WORD.matcher(line)
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
                .map(word -> word.startsWith("examples/") ? Repository.ROOT.resolve(word) : word)
                .toArray();
        Invocation run = Invocation.of(args);
        String printed = Repository.relative(run.err() + run.out());
        String pattern = shown.stripTrailing()
                .lines()
                .map(each -> each.strip().equals("...") ? "(?s:.*)" : Pattern.quote(each + "\n"))
                .collect(Collectors.joining());
        if (!printed.matches(pattern)) {
            assertThat(printed).as(place).isEqualTo(shown);
        }
    }
}
