package org.doobsynth.tests.soundness;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.doobsynth.dsl.api.DoobSynth;
import org.doobsynth.engine.ir.Printer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A martingale's value at one entry is its mean at exit only if every run starts the loop there. */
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

    private static List<String> facts(String start) {
        return new DoobSynth()
                .withTimeout(Duration.ofMinutes(2)).analyze(start + WALK).martingales().stream()
                        .flatMap(martingale -> martingale.fact().stream())
                        .map(Printer::text)
                        .toList();
    }
}
