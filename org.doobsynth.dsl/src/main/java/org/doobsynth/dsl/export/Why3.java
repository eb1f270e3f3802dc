package org.doobsynth.dsl.export;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Runs Why3 with Z3, under a configuration of its own so that the user needs none. */
final class Why3 extends Prover {
    private static final String CONFIGURATION = "why3.conf";

    /** Z3 seldom gives up on a false goal. A limit on its steps stops it alike on a fast and on a busy machine. */
    private static final String STEPS = "--stepslimit=3000000";

    private static final String SECONDS = "--timelimit=60";
    private static final int SOME_GOAL_UNPROVED = 2;
    private static final Pattern RESULT =
            Pattern.compile("(?:Sub-goal (.+) of goal \\S+|Goal (.+))\\.\\s+Prover result is: ([A-Za-z ]*[a-z])");

    /** One of the conditions that the file splits into, and the solver's word on it. */
    private record Part(String name, String result) {
        boolean isValid() {
            return result.equals("Valid");
        }
    }

    Why3() {
        super(Format.WHY3, "why3");
    }

    @Override
    public String howToInstall() {
        return "Install Why3 and Z3, for example with 'apt-get install why3 z3' or as https://www.why3.org describes.";
    }

    @Override
    void run(ProverProcess process, String text, Findings findings) throws IOException {
        process.run("config", "detect", "-C", CONFIGURATION);
        ProverProcess.Run run = process.run(
                "prove", "-C", CONFIGURATION, "-P", "z3", STEPS, SECONDS, "-a", "split_vc", process.save(text));
        List<Part> parts = RESULT.matcher(run.output())
                .results()
                .map(found ->
                        new Part(found.group(found.group(1) == null ? 2 : 1).toLowerCase(Locale.ROOT), found.group(3)))
                .toList();
        boolean allValid = parts.stream().allMatch(Part::isValid);
        if (run.status() != (allValid ? 0 : SOME_GOAL_UNPROVED)) {
            throw process.failure(run);
        }
        List<String> names = findings.open().stream().map(Goal::name).toList();
        parts.stream()
                .filter(part -> !part.isValid() && !names.contains(part.name()))
                .findFirst()
                .ifPresent(part -> findings.rejectRest("it rests on '" + part.name() + "', which Z3 did not prove"));
        for (Goal goal : findings.open()) {
            if (parts.stream().anyMatch(part -> part.name().equals(goal.name()) && !part.isValid())) {
                findings.reject(goal, "Z3 did not derive it from the invariant");
            } else if (text.contains("[@expl:" + goal.name() + "]")) {
                findings.accept(goal);
            }
        }
    }
}
