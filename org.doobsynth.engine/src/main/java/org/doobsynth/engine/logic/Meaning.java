package org.doobsynth.engine.logic;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Roots;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Expr;

/** The value of an expression of the IR, given the value of each name. Where a divisor is zero it means nothing. */
public final class Meaning {
    private final Function<String, Fraction> names;
    private final Function<Expr.Quantity, Piecewise> quantities;
    private final int depth;

    public Meaning(Function<String, Fraction> names) {
        this(names, quantity -> {
            throw new Unsolved("a quantity stands inside another");
        });
    }

    public Meaning(Function<String, Fraction> names, Function<Expr.Quantity, Piecewise> quantities) {
        this(names, quantities, 0);
    }

    private Meaning(Function<String, Fraction> names, Function<Expr.Quantity, Piecewise> quantities, int depth) {
        this.names = names;
        this.quantities = quantities;
        this.depth = depth;
    }

    public Formula condition(Expr expr) {
        if (expr instanceof Expr.Truth truth) {
            return truth.value() ? Formula.TRUE : Formula.FALSE;
        } else if (expr instanceof Expr.Not not) {
            return condition(not.operand()).not();
        } else if (expr instanceof Expr.Comparison comparison) {
            return compare(comparison.relation(), number(comparison.left()).minus(number(comparison.right())));
        } else if (expr instanceof Expr.Logic logic) {
            Formula left = condition(logic.left());
            return switch (logic.connective()) {
                case AND -> left.isFalse() ? left : left.and(condition(logic.right()));
                case OR -> left.isTrue() ? left : left.or(condition(logic.right()));
                case IMPLIES -> left.isFalse() ? Formula.TRUE : left.implies(condition(logic.right()));
            };
        }
        return compare(Expr.Relation.UNEQUAL, number(expr));
    }

    private static Formula compare(Expr.Relation relation, Piecewise difference) {
        return difference.satisfies(value -> switch (relation) {
            case EQUAL -> Formula.zero(value);
            case UNEQUAL -> Formula.zero(value).not();
            case LESS -> Formula.positive(value.negate());
            case AT_MOST -> Formula.nonnegative(value.negate());
            case GREATER -> Formula.positive(value);
            case AT_LEAST -> Formula.nonnegative(value);
        });
    }

