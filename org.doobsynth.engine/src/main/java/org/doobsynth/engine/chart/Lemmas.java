package org.doobsynth.engine.chart;

import java.util.List;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Statement;

/** The user's claims that are proved, which hold of every real run however a loop is analysed. */
public record Lemmas(List<Claim> proved) {
    public static final Lemmas NONE = new Lemmas(List.of());

    /** What holds at a test of a loop's guard with the given outcome. */
    public List<Expr> at(Statement.While loop, boolean running) {
        return loop.claims().stream()
                .filter(claim -> claim.kind() == Claim.Kind.INVARIANT || (claim.kind() == Claim.Kind.HINT && !running))
                .filter(proved::contains)
                .flatMap(claim -> Exprs.conjuncts(claim.expr()).stream())
                .toList();
    }
}
