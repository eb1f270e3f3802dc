package org.doobsynth.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.Native;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.doobsynth.engine.Analysis;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;
import org.doobsynth.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is too large is refused by a count, and an analysis leaves nothing behind. */
class LimitsTest {
    private static final String COUNTDOWN = " while (x > 0) do { x := x - 1; } [1/2] { skip; } end ";

    private static String outcome(Report report) {
        Result result = report.answers().get(0).result();
        return result instanceof Result.Proved proved
                ? Printer.text(proved.cases().get(0).value())
                : ((Result.Unknown) result).reason();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x ~~ UnifInt(0, 10^12);            | E[t]           | 1000000000000
            x := 1; y ~~ UnifInt(1, 2);        | E[y^(10^9)]    | (2^1000000000 + 1)/2
            x := 10^30;                        | Var[t]         | 2000000000000000000000000000000
            """)
    void aHugeNumberNeedsNoHugeWork(String start, String query, String answer) {
        assertThat(outcome(Programs.analyse(start + COUNTDOWN + "query " + query + ";")))
                .isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x := 2; while (x > 0) do x ~~ Bern(1/2); end query E[t^1000];          | moments of order 24
            x := 2; while (true) do x := x*x; end query E[x] after 100;            | 200000 bits
            """)
    void aRefusalNamesItsLimit(String program, String limit) {
        assertThat(outcome(Programs.analyse(program))).contains(limit);
    }

    @Test
    void runningOutOfTimeLeavesTheGoalsUnknown() {
        Report report = Analysis.run(Programs.parse(Programs.RUIN + "query E[t];"), new Budget(Duration.ZERO));

        assertThat(outcome(report)).isEqualTo("the time limit ran out");
    }

    @Test
    void anotherThreadCanCancel() {
        Program endless = Programs.parse(Programs.RUIN + "query E[t^24];".repeat(200));
        Budget budget = new Budget(Duration.ofHours(1));
        CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS).execute(budget::cancel);

        Report report = Analysis.run(endless, budget);

        assertThat(report.answers().get(199).result()).isEqualTo(new Result.Unknown("the analysis was cancelled"));
    }

    @Test
    void aThousandAnalysesAgreeAndLeakNeitherNativeMemoryNorThreads() {
        String text = "param n : int; assume n > 0; x := n;" + COUNTDOWN + "hint x == 0; query E[t];";
        Report first = Programs.analyse(text);
        Set<Thread> threads = Thread.getAllStackTraces().keySet();
        long memory = Native.getEstimatedAllocSize();

        for (int i = 0; i < 1_000; i++) {
            assertThat(Programs.analyse(text)).isEqualTo(first);
        }

        // A single context that is not closed holds more than this.
        assertThat(Native.getEstimatedAllocSize() - memory).isLessThan(4_000_000);
        assertThat(Thread.getAllStackTraces().keySet()).hasSizeLessThanOrEqualTo(threads.size() + 2);
    }
}
