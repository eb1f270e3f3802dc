package org.doobsynth.engine.recheck;

import java.util.Optional;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.report.Stopping;

/**
 * The solver's claim that a target has a value as its mean at a loop's exit, or at most that value.
 *
 * @param outline the invariants, and the martingale or supermartingale
 * @param rule the form of the optional stopping theorem that applies to it
 * @param variant what the proof of the loop's end rests on, unless that needs only the control states
 */
public record Certificate(Outline outline, Expr value, Stopping.Rule rule, Optional<Expr> variant) {}
