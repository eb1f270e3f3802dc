package org.doobsynth.tests.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.budget.OutOfTime;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.simulation.Estimate;
import org.doobsynth.engine.simulation.RunFailure;
import org.doobsynth.engine.simulation.Settings;
import org.doobsynth.engine.simulation.Simulation;
import org.doobsynth.engine.simulation.Summary;
import org.doobsynth.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
    private static final Settings SETTINGS = new Settings(20_000, 7, 200);

    private static Summary simulate(String text, String point, Settings settings) {
        return Simulation.run(
                Programs.parse(text),
                Point.parse(List.of(point)),
                settings,
                new Budget(Duration.ofMinutes(5)),
                share -> {});
    }

    private static Summary simulate(String text) {
        return simulate(text, "", SETTINGS);
    }

    private static Estimate.Interval interval(Summary summary, int query) {
        return summary.estimates().get(query).interval().orElseThrow();
    }

    /** Within four standard errors, and the interval is tight enough for that to mean something. */
    private static void assertEstimates(Summary summary, double... truths) {
        assertThat(summary.estimates()).hasSize(truths.length);
        for (int i = 0; i < truths.length; i++) {
            Estimate.Interval interval = interval(summary, i);
            double width = interval.high() - interval.low();
            assertThat(interval.value()).isCloseTo(truths[i], within(width));
            assertThat(width).isLessThan(0.15 * Math.abs(truths[i]));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    Bern(1/4, {5, 1})           | 2      | 3
                    Cat({0: 1/2, 2: 1/4, 6: 1/4}) | 2    | 6
                    UnifInt(1, 6)               | 3.5    | 2.91667
                    UnifInt(0, 10^30)           | 5e29   | 8.33333e58
                    Binom(10, 3/10)             | 3      | 2.1
                    Binom(10^12, 1/4)           | 2.5e11 | 1.875e11
                    Poisson(4)                  | 4      | 4
                    Poisson(10^11)              | 1e11   | 1e11
                    Geom(1/4)                   | 3      | 12
                    Geom(1/10^12)               | 1e12   | 1e24
                    UnifReal(1, 4)              | 2.5    | 0.75
                    Normal(3, 4)                | 3      | 4
                    Exponential(2)              | 0.5    | 0.25
                    """)
    void eachLawHasItsMeanAndVariance(String law, double mean, double variance) {
        assertEstimates(simulate("x ~~ " + law + "; query E[x]; query Var[x];"), mean, variance);
    }

    @Test
    void theSeedAloneDecidesTheFigures() {
        String program = Programs.RUIN + "query E[t]; query Var[t]; query P[x == b];";
        Summary alone = simulate(program, "a=3 b=10", new Settings(5_001, 3, 10_000, 1));
        Summary crowd = simulate(program, "a=3 b=10", new Settings(5_001, 3, 10_000, 7));
        assertThat(crowd.estimates()).isEqualTo(alone.estimates());
        assertThat(crowd.times()).isEqualTo(alone.times());
        assertThat(alone.times().values().stream().mapToLong(count -> count).sum())
                .isEqualTo(5_001);
        assertThat(simulate(program, "a=3 b=10", new Settings(5_001, 4, 10_000)).times())
                .isNotEqualTo(alone.times());
    }

    @Test
    void cappedRunsAreCountedAndNeverDropped() {
        Summary summary = simulate("stuck ~~ Bern(1/4); x := 8; while (stuck == 1) do skip; end"
                + " query E[x]; query E[t]; query Var[x]; query P[true];");
        double share = (double) summary.capped() / SETTINGS.runs();
        assertThat(share).isCloseTo(0.25, within(0.02));
        assertThat(interval(summary, 0).value()).isCloseTo(8 * (1 - share), within(1e-9));
        assertThat(interval(summary, 1).value()).isCloseTo(SETTINGS.stepCap() * share, within(1e-9));
        assertThat(summary.estimates().get(2).interval()).isEmpty();
        assertThat(interval(summary, 3).value()).isCloseTo(1 - share, within(1e-9));
        assertThat(interval(summary, 3).high()).isEqualTo(1);
    }

    @Test
    void aHorizonCutsTheLoopForItsOwnQueryOnly() {
        String program = "param n : int; assume n >= 0; x := 0; go := 1;"
                + " while (go == 1) do go ~~ Bern(1/2); x := x + 1; end"
                + " query E[x] after n; query E[x]; query E[x] after 1;";
        assertEstimates(simulate(program, "n=2", SETTINGS), 1.5, 2, 1);
    }

    @Test
    void anEndlessLoopIsRunOnlyToItsHorizon() {
        Summary summary = simulate("x[0] := 0; x[1] := 1; while (true) do x := x[-1] + x[-2]; end query E[x] after 9;");
        assertEstimates(summary, 55);
        assertThat(summary.capped()).isZero();
    }

    @Test
    void integersAndFractionsAreExact() {
        Summary summary = simulate(
                "x, y := 0, 1; while (x != 9) do x := x + 0.1; y := 3*y; end z ~~ Bern(1/2, {y, y + 2});"
                        + " query E[t]; query P[y == 3^90]; query E[y % 1000]; query Var[z];",
                "", new Settings(500, 1, 200));
        assertEstimates(summary, 90, 1, 449, 1);
    }

    @Test
    void aRunWhoseNumbersExplodeIsReported() {
        Summary summary = simulate("x := 2; while (x > 0) do x := x*x; end query E[x];", "", new Settings(4, 1, 200));
        assertThat(summary.overflowed()).isEqualTo(4);
        assertThat(summary.estimates().get(0).interval()).isEmpty();
    }

    @Test
    void aProgramWithoutQueriesIsAskedForItsMeans() {
        assertThat(simulate(Programs.RUIN, "a=1 b=2", SETTINGS).estimates())
                .extracting(estimate -> estimate.query().text())
                .containsExactly("E[t]", "E[x]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    y := 1/(x - 2);       | division by zero
                    y ~~ Bern(x);         | the probability 2.0 is not between 0 and 1
                    y ~~ UnifInt(x, 1);   | an argument of UnifInt is out of range
                    """)
    void aMeaninglessStepIsAnErrorAtItsLine(String statement, String cause) {
        assertThatThrownBy(() -> simulate("x := 0; while (x < 5) do x := x + 1;\n" + statement + "\nend"))
                .isInstanceOfSatisfying(RunFailure.class, failure -> {
                    assertThat(failure.diagnostic().span().line()).isEqualTo(2);
                    assertThat(failure.diagnostic().message()).contains("t = 2").contains(cause);
                });
    }

    @Test
    void cancellingStopsIt() {
        Budget budget = new Budget(Duration.ofMinutes(5));
        Settings many = new Settings(1_000_000, 1, 1_000);
        assertThatThrownBy(() -> Simulation.run(
                        Programs.parse(Programs.RUIN),
                        Point.parse(List.of("a=3 b=10")),
                        many,
                        budget,
                        share -> budget.cancel()))
                .isInstanceOf(OutOfTime.class);
    }
}
