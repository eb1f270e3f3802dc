package org.doobsynth.engine.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.doobsynth.engine.evaluation.Decimal;
import org.doobsynth.engine.evaluation.Evaluation;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.ir.Variable;

/** Turns expressions into functions of a run, so that no tree is walked and no name looked up in a loop. */
final class Terms {
    /** A number that depends on the state. An {@link ArithmeticException} says why it has no value. */
    interface Term {
        Scalar in(Run run);
    }

    private final Point point;
    private final Map<String, Integer> slots = new HashMap<>();

    Terms(Point point) {
        this.point = point;
    }

    int slot(String name) {
        return slots.computeIfAbsent(name, unused -> slots.size());
    }

    int size() {
        return slots.size();
    }

    /** Whether the expression only reads a variable. */
    boolean isVariable(Expr expr) {
        return expr instanceof Expr.Name name
                && !name.equals(Expr.TIME)
                && !point.values().containsKey(name.id());
    }

    Term number(Expr expr) {
        if (point.values().keySet().containsAll(Exprs.names(expr))
                && Evaluation.at(expr, point).orElse(expr) instanceof Expr.Literal constant
                && constant.value().bitLength() <= Scalar.MAX_BITS) {
            Scalar value = Scalar.of(constant.value());
            return run -> value;
        } else if (expr instanceof Expr.Name name) {
            return name.equals(Expr.TIME) ? run -> new Scalar.Small(run.time()) : variable(name.id());
        } else if (expr instanceof Expr.Negation e) {
            Term operand = number(e.operand());
            return run -> operand.in(run).negate();
        } else if (expr instanceof Expr.Arithmetic e) {
            return arithmetic(e.operator(), number(e.left()), number(e.right()));
        } else if (expr instanceof Expr.Call e) {
            return call(e, e.arguments().stream().map(this::number).toList());
        } else if (expr instanceof Expr.Series
                || expr instanceof Expr.Literal
                || expr instanceof Expr.Infinity
                || expr instanceof Expr.Quantity) {
            return evaluated(expr);
        }
        Predicate<Run> holds = condition(expr instanceof Expr.Indicator e ? e.condition() : expr);
        return run -> holds.test(run) ? Scalar.one() : Scalar.zero();
    }

    Predicate<Run> condition(Expr expr) {
        if (expr instanceof Expr.Truth e) {
            return run -> e.value();
        } else if (expr instanceof Expr.Not e) {
            return condition(e.operand()).negate();
        } else if (expr instanceof Expr.Logic e) {
            return switch (e.connective()) {
                case AND -> condition(e.left()).and(condition(e.right()));
                case OR -> condition(e.left()).or(condition(e.right()));
                case IMPLIES -> condition(e.left()).negate().or(condition(e.right()));
            };
        } else if (expr instanceof Expr.Comparison e) {
            Term left = number(e.left());
            Term right = number(e.right());
            return run -> e.relation().holds(left.in(run).compare(right.in(run)));
        }
        Term flag = number(expr);
        return run -> flag.in(run).compare(Scalar.zero()) != 0;
    }

    private Term variable(String id) {
        int slot = slot(id);
        return run -> {
            Scalar value = run.slots[slot];
            if (value == null) {
                throw new ArithmeticException(Variable.display(id) + " is read before it has a value");
            }
            return value;
        };
    }

    private static Term arithmetic(Expr.Operator operator, Term left, Term right) {
        return switch (operator) {
            case ADD -> run -> left.in(run).plus(right.in(run));
            case SUBTRACT -> run -> left.in(run).minus(right.in(run));
            case MULTIPLY -> run -> left.in(run).times(right.in(run));
            case DIVIDE -> run -> left.in(run).over(right.in(run));
            case MODULO -> run -> left.in(run).modulo(right.in(run));
            case POWER -> run -> left.in(run).pow(right.in(run));
        };
    }

    private Term call(Expr.Call call, List<Term> arguments) {
        Term first = arguments.get(0);
        return switch (call.function()) {
            case SQRT -> rounded(first, StrictMath::sqrt);
            case EXP -> rounded(first, StrictMath::exp);
            case LOG -> rounded(first, x -> x > 0 ? StrictMath.log(x) : Double.NaN);
            case SIN -> rounded(first, StrictMath::sin);
            case COS -> rounded(first, StrictMath::cos);
            case ATAN -> rounded(first, StrictMath::atan);
            case ABS -> reduce(List.of(first, run -> first.in(run).negate()), BinaryOperator.maxBy(Scalar::compare));
            case MIN -> reduce(arguments, BinaryOperator.minBy(Scalar::compare));
            case MAX -> reduce(arguments, BinaryOperator.maxBy(Scalar::compare));
            case FLOOR -> run -> first.in(run).floor();
            case CEIL -> run -> first.in(run).negate().floor().negate();
            case HARMONIC, PAST -> evaluated(call);
        };
    }

    private static Term rounded(Term argument, DoubleUnaryOperator function) {
        return run -> Scalar.rounded(function.applyAsDouble(argument.in(run).toDouble()));
    }

    private static Term reduce(List<Term> terms, BinaryOperator<Scalar> combine) {
        return run -> terms.stream().map(term -> term.in(run)).reduce(combine).orElseThrow();
    }

    /** The slow way, for what only answers and martingales are apt to hold. */
    private Term evaluated(Expr expr) {
        Map<String, Term> names = new HashMap<>();
        Exprs.names(expr).forEach(name -> names.put(name, number(new Expr.Name(name))));
        return run -> {
            Map<String, Rational> state = new HashMap<>();
            names.forEach((name, term) -> state.put(name, term.in(run).toRational()));
            Expr value = Evaluation.at(expr, new Point(state)).orElse(expr);
            return value instanceof Expr.Literal exact
                    ? Scalar.of(exact.value())
                    : Scalar.rounded(Decimal.of(value)
                            .orElseThrow(() -> new ArithmeticException(Printer.text(expr) + " has no value"))
                            .value());
        };
    }
}
