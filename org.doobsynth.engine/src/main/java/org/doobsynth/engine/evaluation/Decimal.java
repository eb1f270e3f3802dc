package org.doobsynth.engine.evaluation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Rational;

/**
 * A number to twelve significant digits.
 *
 * @param text like {@code 0.3}, {@code 1.5e-30} or {@code inf}, whatever the locale
 * @param value the nearest double, which may be infinite or zero where the text is not
 * @param exact whether nothing was rounded
 */
public record Decimal(String text, double value, boolean exact) {
    private static final MathContext SHOWN = new MathContext(12);
    private static final int SMALLEST_PLAIN_EXPONENT = -6;

    /** The value of a formula, unless it has names in it, is undefined, or is too costly to compute. */
    public static Optional<Decimal> of(Expr expr) {
        if (!Exprs.names(expr).isEmpty()) {
            return Optional.empty();
        }
        try {
            Expr folded = new Folding().fold(expr);
            int infinity = ExactArithmetic.infinity(folded);
            if (infinity != 0) {
                return Optional.of(
                        new Decimal(infinity > 0 ? "inf" : "-inf", infinity * Double.POSITIVE_INFINITY, true));
            }
            return Optional.of(folded instanceof Expr.Literal e ? of(e.value()) : approximate(folded));
        } catch (NoValue e) {
            return Optional.empty();
        }
    }

    private static Decimal of(Rational value) {
        BigDecimal rounded = new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), SHOWN);
        return new Decimal(
                text(rounded, 0), value.toDouble(), Rational.of(rounded).equals(value));
    }

    private static Decimal approximate(Expr closed) {
        Apfloat value = Approximation.of(closed);
        long tens = value.signum() == 0 ? 0 : value.scale();
        BigDecimal digits = new BigDecimal(ApfloatMath.scale(value, -tens).toString(true));
        return new Decimal(
                text(digits.round(SHOWN), tens), Double.parseDouble(digits.toPlainString() + "e" + tens), false);
    }

    /** The text of {@code digits * 10^tens}, whose exponent may be past the range of a {@code BigDecimal}. */
    private static String text(BigDecimal digits, long tens) {
        int own = digits.precision() - digits.scale() - 1;
        long exponent = own + tens;
        return exponent >= SMALLEST_PLAIN_EXPONENT && exponent < SHOWN.getPrecision()
                ? digits.movePointRight((int) tens).stripTrailingZeros().toPlainString()
                : digits.movePointLeft(own).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
