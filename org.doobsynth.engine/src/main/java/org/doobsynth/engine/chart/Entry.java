package org.doobsynth.engine.chart;

import java.util.Map;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.ir.Statement;

/**
 * A loop at a test of its guard that succeeds.
 *
 * @param values the parameters and the variables that matter, in terms of constants
 * @param needed the variables that matter when it exits
 * @param scope tells its symbols from those of other loops
 */
public record Entry(Statement.While loop, Map<String, Fraction> values, Set<String> needed, String scope) {}
