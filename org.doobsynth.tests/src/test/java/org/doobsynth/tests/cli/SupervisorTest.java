package org.doobsynth.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.doobsynth.dsl.Translation;
import org.doobsynth.dsl.supervision.Supervisor;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.report.Verdict;
import org.doobsynth.tests.Programs;
import org.junit.jupiter.api.Test;

class SupervisorTest {
    private static final Translation RUIN =
            Programs.translate(Programs.RUIN + "seed x; hint x >= 0; query E[t]; assert E[t] > 0;");

    private static void assertAllUnknown(Report report, String reason) {
        assertThat(report.answers()).singleElement().satisfies(answer -> assertThat(
                        ((Result.Unknown) answer.result()).reason())
                .contains(reason));
        assertThat(report.obligations())
                .hasSize(2)
                .allMatch(obligation -> obligation.verdict() instanceof Verdict.Unknown);
    }

    @Test
    void anEngineThatIgnoresItsBudgetIsLeftBehind() {
        Semaphore never = new Semaphore(0);
        Report report = Supervisor.analyze(RUIN, new Budget(Duration.ofMillis(1)), (program, budget) -> {
            never.acquireUninterruptibly();
            return Report.of(List.of());
        });
        never.release();
        assertAllUnknown(report, "time limit");
    }

    @Test
    void aBugIsOwnedUpToInOneLine() {
        Report report = Supervisor.analyze(RUIN, new Budget(Duration.ofMinutes(1)), (program, budget) -> {
            throw new IllegalStateException("broken");
        });
        assertAllUnknown(report, "a bug in DoobSynth");
    }

    @Test
    void runningOutOfMemoryIsAReason() {
        Report report = Supervisor.analyze(RUIN, new Budget(Duration.ofMinutes(1)), (program, budget) -> {
            throw new OutOfMemoryError();
        });
        assertAllUnknown(report, "memory");
    }
}
