package org.doobsynth.tests.soundness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.doobsynth.dsl.render.Status;
import org.doobsynth.engine.report.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Audits the programs numbered from {@code -Dsoundness.first}, or 1, to {@code -Dsoundness.census}. It goes on past a
 * fault, and prints a tally.
 */
@EnabledIfSystemProperty(named = "soundness.census", matches = "\\d+")
class CensusTest {
    private final Map<String, Integer> tally = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();

    @Test
    void noNumberedProgramGetsAFalseClaim() {
        int first = Integer.getInteger("soundness.first", 1);
        for (int number = first; number <= Integer.getInteger("soundness.census"); number++) {
            String text = RandomPrograms.numbered(number);
            Trial.of(text).ifPresentOrElse(this::audit, () -> count("programs, invalid"));
        }
        tally.forEach((what, count) -> System.out.printf("%7d  %s%n", count, what));

        assertThat(faults).isEmpty();
    }

    private void audit(Trial trial) {
        List<Audit> audits = trial.audits();
        trial.faults(audits).forEach(fault -> faults.add(fault + " in\n" + trial.text()));
        count("programs");
        if (audits.stream().anyMatch(audit -> audit.sharp() > 0)) {
            count("programs with an answer that met a sharp estimate");
        }
        trial.report()
                .answers()
                .forEach(answer -> count(
                        "query",
                        Status.of(answer.result()),
                        answer.result() instanceof Result.Unknown unknown ? unknown.reason() : ""));
        trial.report()
                .obligations()
                .forEach(claim -> count(
                        claim.kind().name(),
                        Status.of(claim.verdict()),
                        claim.verdict().reason()));
    }

    private void count(String goal, Status status, String reason) {
        count(goal + ", " + (reason.contains("time limit") ? "timed out" : status.word()));
    }

    private void count(String what) {
        tally.merge(what, 1, Integer::sum);
    }
}
