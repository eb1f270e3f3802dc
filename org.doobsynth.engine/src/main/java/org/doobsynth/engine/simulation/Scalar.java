package org.doobsynth.engine.simulation;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.doobsynth.engine.ir.Rational;

/**
 * A value in a run. Integers are exact at any size, and so are fractions, so that ten steps of 0.1 reach 1.
 * Only continuous samples, irrational functions and fractions grown long above and below are floating point.
 */
sealed interface Scalar {
    /** A run is cut short when one of its numbers outgrows this. */
    int MAX_BITS = 65_536;

    int MAX_FRACTION_BITS = 256;

    /** An integer that fits a machine word. */
    record Small(long value) implements Scalar {}

    /** Any other exact number. */
    record Exact(Rational value) implements Scalar {}

    /** A finite, rounded number. */
    record Rounded(double value) implements Scalar {}

    static Scalar zero() {
        return new Small(0);
    }

    static Scalar one() {
        return new Small(1);
    }

    static Scalar of(Rational value) {
        int above = value.numerator().bitLength();
        if (value.isInteger() && above < Long.SIZE) {
            return new Small(value.numerator().longValue());
        } else if (value.bitLength() > MAX_BITS) {
            throw new CutShort(CutShort.Cause.OVERFLOW);
        }
        return Math.min(above, value.denominator().bitLength()) > MAX_FRACTION_BITS
                ? rounded(value.toDouble())
                : new Exact(value);
    }

    static Scalar rounded(double value) {
        if (Double.isNaN(value)) {
            throw new ArithmeticException("a function is applied outside its domain");
        } else if (Double.isInfinite(value)) {
            throw new CutShort(CutShort.Cause.OVERFLOW);
        }
        return new Rounded(value);
    }

    default double toDouble() {
        if (this instanceof Small small) {
            return (double) small.value();
        } else if (this instanceof Rounded rounded) {
            return rounded.value();
        }
        Rational exact = toRational();
        return exact.bitLength() < Double.MAX_EXPONENT
                ? exact.numerator().doubleValue() / exact.denominator().doubleValue()
                : exact.toDouble();
    }

    default Rational toRational() {
        if (this instanceof Small small) {
            return Rational.of(small.value());
        }
        return this instanceof Exact exact ? exact.value() : Rational.of(new BigDecimal(toDouble()));
    }

    private boolean isExactWith(Scalar other) {
        return !(this instanceof Rounded || other instanceof Rounded);
    }

    default Scalar plus(Scalar other) {
        if (this instanceof Small a && other instanceof Small b) {
            long sum = a.value() + b.value();
            if (((a.value() ^ sum) & (b.value() ^ sum)) >= 0) {
                return new Small(sum);
            }
        }
        return isExactWith(other) ? of(toRational().plus(other.toRational())) : rounded(toDouble() + other.toDouble());
    }

    default Scalar negate() {
        if (this instanceof Small small && small.value() != Long.MIN_VALUE) {
            return new Small(-small.value());
        }
        return this instanceof Rounded
                ? new Rounded(-toDouble())
                : of(toRational().negate());
    }

    default Scalar minus(Scalar other) {
        return plus(other.negate());
    }

    default Scalar times(Scalar other) {
        if (this instanceof Small a && other instanceof Small b) {
            long product = a.value() * b.value();
            if (Math.multiplyHigh(a.value(), b.value()) == product >> (Long.SIZE - 1)) {
                return new Small(product);
            }
        }
        return isExactWith(other) ? of(toRational().times(other.toRational())) : rounded(toDouble() * other.toDouble());
    }

    default Scalar over(Scalar other) {
        requireDivisor(other);
        return isExactWith(other) ? of(toRational().over(other.toRational())) : rounded(toDouble() / other.toDouble());
    }

    default Scalar modulo(Scalar other) {
        requireDivisor(other);
        if (this instanceof Small a && other instanceof Small b) {
            return new Small(Math.floorMod(a.value(), b.value()));
        }
        Rational rest = toRational().modulo(other.toRational());
        return isExactWith(other) ? of(rest) : rounded(rest.toDouble());
    }

    private static void requireDivisor(Scalar divisor) {
        if (divisor.compare(zero()) == 0) {
            throw new ArithmeticException("division by zero");
        }
    }

    default Scalar pow(Scalar exponent) {
        if (exponent.compare(zero()) < 0) {
            requireDivisor(this);
        }
        if (isExactWith(exponent) && exponent.toRational().isInteger()) {
            Rational base = toRational();
            BigInteger power = exponent.toRational().numerator();
            if (base.isInteger() && base.abs().compareTo(Rational.ONE) <= 0) {
                return of(base.pow(power.signum() == 0 ? 0 : power.testBit(0) ? 1 : 2));
            } else if (Math.abs(power.doubleValue()) * Math.max(1, base.bitLength() - 1) <= MAX_BITS) {
                return of(base.pow(power.intValue()));
            } else if (base.isInteger()) {
                throw new CutShort(CutShort.Cause.OVERFLOW);
            } else if (base.signum() > 0) {
                // A base near 1 would lose its last digits on the way to a double.
                return rounded(StrictMath.exp(
                        exponent.toDouble() * StrictMath.log1p(minus(one()).toDouble())));
            }
        }
        return rounded(StrictMath.pow(toDouble(), exponent.toDouble()));
    }

    default Scalar floor() {
        return this instanceof Small ? this : of(Rational.of(toRational().floor()));
    }

    /** The sign of this less the other. */
    default int compare(Scalar other) {
        if (this instanceof Small a && other instanceof Small b) {
            return Long.compare(a.value(), b.value());
        }
        return isExactWith(other)
                ? toRational().compareTo(other.toRational())
                : (int) Math.signum(toDouble() - other.toDouble());
    }
}
