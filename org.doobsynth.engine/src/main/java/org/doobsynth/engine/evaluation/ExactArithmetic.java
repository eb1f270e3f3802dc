package org.doobsynth.engine.evaluation;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Rational;

/** One operation on operands that are already folded. It is left standing unless its value is plain. */
final class ExactArithmetic {
    /** Past this size, a power or a series says more than its digits. */
    static final int MAX_BITS = 4_096;

    private static final Expr ZERO = Expr.number(0);
    private static final Expr ONE = Expr.number(1);

    private ExactArithmetic() {}

    /** 1 for {@code inf}, -1 for {@code -inf}, and else 0. */
    static int infinity(Expr expr) {
        return expr instanceof Expr.Negation e ? -infinity(e.operand()) : expr instanceof Expr.Infinity ? 1 : 0;
    }

    static Expr negate(Expr operand) {
        if (operand instanceof Expr.Literal e) {
            return new Expr.Literal(e.value().negate());
        }
        return operand instanceof Expr.Negation e ? e.operand() : new Expr.Negation(operand);
    }

    static Expr apply(Expr.Arithmetic e) {
        boolean divides = e.operator() == Expr.Operator.DIVIDE || e.operator() == Expr.Operator.MODULO;
        if (divides && e.right().equals(ZERO)) {
            throw new NoValue("the formula divides by zero");
        } else if (infinity(e.left()) != 0 || infinity(e.right()) != 0) {
            return infinite(e);
        } else if (e.left() instanceof Expr.Literal a && e.right() instanceof Expr.Literal b) {
            return rational(e.operator(), a.value(), b.value())
                    .<Expr>map(Expr.Literal::new)
                    .orElse(e);
        }
        return withoutUnits(e);
    }

    private static Optional<Rational> rational(Expr.Operator operator, Rational a, Rational b) {
        return switch (operator) {
            case ADD -> Optional.of(a.plus(b));
            case SUBTRACT -> Optional.of(a.minus(b));
            case MULTIPLY -> Optional.of(a.times(b));
            case DIVIDE -> Optional.of(a.over(b));
            case MODULO -> Optional.of(a.modulo(b));
            case POWER -> power(a, b);
        };
    }

    private static Optional<Rational> power(Rational base, Rational exponent) {
        if (base.signum() == 0) {
            if (exponent.signum() < 0) {
                throw new NoValue("the formula divides by zero");
            }
            return Optional.of(exponent.signum() == 0 ? Rational.ONE : Rational.ZERO);
        } else if (base.equals(Rational.ONE) || (base.abs().equals(Rational.ONE) && exponent.isInteger())) {
            return Optional.of(exponent.numerator().testBit(0) ? base : Rational.ONE);
        } else if (exponent.denominator().equals(BigInteger.TWO)) {
            return squareRoot(base).flatMap(root -> power(root, Rational.of(exponent.numerator())));
        }
        OptionalInt small = exponent.smallInteger(Math.max(1, MAX_BITS / base.bitLength()));
        return small.isPresent() ? Optional.of(base.pow(small.getAsInt())) : Optional.empty();
    }

    private static Optional<Rational> squareRoot(Rational square) {
        if (square.signum() < 0) {
            throw new NoValue("the formula takes the root of a negative number");
        }
        return Optional.of(new Rational(
                        square.numerator().sqrt(), square.denominator().sqrt()))
                .filter(root -> root.times(root).equals(square));
    }

    /** The value of a function of one argument, where that is rational. */
    static Optional<Rational> apply(Expr.Builtin function, Rational x) {
        return switch (function) {
            case ABS -> Optional.of(x.abs());
            case FLOOR -> Optional.of(Rational.of(x.floor()));
            case CEIL -> Optional.of(Rational.of(x.ceiling()));
            case SQRT -> squareRoot(x);
            case EXP, COS -> x.signum() == 0 ? Optional.of(Rational.ONE) : Optional.empty();
            case SIN, ATAN -> x.signum() == 0 ? Optional.of(Rational.ZERO) : Optional.empty();
            case LOG -> {
                if (x.signum() <= 0) {
                    throw new NoValue("the formula takes the logarithm of " + x);
                }
                yield x.equals(Rational.ONE) ? Optional.of(Rational.ZERO) : Optional.empty();
            }
            default -> Optional.empty();
        };
    }

    private static Expr infinite(Expr.Arithmetic e) {
        int left = infinity(e.left());
        int right = infinity(e.right());
        int sign =
                switch (e.operator()) {
                    case ADD -> left + right;
                    case SUBTRACT -> left - right;
                    case MULTIPLY -> sign(e.left()) * sign(e.right());
                    case DIVIDE -> right == 0 ? left * sign(e.right()) : 0;
                    case MODULO, POWER -> 0;
                };
        if (sign != 0) {
            return sign > 0 ? Expr.INFINITY : new Expr.Negation(Expr.INFINITY);
        }
        return e.operator() == Expr.Operator.DIVIDE && left == 0 ? ZERO : e;
    }

    private static int sign(Expr expr) {
        return expr instanceof Expr.Literal e ? e.value().signum() : infinity(expr);
    }

    private static Expr withoutUnits(Expr.Arithmetic e) {
        Expr left = e.left();
        Expr right = e.right();
        return switch (e.operator()) {
            case ADD -> left.equals(ZERO) ? right : right.equals(ZERO) ? left : e;
            case SUBTRACT -> left.equals(ZERO) ? negate(right) : right.equals(ZERO) ? left : e;
            case MULTIPLY ->
                left.equals(ZERO) || right.equals(ONE) ? left : right.equals(ZERO) || left.equals(ONE) ? right : e;
            case DIVIDE -> right.equals(ONE) ? left : e;
            case POWER -> right.equals(ZERO) || left.equals(ONE) ? ONE : right.equals(ONE) ? left : e;
            case MODULO -> e;
        };
    }
}
