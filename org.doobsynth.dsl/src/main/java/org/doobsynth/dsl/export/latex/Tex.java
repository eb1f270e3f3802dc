package org.doobsynth.dsl.export.latex;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Printer.Level;
import org.doobsynth.engine.ir.Rational;

/** Writes expressions for math mode, in the commands that plain LaTeX and JLaTeXMath share. */
public final class Tex {
    /** TeX breaks no line inside a fraction or {@code \left..\right}, so more symbols than fit one do without them. */
    private static final int LINE = 64;

    private static final Pattern MARKUP = Pattern.compile("\\\\([a-z]+|,)|[{}^_]");

    private Tex() {}

    /** The formula, without the dollar signs around it. */
    public static String formula(Expr expr) {
        if (expr instanceof Expr.Literal e) {
            return number(e.value());
        } else if (expr instanceof Expr.Truth e) {
            return "\\mathrm{" + e.value() + "}";
        } else if (expr instanceof Expr.Name e) {
            return TexNames.of(e.id());
        } else if (expr instanceof Expr.Negation e) {
            return "-" + unsigned(e.operand(), Level.PRODUCT);
        } else if (expr instanceof Expr.Arithmetic e) {
            return arithmetic(e);
        } else if (expr instanceof Expr.Comparison e) {
            return formula(e.left()) + link(e);
        } else if (expr instanceof Expr.Not e) {
            return "\\lnot " + operand(e.operand(), Level.ATOM);
        } else if (expr instanceof Expr.Logic e) {
            return logic(e);
        } else if (expr instanceof Expr.Indicator e) {
            return fenced("[", formula(e.condition()), "]");
        } else if (expr instanceof Expr.Call e) {
            return call(e.function(), e.arguments());
        } else if (expr instanceof Expr.Series e) {
            return "\\%s_{%s = %s}^{%s} %s"
                    .formatted(
                            word(e.fold()),
                            TexNames.of(e.index()),
                            formula(e.from()),
                            formula(e.to()),
                            unsigned(e.term(), Level.PRODUCT));
        } else if (expr instanceof Expr.Quantity e) {
            return "\\mathbf{" + Printer.symbol(e.statistic()) + "}" + fenced("[", formula(e.operand()), "]");
        }
        return "\\infty";
    }

    private static String number(Rational value) {
        BigInteger size = value.numerator().abs();
        String digits = value.isInteger() ? size.toString() : "\\frac{" + size + "}{" + value.denominator() + "}";
        return value.signum() < 0 ? "-" + digits : digits;
    }

    private static String arithmetic(Expr.Arithmetic e) {
        return switch (e.operator()) {
            case ADD -> operand(e.left(), Level.SUM) + " + " + unsigned(e.right(), Level.SUM);
            case SUBTRACT -> operand(e.left(), Level.SUM) + " - " + unsigned(e.right(), Level.PRODUCT);
            case MULTIPLY -> product(e.left(), e.right());
            case DIVIDE -> quotient(e.left(), e.right());
            case MODULO -> operand(e.left(), Level.POWER) + " \\bmod " + operand(e.right(), Level.POWER);
            case POWER -> base(e.left()) + "^{" + exponent(e.right()) + "}";
        };
    }

    /** Factors stand side by side, unless the second would then read as more digits or as an index. */
    private static String product(Expr left, Expr right) {
        String first = endsOpen(left) ? bracketed(formula(left)) : operand(left, Level.PRODUCT);
        String second = unsigned(right, Level.PRODUCT);
        boolean dotted = Character.isDigit(second.charAt(0))
                || second.startsWith("\\frac")
                || second.startsWith("[")
                || (second.startsWith("\\mathit") && first.contains("\\mathit"));
        return first + (dotted ? " \\cdot " : "\\,") + second;
    }

    /** Whether the formula ends in a sum or product sign, which would swallow a factor after it. */
    private static boolean endsOpen(Expr expr) {
        if (expr instanceof Expr.Arithmetic e) {
            return e.operator() == Expr.Operator.MULTIPLY && endsOpen(e.right());
        }
        return expr instanceof Expr.Negation e ? endsOpen(e.operand()) : expr instanceof Expr.Series;
    }

