package org.doobsynth.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.editor.Document;
import org.doobsynth.dsl.editor.FoundGoals;
import org.doobsynth.dsl.editor.Hover;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.report.Verdict;
import org.doobsynth.tests.language.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the editor makes of the engine's report. */
class FindingsTest {
    private static Document document(String text) {
        return Document.of(new Source("test.doob", text));
    }

    private static Report report(String text) {
        return Frontend.analyze(Request.of(new Source("test.doob", text)), new Budget(Duration.ofMinutes(2)));
    }

    @Test
    void aSeedsHoverIsItsMartingaleAndAQuerysIsItsAnswer() {
        Optional<Report> report = Optional.of(report(Samples.RUIN));
        assertThat(Hover.at(document(Samples.RUIN), Samples.RUIN.indexOf("x^2"), report)
                        .orElseThrow()
                        .lines())
                .contains("Martingale: x^2 - t", "Drift: 1");
        assertThat(Hover.at(document(Samples.RUIN), Samples.RUIN.indexOf("query"), report)
                        .orElseThrow()
                        .lines())
                .containsExactly("= a*(b - a)");
    }

    @Test
    void theFoundGoalsRuleOutNoParameterValue() {
        String biased = """
                param b : int;
                param p : real;
                assume b > 1 && 0 < p < 1;
                x := 1;
                while (0 < x < b) do { x := x + 1; } [p] { x := x - 1; } end
                query P[x == b];
                """;
        Report before = report(biased);
        Report after =
                report(FoundGoals.write(document(biased), before).orElseThrow().apply(biased));
        assertThat(after.assumed()).isEmpty();
        assertThat(after.answers().get(0).result())
                .isEqualTo(before.answers().get(0).result());
    }

    @Test
    void aSeedsHoverSaysWhenItIsAMartingale() {
        String text = Samples.RUIN.replace("seed x^2", "seed x/(b - 5)");
        assertThat(Hover.at(document(text), text.indexOf("x/(b"), Optional.of(report(text)))
                        .orElseThrow()
                        .lines())
                .contains("Only if: b != 5");
    }

    @Test
    void noHintIsWrittenThatIsPartOfAnotherOrOfALoopThatNeverExits() {
        String pair = """
                x := 0; y := 0;
                while (x + y < 2) do x ~~ Bern(1/2); y ~~ Bern(1/2); end
                hint x == 1 && y == 1;
                query E[t];
                """;
        assertThat(FoundGoals.write(document(pair), report(pair)).orElseThrow().apply(pair))
                .containsOnlyOnce("hint");
        String endless = "x := 0;\nwhile (true) do z ~~ Bern(1/2); x := x + z; end\nquery E[x] after 3;\n";
        assertThat(FoundGoals.write(document(endless), report(endless))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"query E[t];\n", ""})
    void theFoundGoalsAreProvedOnceTheyAreWritten(String goals) {
        String bare = Samples.RUIN.substring(0, Samples.RUIN.indexOf("seed")) + goals;
        String written =
                FoundGoals.write(document(bare), report(bare)).orElseThrow().apply(bare);
        assertThat(written).contains("end\nseed ", "\nhint ", "\nvariant ").containsOnlyOnce("query E[t];");
        Report again = report(written);
        assertThat(again.obligations()).isNotEmpty().allMatch(goal -> goal.verdict() instanceof Verdict.Proved);
        assertThat(again.answers()).isNotEmpty().allMatch(answer -> answer.result() instanceof Result.Proved);
        assertThat(FoundGoals.write(document(written), again)).isEmpty();
    }
}
