package org.doobsynth.engine.bounds;

import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.martingale.StoppedProcess;
import org.doobsynth.engine.report.Stopping;

/** An upper bound on a mean, with the supermartingale and the stopping rule that it rests on. */
public record Estimate(Fraction value, StoppedProcess process, Stopping.Applies rule, String method) {}
