package org.doobsynth.engine.ir;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes expressions in the language's own syntax, with no more brackets than their meaning needs. */
public final class Printer {
    private Printer() {}

    /** How tightly an expression binds, loosest first. */
    public enum Level {
        IMPLIES,
        OR,
        AND,
        NOT,
        COMPARISON,
        SUM,
        PRODUCT,
        SIGN,
        POWER,
        ATOM
    }

    public static String text(Expr expr) {
        if (expr instanceof Expr.Literal e) {
            return e.value().toString();
        } else if (expr instanceof Expr.Truth e) {
            return String.valueOf(e.value());
        } else if (expr instanceof Expr.Name e) {
            return Variable.display(e.id());
        } else if (expr instanceof Expr.Negation e) {
            return "-" + text(e.operand(), Level.POWER);
        } else if (expr instanceof Expr.Arithmetic e) {
            return arithmetic(e);
        } else if (expr instanceof Expr.Comparison e) {
            return text(e.left(), Level.SUM) + link(e);
        } else if (expr instanceof Expr.Not e) {
            return "!" + text(e.operand(), Level.ATOM);
        } else if (expr instanceof Expr.Logic e) {
            return logic(e);
        } else if (expr instanceof Expr.Indicator e) {
            return "[" + text(e.condition()) + "]";
        } else if (expr instanceof Expr.Call e) {
            return call(e.function(), e.arguments());
        } else if (expr instanceof Expr.Series e) {
            return call(e.fold(), List.of(e.term(), new Expr.Name(e.index()), e.from(), e.to()));
        } else if (expr instanceof Expr.Quantity e) {
            return symbol(e.statistic()) + "[" + text(e.operand()) + "]";
        }
        return "inf";
    }

    private static String text(Expr expr, Level least) {
        return level(expr).compareTo(least) < 0 ? "(" + text(expr) + ")" : text(expr);
    }

    public static Level level(Expr expr) {
        if (expr instanceof Expr.Literal e) {
            return !e.value().isInteger() ? Level.PRODUCT : e.value().signum() < 0 ? Level.SIGN : Level.ATOM;
        } else if (expr instanceof Expr.Arithmetic e) {
            return switch (e.operator()) {
                case ADD, SUBTRACT -> Level.SUM;
                case MULTIPLY, DIVIDE, MODULO -> Level.PRODUCT;
                case POWER -> Level.POWER;
            };
        } else if (expr instanceof Expr.Logic e) {
            return switch (e.connective()) {
                case IMPLIES -> Level.IMPLIES;
                case OR -> Level.OR;
                case AND -> Level.AND;
            };
        } else if (expr instanceof Expr.Comparison) {
            return Level.COMPARISON;
        }
        return expr instanceof Expr.Negation ? Level.SIGN : expr instanceof Expr.Not ? Level.NOT : Level.ATOM;
    }

    public static String symbol(Expr.Statistic statistic) {
        return switch (statistic) {
            case MEAN -> "E";
            case PROBABILITY -> "P";
            case VARIANCE -> "Var";
        };
    }

    public static String symbol(Expr.Relation relation) {
        return switch (relation) {
            case EQUAL -> "==";
            case UNEQUAL -> "!=";
            case LESS -> "<";
            case AT_MOST -> "<=";
            case GREATER -> ">";
            case AT_LEAST -> ">=";
        };
    }

    /** Whether two neighbouring conjuncts read well as one chain, like {@code 0 < x < b}. */
    public static boolean chains(Expr first, Expr second) {
        return first instanceof Expr.Comparison left
                && second instanceof Expr.Comparison right
                && left.right().equals(right.left())
                && !(left.right() instanceof Expr.Literal)
                && left.relation().holds(-1) != left.relation().holds(1)
                && left.relation().holds(-1) == right.relation().holds(-1)
                && left.relation().holds(1) == right.relation().holds(1);
    }

    private static String link(Expr.Comparison comparison) {
        return " " + symbol(comparison.relation()) + " " + text(comparison.right(), Level.SUM);
    }

    private static String arithmetic(Expr.Arithmetic e) {
        return switch (e.operator()) {
            case ADD -> text(e.left(), Level.SUM) + " + " + text(e.right(), Level.PRODUCT);
            case SUBTRACT -> text(e.left(), Level.SUM) + " - " + text(e.right(), Level.PRODUCT);
            case MULTIPLY -> text(e.left(), Level.PRODUCT) + "*" + text(e.right(), Level.POWER);
            case DIVIDE -> text(e.left(), Level.PRODUCT) + "/" + text(e.right(), Level.POWER);
            case MODULO -> text(e.left(), Level.PRODUCT) + " % " + text(e.right(), Level.POWER);
            case POWER -> text(e.left(), Level.ATOM) + "^" + text(e.right(), Level.ATOM);
        };
    }

    private static String logic(Expr.Logic e) {
        return switch (e.connective()) {
            case IMPLIES -> text(e.left(), Level.OR) + " ==> " + text(e.right(), Level.IMPLIES);
            case OR -> text(e.left(), Level.OR) + " || " + text(e.right(), Level.OR);
            case AND -> conjunction(Exprs.conjuncts(e));
        };
    }

    private static String conjunction(List<Expr> parts) {
        StringBuilder out = new StringBuilder(text(parts.get(0), Level.NOT));
        for (int i = 1; i < parts.size(); i++) {
            Expr part = parts.get(i);
            out.append(chains(parts.get(i - 1), part) ? link((Expr.Comparison) part) : " && " + text(part, Level.NOT));
        }
        return out.toString();
    }

    private static String call(Enum<?> function, List<Expr> arguments) {
        return function.name().toLowerCase(Locale.ROOT)
                + arguments.stream().map(Printer::text).collect(Collectors.joining(", ", "(", ")"));
    }
}
