package org.doobsynth.engine.report;

import java.util.List;
import org.doobsynth.engine.ir.Expr;

/** The outcome of an obligation. */
public sealed interface Verdict {
    /** Why it is so, as a phrase for the user. */
    String reason();

    /** True for all allowed parameter values. The invariant is the one that the proof rests on, if any. */
    record Proved(String reason, List<Expr> invariant) implements Verdict {}

    /** False at the witness. */
    record Refuted(String reason, Witness witness) implements Verdict {}

    /** Neither proved nor refuted. */
    record Unknown(String reason) implements Verdict {}
}
