package org.doobsynth.engine.logic;

import java.util.ArrayList;
import java.util.List;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;

/** Builds sums and products of expressions with no {@code 1*}, no {@code + -} and no {@code + 0}. */
public final class Signed {
    private static final Expr ZERO = Expr.number(0);
    private static final Expr ONE = Expr.number(1);

    private Signed() {}

    /** The sum, which opens with a positive term if there is one. */
    public static Expr sum(List<Expr> terms) {
        List<Expr> ordered = new ArrayList<>(terms);
        ordered.stream().filter(term -> !isNegative(term)).findFirst().ifPresent(first -> {
            ordered.remove(first);
            ordered.add(0, first);
        });
        return ordered.stream().reduce(ZERO, Signed::plus);
    }

    public static Expr plus(Expr left, Expr right) {
        if (left.equals(ZERO) || right.equals(ZERO)) {
            return left.equals(ZERO) ? right : left;
        } else if (right instanceof Expr.Arithmetic sum && Printer.level(sum) == Printer.Level.SUM) {
            return new Expr.Arithmetic(sum.operator(), plus(left, sum.left()), sum.right());
        }
        return isNegative(right)
                ? new Expr.Arithmetic(Expr.Operator.SUBTRACT, left, negate(right))
                : new Expr.Arithmetic(Expr.Operator.ADD, left, right);
    }

    public static Expr negate(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return new Expr.Literal(literal.value().negate());
        } else if (expr instanceof Expr.Negation negation) {
            return negation.operand();
        } else if (expr instanceof Expr.Arithmetic product && isProduct(product)) {
            return new Expr.Arithmetic(product.operator(), negate(product.left()), product.right());
        }
        return new Expr.Negation(expr);
    }

    public static Expr times(Expr left, Expr right) {
        if (left.equals(ONE) || right.equals(ONE)) {
            return left.equals(ONE) ? right : left;
        } else if (isNegative(left)) {
            return negate(times(negate(left), right));
        } else if (right instanceof Expr.Negation negation) {
            return negate(times(left, negation.operand()));
        } else if (left instanceof Expr.Arithmetic quotient && quotient.operator() == Expr.Operator.DIVIDE) {
            return over(times(quotient.left(), right), quotient.right());
        } else if (right instanceof Expr.Arithmetic product && isProduct(product)) {
            return new Expr.Arithmetic(product.operator(), times(left, product.left()), product.right());
        }
        return new Expr.Arithmetic(Expr.Operator.MULTIPLY, left, right);
    }

    public static Expr over(Expr left, Expr right) {
        return right.equals(ONE) ? left : new Expr.Arithmetic(Expr.Operator.DIVIDE, left, right);
    }

    static boolean isNegative(Expr expr) {
        if (expr instanceof Expr.Arithmetic product && isProduct(product)) {
            return isNegative(product.left());
        }
        return expr instanceof Expr.Negation
                || (expr instanceof Expr.Literal literal && literal.value().signum() < 0);
    }

    private static boolean isProduct(Expr.Arithmetic expr) {
        return expr.operator() == Expr.Operator.MULTIPLY || expr.operator() == Expr.Operator.DIVIDE;
    }
}
