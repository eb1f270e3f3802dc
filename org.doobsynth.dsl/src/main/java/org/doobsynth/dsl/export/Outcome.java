package org.doobsynth.dsl.export;

/**
 * What an outside prover said of a goal. One that it does not accept need not be false: a weak invariant and a slow
 * solver look the same.
 *
 * @param reason a phrase for the user that names the prover
 */
public record Outcome(Goal goal, boolean accepted, String reason) {}
