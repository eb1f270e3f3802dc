package org.doobsynth.tests.soundness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.doobsynth.tests.Repository;

/** An example with a token or two changed is close to where a rule applies, and may be just outside it. */
class MutantsTest {
    private static final List<List<String>> ALIKE = List.of(
            List.of("0", "1", "2", "3"),
            List.of("+", "-", "*"),
            List.of("<", "<=", ">", ">=", "==", "!="),
            List.of("&&", "||"));
    private static final Pattern TOKEN = Pattern.compile("\\b[0-3]\\b|[-+*]|[<>=!]=|[<>]|&&|\\|\\|");

    @Provide
    Arbitrary<String> mutants() throws IOException {
        return Combinators.combine(Arbitraries.of(examples()), Arbitraries.longs())
                .as((text, seed) -> mutant(text, new Random(seed)))
                .withoutEdgeCases();
    }

    @Property(tries = 20)
    @AddLifecycleHook(Scale.class)
    void aChangedExampleIsAnalysedAndAllThatIsProvedIsTrue(@ForAll("mutants") String text) {
        Optional<Trial> trial = Trial.of(text);
        Assume.that(trial.isPresent());

        assertThat(trial.get().faults(trial.get().audits())).as(text).isEmpty();
    }

    static List<String> examples() throws IOException {
        Path folder = Repository.ROOT.resolve("examples");
        List<String> texts = new ArrayList<>();
        for (String name : Repository.files(folder, ".doob")) {
            texts.add(Files.readString(folder.resolve(name)).replaceAll("//.*", ""));
        }
        return texts;
    }

    static String mutant(String example, Random random) {
        String text = example;
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
            List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
            MatchResult token = tokens.get(random.nextInt(tokens.size()));
            List<String> others = ALIKE.stream()
                    .filter(kind -> kind.contains(token.group()))
                    .flatMap(List::stream)
                    .filter(other -> !other.equals(token.group()))
                    .toList();
            text = text.substring(0, token.start())
                    + others.get(random.nextInt(others.size()))
                    + text.substring(token.end());
        }
        return text;
    }
}