    /** The value of a number, or the indicator of a condition. */
    public Piecewise number(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return Piecewise.of(Fraction.of(literal.value()));
        } else if (expr instanceof Expr.Name name) {
            return Piecewise.of(names.apply(name.id()));
        } else if (expr instanceof Expr.Negation negation) {
            return Piecewise.ZERO.minus(number(negation.operand()));
        } else if (expr instanceof Expr.Arithmetic arithmetic) {
            return arithmetic(arithmetic.operator(), number(arithmetic.left()), number(arithmetic.right()));
        } else if (expr instanceof Expr.Call call) {
            return call(
                    call.function(), call.arguments().stream().map(this::number).toList());
        } else if (expr instanceof Expr.Series series) {
            return series(series);
        } else if (expr instanceof Expr.Quantity quantity) {
            return quantities.apply(quantity);
        } else if (expr instanceof Expr.Infinity) {
            throw new Unsolved("inf stands inside arithmetic");
        }
        return Piecewise.of(condition(expr instanceof Expr.Indicator it ? it.condition() : expr), Fraction.ONE);
    }

    private static Piecewise arithmetic(Expr.Operator operator, Piecewise left, Piecewise right) {
        return switch (operator) {
            case ADD -> left.plus(right);
            case SUBTRACT -> left.minus(right);
            case MULTIPLY -> left.times(right);
            case DIVIDE -> left.times(unary(right, Meaning::inverse));
            case MODULO ->
                binary(left, right, (a, b) -> b.isZero() ? b : Functions.apply(Symbol.Operation.MODULO, a, b));
            case POWER ->
                new Piecewise(left.cases()).flatMap((when, base) -> new Piecewise(right.cases())
                        .flatMap((also, exponent) -> power(base, exponent).where(when.and(also))));
        };
    }

    /** Taking {@code r^(n - 1)} apart divides by {@code r}, so a base that may be zero gets a case of its own. */
    private static Piecewise power(Fraction base, Fraction exponent) {
        Fraction apart = Functions.power(base, exponent);
        boolean whole = exponent.isNumber()
                || !exponent.isInteger()
                || (exponent.numerator().size() == 1
                        && exponent.numerator().leadingCoefficient().signum() > 0
                        && exponent.names().stream().allMatch(name -> name.is(Symbol.Role.PARAMETER)));
        Formula zero = whole || base.isZero() ? Formula.FALSE : Formula.zero(base);
        return Piecewise.of(zero.not(), apart).plus(Piecewise.of(zero.and(Formula.zero(exponent)), Fraction.ONE));
    }

    /** Clearing a square root from a sum multiplies by its conjugate, which may be zero where the sum is not. */
    private static Fraction inverse(Fraction divisor) {
        if (divisor.numerator().size() > 1
                && divisor.numerator().symbols().stream()
                        .anyMatch(symbol -> symbol.form() instanceof Symbol.Root
                                && !symbol.names().isEmpty())) {
            return Functions.apply(Symbol.Operation.POWER, divisor, Fraction.of(-1));
        }
        return divisor.isZero() ? divisor : divisor.inverse();
    }

    private Piecewise call(Expr.Builtin function, List<Piecewise> arguments) {
        Piecewise first = arguments.get(0);
        return switch (function) {
            case SQRT -> unary(first, Roots::sqrt);
            case EXP, LOG, SIN, COS, ATAN, FLOOR ->
                unary(first, value -> Functions.apply(Symbol.Operation.valueOf(function.name()), value));
            case CEIL -> unary(first, Functions::ceiling);
            case ABS -> extreme(first, Piecewise.ZERO.minus(first), Expr.Relation.AT_LEAST);
            case MIN ->
                arguments.stream()
                        .reduce((a, b) -> extreme(a, b, Expr.Relation.AT_MOST))
                        .orElseThrow();
            case MAX ->
                arguments.stream()
                        .reduce((a, b) -> extreme(a, b, Expr.Relation.AT_LEAST))
                        .orElseThrow();
            case HARMONIC ->
                binary(first, arguments.size() > 1 ? arguments.get(1) : Piecewise.ONE, (to, order) -> {
                    Symbol index = Functions.index(depth);
                    Fraction term = Functions.power(index.value(), order.negate());
                    return Functions.series(Expr.Fold.SUM, index, term, Fraction.ONE, Functions.floor(to));
                });
            case PAST -> throw new Unsolved("past is for display alone");
        };
    }

    private Piecewise series(Expr.Series series) {
        Symbol index = Functions.index(depth);
        Meaning inside =
                new Meaning(id -> id.equals(series.index()) ? index.value() : names.apply(id), quantities, depth + 1);
        Fraction term = inside.number(series.term())
                .plain()
                .orElseThrow(() -> new Unsolved("the term of a series is defined by cases"));
        return binary(number(series.from()), number(series.to()), (from, to) -> {
            if (!from.isInteger() || !to.isInteger()) {
                throw new Unsolved("the ends of a series are not known to be integers");
            }
            return Functions.series(series.fold(), index, term, from, to);
        });
    }

    private static Piecewise extreme(Piecewise a, Piecewise b, Expr.Relation prefersFirst) {
        Formula first = compare(prefersFirst, a.minus(b));
        return a.where(first).plus(b.where(first.not()));
    }

    private static Piecewise unary(Piecewise argument, UnaryOperator<Fraction> function) {
        return new Piecewise(argument.cases()).flatMap((when, value) -> Piecewise.of(when, function.apply(value)));
    }

    private static Piecewise binary(Piecewise left, Piecewise right, BinaryOperator<Fraction> function) {
        return new Piecewise(left.cases())
                .flatMap((when, a) -> unary(right, b -> function.apply(a, b)).where(when));
    }
}
