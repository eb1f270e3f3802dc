package org.doobsynth.engine.recheck;

import java.util.Optional;
import org.doobsynth.engine.ir.Expr;

/**
 * The solver, as the second check sees it. Nothing that it says is trusted. Any method may throw {@link Depends}, or
 * {@code Unsolved} if it has no reply.
 */
public interface Oracle {
    Outline outline(Visit visit);

    /** Why the mean of a function of the exit state has some value, or else at most some value if a bound will do. */
    Certificate certificate(Visit visit, Expr target, boolean bound);

    /** A submartingale with steady steps that is below its first value at every exit, if there is one. */
    Optional<Expr> submartingale(Visit visit);

    /** The target plus a constant, whose mean never falls and pays out a share in each iteration, if there is one. */
    Optional<Expr> explosion(Visit visit, Expr target);

    /** The reply depends on a condition on the constants: ask again for each outcome. */
    final class Depends extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Expr condition;

        Depends(Expr condition) {
            super(null, null, false, false);
            this.condition = condition;
        }

        Expr condition() {
            return condition;
        }
    }
}
