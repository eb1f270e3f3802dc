package org.doobsynth.engine.invariant;

import java.util.List;
import java.util.Set;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.recurrence.Executor;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.recurrence.Vocabulary;

/** A program, or one loop of it, as the steps from one test of a guard to the next. */
public interface Flow {
    /** A path that ends at a test of this loop's guard. */
    record Arrival(Statement.While loop, Path path) {}

    Vocabulary vocabulary();

    /** Evaluates guards and variables at the end of a path. */
    Executor executor();

    List<Arrival> start();

    List<Arrival> from(Node node);

    /** The variables that matter at a test with this outcome. */
    Set<String> variables(Statement.While loop, boolean running);

    Symbol symbol(String variable);

    /** What has been proved elsewhere of every real run that is at the node. */
    default Formula lemmas(Node node) {
        return Formula.TRUE;
    }
}
