package org.doobsynth.engine.evaluation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Rational;

/** Computes the rational parts of an expression and decides its closed conditions. All of it keeps the value. */
final class Folding {
    private static final int MAX_TERMS = 5_000;

    private int termsLeft = 10 * MAX_TERMS;

    Expr fold(Expr expr) {
        if (expr instanceof Expr.Logic logic) {
            return logic(logic);
        } else if (expr instanceof Expr.Series series) {
            return series(series);
        } else if (expr instanceof Expr.Arithmetic e
                && e.operator() == Expr.Operator.MULTIPLY
                && e.left() instanceof Expr.Indicator guard
                && fold(guard.condition()).equals(Expr.FALSE)) {
            // [c]*e is how a formula guards an e that is undefined where c fails.
            return Expr.number(0);
        }
        Expr folded = Exprs.mapChildren(expr, this::fold);
        if (folded instanceof Expr.Negation e) {
            return ExactArithmetic.negate(e.operand());
        } else if (folded instanceof Expr.Arithmetic e) {
            return ExactArithmetic.apply(e);
        } else if (folded instanceof Expr.Comparison e) {
            OptionalInt sign = compare(e.left(), e.right());
            return sign.isPresent() ? new Expr.Truth(e.relation().holds(sign.getAsInt())) : e;
        } else if (folded instanceof Expr.Not e && e.operand() instanceof Expr.Truth truth) {
            return new Expr.Truth(!truth.value());
        } else if (folded instanceof Expr.Indicator e && e.condition() instanceof Expr.Truth truth) {
            return Expr.number(truth.value() ? 1 : 0);
        } else if (folded instanceof Expr.Call e) {
            return call(e);
        }
        return folded;
    }

    private Expr logic(Expr.Logic logic) {
        Expr left = fold(logic.left());
        if (left instanceof Expr.Truth truth) {
            return switch (logic.connective()) {
                case AND -> truth.value() ? fold(logic.right()) : Expr.FALSE;
                case OR -> truth.value() ? Expr.TRUE : fold(logic.right());
                case IMPLIES -> truth.value() ? fold(logic.right()) : Expr.TRUE;
            };
        }
        Expr right = fold(logic.right());
        if (right instanceof Expr.Truth truth) {
            return switch (logic.connective()) {
                case AND -> truth.value() ? left : Expr.FALSE;
                case OR -> truth.value() ? Expr.TRUE : left;
                case IMPLIES -> truth.value() ? Expr.TRUE : new Expr.Not(left);
            };
        }
        return new Expr.Logic(logic.connective(), left, right);
    }

    private static OptionalInt compare(Expr left, Expr right) {
        if (left instanceof Expr.Literal a && right instanceof Expr.Literal b) {
            return OptionalInt.of(a.value().compareTo(b.value()));
        } else if (!Exprs.names(left).isEmpty() || !Exprs.names(right).isEmpty()) {
            return OptionalInt.empty();
        } else if (ExactArithmetic.infinity(left) != 0 || ExactArithmetic.infinity(right) != 0) {
            return OptionalInt.of(Integer.compare(ExactArithmetic.infinity(left), ExactArithmetic.infinity(right)));
        }
        return OptionalInt.of(Approximation.of(new Expr.Arithmetic(Expr.Operator.SUBTRACT, left, right))
                .signum());
    }

    private Expr call(Expr.Call call) {
        List<Expr> arguments = call.arguments();
        Expr first = arguments.get(0);
        return switch (call.function()) {
            case MIN -> extreme(call, -1);
            case MAX -> extreme(call, 1);
            case HARMONIC -> {
                Expr order = arguments.size() > 1 ? arguments.get(1) : Expr.number(1);
                Expr term = new Expr.Arithmetic(Expr.Operator.POWER, new Expr.Name("#"), new Expr.Negation(order));
                Expr sum = series(new Expr.Series(Expr.Fold.SUM, term, "#", Expr.number(1), first));
                yield sum instanceof Expr.Literal ? sum : call;
            }
            default ->
                first instanceof Expr.Literal e
                        ? ExactArithmetic.apply(call.function(), e.value())
                                .<Expr>map(Expr.Literal::new)
                                .orElse(call)
                        : call;
        };
    }

    private static Expr extreme(Expr.Call call, int direction) {
        Expr best = call.arguments().get(0);
        for (Expr next : call.arguments().subList(1, call.arguments().size())) {
            OptionalInt sign = compare(next, best);
            if (sign.isEmpty()) {
                return call;
            }
            best = sign.getAsInt() * direction > 0 ? next : best;
        }
        return best;
    }

    private Expr series(Expr.Series series) {
        Expr from = fold(series.from());
        Expr to = fold(series.to());
        Optional<Expr> total = from instanceof Expr.Literal first && to instanceof Expr.Literal last
                ? total(series, Rational.of(first.value().ceiling()), last.value())
                : Optional.empty();
        return total.orElseGet(
                () -> new Expr.Series(series.fold(), foldIfDefined(series.term()), series.index(), from, to));
    }

    /** The term of a series that may be empty need not have a value. */
    private Expr foldIfDefined(Expr term) {
        try {
            return fold(term);
        } catch (NoValue e) {
            return term;
        }
    }

    private Optional<Expr> total(Expr.Series series, Rational first, Rational last) {
        if (last.minus(first).compareTo(Rational.of(MAX_TERMS)) > 0) {
            return Optional.empty();
        }
        boolean sum = series.fold() == Expr.Fold.SUM;
        Rational total = sum ? Rational.ZERO : Rational.ONE;
        for (Rational k = first; k.compareTo(last) <= 0; k = k.plus(Rational.ONE)) {
            Expr term = Exprs.substitute(series.term(), Map.of(series.index(), new Expr.Literal(k)));
            if (--termsLeft < 0
                    || total.bitLength() > ExactArithmetic.MAX_BITS
                    || !(fold(term) instanceof Expr.Literal value)) {
                return Optional.empty();
            }
            total = sum ? total.plus(value.value()) : total.times(value.value());
        }
        return Optional.of(new Expr.Literal(total));
    }
}
