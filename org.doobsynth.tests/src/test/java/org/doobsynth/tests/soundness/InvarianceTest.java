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
import org.doobsynth.engine.evaluation.Point;

class InvarianceTest {
    @Provide
    Arbitrary<String> programs() {
        return RandomPrograms.programs();
    }

    /** Under a time limit one of the two may stay unknown. That is counted, and only different values fail. */
    @Property(tries = 20)
    @AddLifecycleHook(Scale.class)
    void namesOrderAndSettingParametersFirstChangeNoAnswer(@ForAll("programs") String text) {
        Optional<Trial> original =
                Trial.of(text).filter(trial -> !trial.points().isEmpty());
        Assume.that(original.isPresent());
        Point point = original.get().points().get(0);
        List<Optional<Double>> before = Disguise.answers(original.get(), point);
        if (before.stream().allMatch(Optional::isEmpty)) {
            return;
        }
        for (Disguise disguise : Disguise.values()) {
            disguise.of(original.get(), point).ifPresent(changed -> {
                List<Optional<Double>> after = Disguise.answers(changed, point);
                for (int i = 0; i < before.size(); i++) {
                    compare(
                            disguise,
                            before.get(i),
                            after.get(i),
                            "query " + (i + 1) + " at " + point + " of\n" + text);
                }
            });
        }
    }

    private static void compare(Disguise disguise, Optional<Double> before, Optional<Double> after, String what) {
        boolean both = before.isPresent() && after.isPresent();
        Statistics.label(disguise.name())
                .collect(both ? "both proved" : before.equals(after) ? "neither" : "one proved");
        if (both) {
            assertThat(Estimate.isClose(before.get(), after.get()))
                    .as("%s changes %s to %s in %s", disguise, before.get(), after.get(), what)
                    .isTrue();
        }
    }
}
