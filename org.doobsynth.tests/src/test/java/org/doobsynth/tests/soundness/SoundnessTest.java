package org.doobsynth.tests.soundness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import org.doobsynth.dsl.render.Status;
import org.doobsynth.engine.report.Answer;

/** Hunts for a false "proved" among random programs. See {@link Scale} for the thorough run. */
class SoundnessTest {
    @Provide
    Arbitrary<String> programs() {
        return RandomPrograms.programs();
    }

    @Property(tries = 60)
    @AddLifecycleHook(Scale.class)
    void allThatIsProvedIsTrue(@ForAll("programs") String text) {
        Optional<Trial> valid = Trial.of(text);
        Assume.that(valid.isPresent());
        Trial trial = valid.get();
        List<Audit> audits = trial.audits();

        assertThat(trial.faults(audits)).as(text).isEmpty();
        count(trial, audits);
    }

    /** An engine that answered nothing would pass, so the share of answers that were put to the test is checked. */
    private static void count(Trial trial, List<Audit> audits) {
        for (Answer answer : trial.report().answers()) {
            Statistics.label("queries").collect(Status.of(answer.result()));
        }
        trial.report().obligations().forEach(claim -> Statistics.label("claims").collect(Status.of(claim.verdict())));
        Statistics.label("programs with an answer that met a sharp estimate")
                .collect(audits.stream().anyMatch(audit -> audit.sharp() > 0))
                .coverage(seen -> seen.check(true).percentage(share -> share > 15));
    }
}
