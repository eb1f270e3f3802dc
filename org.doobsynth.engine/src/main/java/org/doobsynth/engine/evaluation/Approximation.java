package org.doobsynth.engine.evaluation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.ApfloatRuntimeException;
import org.apfloat.Apint;
import org.apfloat.LossOfPrecisionException;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Rational;

/**
 * Computes a closed formula in floating point. Apfloat counts the digits that survive each operation, and the
 * work is done again with more whenever too few do. What still cancels at the highest precision is zero.
 */
final class Approximation {
    private static final int FIRST_DIGITS = 50;
    private static final int MAX_DIGITS = 2_000;
    private static final int SOUND_DIGITS = 20;
    private static final int MAX_TERMS = 200_000;

    private final int digits;
    private final Map<String, Expr> indices = new HashMap<>();
    private int termsLeft = MAX_TERMS;

    private Approximation(int digits) {
        this.digits = digits;
    }

    static Apfloat of(Expr closed) {
        return of(closed, FIRST_DIGITS);
    }

    private static Apfloat of(Expr closed, int digits) {
        try {
            return new Approximation(digits).value(closed);
        } catch (LossOfPrecisionException e) {
            if (digits >= MAX_DIGITS) {
                throw new NoValue("the formula needs more than " + MAX_DIGITS + " digits");
            }
            return of(closed, Math.min(MAX_DIGITS, 7 * digits));
        } catch (ApfloatRuntimeException e) {
            throw new NoValue("a number in the formula is too large");
        } catch (ArithmeticException | IllegalArgumentException e) {
            throw new NoValue("the formula is undefined");
        }
    }

    private Apfloat value(Expr expr) {
        Apfloat value = compute(expr);
        if (value.precision() < SOUND_DIGITS) {
            throw new LossOfPrecisionException();
        }
        return value.precision() > digits ? value.precision(digits) : value;
    }

    private Apfloat compute(Expr expr) {
        if (expr instanceof Expr.Literal e) {
            return number(e.value());
        } else if (expr instanceof Expr.Name e && indices.containsKey(e.id())) {
            return value(indices.get(e.id()));
        } else if (expr instanceof Expr.Negation e) {
            return value(e.operand()).negate();
        } else if (expr instanceof Expr.Arithmetic e) {
            return arithmetic(e);
        } else if (expr instanceof Expr.Call e) {
            return call(e);
        } else if (expr instanceof Expr.Series e) {
            return series(e);
        } else if (expr instanceof Expr.Indicator && exact(expr) instanceof Expr.Literal e) {
            return number(e.value());
        }
        throw new NoValue("the formula is not a finite number");
    }

    private Expr exact(Expr expr) {
        return new Folding().fold(Exprs.substitute(expr, indices));
    }

    private Apfloat number(Rational value) {
        Apfloat numerator = new Apfloat(value.numerator(), digits);
        return value.isInteger() ? numerator : numerator.divide(new Apfloat(value.denominator(), digits));
    }

    private Apfloat arithmetic(Expr.Arithmetic e) {
        Apfloat left = value(e.left());
        return switch (e.operator()) {
            case ADD -> add(left, value(e.right()));
            case SUBTRACT -> add(left, value(e.right()).negate());
            case MULTIPLY -> left.multiply(value(e.right()));
            case DIVIDE -> left.divide(value(e.right()));
            case MODULO -> {
                Apfloat divisor = value(e.right());
                yield add(left, divisor.multiply(floor(left.divide(divisor))).negate());
            }
            case POWER -> power(left, e.right());
        };
    }

    private Apfloat add(Apfloat left, Apfloat right) {
        Apfloat sum = left.add(right);
        if (left.signum() == 0 || (sum.signum() != 0 && sum.precision() >= SOUND_DIGITS)) {
            return sum;
        } else if (digits >= MAX_DIGITS) {
            return Apfloat.ZERO;
        }
        throw new LossOfPrecisionException();
    }

