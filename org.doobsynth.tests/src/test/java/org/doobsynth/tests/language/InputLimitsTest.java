package org.doobsynth.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.text.Limits;
import org.doobsynth.engine.report.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InputLimitsTest {
    private static List<String> codes(String name, String text) {
        return Frontend.translate(Request.of(new Source(name, text))).diagnostics().stream()
                .map(Diagnostic::code)
                .distinct()
                .toList();
    }

    static Stream<String> tooDeep() {
        return Stream.of(
                "x := " + "(".repeat(100_000) + "1" + ")".repeat(100_000) + ";",
                "x := " + "[".repeat(100_000),
                "x := " + "-".repeat(100_000) + "1;",
                "x := " + "2^".repeat(100_000) + "1;",
                "x := " + "1+".repeat(100_000) + "1;",
                "x := " + "(".repeat(100) + "1" + ("+1".repeat(1000) + ")").repeat(100) + ";",
                "while (true) do ".repeat(10_000));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("tooDeep")
    void whatIsTooDeepIsRefused(String text) {
        assertThat(codes("a.doob", text)).containsExactly("too-deep");
    }

    @Test
    void theSameHoldsForPolarsFiles() {
        assertThat(codes("a.prob", "x = " + "(".repeat(100_000))).containsExactly("too-deep");
        assertThat(codes("a.prob", "x = 1" + " {0} 1".repeat(30_000))).containsExactly("too-deep");
        assertThat(codes(
                        "a.prob",
                        "while true:\nif x > 0:\nx = 1\n" + "elif x > 1:\nx = 2\n".repeat(1_000) + "end\nend"))
                .containsExactly("too-deep");
        assertThat(codes("a.prob", "while true:\nx = 1e999999999\nend")).containsExactly("too-large");
    }

    @Test
    void whatIsTooLargeIsRefused() {
        assertThat(codes("a.doob", "skip;".repeat(Limits.CHARACTERS))).containsExactly("too-large");
        assertThat(codes("a.doob", "skip;".repeat(Limits.TOKENS / 2 + 1))).containsExactly("too-large");
        assertThat(codes("a.doob", "x := 0." + "3".repeat(100_000) + ";")).containsExactly("too-large");
        assertThat(codes("a.doob", "s ~~ UnifMatches(\"" + "A".repeat(1000) + "\", 2);" + "u := s;".repeat(10_000)))
                .containsExactly("too-large");
        assertThat(codes("a.doob", "x := 10^10^10;")).containsExactly("too-large");
        assertThat(codes(
                        "a.doob",
                        "s := (1, 1);"
                                + IntStream.range(0, 60)
                                        .mapToObj(i -> "s" + "_".repeat(i + 1) + " := (s" + "_".repeat(i) + ", s"
                                                + "_".repeat(i) + ");")
                                        .collect(Collectors.joining())))
                .containsExactly("too-large");
        assertThat(codes("a.doob", "x := 0; while (true) do x := x[-10^9]; end"))
                .containsExactly("history-index");
    }

    static Stream<String> withinTheLimits() {
        return Stream.of(
                "x := " + "(".repeat(Limits.NESTING) + "1" + ")".repeat(Limits.NESTING) + ";",
                "param a : int; x := a" + " + a".repeat(Limits.OPERATORS) + ";",
                "if (true) then ".repeat(Limits.NESTING - 1) + "end ".repeat(Limits.NESTING - 1),
                "x := 0;" + "{ x := x + 1; } [1/2] { skip; }\n".repeat(2_500),
                "z ~~ Cat({" + "1: 1/5000, ".repeat(4_999) + "1: 1/5000});",
                "x := 2; x := x^(10^9); z ~~ UnifInt(0, 10^12);",
                "assert (1 - 1/10^12)^(10^12) < 1;");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("withinTheLimits")
    void whatIsWithinTheLimitsIsRead(String text) {
        assertThat(codes("a.doob", text)).isEmpty();
    }
}
