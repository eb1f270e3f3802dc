package org.doobsynth.engine.ir;

import java.util.List;

/** A number or a condition, in a program or in an answer. {@link Printer} gives its text. */
public sealed interface Expr {
    Expr TRUE = new Truth(true);
    Expr FALSE = new Truth(false);
    Expr INFINITY = new Infinity();

    /** The count of iterations that all loops have begun. */
    Name TIME = new Name("t");

    static Expr number(long value) {
        return new Literal(Rational.of(value));
    }

    /** The conjunction of the conditions, which is true if there are none. */
    static Expr all(List<Expr> conditions) {
        return conditions.stream()
                .filter(condition -> !condition.equals(TRUE))
                .reduce((left, right) -> new Logic(Connective.AND, left, right))
                .orElse(TRUE);
    }

    /** The disjunction of the conditions, which is false if there are none. */
    static Expr any(List<Expr> conditions) {
        return conditions.stream()
                .reduce((left, right) -> new Logic(Connective.OR, left, right))
                .orElse(FALSE);
    }

    /** An exact number. */
    record Literal(Rational value) implements Expr {}

    /** A constant condition. */
    record Truth(boolean value) implements Expr {}

    /** Positive infinity. */
    record Infinity() implements Expr {}

    /** A parameter, a {@link Variable}, {@code t}, or the index of a series. */
    record Name(String id) implements Expr {}

    /** Unary minus. */
    record Negation(Expr operand) implements Expr {}

    /** An operation on two numbers. */
    record Arithmetic(Operator operator, Expr left, Expr right) implements Expr {}

    /** One comparison. A chain is the conjunction of its links. */
    record Comparison(Relation relation, Expr left, Expr right) implements Expr {}

    /** The opposite of a condition. */
    record Not(Expr operand) implements Expr {}

    /** An operation on two conditions. */
    record Logic(Connective connective, Expr left, Expr right) implements Expr {}

    /** 1 where the condition holds, else 0. */
    record Indicator(Expr condition) implements Expr {}

    /** A built-in function, applied. */
    record Call(Builtin function, List<Expr> arguments) implements Expr {
        public Call {
            arguments = List.copyOf(arguments);
        }
    }

    /** The sum or product of a term as the index runs over the integers between two ends, both included. */
    record Series(Fold fold, Expr term, String index, Expr from, Expr to) implements Expr {}

    /** {@code E[e]}, {@code P[c]} or {@code Var[e]}. */
    record Quantity(Statistic statistic, Expr operand) implements Expr {}

    /** The operations on numbers. */
    enum Operator {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        MODULO,
        POWER
    }

    /** The comparisons. */
    enum Relation {
        EQUAL,
        UNEQUAL,
        LESS,
        AT_MOST,
        GREATER,
        AT_LEAST;

        /** Whether the relation holds where {@code left - right} has this sign. */
        public boolean holds(int sign) {
            return switch (this) {
                case EQUAL -> sign == 0;
                case UNEQUAL -> sign != 0;
                case LESS -> sign < 0;
                case AT_MOST -> sign <= 0;
                case GREATER -> sign > 0;
                case AT_LEAST -> sign >= 0;
            };
        }
    }

    /** The operations on conditions. */
    enum Connective {
        AND,
        OR,
        IMPLIES
    }

    /** The functions, each written as its name in lower case. {@code past} is for display alone. */
    enum Builtin {
        SQRT,
        EXP,
        LOG,
        SIN,
        COS,
        ATAN,
        ABS,
        MIN,
        MAX,
        FLOOR,
        CEIL,
        HARMONIC,
        PAST
    }

    /** The kinds of series, each written as its name in lower case. */
    enum Fold {
        SUM,
        PROD
    }

    /** What a query can ask of a random quantity. */
    enum Statistic {
        MEAN,
        PROBABILITY,
        VARIANCE
    }
}
