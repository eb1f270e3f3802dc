package org.doobsynth.dsl.export;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs Why3 with Z3, under a configuration of its own so that the user needs none. */
final class Why3 extends Prover {
    private static final String CONFIGURATION = "why3.conf";

    /** Z3 seldom gives up on a false goal. A limit on its steps stops it alike on a fast and on a busy machine. */
    private static final String STEPS = "--stepslimit=3000000";

    private static final String SECONDS = "--timelimit=60";
    private static final int SOME_GOAL_UNPROVED = 2;
    private static final Pattern RESULT =
            Pattern.compile("(?:Sub-goal (.+) of goal \\S+|Goal (.+))\\.\\s+Prover result is: (\\w+)");

    Why3() {
        super(Format.WHY3, "why3");
    }

    @Override
    public String howToInstall() {
        return "Install Why3 and Z3, for example with 'apt-get install why3 z3' or as https://www.why3.org describes.";
    }

    @Override
    void run(ProverProcess process, String original, Findings findings) throws IOException {
        process.run("config", "detect", "-C", CONFIGURATION);
        List<Goal> goals = findings.open();
        String text = original;
        Set<String> unproved = unproved(process, text);
        // All hints share the invariants, so a guess that fails for one is taken out before the others are judged.
        for (Goal goal : goals) {
            String guess = "guess for " + goal.name();
            if (unproved.contains(guess)) {
                findings.reject(goal, "the guessed invariant needs strengthening");
                text = text.replaceAll("invariant \\{ \\[@expl:" + guess + "][^}]*}", "");
            }
        }
        if (!text.equals(original)) {
            unproved = unproved(process, text);
        }
        for (Goal goal : goals) {
            if (unproved.remove(goal.name())) {
                findings.reject(goal, "Z3 did not derive it from the invariant");
            }
        }
        unproved.forEach(premise -> findings.rejectRest("it rests on '" + premise + "', which Z3 did not prove"));
        goals.stream()
                .filter(goal -> original.contains("[@expl:" + goal.name() + "]"))
                .forEach(findings::accept);
    }

    /** The explanations of the conditions that Z3 leaves open, such as "loop invariant init" or a goal's name. */
    private static Set<String> unproved(ProverProcess process, String text) throws IOException {
        ProverProcess.Run run = process.run(
                "prove", "-C", CONFIGURATION, "-P", "z3", STEPS, SECONDS, "-a", "split_vc", process.save(text));
        Set<String> unproved = RESULT.matcher(run.output())
                .results()
                .filter(found -> !found.group(3).equals("Valid"))
                .map(found -> found.group(found.group(1) == null ? 2 : 1).toLowerCase(Locale.ROOT))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (run.status() != (unproved.isEmpty() ? 0 : SOME_GOAL_UNPROVED)) {
            throw process.failure(run);
        }
        return unproved;
    }
}
