package org.doobsynth.engine.recheck;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.symja.Terms;

/** A part of an expression that is one of two simpler ones, as a condition decides. */
record Fork(Expr part, Expr condition, Expr then, Expr otherwise) {
    /** One function where a condition holds and another where it fails. Each is worked out only if it may count. */
    static Pieces branch(Facts facts, Expr condition, Function<Facts, Pieces> then, Function<Facts, Pieces> otherwise) {
        if (!facts.allows(condition)) {
            return otherwise.apply(facts);
        } else if (!facts.allows(Terms.not(condition))) {
            return then.apply(facts);
        }
        Pieces yes = then.apply(facts.and(condition));
        Pieces no = otherwise.apply(facts.and(Terms.not(condition)));
        return yes.equals(no) ? yes : yes.where(List.of(condition)).plus(no.where(List.of(Terms.not(condition))));
    }

    /** Goes on with the expressions in each case of their indicators, extremes and absolute values. */
    static Pieces each(List<Expr> exprs, Facts facts, BiFunction<List<Expr>, Facts, Pieces> rest) {
        facts.budget().check();
        return exprs.stream()
                .flatMap(expr -> in(expr, facts).stream())
                .findFirst()
                .map(fork -> branch(
                        facts,
                        fork.condition,
                        there -> each(fork.taking(exprs, fork.then), there, rest),
                        there -> each(fork.taking(exprs, fork.otherwise), there, rest)))
                .orElseGet(() -> rest.apply(exprs, facts));
    }

    /** The value of a number, or the indicator of a condition. */
    static Pieces value(Expr expr, Facts facts) {
        return each(List.of(number(expr)), facts, (values, there) -> Pieces.of(values.get(0)));
    }

    static Expr number(Expr expr) {
        boolean condition = expr instanceof Expr.Truth
                || expr instanceof Expr.Comparison
                || expr instanceof Expr.Not
                || expr instanceof Expr.Logic;
        return condition ? Terms.fold(new Expr.Indicator(expr)) : expr;
    }

    private List<Expr> taking(List<Expr> exprs, Expr choice) {
        return exprs.stream().map(expr -> Terms.fold(replaced(expr, choice))).toList();
    }

    private Expr replaced(Expr expr, Expr choice) {
        return expr.equals(part) ? choice : Exprs.mapChildren(expr, child -> replaced(child, choice));
    }

    /** The innermost fork. The term of a series is left alone, since its cases depend on the index. */
    private static Optional<Fork> in(Expr expr, Facts facts) {
        for (Expr child : expr instanceof Expr.Series e ? List.of(e.from(), e.to()) : Exprs.children(expr)) {
            Optional<Fork> inner = in(child, facts);
            if (inner.isPresent()) {
                return inner;
            }
        }
        if (expr instanceof Expr.Indicator e) {
            return Optional.of(new Fork(expr, e.condition(), Terms.ONE, Terms.ZERO));
        } else if (expr instanceof Expr.Call e) {
            return extreme(e);
        } else if (expr instanceof Expr.Arithmetic e
                && e.operator() == Expr.Operator.POWER
                && e.left().equals(Terms.ZERO)) {
            return Optional.of(
                    new Fork(expr, Terms.compare(e.right(), Expr.Relation.EQUAL, Terms.ZERO), Terms.ONE, Terms.ZERO));
        }
        return expr instanceof Expr.Arithmetic e && e.operator() == Expr.Operator.MODULO
                ? wrapping(e, facts)
                : Optional.empty();
    }

    private static Optional<Fork> extreme(Expr.Call call) {
        List<Expr> arguments = call.arguments();
        Expr first = arguments.get(0);
        if (call.function() == Expr.Builtin.ABS) {
            return Optional.of(new Fork(
                    call, Terms.compare(first, Expr.Relation.AT_LEAST, Terms.ZERO), first, Terms.negate(first)));
        } else if (call.function() != Expr.Builtin.MIN && call.function() != Expr.Builtin.MAX) {
            return Optional.empty();
        } else if (arguments.size() == 1) {
            return Optional.of(new Fork(call, Expr.TRUE, first, first));
        }
        List<Expr> withoutSecond = new ArrayList<>(arguments);
        withoutSecond.remove(1);
        Expr.Relation better = call.function() == Expr.Builtin.MIN ? Expr.Relation.AT_MOST : Expr.Relation.AT_LEAST;
        return Optional.of(new Fork(
                call,
                Terms.compare(first, better, arguments.get(1)),
                new Expr.Call(call.function(), withoutSecond),
                new Expr.Call(call.function(), arguments.subList(1, arguments.size()))));
    }

    /** A remainder that is proved to wrap round at most once is linear on each side. */
    private static Optional<Fork> wrapping(Expr.Arithmetic remainder, Facts facts) {
        Expr value = remainder.left();
        Expr divisor = remainder.right();
        Expr near = Terms.and(
                Terms.compare(Terms.negate(divisor), Expr.Relation.AT_MOST, value),
                Terms.compare(value, Expr.Relation.LESS, Terms.plus(divisor, divisor)));
        if (!facts.proves(near)) {
            return Optional.empty();
        }
        Expr past = new Expr.Indicator(Terms.compare(value, Expr.Relation.AT_LEAST, divisor));
        return Optional.of(new Fork(
                remainder,
                Terms.compare(value, Expr.Relation.LESS, Terms.ZERO),
                Terms.plus(value, divisor),
                Terms.minus(value, Terms.times(past, divisor))));
    }
}
