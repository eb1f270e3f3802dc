package org.doobsynth.tests.recheck;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.doobsynth.dsl.api.DoobSynth;
import org.doobsynth.engine.Analysis;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.Recheck;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;
import org.doobsynth.tests.Programs;
import org.doobsynth.tests.Repository;
import org.doobsynth.tests.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfirmationTest {
    private static final Path EXAMPLES = Repository.ROOT.resolve("examples");
    private static final String TAIL = """
            param n : int; assume n > 0; x := n;
            while (x > 0) do z ~~ Bern(3/4, {-1, 1}); x := x + z; end
            query P[t >= 4*n];
            """;

    static List<String> examples() throws IOException {
        return Repository.files(EXAMPLES, ".doob", ".prob");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void everyAnswerOfAnExampleIsConfirmed(String name) throws IOException {
        Report report = new DoobSynth().withRecheck().analyze(EXAMPLES.resolve(name));
        assertThat(report.answers()).isNotEmpty().allSatisfy(ConfirmationTest::isConfirmed);
        assertThat(report.obligations())
                .noneMatch(obligation -> obligation.verdict().reason().contains("second check"));
    }

    private static void isConfirmed(Answer answer) {
        assertThat(answer.recheck())
                .as("%s: %s", answer.query(), answer.result())
                .contains(new Recheck.Confirmed());
    }

    /** The solver and the check each have their own formulas for these. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "z ~~ UnifInt(a, a + n); query E[z^3]; query E[2^z]; query P[z > a + 2];",
                "z ~~ Binom(n, p); query E[z^3]; query E[3^z]; query P[z >= 2];",
                "z ~~ Poisson(p); query E[z^3]; query E[2^z]; query P[z <= 2];",
                "z ~~ Geom(p); query E[z^3]; query E[(1/2)^z]; query P[z >= n];",
                "z ~~ UnifReal(a, a + n); query E[z^3]; query E[max(z, a + p)];",
                "z ~~ Normal(a, p); query E[z^4];",
                "z ~~ Exponential(p); query E[z^3]; query P[z > n];",
                "x := 0; while (x < n) do z ~~ Geom(p); x := x + [z > 0]; end query Var[t];",
                "x := 0; while (x < n) do { x := x + 1; } [p] { skip; } end y := t; query E[y^2]; query E[x] after 3;",
                "x := 1; while (x > 0) do z ~~ Bern(1/2, {-1, 1}); x := x + z; end query E[t];",
                "x := 0; while (true) do z ~~ Bern(p); x := x/2 + z; end query Var[x] after n;"
            })
    void eachKindOfSampleAndQueryIsConfirmed(String program) {
        Report report = new DoobSynth()
                .withRecheck()
                .analyze("param a, n : int; param p : real; assume n > 3 && 0 < p < 1; " + program);
        assertThat(report.answers()).isNotEmpty().allSatisfy(ConfirmationTest::isConfirmed);
    }

    @Test
    void theReportGivesEachOutcome() {
        assertThat(Invocation.reading(Programs.RUIN + "query E[t];", "analyze", "--recheck", "-")
                        .out())
                .containsSubsequence("E[t] = a*(b - a)", "confirmed by the second check");
        Invocation tail = Invocation.reading(TAIL, "analyze", "--recheck", "-");
        assertThat(tail.out()).containsSubsequence("bounded", "not rechecked: ").doesNotContain("confirmed by");
        assertThat(tail.code()).isZero();
    }

    @Test
    void theJsonHasTheOutcomeOnlyIfItWasAskedFor() {
        List<JsonElement> queries = Invocation.reading(TAIL + "query E[t];", "analyze", "--recheck", "--json", "-")
                .file(0)
                .getAsJsonArray("queries")
                .asList();
        JsonObject skipped = queries.get(0).getAsJsonObject().getAsJsonObject("recheck");
        assertThat(skipped.get("status").getAsString()).isEqualTo("not rechecked");
        assertThat(skipped.get("reason").getAsString()).contains("tail inequality");
        assertThat(queries.get(1).getAsJsonObject().get("recheck")).hasToString("{\"status\":\"confirmed\"}");
        assertThat(Invocation.reading(TAIL, "analyze", "--json", "-").out()).doesNotContain("recheck");
    }

    @Test
    void cancellingTheCheckKeepsTheAnswerAndDoesNotConfirmIt() {
        Budget budget = new Budget(Duration.ofMinutes(5));
        Report report = Analysis.runAndRecheck(Programs.parse(Programs.RUIN + "query E[t];"), budget, oracle -> {
            budget.cancel();
            return oracle;
        });
        assertThat(report.answers()).singleElement().satisfies(answer -> {
            assertThat(answer.result()).isInstanceOf(Result.Proved.class);
            assertThat(answer.recheck()).contains(new Recheck.Skipped("the analysis was cancelled"));
        });
    }
}
