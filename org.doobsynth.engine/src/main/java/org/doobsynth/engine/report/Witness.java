package org.doobsynth.engine.report;

import java.util.List;
import java.util.Map;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.ir.Span;

/**
 * Parameter values at which a claim fails and, where one shows it, a run that the interpreter has replayed.
 *
 * @param run the state at each test of a guard, from the start of the program to the failure
 */
public record Witness(Map<String, Rational> parameters, List<Frame> run) {
    /** A sample that was drawn. A probabilistic choice is named {@code choice}, and is 1 for left. */
    public record Draw(String name, Rational value, Span span) {}

    /** The samples drawn since the frame before, and the variables that are set, {@code t} first. */
    public record Frame(List<Draw> draws, Map<String, Rational> state) {}
}
