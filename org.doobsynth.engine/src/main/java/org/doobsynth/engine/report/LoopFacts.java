package org.doobsynth.engine.report;

import java.util.List;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Span;

/**
 * What is proved of one loop, whatever the queries.
 *
 * @param invariant holds at every test of the guard. With the assumptions and the invariants of the other
 *     loops it is inductive, and with the failed guard it implies every proved hint and the exit facts
 * @param exitFacts hold whenever the loop exits
 */
public record LoopFacts(int loop, Span span, List<Expr> invariant, List<Expr> exitFacts, Termination termination) {}
