package org.doobsynth.engine.symja;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Rational;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IRational;

/** Builds expressions, and folds what is constant in them with Symja's numbers. */
public final class Terms {
    public static final Expr ZERO = Expr.number(0);
    public static final Expr ONE = Expr.number(1);
    private static final int MOST_BITS = 100_000;
    private static final int MOST_NUMERIC_TERMS = 400;
    private static final int MOST_SYMBOLIC_TERMS = 12;

    private Terms() {}

    static IRational number(Expr.Literal literal) {
        Rational value = literal.value();
        return value.isInteger() ? F.ZZ(value.numerator()) : F.QQ(F.ZZ(value.numerator()), F.ZZ(value.denominator()));
    }

    static Expr literal(IRational number) {
        return new Expr.Literal(new Rational(number.toBigNumerator(), number.toBigDenominator()));
    }

    /** The value, if it is an integer of at most the given magnitude. */
    public static OptionalInt small(Expr expr, int limit) {
        return expr instanceof Expr.Literal literal ? literal.value().smallInteger(limit) : OptionalInt.empty();
    }

    public static Expr plus(Expr left, Expr right) {
        return step(new Expr.Arithmetic(Expr.Operator.ADD, left, right));
    }

    public static Expr minus(Expr left, Expr right) {
        return step(new Expr.Arithmetic(Expr.Operator.SUBTRACT, left, right));
    }

    public static Expr times(Expr left, Expr right) {
        return step(new Expr.Arithmetic(Expr.Operator.MULTIPLY, left, right));
    }

    public static Expr over(Expr left, Expr right) {
        return step(new Expr.Arithmetic(Expr.Operator.DIVIDE, left, right));
    }

    public static Expr power(Expr base, Expr exponent) {
        return step(new Expr.Arithmetic(Expr.Operator.POWER, base, exponent));
    }

    public static Expr negate(Expr value) {
        return step(new Expr.Negation(value));
    }

    public static Expr call(Expr.Builtin function, Expr... arguments) {
        return step(new Expr.Call(function, List.of(arguments)));
    }

    public static Expr compare(Expr left, Expr.Relation relation, Expr right) {
        return step(new Expr.Comparison(relation, left, right));
    }

    public static Expr not(Expr condition) {
        return step(new Expr.Not(condition));
    }

    public static Expr and(Expr left, Expr right) {
        return step(new Expr.Logic(Expr.Connective.AND, left, right));
    }

    public static Expr or(Expr left, Expr right) {
        return step(new Expr.Logic(Expr.Connective.OR, left, right));
    }

    /** Replaces free names, all at once, and folds. No value may mention the index of a series. */
    public static Expr at(Expr expr, Map<String, Expr> values) {
        return fold(Exprs.substitute(expr, values));
    }

    public static Expr fold(Expr expr) {
        return step(Exprs.mapChildren(expr, Terms::fold));
    }

    private static Expr step(Expr expr) {
        if (expr instanceof Expr.Arithmetic e) {
            return arithmetic(e);
        } else if (expr instanceof Expr.Negation e && e.operand() instanceof Expr.Literal value) {
            return literal(number(value).negate());
        } else if (expr instanceof Expr.Comparison e
                && e.left() instanceof Expr.Literal left
                && e.right() instanceof Expr.Literal right) {
            return new Expr.Truth(
                    e.relation().holds(number(left).subtract(number(right)).complexSign()));
        } else if (expr instanceof Expr.Not e) {
            return e.operand() instanceof Expr.Truth truth
                    ? new Expr.Truth(!truth.value())
                    : e.operand() instanceof Expr.Not twice ? twice.operand() : expr;
        } else if (expr instanceof Expr.Logic e) {
            return logic(e);
        } else if (expr instanceof Expr.Indicator e && e.condition() instanceof Expr.Truth truth) {
            return truth.value() ? ONE : ZERO;
        } else if (expr instanceof Expr.Call e) {
            return function(e);
        }
        return expr instanceof Expr.Series e ? series(e) : expr;
    }

