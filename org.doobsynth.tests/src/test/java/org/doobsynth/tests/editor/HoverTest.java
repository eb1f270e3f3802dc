package org.doobsynth.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.doobsynth.dsl.editor.Hover;
import org.doobsynth.tests.language.Marked;
import org.junit.jupiter.api.Test;

class HoverTest {
    private static List<String> hover(String program) {
        Marked marked = Marked.of(program);
        Hover hover =
                Hover.at(marked.document(), marked.offset(), Optional.empty()).orElseThrow();
        return Stream.concat(Stream.of(hover.title()), hover.lines().stream()).toList();
    }

    @Test
    void aDistributionGivesItsMeaningAndMomentsEvenHalfTyped() {
        assertThat(hover("z ~~ Ge⟦⟧om("))
                .containsExactly(
                        "Geom(p)",
                        "The failures before the first success of probability p.",
                        "Mean: (1 - p)/p. Variance: (1 - p)/p^2.");
    }

    @Test
    void aParameterGivesWhatIsAssumedOfIt() {
        assertThat(hover("param a, b : int; assume a > 0; assume b > 0; x := ⟦⟧a;"))
                .containsExactly("param a : int", "assume a > 0;");
    }

    @Test
    void aVariableGivesItsRecurrence() {
        assertThat(hover("x, y := 0, 0; while (⟦⟧x < 9) do z ~~ Bern(1/2); y := y + z; x := x/2 + y; end"))
                .startsWith("x : real")
                .endsWith("x' = x/2 + (y + z')", "z' ~~ Bern(1/2)");
        assertThat(hover("x := 0; while (⟦⟧x < 9) do { x := x + 1; } [1/3] { skip; } end"))
                .endsWith("x' = x + 1   with probability 1/3", "x' = x   with probability 1 - 1/3");
    }

    @Test
    void aRecurrenceTooLongToReadGivesWayToTheStatements() {
        assertThat(hover("x := 2;¶while (⟦⟧x < 9) do¶" + "x := x*x;¶".repeat(60) + "end"))
                .contains("Line 1: x := 2;", "Line 3: x := x*x;");
    }

    @Test
    void spaceHasNoHover() {
        assertThat(Hover.at(Marked.of("x := 1;   ⟦⟧  y := 2;").document(), 10, Optional.empty()))
                .isEmpty();
    }
}
