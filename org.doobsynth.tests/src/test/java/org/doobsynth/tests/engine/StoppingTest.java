package org.doobsynth.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.report.Martingale;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Termination;
import org.doobsynth.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule and each termination argument is named where it is the one that applies. */
class StoppingTest {
    private static final String DOUBLING = """
            purse := 0; bet := 1; won := -1;
            while (won < 0) do won ~~ Bern(1/2, {1, -1}); purse := purse + won*bet; bet := 2*bet; end
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BOUNDED_INCREMENTS  | x := 3; while (x > 0) do z ~~ Bern(1/3, {1, -1}); x := x + z; end query E[t];
            BOUNDED_MARTINGALE  | x := 3; while (x > 0) do z ~~ Bern(2/3, {1, -1}); x := x + z; end query P[true];
            POLYNOMIAL_GROWTH   | x := 3; while (x > 0) do z ~~ Poisson(1/2); x := x + z - 1; end query E[t];
            VANISHING_REMAINDER | x := 1; s := 0; while (s == 0) do x := 3*x/2; s ~~ Bern(1/2); end query E[x];
            """)
    void anAnswerNamesItsRule(Stopping.Rule rule, String program) {
        assertThat(Programs.analyse(program).answers().get(0).rules()).containsExactly(rule);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GEOMETRIC_TAILS | x := 3; while (0 < x < 10^9) do z ~~ Bern(1/2, {1, -1}); x := x + z; end
            GEOMETRIC_TAILS | x := 3; while (x > 0) do x ~~ Poisson(x/2); end
            ALL_MOMENTS     | x := 3; while (x > 0) do z ~~ Bern(1/3, {1, -1}); x := x + z; end
            ALMOST_SURE     | x := 3; while (x > 0) do z ~~ Bern(1/2, {1, -1}); x := x + z; end
            UNKNOWN         | x := 3; while (x > 0) do z ~~ Bern(2/3, {1, -1}); x := x + z; end
            """)
    void aLoopIsSaidToEndNoFasterThanItDoes(Termination.Strength strength, String program) {
        assertThat(Programs.analyse(program).loops().get(0).termination().strength())
                .isEqualTo(strength);
    }

    @Test
    void thePurseOfADoublingBetMayNotBeStopped() {
        Martingale purse =
                Programs.analyse(DOUBLING + "seed purse;").martingales().get(0);

        assertThat(Printer.text(purse.martingale())).isEqualTo("purse");
        assertThat(purse.stopping()).isInstanceOfSatisfying(Stopping.Open.class, open -> assertThat(open.reason())
                .contains("its steps are unbounded"));
    }

    @Test
    void aFoundMartingaleSaysForWhichParametersItIsOne() {
        Report report = Programs.analyse(
                "param p : real; assume 0 < p < 1;" + Programs.RUIN.replace("1/2", "p") + "query P[x == b];");

        assertThat(report.martingales())
                .extracting(found -> Printer.text(found.when()))
                .containsExactlyInAnyOrder("p != 1/2", "p == 1/2");
    }

    @Test
    void aLoopWithNoGoalsIsAskedOnlyWhatHasAnAnswer() {
        assertThat(Programs.analyse("x := 0; while (true) do x ~~ Bern(1/2); end")
                        .answers())
                .extracting(answer -> answer.query())
                .containsExactly("P[true]", "E[t]");
        assertThat(Programs.analyse(Programs.RUIN).answers())
                .allMatch(answer -> answer.implicit() && answer.result() instanceof Result.Proved)
                .extracting(answer -> answer.query())
                .containsExactly("P[true]", "E[t]", "E[x]", "E[z]");
    }
}
