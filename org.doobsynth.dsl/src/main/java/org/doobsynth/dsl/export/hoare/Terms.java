package org.doobsynth.dsl.export.hoare;

import static org.doobsynth.dsl.export.hoare.Term.condition;
import static org.doobsynth.dsl.export.hoare.Term.operation;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Rational;

/** Gives expressions their types, and reduces them to the operations that the provers have. */
final class Terms {
    /** The solvers know nothing of powers, so a constant one is multiplied out while it stays this small. */
    private static final BigInteger LARGEST_PRODUCT = BigInteger.valueOf(1024);

    private static final Term ZERO = new Term.Numeral(BigInteger.ZERO, Sort.INT);
    private static final Term ONE = new Term.Numeral(BigInteger.ONE, Sort.INT);

    private final Map<String, Term.Var> variables;
    private final Map<Expr.Series, Integer> series = new HashMap<>();

    Terms(Map<String, Term.Var> variables) {
        this.variables = variables;
    }

    Term.Var variable(String id) {
        return Objects.requireNonNull(variables.get(id), id);
    }

    Term all(List<Expr> conditions) {
        return Term.all(conditions.stream().map(this::of).toList());
    }

    Term of(Expr expr) {
        if (expr instanceof Expr.Literal e) {
            return number(e.value());
        } else if (expr instanceof Expr.Truth e) {
            return e.value() ? Truth.TRUE : Truth.FALSE;
        } else if (expr instanceof Expr.Name e) {
            return variable(e.id());
        } else if (expr instanceof Expr.Series e) {
            return series(e);
        }
        List<Term> parts = Exprs.children(expr).stream().map(this::of).toList();
        if (expr instanceof Expr.Negation) {
            return negated(parts.get(0));
        } else if (expr instanceof Expr.Arithmetic e) {
            return arithmetic(e.operator(), parts.get(0), parts.get(1));
        } else if (expr instanceof Expr.Comparison e) {
            return comparison(e.relation(), parts.get(0), parts.get(1));
        } else if (expr instanceof Expr.Not) {
            return condition(Op.NOT, parts.get(0));
        } else if (expr instanceof Expr.Logic e) {
            return switch (e.connective()) {
                case AND -> Term.all(parts);
                case OR -> Term.any(parts);
                case IMPLIES -> condition(Op.IMPLIES, parts.get(0), parts.get(1));
            };
        } else if (expr instanceof Expr.Indicator) {
            return operation(Op.CONDITIONAL, parts.get(0), ONE, ZERO);
        } else if (expr instanceof Expr.Call e) {
            return call(e.function(), parts);
        }
        throw new IllegalArgumentException(Printer.text(expr) + " is no part of a program or a hint");
    }

    /** All that the provers learn of a sum or a product is which variables it depends on. */
    private Term series(Expr.Series fold) {
        int number = series.computeIfAbsent(fold, first -> series.size() + 1);
        return opaque(
                "series_" + number,
                Exprs.names(fold).stream().<Term>map(this::variable).toList());
    }

    private static Term number(Rational value) {
        Term numerator = new Term.Numeral(value.numerator(), Sort.INT);
        return value.isInteger() ? numerator : quotient(numerator, new Term.Numeral(value.denominator(), Sort.INT));
    }

    private static Term negated(Term term) {
        return term instanceof Term.Numeral numeral
                ? new Term.Numeral(numeral.value().negate(), numeral.sort())
                : operation(Op.NEGATE, term);
    }

    private static Term arithmetic(Expr.Operator operator, Term left, Term right) {
        Sort sort = wider(left, right);
        return switch (operator) {
            case ADD -> operation(Op.ADD, left.as(sort), right.as(sort));
            case SUBTRACT -> operation(Op.SUBTRACT, left.as(sort), right.as(sort));
            case MULTIPLY -> operation(Op.MULTIPLY, left.as(sort), right.as(sort));
            case DIVIDE -> quotient(left, right);
            case MODULO -> modulo(left.as(sort), right.as(sort));
            case POWER -> power(left, right);
        };
    }

