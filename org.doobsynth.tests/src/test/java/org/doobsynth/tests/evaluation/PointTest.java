package org.doobsynth.tests.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.doobsynth.engine.evaluation.BadPoint;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointTest {
    private static final Program RUIN = Programs.parse(Programs.RUIN);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    a=3                 | a = 3
                    a = -0.25, b = 1e3  | a = -1/4, b = 1000
                    p=18 / 37 λ=−2^2    | p = 18/37, λ = -4
                    p=1/10^3;p=.5       | p = 1/2
                    """)
    void readsNumbersAsPeopleWriteThem(String text, String expected) {
        assertThat(Point.parse(List.of(text))).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    a          | like a=3
                    a=         | not a number
                    a=0,5      | with a point
                    a=1/0      | divides by zero
                    a=10^10^10 | not a number
                    c=1        | it has a, b
                    a=1/2      | is an integer
                    a=5 b=3    | 0 < a < b does not hold at a = 5, b = 3
                    a=0        | 0 < a < b does not hold at a = 0
                    """)
    void refusesWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> Point.parse(List.of(text)).check(RUIN, List.of()))
                .isInstanceOf(BadPoint.class)
                .hasMessageContaining(cause);
    }

    @Test
    void honoursWhatTheAnalysisAssumed() {
        assertThatThrownBy(() -> Point.parse(List.of("a=3")).check(RUIN, List.of(Programs.condition("a <= 2"))))
                .hasMessageContaining("a <= 2");
    }
}
