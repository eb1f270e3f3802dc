package org.doobsynth.engine.summary;

import java.util.Optional;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.bounds.Side;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.martingale.StoppedProcess;
import org.doobsynth.engine.report.Stopping;

/**
 * Why the mean of a target at a loop's exit has a value, or a bound. It cannot be made without a stopping rule whose
 * premises are all proved.
 *
 * @param process the martingale, or for a bound the process that has its drift on one side
 * @param method the family of seeds in which it was found
 */
public record Proof(
        StoppedProcess process,
        Piecewise target,
        Fraction value,
        Stopping.Applies rule,
        String method,
        Optional<Side> bound) {
    public Chart chart() {
        return process.chart();
    }
}
