package org.doobsynth.dsl.types;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.doobsynth.dsl.doob.Binary;
import org.doobsynth.dsl.doob.Expression;
import org.doobsynth.dsl.doob.Group;
import org.doobsynth.dsl.doob.Numeral;
import org.doobsynth.dsl.doob.Operator;
import org.doobsynth.dsl.doob.Signed;
import org.doobsynth.dsl.text.Limits;
import org.doobsynth.engine.ir.Rational;
import org.jspecify.annotations.Nullable;

/** The exact values of the expressions that are made of numerals alone. */
public final class Constants {
    /** Fractions longer than this are slow to reduce, and are left to the engine and its time limit. */
    public static final int MOST_BITS = 5_000;

    private final Map<Expression, Optional<Rational>> known = new ConcurrentHashMap<>();

    /** Empty for anything else, and for a value that is undefined, irrational or too large to work out. */
    public Optional<Rational> of(@Nullable Expression expression) {
        if (expression == null) {
            return Optional.empty();
        } else if (!known.containsKey(expression)) {
            known.put(expression, evaluate(expression));
        }
        return known.getOrDefault(expression, Optional.empty());
    }

    /** Whether this is a power of two constants that is over the limit. */
    public boolean isHugePower(Binary binary) {
        int bits = of(binary.getLeft()).map(base -> base.abs().bitLength() - 1).orElse(0);
        return binary.getOperator() == Operator.POWER
                && bits > 0
                && of(binary.getRight())
                        .filter(power -> power.isInteger()
                                && power.smallInteger(Limits.CONSTANT_BITS / bits)
                                        .isEmpty())
                        .isPresent();
    }

    private Optional<Rational> evaluate(Expression expression) {
        if (expression instanceof Numeral numeral) {
            return Optional.ofNullable(numeral.getDigits()).map(digits -> Rational.of(new BigDecimal(digits)));
        } else if (expression instanceof Signed signed) {
            return of(signed.getOperand()).map(value -> signed.isNegative() ? value.negate() : value);
        } else if (expression instanceof Group group && group.getEntries().size() == 1) {
            return of(group.getEntries().get(0));
        } else if (expression instanceof Binary binary) {
            return of(binary.getLeft())
                    .flatMap(left -> of(binary.getRight()).flatMap(right -> apply(binary.getOperator(), left, right)));
        }
        return Optional.empty();
    }

    private static Optional<Rational> apply(Operator operator, Rational left, Rational right) {
        if (Math.max(left.bitLength(), right.bitLength()) > MOST_BITS) {
            return Optional.empty();
        }
        return switch (operator) {
            case ADD -> Optional.of(left.plus(right));
            case SUBTRACT -> Optional.of(left.minus(right));
            case MULTIPLY -> Optional.of(left.times(right));
            case DIVIDE -> right.signum() == 0 ? Optional.empty() : Optional.of(left.over(right));
            case MODULO -> right.signum() == 0 ? Optional.empty() : Optional.of(left.modulo(right));
            case POWER -> power(left, right);
            case AND, OR, IMPLIES -> Optional.empty();
        };
    }

    private static Optional<Rational> power(Rational base, Rational exponent) {
        if (!exponent.isInteger() || (base.signum() == 0 && exponent.signum() < 0)) {
            return Optional.empty();
        } else if (base.signum() == 0 || base.abs().equals(Rational.ONE)) {
            return Optional.of(
                    base.pow(exponent.signum() == 0 ? 0 : exponent.numerator().testBit(0) ? 1 : 2));
        }
        OptionalInt small = exponent.smallInteger(MOST_BITS / base.abs().bitLength());
        return small.isPresent() ? Optional.of(base.pow(small.getAsInt())) : Optional.empty();
    }
}