    private static Term quotient(Term top, Term bottom) {
        return operation(Op.DIVIDE, top.as(Sort.REAL), bottom.as(Sort.REAL));
    }

    /** Our remainder has the sign of the divisor, and the provers' is never negative. */
    private static Term modulo(Term dividend, Term divisor) {
        if (divisor.sort() == Sort.REAL) {
            Term times = quotient(dividend, divisor).as(Sort.INT).as(Sort.REAL);
            return operation(Op.SUBTRACT, dividend, operation(Op.MULTIPLY, divisor, times));
        }
        Term positive = operation(Op.REMAINDER, dividend, divisor);
        Term negative = negated(operation(Op.REMAINDER, negated(dividend), negated(divisor)));
        if (divisor instanceof Term.Numeral numeral) {
            return numeral.value().signum() > 0 ? positive : negative;
        }
        return operation(Op.CONDITIONAL, condition(Op.LESS, ZERO, divisor), positive, negative);
    }

    private static Term power(Term base, Term exponent) {
        if (exponent instanceof Term.Numeral constant && isSmall(base, constant.value())) {
            int count = constant.value().abs().intValueExact();
            Term product = base instanceof Term.Numeral numeral
                    ? new Term.Numeral(numeral.value().pow(count), base.sort())
                    : Collections.nCopies(count, base).stream()
                            .reduce((left, right) -> operation(Op.MULTIPLY, left, right))
                            .orElse(ONE);
            return constant.value().signum() < 0 ? quotient(ONE, product) : product;
        }
        return exponent.sort() == Sort.INT
                ? new Term.Apply(Op.POWER, Sort.REAL, List.of(base.as(Sort.REAL), exponent))
                : opaque("power", List.of(base, exponent));
    }

    private static boolean isSmall(Term base, BigInteger exponent) {
        long size = base instanceof Term.Numeral numeral
                ? 1 + numeral.value().bitLength() / Long.SIZE
                : base.subterms().count();
        return exponent.abs().multiply(BigInteger.valueOf(size)).compareTo(LARGEST_PRODUCT) <= 0;
    }

    private static Term comparison(Expr.Relation relation, Term first, Term second) {
        Term left = first.as(wider(first, second));
        Term right = second.as(left.sort());
        return switch (relation) {
            case EQUAL -> condition(Op.EQUAL, left, right);
            case UNEQUAL -> condition(Op.UNEQUAL, left, right);
            case LESS -> condition(Op.LESS, left, right);
            case AT_MOST -> condition(Op.AT_MOST, left, right);
            case GREATER -> condition(Op.LESS, right, left);
            case AT_LEAST -> condition(Op.AT_MOST, right, left);
        };
    }

    private static Term call(Expr.Builtin function, List<Term> arguments) {
        Term first = arguments.get(0);
        return switch (function) {
            case FLOOR -> first.as(Sort.INT);
            case CEIL -> negated(negated(first).as(Sort.INT));
            case ABS -> extreme(Expr.Relation.AT_LEAST, List.of(first, negated(first)));
            case MIN -> extreme(Expr.Relation.AT_MOST, arguments);
            case MAX -> extreme(Expr.Relation.AT_LEAST, arguments);
            case HARMONIC -> opaque("harmonic", arguments.size() > 1 ? arguments : List.of(first, ONE));
            case SQRT, EXP, LOG, SIN, COS, ATAN, PAST -> opaque(function.name().toLowerCase(Locale.ROOT), arguments);
        };
    }

    private static Term extreme(Expr.Relation beats, List<Term> candidates) {
        return candidates.stream()
                .reduce((best, next) -> {
                    Sort sort = wider(best, next);
                    return operation(Op.CONDITIONAL, comparison(beats, best, next), best.as(sort), next.as(sort));
                })
                .orElseThrow();
    }

    private static Term opaque(String function, List<Term> arguments) {
        return new Term.Opaque(
                Names.OPAQUE + function,
                arguments.stream().map(argument -> argument.as(Sort.REAL)).toList());
    }

    private static Sort wider(Term left, Term right) {
        return left.sort() == right.sort() ? left.sort() : Sort.REAL;
    }
}
