package org.doobsynth.engine.termination;

import java.util.Optional;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.report.Termination;

/** A way to prove that a loop leaves its live nodes. Each takes for granted that the body itself ends. */
interface Argument {
    /** The proof with this function of the data, if there is one. Conditions on constants that would help are noted. */
    Optional<Termination> with(Fraction form, Chart chart, Set<Formula> doubts);
}
