package org.doobsynth.engine.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Map;
import java.util.OptionalInt;
import org.doobsynth.engine.ir.Rational;

/**
 * The sign of a number built from roots and large powers, found with 200 digits. A sum is trusted only if it keeps
 * 180 of them, and at most four sums nest, so rounding cannot change a sign that is returned.
 */
public final class NumericSign {
    private static final MathContext DIGITS = new MathContext(200);
    private static final int DIGITS_LOST = 20;
    private static final int EXPONENT_BITS = 60;
    private static final int DEPTH = 4;

    private NumericSign() {}

    public static OptionalInt of(Polynomial polynomial) {
        if (polynomial.isConstant()) {
            return OptionalInt.of(polynomial.constantTerm().signum());
        } else if (!polynomial.names().isEmpty()) {
            return OptionalInt.empty();
        }
        try {
            return OptionalInt.of(value(polynomial, 0).signum());
        } catch (ArithmeticException imprecise) {
            return OptionalInt.empty();
        }
    }

    private static BigDecimal value(Polynomial polynomial, int depth) {
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal size = BigDecimal.ZERO;
        for (Map.Entry<Monomial, Rational> entry : polynomial.terms().entrySet()) {
            BigDecimal term = new BigDecimal(entry.getValue().numerator())
                    .divide(new BigDecimal(entry.getValue().denominator()), DIGITS);
            Monomial monomial = entry.getKey();
            for (int i = 0; i < monomial.size(); i++) {
                term = term.multiply(value(monomial.symbol(i), depth + 1).pow(monomial.power(i), DIGITS), DIGITS);
            }
            sum = sum.add(term, DIGITS);
            size = size.add(term.abs(), DIGITS);
        }
        if (depth >= DEPTH || sum.abs().scaleByPowerOfTen(DIGITS_LOST).compareTo(size) < 0) {
            throw new ArithmeticException("too much cancels");
        }
        return sum;
    }

    private static BigDecimal value(Symbol symbol, int depth) {
        if (symbol.form() instanceof Symbol.Root root) {
            return value(root.radicand(), depth).sqrt(DIGITS);
        } else if (symbol.form() instanceof Symbol.Power power
                && power.base().isPolynomial()
                && power.exponent().isConstant()
                && power.exponent().constantTerm().bitLength() <= EXPONENT_BITS) {
            BigInteger exponent = power.exponent().constantTerm().numerator();
            BigDecimal base = value(power.base().numerator(), depth);
            BigDecimal result = BigDecimal.ONE;
            for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
                result = result.multiply(result, DIGITS);
                result = exponent.testBit(bit) ? result.multiply(base, DIGITS) : result;
            }
            return result;
        }
        throw new ArithmeticException("no numeric value");
    }
}