    private static Expr arithmetic(Expr.Arithmetic e) {
        Expr left = e.left();
        Expr right = e.right();
        if (left instanceof Expr.Literal a && right instanceof Expr.Literal b) {
            IRational x = number(a);
            IRational y = number(b);
            OptionalInt exponent = small(b, MOST_BITS / a.value().bitLength());
            return switch (e.operator()) {
                case ADD -> literal(x.add(y));
                case SUBTRACT -> literal(x.subtract(y));
                case MULTIPLY -> literal(x.multiply(y));
                case DIVIDE -> y.isZero() ? e : literal(x.multiply(y.inverse()));
                case MODULO ->
                    y.isZero()
                            ? e
                            : literal(x.subtract(
                                    y.multiply(x.multiply(y.inverse()).floor())));
                case POWER ->
                    x.isOne() || y.isZero()
                            ? ONE
                            : x.isZero()
                                    ? (y.isPositive() ? ZERO : e)
                                    : exponent.isPresent()
                                            ? literal((y.isNegative() ? x.inverse() : x)
                                                    .powerRational(Math.abs(exponent.getAsInt())))
                                            : e;
            };
        }
        return switch (e.operator()) {
            case ADD -> left.equals(ZERO) ? right : right.equals(ZERO) ? left : e;
            case SUBTRACT -> right.equals(ZERO) ? left : left.equals(right) && !dividesByZero(e) ? ZERO : e;
            case MULTIPLY ->
                (left.equals(ZERO) || right.equals(ZERO)) && !dividesByZero(e)
                        ? ZERO
                        : left.equals(ONE) ? right : right.equals(ONE) ? left : e;
            case DIVIDE -> right.equals(ONE) ? left : e;
            case POWER -> right.equals(ZERO) || left.equals(ONE) ? ONE : right.equals(ONE) ? left : e;
            case MODULO -> e;
        };
    }

    private static boolean dividesByZero(Expr expr) {
        return (expr instanceof Expr.Arithmetic e
                        && e.operator() == Expr.Operator.DIVIDE
                        && e.right().equals(ZERO))
                || Exprs.children(expr).stream().anyMatch(Terms::dividesByZero);
    }

    private static Expr logic(Expr.Logic e) {
        if (e.connective() == Expr.Connective.IMPLIES) {
            return or(not(e.left()), e.right());
        }
        Expr neutral = e.connective() == Expr.Connective.AND ? Expr.TRUE : Expr.FALSE;
        if (e.left() instanceof Expr.Truth) {
            return e.left().equals(neutral) ? e.right() : e.left();
        }
        return e.right() instanceof Expr.Truth ? (e.right().equals(neutral) ? e.left() : e.right()) : e;
    }

    private static Expr function(Expr.Call e) {
        Expr first = e.arguments().get(0);
        if (e.function() == Expr.Builtin.HARMONIC) {
            Expr order = e.arguments().size() > 1 ? e.arguments().get(1) : ONE;
            Expr.Name index = new Expr.Name("#harmonic");
            return series(new Expr.Series(Expr.Fold.SUM, over(ONE, power(index, order)), index.id(), ONE, first));
        } else if (e.function() == Expr.Builtin.SQRT) {
            return power(first, over(ONE, Expr.number(2)));
        } else if (!(first instanceof Expr.Literal)) {
            return e;
        }
        IRational x = number((Expr.Literal) first);
        return switch (e.function()) {
            case FLOOR -> literal(x.floor());
            case CEIL -> literal(x.negate().floor().negate());
            case ABS -> literal(x.abs());
            case EXP, COS -> x.isZero() ? ONE : e;
            case SIN, ATAN -> x.isZero() ? ZERO : e;
            case LOG -> x.isOne() ? ZERO : e;
            case MIN, MAX -> extreme(e);
            default -> e;
        };
    }

    private static Expr extreme(Expr.Call e) {
        Expr.Relation better = e.function() == Expr.Builtin.MIN ? Expr.Relation.LESS : Expr.Relation.GREATER;
        return e.arguments().stream().allMatch(Expr.Literal.class::isInstance)
                ? e.arguments().stream()
                        .reduce((best, next) -> compare(next, better, best).equals(Expr.TRUE) ? next : best)
                        .orElseThrow()
                : e;
    }

    private static Expr series(Expr.Series e) {
        OptionalInt from = small(e.from(), Integer.MAX_VALUE / 2);
        OptionalInt to = small(e.to(), Integer.MAX_VALUE / 2);
        int most = Exprs.names(e).isEmpty() ? MOST_NUMERIC_TERMS : MOST_SYMBOLIC_TERMS;
        return from.isPresent() && to.isPresent() && to.getAsInt() - from.getAsInt() < most
                ? writtenOut(e, e.from(), to.getAsInt() - from.getAsInt() + 1)
                : e;
    }

    /** So many terms of a series, from the given index on. */
    static Expr writtenOut(Expr.Series series, Expr from, int count) {
        boolean sum = series.fold() == Expr.Fold.SUM;
        Expr total = sum ? ZERO : ONE;
        for (int i = 0; i < count; i++) {
            Expr term = at(series.term(), Map.of(series.index(), plus(from, Expr.number(i))));
            total = sum ? plus(total, term) : times(total, term);
        }
        return total;
    }
}
