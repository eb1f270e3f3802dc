package org.doobsynth.engine.termination;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Drift;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.logic.Formula;

/** Proves that a function of the data tends to infinity on the runs that never end. */
public final class Escape {
    private static final Fraction LEVEL =
            Symbol.named(Symbol.Role.AUXILIARY, "level", "", true).value();

    private Escape() {}

    /** Conditions on the constants that would help are noted. */
    public static boolean proves(Chart chart, Fraction value, Set<Formula> doubts) {
        return cannotLinger(chart, value)
                || (Drift.hasSteadySteps(chart, value) && Pace.falls(chart, value.negate(), doubts, new ArrayList<>()));
    }

    /**
     * Below any one level the value is a bounded variant, so each visit there ends the loop with probability at least
     * some ε. By Lévy's zero-one law, a run that never ends makes finitely many such visits. The other argument is the
     * law of large numbers, for a value that drifts up.
     */
    static boolean cannotLinger(Chart chart, Fraction value) {
        Map<Node, Region> below = new HashMap<>();
        Function<Node, Region> regions =
                node -> below.computeIfAbsent(node, key -> chart.region(node).and(Formula.atMost(value, LEVEL)));
        return Bounds.isBoundedBelowWhileRunning(chart, value)
                && new Descent(chart, node -> value, regions).withinFewIterations();
    }
}