    private Apfloat power(Apfloat base, Expr exponent) {
        if (!(exact(exponent) instanceof Expr.Literal e) || !e.value().isInteger()) {
            return base.signum() == 0 ? base : ApfloatMath.exp(log(base).multiply(value(exponent)));
        } else if (e.value().signum() == 0) {
            return Apfloat.ONE;
        } else if (base.signum() == 0) {
            return ApfloatMath.pow(base, e.value().signum());
        } else if (e.value().bitLength() < Integer.SIZE) {
            return ApfloatMath.pow(base, e.value().numerator().longValue());
        }
        Apfloat size = ApfloatMath.exp(log(ApfloatMath.abs(base)).multiply(number(e.value())));
        return base.signum() < 0 && e.value().numerator().testBit(0) ? size.negate() : size;
    }

    /** An argument that only looks like 1 at this precision must not give an exact 0. */
    private Apfloat log(Apfloat x) {
        return add(x, Apfloat.ONE.negate()).signum() == 0 ? Apfloat.ZERO : ApfloatMath.log(x);
    }

    private Apfloat floor(Apfloat x) {
        if (x.signum() != 0 && x.scale() + SOUND_DIGITS > x.precision()) {
            throw new LossOfPrecisionException();
        }
        Apint nearest = x.add(new Apfloat("0.5", digits)).floor();
        return add(x, nearest.negate()).signum() < 0 ? nearest.subtract(Apint.ONE) : nearest;
    }

    private Apfloat call(Expr.Call call) {
        List<Apfloat> arguments = call.arguments().stream().map(this::value).toList();
        Apfloat x = arguments.get(0);
        return switch (call.function()) {
            case SQRT -> ApfloatMath.sqrt(x);
            case EXP -> ApfloatMath.exp(x);
            case LOG -> log(x);
            case SIN -> ApfloatMath.sin(x);
            case COS -> ApfloatMath.cos(x);
            case ATAN -> ApfloatMath.atan(x);
            case ABS -> ApfloatMath.abs(x);
            case MIN -> arguments.stream().reduce(x, ApfloatMath::min);
            case MAX -> arguments.stream().reduce(x, ApfloatMath::max);
            case FLOOR -> floor(x);
            case CEIL -> floor(x.negate()).negate();
            case HARMONIC -> harmonic(x, arguments.size() > 1 ? arguments.get(1) : Apfloat.ONE);
            case PAST -> throw new NoValue("the formula depends on the run");
        };
    }

    private Apfloat harmonic(Apfloat count, Apfloat order) {
        Apfloat n = count.floor().precision(digits);
        if (n.signum() <= 0) {
            return Apfloat.ZERO;
        }
        return order.compareTo(Apfloat.ONE) == 0 ? ApfloatMath.harmonicNumber(n) : ApfloatMath.harmonicNumber(n, order);
    }

    private Apfloat series(Expr.Series series) {
        if (!(exact(series.from()) instanceof Expr.Literal from)
                || !(exact(series.to()) instanceof Expr.Literal to)
                || to.value().minus(from.value()).compareTo(Rational.of(termsLeft)) > 0) {
            throw new NoValue("a series in the formula has too many terms");
        }
        boolean sum = series.fold() == Expr.Fold.SUM;
        BinaryOperator<Apfloat> combine = sum ? this::add : Apfloat::multiply;
        Map<String, Expr> outer = Map.copyOf(indices);
        Apfloat total = sum ? Apfloat.ZERO : Apfloat.ONE;
        for (Rational k = Rational.of(from.value().ceiling()); k.compareTo(to.value()) <= 0; k = k.plus(Rational.ONE)) {
            termsLeft -= digits / FIRST_DIGITS;
            indices.put(series.index(), new Expr.Literal(k));
            total = combine.apply(total, value(series.term()));
        }
        indices.clear();
        indices.putAll(outer);
        return total;
    }
}
