package org.doobsynth.engine.logic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Factors;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.algebra.Polynomial;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Rational;

/** Turns values back into expressions, the way a person would write them: {@code a*(b - a)}, {@code 1/(1 - p)}. */
public final class Display {
    private Display() {}

    public static String text(Fraction value) {
        return Printer.text(factored(value));
    }

    /** A product of factors, unless a sum is much shorter. */
    public static Expr factored(Fraction value) {
        if (value.isNumber()) {
            return new Expr.Literal(value.number());
        }
        Expr product = quotient(Factors.of(value.numerator()), value);
        Expr sum = Stream.concat(
                        byPowers(value).stream(),
                        Stream.of(
                                value.isPolynomial()
                                                && value.numerator().content().isInteger()
                                        ? sum(value.numerator())
                                        : quotient(whole(value.numerator()), value)))
                .min(Comparator.comparingInt(Display::length))
                .orElseThrow();
        return length(sum) + 3 < length(product) ? sum : product;
    }

    /** The value as it is held, which takes no factoring. */
    public static Expr unfactored(Fraction value) {
        return value.isNumber() ? new Expr.Literal(value.number()) : quotient(whole(value.numerator()), value);
    }

    private static int length(Expr expr) {
        return Printer.text(expr).length();
    }

    /** One term for each product of powers and series, as the solution of a recurrence is written. */
    private static Optional<Expr> byPowers(Fraction value) {
        Predicate<Symbol> function = symbol -> !symbol.isName() && !(symbol.form() instanceof Symbol.Root);
        NavigableMap<Monomial, Polynomial> groups = value.numerator().collect(function);
        if (groups.size() < 2
                || value.denominator().keySet().stream()
                        .anyMatch(factor -> factor.symbols().stream().anyMatch(function))
                || (groups.size() == value.numerator().size() && value.isPolynomial())) {
            return Optional.empty();
        }
        Fraction reciprocal = value.withNumerator(Polynomial.ONE);
        List<Expr> terms = new ArrayList<>();
        groups.forEach((monomial, c) -> terms.add(scaled(Fraction.of(c).times(reciprocal), monomial(monomial))));
        return Optional.of(Signed.sum(terms));
    }

    /** A sum of the monomials in the given names, each with its factored coefficient. */
    public static Expr expanded(Fraction value, Set<Symbol> names) {
        if (value.dividesBy(names)) {
            return withNegativeExponents(value, names).orElseGet(() -> factored(value));
        }
        List<Expr> terms = new ArrayList<>();
        if (value.denominator().keySet().stream()
                        .anyMatch(factor ->
                                factor.size() > 2 || !factor.symbols().stream().allMatch(Symbol::isName))
                && value.collect(names).size() > 1) {
            Fraction top = Fraction.of(value.numerator());
            return Signed.over(
                    expanded(top, names),
                    factored(value.withNumerator(Polynomial.ONE).inverse()));
        }
        value.collect(names).descendingMap().entrySet().stream()
                .sorted(Comparator.comparing(
                        term -> term.getKey().symbols().stream().allMatch(Display::isTime)))
                .forEach(term -> terms.add(scaled(term.getValue(), monomial(term.getKey()))));
        return Signed.sum(terms);
    }

    /** A quotient by a power, as terms like {@code r^(n - x)}. */
    private static Optional<Expr> withNegativeExponents(Fraction value, Set<Symbol> names) {
        List<Polynomial> poles = value.denominator().keySet().stream()
                .filter(factor -> factor.dependsOn(names))
                .toList();
        if (poles.size() != 1
                || poles.get(0).size() != 1
                || !(poles.get(0).symbols().first().form() instanceof Symbol.Power pole)) {
            return Optional.empty();
        }
        Predicate<Symbol> sameBase = symbol ->
                symbol.form() instanceof Symbol.Power other && other.base().equals(pole.base());
        Monomial divisor = value.denominator().entrySet().stream()
                .filter(factor -> factor.getKey().size() == 1
                        && sameBase.test(factor.getKey().symbols().first()))
                .map(factor -> Monomial.of(factor.getKey().symbols().first(), factor.getValue()))
                .reduce(Monomial.ONE, Monomial::times);
        Fraction cleared = value.times(divisor.value());
        List<Expr> terms = new ArrayList<>();
        cleared.numerator().collect(sameBase).descendingMap().forEach((powers, rest) -> {
            Polynomial exponent = exponent(powers).minus(exponent(divisor));
            Expr power = exponent.isZero()
                    ? Expr.number(1)
                    : new Expr.Arithmetic(Expr.Operator.POWER, factored(pole.base()), sum(exponent));
            terms.add(Signed.times(expanded(cleared.withNumerator(rest), names), power));
        });
        return Optional.of(Signed.sum(terms));
    }

