package org.doobsynth.engine.evaluation;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.doobsynth.engine.ir.Domain;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Parameter;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Rational;
import org.jspecify.annotations.Nullable;

/** Values for some or all of a program's parameters, in the order in which they were given. */
public record Point(Map<String, Rational> values) {
    public static final Point EMPTY = new Point(Map.of());

    private static final String POWER = "(\\d+\\.?\\d*|\\.\\d+)(?:[eE]([-+]?\\d{1,3}))?(?:\\^(-?\\d{1,3}))?";
    private static final Pattern NUMBER = Pattern.compile("([-+]?)" + POWER + "(?:/" + POWER + ")?");
    private static final Pattern BETWEEN_SETTINGS = Pattern.compile("[,;\\s]+(?=[\\p{L}_][^=,;\\s]*\\s*=)");

    public Point {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** Reads settings like {@code a=3}. A text may hold several, and the last value of a name counts. */
    public static Point parse(List<String> texts) {
        Map<String, Rational> values = new LinkedHashMap<>();
        for (String text : texts) {
            for (String setting : BETWEEN_SETTINGS.split(text.strip())) {
                int sign = setting.indexOf('=');
                if (sign > 0) {
                    values.put(setting.substring(0, sign).strip(), number(setting.substring(sign + 1)));
                } else if (!setting.isEmpty()) {
                    throw new BadPoint("'" + setting + "' is not a name and a value, like a=3.");
                }
            }
        }
        return new Point(values);
    }

    /** Reads an exact number, like {@code -3}, {@code 0.25}, {@code 18/37}, {@code 1e6} or {@code 1/10^12}. */
    public static Rational number(String text) {
        String plain = text.strip().replace('−', '-').replaceAll("\\s*([-/^])\\s*", "$1");
        Matcher parts = NUMBER.matcher(plain);
        if (!parts.matches()) {
            throw new BadPoint(
                    plain.matches("-?\\d+,\\d+")
                            ? "'" + plain + "' has a comma; write decimals with a point, and thousands with nothing."
                            : "'" + plain + "' is not a number like 3, -0.25, 18/37 or 10^6.");
        }
        try {
            Rational value = power(parts.group(2), parts.group(3), parts.group(4));
            if (parts.group(5) != null) {
                value = value.over(power(parts.group(5), parts.group(6), parts.group(7)));
            }
            return parts.group(1).equals("-") ? value.negate() : value;
        } catch (ArithmeticException e) {
            throw new BadPoint("'" + plain + "' divides by zero.");
        }
    }

    private static Rational power(String digits, @Nullable String tens, @Nullable String exponent) {
        Rational base = Rational.of(new BigDecimal(tens == null ? digits : digits + "e" + tens));
        return exponent == null ? base : base.pow(Integer.parseInt(exponent));
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** This point with one value added or replaced. */
    public Point with(String name, Rational value) {
        Map<String, Rational> more = new LinkedHashMap<>(values);
        more.put(name, value);
        return new Point(more);
    }

    public Point without(String name) {
        Map<String, Rational> rest = new LinkedHashMap<>(values);
        rest.remove(name);
        return new Point(rest);
    }

    /** This point without the names that are no parameters of the program. */
    public Point within(Program program) {
        Map<String, Rational> own = new LinkedHashMap<>(values);
        own.keySet().retainAll(names(program));
        return new Point(own);
    }

    /** The parameters of the program that have no value here. */
    public List<String> missing(Program program) {
        return names(program).stream().filter(name -> !values.containsKey(name)).toList();
    }

    /** The expression with these values in place of their names, and nothing computed. */
    public Expr substitute(Expr expr) {
        Map<String, Expr> literals = new LinkedHashMap<>();
        values.forEach((name, value) -> literals.put(name, new Expr.Literal(value)));
        return Exprs.substitute(expr, literals);
    }

    /**
     * Throws {@link BadPoint} unless the names are parameters, the values have their types, and no assumption
     * is false.
     *
     * @param assumed conditions beyond the program's own, as its report lists them
     */
    public void check(Program program, List<Expr> assumed) {
        List<String> names = names(program);
        for (String name : values.keySet()) {
            if (!names.contains(name)) {
                String known = names.isEmpty() ? "it has none" : "it has " + String.join(", ", names);
                throw new BadPoint("'" + name + "' is not a parameter of the program; " + known + ".");
            }
        }
        for (Parameter parameter : program.parameters()) {
            Rational value = values.get(parameter.name());
            if (value != null && parameter.domain() == Domain.INTEGER && !value.isInteger()) {
                throw new BadPoint("'" + parameter.name() + "' is an integer, so it cannot be " + value + ".");
            }
        }
        program.assumptions().forEach(assumption -> require(assumption.condition()));
        assumed.forEach(this::require);
    }

    /** Like {@link #check}, and every parameter must have a value. */
    public void checkComplete(Program program) {
        check(program, List.of());
        List<String> missing = missing(program);
        if (!missing.isEmpty()) {
            throw new BadPoint("A run needs a value for " + String.join(", ", missing) + ".");
        }
    }

    private void require(Expr assumption) {
        if (Evaluation.at(assumption, this).map(Expr.FALSE::equals).orElse(true)) {
            throw new BadPoint("The assumption " + Printer.text(assumption) + " does not hold at " + this + ".");
        }
    }

    private static List<String> names(Program program) {
        return program.parameters().stream().map(Parameter::name).toList();
    }

    @Override
    public String toString() {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .collect(Collectors.joining(", "));
    }
}
