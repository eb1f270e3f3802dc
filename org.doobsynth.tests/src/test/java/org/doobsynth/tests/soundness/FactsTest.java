package org.doobsynth.tests.soundness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The equations that are shown beside martingales hold of all runs that reach the loop. */
class FactsTest {
    private static final String WALK = "while (0 < x < 4) do z ~~ Bern(1/2, {-1, 1}); x := x + z; end query E[x];";

    @Test
    void aLoopWithOneStartHasAFact() {
        assertThat(facts("x := 1;")).containsExactly("E[x] == 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x ~~ Bern(1/2);", "{ x := 1; } [1/3] { x := 9; }", "x ~~ UnifInt(0, 1);"})
    void aLoopThatSomeRunsPassByHasNone(String start) {
        assertThat(facts(start)).isEmpty();
    }

    @Test
    void norHasALoopWhoseValueIsConstantOnlyForTheSamplesThatEnterIt() {
        assertThat(factsOf("x ~~ Geom(1/2); y := 0; while (y < 1 && x > 1) do y ~~ Bern(1/2); end query E[t];"))
                .isEmpty();
    }

    @Test
    void aSteadyDriftIsNoMultipleOfATimeThatInnerLoopsAdvance() {
        String program = """
                x := 3;
                while (x > 0) do
                  j := 2;
                  while (j > 0) do j := j - 1; end
                  { x := x - 1; } [1/2] { skip; }
                end
                seed x;
                """;

        assertThat(factsOf(program)).containsExactly("E[x - past(-1/2)] == 3");
    }

    private static List<String> facts(String start) {
        return factsOf(start + WALK);
    }

    private static List<String> factsOf(String program) {
        return Programs.analyse(program).martingales().stream()
                .flatMap(martingale -> martingale.fact().stream())
                .map(Printer::text)
                .toList();
    }
}
