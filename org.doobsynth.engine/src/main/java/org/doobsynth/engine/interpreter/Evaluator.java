package org.doobsynth.engine.interpreter;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Rational;

/** Evaluates expressions on exact numbers. It throws {@link ArithmeticException} where there is no rational value. */
public record Evaluator(Map<String, Rational> parameters, Map<String, Rational> state) {
    private static final int MOST_BITS = 20_000;

    public boolean holds(Expr expr) {
        if (expr instanceof Expr.Truth truth) {
            return truth.value();
        } else if (expr instanceof Expr.Not not) {
            return !holds(not.operand());
        } else if (expr instanceof Expr.Comparison comparison) {
            return comparison.relation().holds(number(comparison.left()).compareTo(number(comparison.right())));
        } else if (expr instanceof Expr.Logic logic) {
            return switch (logic.connective()) {
                case AND -> holds(logic.left()) && holds(logic.right());
                case OR -> holds(logic.left()) || holds(logic.right());
                case IMPLIES -> !holds(logic.left()) || holds(logic.right());
            };
        }
        return number(expr).signum() != 0;
    }

    public Rational number(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return literal.value();
        } else if (expr instanceof Expr.Name name) {
            Rational value = state.getOrDefault(name.id(), parameters.get(name.id()));
            if (value == null) {
                throw new ArithmeticException(name.id() + " is not set");
            }
            return value;
        } else if (expr instanceof Expr.Negation negation) {
            return number(negation.operand()).negate();
        } else if (expr instanceof Expr.Arithmetic arithmetic) {
            Rational value = apply(arithmetic.operator(), number(arithmetic.left()), number(arithmetic.right()));
            if (value.bitLength() > MOST_BITS) {
                throw new ArithmeticException("a number is too large");
            }
            return value;
        } else if (expr instanceof Expr.Call call) {
            return apply(
                    call.function(), call.arguments().stream().map(this::number).toList());
        } else if (expr instanceof Expr.Series || expr instanceof Expr.Quantity || expr instanceof Expr.Infinity) {
            throw new ArithmeticException("no program computes " + Printer.text(expr));
        }
        return holds(expr instanceof Expr.Indicator it ? it.condition() : expr) ? Rational.ONE : Rational.ZERO;
    }

    private static Rational apply(Expr.Operator operator, Rational left, Rational right) {
        return switch (operator) {
            case ADD -> left.plus(right);
            case SUBTRACT -> left.minus(right);
            case MULTIPLY -> left.times(right);
            case DIVIDE -> left.over(right);
            case MODULO -> left.modulo(right);
            case POWER ->
                left.pow(right.smallInteger(Math.max(1, MOST_BITS / left.bitLength()))
                        .orElseThrow(() -> new ArithmeticException("a power is too large, or irrational")));
        };
    }

    private static Rational apply(Expr.Builtin function, List<Rational> arguments) {
        Rational first = arguments.get(0);
        return switch (function) {
            case ABS -> first.abs();
            case MIN -> Collections.min(arguments);
            case MAX -> Collections.max(arguments);
            case FLOOR -> Rational.of(first.floor());
            case CEIL -> Rational.of(first.ceiling());
            default -> throw new ArithmeticException("the value may be irrational");
        };
    }
}
