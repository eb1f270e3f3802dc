package org.doobsynth.dsl.export.hoare;

import java.util.List;
import org.doobsynth.engine.ir.Expr;

/**
 * A condition that must hold whenever one loop exits.
 *
 * @param name the name of its lemma
 * @param title a sentence for a comment, which must hold none of the user's text
 * @param guess what its proof adds to the loop's invariant, where the analysis could not prove it
 */
public record ExitClaim(String name, String title, int loop, Expr condition, List<Expr> guess) {}
