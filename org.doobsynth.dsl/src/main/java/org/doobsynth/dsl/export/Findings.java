package org.doobsynth.dsl.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The outcomes of one check so far. The first that is recorded for a goal stands. */
final class Findings {
    private final Format format;
    private final List<Goal> goals;
    private final boolean edited;
    private final Map<Goal, Outcome> outcomes = new HashMap<>();

    Findings(Format format, List<Goal> goals, boolean edited) {
        this.format = format;
        this.goals = goals;
        this.edited = edited;
    }

    List<Goal> open() {
        return goals.stream().filter(goal -> !outcomes.containsKey(goal)).toList();
    }

    void accept(Goal goal) {
        String reason = "accepted by " + format.title() + (edited ? ", as the edited file states it" : "");
        outcomes.putIfAbsent(goal, new Outcome(goal, true, reason));
    }

    void reject(Goal goal, String why) {
        outcomes.putIfAbsent(goal, new Outcome(goal, false, "not proved by " + format.title() + ": " + why));
    }

    void rejectRest(String why) {
        open().forEach(goal -> reject(goal, why));
    }

    List<Outcome> outcomes() {
        rejectRest("the file does not state it");
        return goals.stream().map(outcomes::get).toList();
    }
}
