package org.doobsynth.engine.bounds;

import org.doobsynth.engine.algebra.Fraction;

/** Which bound is wanted. A lower bound on a mean is an upper bound on that of the negative. */
public enum Side {
    LOWER,
    UPPER;

    public Fraction sign() {
        return Fraction.of(this == UPPER ? 1 : -1);
    }
}
