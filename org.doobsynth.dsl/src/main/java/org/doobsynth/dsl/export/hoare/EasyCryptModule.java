package org.doobsynth.dsl.export.hoare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The variables and the body of the EasyCrypt module. */
final class EasyCryptModule {
    private final Map<Lemma, Term.Var> flags = new LinkedHashMap<>();
    private final List<Segment> segments;
    private final List<Term.Var> variables;

    EasyCryptModule(Triples triples) {
        List<Term.Var> added = new ArrayList<>();
        segments = Flattening.of(triples, triples.body(), added);
        for (Lemma lemma : triples.lemmas()) {
            if (!holdsToTheEnd(lemma, triples.body())) {
                flags.put(lemma, triples.names().fresh(lemma.name() + "_held", Sort.BOOL));
            }
        }
        variables = Stream.of(
                        triples.parameters(), triples.state(), Command.written(triples.body()), added, flags.values())
                .flatMap(group -> group.stream())
                .distinct()
                .toList();
    }

    /** Whether the condition can serve as the postcondition: its loop runs last, and nothing later disturbs it. */
    private static boolean holdsToTheEnd(Lemma lemma, List<Command> body) {
        int place = body.indexOf(new Command.Check(lemma));
        List<Command> rest = body.subList(place + 1, body.size());
        return place >= 0
                && Command.find(Command.While.class, rest).isEmpty()
                && !Command.disturbs(rest, List.of(lemma.condition()));
    }

    /** For each hint that cannot be the postcondition, a variable that stays true while the hint has always held. */
    Map<Lemma, Term.Var> flags() {
        return flags;
    }

    List<Segment> segments() {
        return segments;
    }

    List<Term.Var> variables() {
        return variables;
    }
}
