package org.doobsynth.dsl.export.hoare;

import java.util.List;
import java.util.Map;

/** A piece of a block in which no branch holds a sample or a loop, which is what EasyCrypt's tactics step through. */
sealed interface Segment {
    /** Assignments, checks and branches of these. */
    record Plain(List<Command> commands) implements Segment {}

    /** A sample that is drawn where a condition holds. Elsewhere its target gets a value that nothing reads. */
    record Draw(Term when, Command.Sample sample) implements Segment {}

    /**
     * A loop that is skipped unless a condition holds.
     *
     * @param copies where each variable of the loop is saved before it, to say that a skipped loop changes nothing
     */
    record Loop(Term when, int number, Term guard, List<Segment> body, Map<Term.Var, Term.Var> copies)
            implements Segment {}
}
