package org.doobsynth.engine.ir;

import java.math.BigInteger;

/** The greatest common divisor of long numbers, by Lehmer's method: some 30 bits a pass, where the JDK takes one. */
final class Lehmer {
    private static final int SHORT = 256;
    private static final int LEADING_BITS = 60;

    private Lehmer() {}

    static BigInteger gcd(BigInteger one, BigInteger other) {
        if (Math.min(one.bitLength(), other.bitLength()) <= SHORT) {
            return one.gcd(other);
        }
        BigInteger larger = one.abs().max(other.abs());
        BigInteger smaller = one.abs().min(other.abs());
        while (smaller.bitLength() > SHORT) {
            int shift = larger.bitLength() - LEADING_BITS;
            long x = larger.shiftRight(shift).longValue();
            long y = smaller.shiftRight(shift).longValue();
            // Euclid's steps on the leading bits, for as long as the rest cannot change a quotient.
            long[] upper = {1, 0};
            long[] lower = {0, 1};
            while (y + lower[0] != 0
                    && y + lower[1] != 0
                    && (x + upper[0]) / (y + lower[0]) == (x + upper[1]) / (y + lower[1])) {
                long quotient = (x + upper[0]) / (y + lower[0]);
                long[] next = {upper[0] - quotient * lower[0], upper[1] - quotient * lower[1]};
                upper = lower;
                lower = next;
                long remainder = x - quotient * y;
                x = y;
                y = remainder;
            }
            BigInteger first = upper[1] == 0 ? smaller : combination(upper, larger, smaller);
            smaller = upper[1] == 0 ? larger.mod(smaller) : combination(lower, larger, smaller);
            larger = first;
        }
        return larger.gcd(smaller);
    }

    private static BigInteger combination(long[] weights, BigInteger first, BigInteger second) {
        return first.multiply(BigInteger.valueOf(weights[0])).add(second.multiply(BigInteger.valueOf(weights[1])));
    }
}