    private static String quotient(Expr top, Expr bottom) {
        String above = formula(top);
        String below = formula(bottom);
        if (Math.max(symbols(above), symbols(below)) > LINE) {
            return bracketed(above) + " / " + bracketed(below);
        }
        boolean signed = above.startsWith("-") && level(top).compareTo(Level.PRODUCT) >= 0;
        return signed ? "-\\frac{" + above.substring(1) + "}{" + below + "}" : "\\frac{" + above + "}{" + below + "}";
    }

    private static String base(Expr expr) {
        boolean raised = expr instanceof Expr.Series
                || (expr instanceof Expr.Call call && call.function() == Expr.Builtin.HARMONIC);
        return raised ? bracketed(formula(expr)) : operand(expr, Level.ATOM);
    }

    private static String exponent(Expr expr) {
        return expr instanceof Expr.Literal e ? e.value().toString() : formula(expr);
    }

    private static String logic(Expr.Logic e) {
        return switch (e.connective()) {
            case IMPLIES -> operand(e.left(), Level.OR) + " \\Rightarrow " + formula(e.right());
            case OR -> disjunct(e.left()) + " \\lor " + disjunct(e.right());
            case AND -> conjunction(Exprs.conjuncts(e));
        };
    }

    private static String disjunct(Expr expr) {
        return operand(expr, level(expr) == Level.AND ? Level.NOT : Level.OR);
    }

    private static String conjunction(List<Expr> parts) {
        StringBuilder out = new StringBuilder(operand(parts.get(0), Level.NOT));
        for (int i = 1; i < parts.size(); i++) {
            Expr part = parts.get(i);
            boolean chained = Printer.chains(parts.get(i - 1), part);
            out.append(chained ? link((Expr.Comparison) part) : " \\land " + operand(part, Level.NOT));
        }
        return out.toString();
    }

    private static String link(Expr.Comparison comparison) {
        String sign =
                switch (comparison.relation()) {
                    case EQUAL -> " = ";
                    case UNEQUAL -> " \\neq ";
                    case LESS -> " < ";
                    case AT_MOST -> " \\leq ";
                    case GREATER -> " > ";
                    case AT_LEAST -> " \\geq ";
                };
        return sign + formula(comparison.right());
    }

    private static String call(Expr.Builtin function, List<Expr> arguments) {
        List<String> parts = arguments.stream().map(Tex::formula).toList();
        String all = String.join(", ", parts);
        return switch (function) {
            case SQRT -> "\\sqrt{" + all + "}";
            case ABS -> "\\left|" + all + "\\right|";
            case FLOOR -> fenced("\\lfloor ", all, "\\rfloor ");
            case CEIL -> fenced("\\lceil ", all, "\\rceil ");
            case HARMONIC -> "H_{" + parts.get(0) + "}" + (parts.size() > 1 ? "^{(" + parts.get(1) + ")}" : "");
            case ATAN -> "\\arctan" + bracketed(all);
            case PAST -> "\\mathrm{past}" + bracketed(all);
            case EXP, LOG, SIN, COS, MIN, MAX -> "\\" + word(function) + bracketed(all);
        };
    }

    /** A remainder is bracketed inside any arithmetic, since readers disagree on how tightly it binds. */
    private static Level level(Expr expr) {
        boolean remainder = expr instanceof Expr.Arithmetic e && e.operator() == Expr.Operator.MODULO;
        return remainder ? Level.COMPARISON : Printer.level(expr);
    }

    private static String operand(Expr expr, Level least) {
        return level(expr).compareTo(least) < 0 ? bracketed(formula(expr)) : formula(expr);
    }

    private static String unsigned(Expr expr, Level least) {
        String text = operand(expr, least);
        return text.startsWith("-") ? bracketed(text) : text;
    }

    private static String bracketed(String inside) {
        return fenced("(", inside, ")");
    }

    private static String fenced(String open, String inside, String close) {
        if (!inside.contains("\\frac") && !inside.contains("\\sum") && !inside.contains("\\prod")) {
            return open + inside + close;
        }
        // A fraction's symbols stand in two rows.
        return symbols(inside) > 3 * LINE / 2
                ? "\\Bigl" + open + inside + "\\Bigr" + close
                : "\\left" + open + inside + "\\right" + close;
    }

    private static int symbols(String formula) {
        return MARKUP.matcher(formula).replaceAll("").length();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