    private static Polynomial exponent(Monomial powers) {
        return powers.symbols().stream()
                .map(symbol -> ((Symbol.Power) symbol.form()).exponent().times(Rational.of(powers.degree(symbol))))
                .reduce(Polynomial.ZERO, Polynomial::plus);
    }

    private static boolean isTime(Symbol symbol) {
        return symbol.isName() && symbol.id().equals(Expr.TIME.id());
    }

    /** The sum of the pieces, each times the indicator of its condition. */
    public static Expr expanded(Piecewise function, Set<Symbol> names) {
        List<Expr> terms = new ArrayList<>();
        function.pieces().forEach((when, value) -> {
            Expr shown = expanded(value, names);
            terms.add(when.isTrue() ? shown : Signed.times(shown, new Expr.Indicator(Conditions.of(when))));
        });
        return Signed.sum(terms);
    }

    /** A coefficient times an expression, with the coefficient's denominator last. */
    public static Expr scaled(Fraction coefficient, Expr expr) {
        Expr shown =
                coefficient.isNumber() ? quotient(whole(coefficient.numerator()), coefficient) : factored(coefficient);
        return Signed.times(shown, expr);
    }

    private static Factors whole(Polynomial polynomial) {
        if (polynomial.isConstant()) {
            return new Factors(polynomial.constantTerm(), new TreeMap<>());
        }
        Polynomial normal = polynomial.normal();
        return new Factors(
                polynomial.leadingCoefficient().over(normal.leadingCoefficient()), new TreeMap<>(Map.of(normal, 1)));
    }

    private static Expr quotient(Factors top, Fraction value) {
        Map<Polynomial, Integer> powers = new LinkedHashMap<>();
        top.powers().keySet().stream()
                .sorted(Comparator.comparing(
                                (Polynomial factor) -> !factor.symbols().first().isName())
                        .thenComparingInt(Polynomial::size)
                        .thenComparingInt(Polynomial::degree)
                        .thenComparing(Display::leader))
                .forEach(factor -> powers.put(factor, top.powers().getOrDefault(factor, 0)));
        value.denominator().keySet().stream()
                .sorted(Comparator.comparingInt(Polynomial::size).thenComparing(Display::leader))
                .forEach(factor -> powers.merge(factor, -value.denominator().getOrDefault(factor, 0), Integer::sum));
        Set<Polynomial> flipped = new HashSet<>();
        int sign = top.unit().signum();
        for (Map.Entry<Polynomial, Integer> factor : powers.entrySet()) {
            if (readsBetterNegated(factor.getKey())) {
                flipped.add(factor.getKey());
                sign *= factor.getValue() % 2 == 0 ? 1 : -1;
            }
        }
        for (Map.Entry<Polynomial, Integer> factor : powers.entrySet()) {
            if (sign < 0 && factor.getValue() % 2 != 0 && hasBothSigns(factor.getKey())) {
                sign = 1;
                if (!flipped.remove(factor.getKey())) {
                    flipped.add(factor.getKey());
                }
            }
        }
        Expr above = new Expr.Literal(Rational.of(top.unit().abs().numerator()));
        Expr below = new Expr.Literal(Rational.of(top.unit().denominator()));
        for (Map.Entry<Polynomial, Integer> factor : powers.entrySet()) {
            Expr base = sum(flipped.contains(factor.getKey()) ? factor.getKey().negate() : factor.getKey());
            if (factor.getValue() > 0) {
                above = Signed.times(above, power(base, factor.getValue()));
            } else if (factor.getValue() < 0) {
                below = Signed.times(below, power(base, -factor.getValue()));
            }
        }
        Expr quotient = Signed.over(above, below);
        return sign < 0 ? Signed.negate(quotient) : quotient;
    }

    private static String leader(Polynomial factor) {
        return factor.isConstant() ? "" : factor.symbols().first().toString();
    }

