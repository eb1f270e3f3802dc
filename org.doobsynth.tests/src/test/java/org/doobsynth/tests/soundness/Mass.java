package org.doobsynth.tests.soundness;

import org.doobsynth.engine.ir.Rational;

/** A probability. It is exact until its digits grow too many, and from then on only rounded, with a null fraction. */
record Mass(double rounded, Rational exact) {
    static final Mass ONE = new Mass(1, Rational.ONE);
    private static final int MOST_BITS = 96;

    Mass times(Rational factor) {
        boolean kept = exact != null && exact.bitLength() <= MOST_BITS;
        return new Mass(rounded * rounded(factor), kept ? exact.times(factor) : null);
    }

    Mass plus(Mass other) {
        return new Mass(rounded + other.rounded, exact == null || other.exact == null ? null : exact.plus(other.exact));
    }

    static double rounded(Rational value) {
        return value.bitLength() < Double.MAX_EXPONENT
                ? value.numerator().doubleValue() / value.denominator().doubleValue()
                : value.toDouble();
    }
}
