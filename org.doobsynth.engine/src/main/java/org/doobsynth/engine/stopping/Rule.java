package org.doobsynth.engine.stopping;

import java.util.Optional;
import java.util.Set;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.martingale.StoppedProcess;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.termination.Ending;

/**
 * A condition under which a martingale's mean at exit is its value on entry. It serves for sub- and supermartingales
 * too.
 */
interface Rule {
    /** The premises if all are proved. Conditions on the constants that would help are noted. */
    Optional<Stopping.Applies> check(StoppedProcess process, Ending ending, Set<Formula> doubts);
}