    /** A real parameter is most often a probability, so {@code 1 - p} is the positive way round. */
    private static boolean readsBetterNegated(Polynomial factor) {
        if (factor.size() == 2 && factor.constantTerm().signum() < 0) {
            return factor.constantTerm().abs().compareTo(factor.leadingCoefficient()) >= 0 && !factor.isOverIntegers();
        }
        return 2 * factor.terms().values().stream().filter(c -> c.signum() < 0).count() > factor.size();
    }

    private static boolean hasBothSigns(Polynomial factor) {
        return factor.terms().values().stream().map(Rational::signum).distinct().count() == 2;
    }

    /** The terms from the highest down, or from the lowest up if the highest is negative. */
    static Expr sum(Polynomial polynomial) {
        Comparator<Monomial> order = polynomial.leadingCoefficient().signum() < 0 && polynomial.degree() > 1
                ? Comparator.comparingInt((Monomial monomial) -> monomial.degree())
                        .thenComparing(Comparator.reverseOrder())
                : Comparator.reverseOrder();
        return Signed.sum(polynomial.terms().entrySet().stream()
                .sorted(Map.Entry.comparingByKey(order))
                .map(term -> scaled(Fraction.of(term.getValue()), monomial(term.getKey())))
                .toList());
    }

    private static Expr monomial(Monomial monomial) {
        Expr product = Expr.number(1);
        for (int i = 0; i < monomial.size(); i++) {
            product = Signed.times(product, power(symbol(monomial.symbol(i)), monomial.power(i)));
        }
        return product;
    }

    private static Expr power(Expr base, int exponent) {
        if (exponent > 1
                && base instanceof Expr.Arithmetic inner
                && inner.operator() == Expr.Operator.POWER
                && inner.right() instanceof Expr.Name) {
            return new Expr.Arithmetic(
                    Expr.Operator.POWER, inner.left(), Signed.times(Expr.number(exponent), inner.right()));
        }
        return exponent == 1 ? base : new Expr.Arithmetic(Expr.Operator.POWER, base, Expr.number(exponent));
    }

    private static Expr symbol(Symbol symbol) {
        if (symbol.isName()) {
            return new Expr.Name(symbol.id());
        } else if (symbol.form() instanceof Symbol.Series series) {
            return series(series, symbol.names());
        }
        List<Expr> parts =
                Functions.parts(symbol).stream().map(Display::factored).toList();
        Symbol.Operation operation =
                symbol.form() instanceof Symbol.Applied applied ? applied.operation() : Symbol.Operation.POWER;
        if (symbol.form() instanceof Symbol.Root) {
            return new Expr.Call(Expr.Builtin.SQRT, parts);
        } else if (operation == Symbol.Operation.FLOOR && Signed.isNegative(parts.get(0))) {
            return Signed.negate(new Expr.Call(Expr.Builtin.CEIL, List.of(Signed.negate(parts.get(0)))));
        }
        return switch (operation) {
            case POWER -> new Expr.Arithmetic(Expr.Operator.POWER, parts.get(0), parts.get(1));
            case MODULO -> new Expr.Arithmetic(Expr.Operator.MODULO, parts.get(0), parts.get(1));
            default -> new Expr.Call(Expr.Builtin.valueOf(operation.name()), parts);
        };
    }

    private static Expr series(Symbol.Series series, Set<Symbol> free) {
        Expr to = factored(series.to());
        int order =
                series.term().denominator().getOrDefault(series.index().value().numerator(), 0);
        if (series.fold() == Expr.Fold.SUM
                && series.from().equals(Fraction.ONE)
                && order > 0
                && series.term().equals(series.index().value().pow(-order))) {
            return new Expr.Call(Expr.Builtin.HARMONIC, order == 1 ? List.of(to) : List.of(to, Expr.number(order)));
        }
        Set<String> taken = free.stream().map(Symbol::id).collect(Collectors.toSet());
        String name = Stream.concat(
                        Stream.of("k", "j", "i"), Stream.iterate(1, n -> n + 1).map(n -> "k" + n))
                .skip(IntStream.range(0, 8)
                        .filter(depth -> Functions.index(depth).equals(series.index()))
                        .findFirst()
                        .orElse(0))
                .filter(candidate -> !taken.contains(candidate))
                .findFirst()
                .orElseThrow();
        Symbol index = Symbol.named(Symbol.Role.AUXILIARY, name, "shown", true);
        Expr term = factored(series.term().substitute(series.index(), index.value()));
        return new Expr.Series(series.fold(), term, name, factored(series.from()), to);
    }
}
