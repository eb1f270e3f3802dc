package org.doobsynth.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doobsynth.tests.Programs.RUIN;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeCommandTest {
    private static final String PROVED = RUIN + "query E[t];";
    private static final String REFUTED = RUIN + "hint x == 0;";
    private static final String COLLATZ = "param n : int; assume n > 0; x := n;"
            + " while (x != 1) do if (x % 2 == 0) then x := x/2; else x := 3*x + 1; end end ";
    private static final String UNKNOWN = COLLATZ + "query E[t];";
    private static final String BAD = "x := 1;\ny := x + zed;\n";

    @TempDir
    private Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static JsonObject first(JsonObject parent, String list) {
        return parent.getAsJsonArray(list).get(0).getAsJsonObject();
    }

    @Test
    void theWorstOutcomeDecidesTheExitCode() throws IOException {
        Path proved = file("proved.doob", PROVED);
        Path unknown = file("unknown.doob", "x ~~ Normal(0, 1); query E[floor(exp(x^3)) % 2];");
        Path refuted = file("refuted.doob", REFUTED);
        assertThat(Invocation.of("analyze", proved).code()).isZero();
        assertThat(Invocation.of("analyze", unknown, proved).code()).isEqualTo(3);
        assertThat(Invocation.of("analyze", refuted, unknown).code()).isEqualTo(1);
        assertThat(Invocation.of("analyze", refuted, file("bad.doob", BAD)).code())
                .isEqualTo(2);
    }

    @Test
    void anAnswerThatNobodyAskedForLeavesTheExitCodeAlone() {
        Invocation run = Invocation.reading(COLLATZ, "analyze", "--timeout", "3", "-");
        assertThat(run.out()).contains("unknown");
        assertThat(run.code()).isZero();
    }

    @Test
    void runningOutOfTimeGivesUnknown() {
        Invocation run = Invocation.reading(UNKNOWN, "analyze", "--json", "--timeout", "1ms", "-");
        assertThat(run.code()).isEqualTo(3);
        assertThat(first(run.file(0), "queries").get("reason").getAsString()).contains("time limit");
    }

    @Test
    void aBadFileIsShownWithACaretAndStopsNoOther() throws IOException {
        Path bad = file("bad.doob", BAD);
        Invocation run = Invocation.of("analyze", folder.resolve("none.doob"), bad, folder, file("good.doob", PROVED));
        assertThat(run.err().lines()).hasSize(5);
        assertThat(run.err())
                .containsSubsequence("none.doob: error: There is no such file", bad + ":2:10: error: 'zed'", "folder")
                .contains("   2 | y := x + zed;\n     |          ^^^\n");
        assertThat(run.out()).contains("E[t] = a*(b - a)");
    }

    @Test
    void filesComeInTheOrderGiven() throws IOException {
        List<Object> args = new ArrayList<>(List.of("analyze", "--json", file("slow.doob", RUIN + "query Var[t];")));
        for (int i = 1; i <= 8; i++) {
            args.add(file(i + ".doob", "x := " + i + "; query E[x];"));
        }
        Invocation run = Invocation.of(args.toArray());
        for (int i = 1; i <= 8; i++) {
            assertThat(first(first(run.file(i), "queries"), "cases")
                            .get("value")
                            .getAsInt())
                    .isEqualTo(i);
        }
    }

    @Test
    void optionsAddGoalsAndAssumptions() {
        assertThat(Invocation.reading(RUIN + "assert E[t] > a;", "analyze", "-").code())
                .isEqualTo(1);
        Invocation run = Invocation.reading(
                RUIN + "assert E[t] > a;", "analyze", "-", "--assume", "b > a + 1", "--query", "P[x == b]");
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("P[x == b] = a/b");
    }

    @Test
    void setEvaluatesExactlyAndAsADecimal() {
        String program = RUIN + "query P[x == b];";
        assertThat(Invocation.reading(program, "analyze", "-", "--set", "a=1", "--set", "b=3")
                        .out())
                .containsSubsequence("= a/b", "= 1/3 ≈ 0.333333333333", "at a = 1, b = 3");
        JsonObject query = first(
                Invocation.reading(program, "analyze", "-", "--json", "--set", "a=1,b=4")
                        .file(0),
                "queries");
        assertThat(first(query, "cases").get("value").getAsString()).isEqualTo("a/b");
        assertThat(first(query.getAsJsonObject("at"), "cases"))
                .hasToString("{\"when\":\"true\",\"value\":\"1/4\",\"decimal\":\"0.25\"}");
    }

    @Test
    void aPointOutsideTheDistributionsRangeIsRefused() {
        Invocation run =
                Invocation.reading("param p : real; x ~~ Bern(p); query E[x];", "analyze", "-", "--set", "p=2");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("does not hold at p = 2");
        assertThat(run.out()).doesNotContain("at p = 2");
    }

    @Test
    void amongSeveralFilesASettingAppliesWhereItCan() throws IOException {
        Invocation run = Invocation.of(
                "analyze", file("ruin.doob", PROVED), file("other.doob", "x := 1; query E[x];"), "--set", "a=3");
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("3*(b - 3)");
        assertThat(run.err()).contains("other.doob: warning: 'a' is not a parameter");
    }

    @Test
    void aGoalComesBeforeTheConditionsOnItsLine() {
        String line = "x := 1; while (x < 3) do z ~~ Bern(1/x); x := x + z; end hint x == 2;";
        JsonObject file = Invocation.reading(line, "analyze", "--json", "-").file(0);
        assertThat(first(file, "obligations").get("kind").getAsString()).isEqualTo("hint");
        assertThat(first(file, "obligations").get("status").getAsString()).isEqualTo("refuted");
    }

    @Test
    void explainAddsTheDerivation() {
        String program = RUIN + "seed x^2; query E[t];";
        assertThat(Invocation.reading(program, "analyze", "-").out()).doesNotContain(" 1. ");
        assertThat(Invocation.reading(program, "analyze", "-", "--explain").out())
                .contains(" 1. ", " 2. ");
    }

    @Test
    void colourIsForTerminalsUnlessAskedFor() {
        assertThat(Invocation.reading(PROVED, "analyze", "-").out()).doesNotContain("\033");
        assertThat(Invocation.reading(PROVED, "analyze", "-", "--color=always").out())
                .contains("\033[32mproved\033[0m");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    analyze                       | FILE
                    analyse -                     | Did you mean: doobsynth analyze
                    analyze - --jsn               | --json
                    analyze - --timeout soon      | not a positive time
                    analyze - --set a=0,5         | with a point
                    analyze - --set q=1           | 'q' is not a parameter
                    analyze - --query E[nope]     | 'nope'
                    """)
    void aMistakeInTheOptionsIsNamed(String args, String message) {
        Invocation run = Invocation.reading(PROVED, (Object[]) args.split(" "));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void helpVersionAndCompletionWork() {
        assertThat(Invocation.of("--help").out()).contains("analyze", "simulate");
        assertThat(Invocation.of("analyze", "--help").out()).contains("--explain", "Exit codes");
        assertThat(Invocation.of("--version").out()).startsWith("DoobSynth ");
        assertThat(Invocation.of("completion").out()).contains("complete -F", "--timeout");
    }
}
