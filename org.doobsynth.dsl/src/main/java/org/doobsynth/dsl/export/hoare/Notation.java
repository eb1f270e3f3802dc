package org.doobsynth.dsl.export.hoare;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;

/** Writes terms for one prover. Brackets are left out only where both agree on precedence. */
abstract class Notation {
    private static final int WIDTH = 90;

    private enum Level {
        CONDITIONAL,
        IMPLIES,
        OR,
        AND,
        NOT,
        COMPARISON,
        SUM,
        PRODUCT,
        APPLICATION,
        ATOM
    }

    abstract String variable(Term.Var variable);

    /** A whole number that is not negative. */
    abstract String numeral(BigInteger size, Sort sort);

    /** The operator, for operands of this sort. */
    abstract String symbol(Op op, Sort sort);

    /** The text of a conversion, a remainder or a power, whose operands are bracketed already. */
    abstract String function(Op op, List<String> operands);

    /** The term on one line. */
    String text(Term term) {
        if (term instanceof Term.Var variable) {
            return variable(variable);
        } else if (term instanceof Term.Numeral number) {
            String size = numeral(number.value().abs(), number.sort());
            return number.value().signum() < 0 ? symbol(Op.NEGATE, number.sort()) + size : size;
        } else if (term instanceof Truth) {
            return String.valueOf(term == Truth.TRUE);
        } else if (term instanceof Term.Opaque call) {
            return application(call.name(), call.operands());
        }
        return operation(((Term.Apply) term).op(), term.operands());
    }

    private String operation(Op op, List<Term> parts) {
        return switch (op) {
            case NOT, NEGATE -> symbol(op, parts.get(0).sort()) + atom(parts.get(0));
            case AND, OR -> parts.stream().map(this::clause).collect(Collectors.joining(spaced(op, Sort.BOOL)));
            case IMPLIES -> infix(op, parts, Level.OR, Level.OR);
            case EQUAL, UNEQUAL, LESS, AT_MOST -> infix(op, parts, Level.SUM, Level.SUM);
            case ADD, SUBTRACT -> infix(op, parts, Level.SUM, Level.PRODUCT);
            case MULTIPLY, DIVIDE -> infix(op, parts, Level.PRODUCT, Level.APPLICATION);
            case CONDITIONAL ->
                "if %s then %s else %s".formatted(text(parts.get(0)), clause(parts.get(1)), clause(parts.get(2)));
            case REMAINDER, POWER, TO_REAL, FLOOR ->
                function(op, parts.stream().map(this::atom).toList());
        };
    }

    /** The term, with a line for each part of a conjunction or disjunction that is too long for one. */
    String lines(Term term) {
        String text = text(term);
        if (text.length() <= WIDTH || !(term.is(Op.AND) || term.is(Op.OR))) {
            return text;
        }
        return term.operands().stream()
                .map(part -> level(part).compareTo(Level.NOT) >= 0
                        ? text(part)
                        : "(" + (part.is(Op.OR) ? lines(part).replace("\n", "\n ") : text(part)) + ")")
                .collect(Collectors.joining(" " + symbol(((Term.Apply) term).op(), Sort.BOOL) + "\n"));
    }

    String application(String function, List<? extends Term> arguments) {
        return function + arguments.stream().map(term -> " " + atom(term)).collect(Collectors.joining());
    }

    /** Declares parameters, each after a space: {@code (a : int) (p : real)}. */
    static String binders(List<Term.Var> variables) {
        return variables.stream()
                .map(variable -> " (" + variable.name() + " : " + variable.sort() + ")")
                .collect(Collectors.joining());
    }

    /** The term as a part of a conjunction or a disjunction. */
    String clause(Term term) {
        return operand(term, Level.NOT);
    }

    String atom(Term term) {
        return operand(term, Level.ATOM);
    }

    private String infix(Op op, List<Term> parts, Level left, Level right) {
        return operand(parts.get(0), left) + spaced(op, parts.get(0).sort()) + operand(parts.get(1), right);
    }

    private String spaced(Op op, Sort sort) {
        return " " + symbol(op, sort) + " ";
    }

    private String operand(Term term, Level least) {
        return level(term).compareTo(least) < 0 ? "(" + text(term) + ")" : text(term);
    }

    private static Level level(Term term) {
        if (term instanceof Term.Apply apply) {
            return switch (apply.op()) {
                case CONDITIONAL -> Level.CONDITIONAL;
                case IMPLIES -> Level.IMPLIES;
                case OR -> Level.OR;
                case AND -> Level.AND;
                case NOT, NEGATE -> Level.NOT;
                case EQUAL, UNEQUAL, LESS, AT_MOST -> Level.COMPARISON;
                case ADD, SUBTRACT, REMAINDER, POWER -> Level.SUM;
                case MULTIPLY, DIVIDE -> Level.PRODUCT;
                case TO_REAL, FLOOR -> Level.APPLICATION;
            };
        } else if (term instanceof Term.Numeral number && number.value().signum() < 0) {
            return Level.NOT;
        }
        return term instanceof Term.Opaque ? Level.APPLICATION : Level.ATOM;
    }
}
