package org.doobsynth.engine.algebra;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.doobsynth.engine.budget.Limits;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Rational;
import org.jspecify.annotations.Nullable;

/** Builds powers, series and other functions, in a normal form that lets equal values cancel. */
public final class Functions {
    /** Larger powers of a number stay powers. */
    private static final int EXPANDED_BITS = 2_000;

    private static final BigInteger ROUND = BigInteger.valueOf(1_000);
    private static final BigInteger NEAR = BigInteger.valueOf(8);
    private static final int EXPANDED_POWER = 64;
    private static final int EXPANDED_TERMS = 300;

    private Functions() {}

    /** A power. An integer exponent is taken apart: {@code r^(x + 1)} is {@code r*r^x}. */
    public static Fraction power(Fraction base, Fraction exponent) {
        if (base.equals(Fraction.ONE) || exponent.isZero()) {
            return Fraction.ONE;
        } else if (exponent.isNumber() && exponent.number().equals(Rational.of(1, 2))) {
            return Roots.sqrt(base);
        } else if (exponent.isNumber() && exponent.isInteger()) {
            return constantPower(base, exponent.number());
        } else if (!exponent.isInteger() || base.isZero()) {
            return apply(Symbol.Operation.POWER, base, exponent);
        } else if (!base.isPolynomial() && base.numerator().isConstant()) {
            return power(base.inverse(), exponent.negate());
        }
        Fraction product = Fraction.ONE;
        for (Map.Entry<Monomial, Rational> term : exponent.numerator().terms().entrySet()) {
            Fraction factor =
                    term.getKey().degree() == 0 ? base : raised(base, Polynomial.of(term.getKey(), Rational.ONE));
            product = product.times(constantPower(factor, term.getValue()));
        }
        return product;
    }

    private static Fraction constantPower(Fraction base, Rational exponent) {
        if (base.isNumber() && (base.isZero() || base.number().abs().equals(Rational.ONE))) {
            return base.pow(exponent.signum() * (exponent.numerator().testBit(0) ? 1 : 2));
        }
        int most = base.isNumber()
                ? Math.max(2, EXPANDED_BITS / base.number().bitLength())
                : base.numerator().size() == 1 && base.isPolynomial() ? Limits.DEGREE : EXPANDED_POWER;
        OptionalInt small = exponent.smallInteger(most);
        if (small.isPresent()) {
            return base.pow(small.getAsInt());
        }
        // Powers near a round exponent share its symbol, so that neighbouring states stay comparable.
        BigInteger size = exponent.abs().numerator();
        int excess = size.add(NEAR).mod(ROUND).subtract(NEAR).intValue();
        int near = excess <= NEAR.intValue() && size.compareTo(NEAR) > 0 ? excess : 0;
        Fraction round = raised(base, Polynomial.of(Rational.of(size.subtract(BigInteger.valueOf(near)))));
        return round.times(base.pow(near)).pow(exponent.signum());
    }

    private static Fraction raised(Fraction base, Polynomial exponent) {
        boolean integer = (base.isInteger() && exponent.isConstant()) || base.equals(Fraction.of(-1));
        return new Symbol(new Symbol.Power(base, exponent), integer, List.of(base, Fraction.of(exponent))).value();
    }

    public static Fraction apply(Symbol.Operation operation, Fraction... arguments) {
        Fraction first = arguments[0];
        Fraction last = arguments[arguments.length - 1];
        Fraction multiples = operation == Symbol.Operation.MODULO ? multiples(first, last) : Fraction.ZERO;
        if (!multiples.isZero()) {
            return first.equals(multiples) ? Fraction.ZERO : apply(operation, first.minus(multiples), last);
        }
        Fraction whole = operation == Symbol.Operation.FLOOR ? multiples(first, Fraction.ONE) : Fraction.ZERO;
        if (!whole.isZero() && !first.isInteger()) {
            return whole.plus(floor(first.minus(whole)));
        }
        boolean numeric = first.isNumber() && last.isNumber();
        @Nullable
        Fraction known =
                switch (operation) {
                    case MODULO -> numeric ? first.minus(last.times(floor(first.over(last)))) : null;
                    case FLOOR ->
                        numeric ? Fraction.of(Rational.of(first.number().floor())) : first.isInteger() ? first : null;
                    case EXP, COS -> first.isZero() ? Fraction.ONE : null;
                    case SIN, ATAN -> first.isZero() ? Fraction.ZERO : null;
                    case LOG -> first.equals(Fraction.ONE) ? Fraction.ZERO : null;
                    case POWER -> null;
                };
        if (known != null) {
            return known;
        }
        boolean integer = operation == Symbol.Operation.FLOOR
                || (operation == Symbol.Operation.MODULO && first.isInteger() && last.isInteger());
        return new Symbol(new Symbol.Applied(operation, List.of(arguments)), integer, List.of(arguments)).value();
    }

    /** The part of a dividend that is evidently a whole multiple of the divisor, and so leaves no remainder. */
    private static Fraction multiples(Fraction dividend, Fraction divisor) {
        if (!dividend.isPolynomial()
                || !divisor.isPolynomial()
                || divisor.numerator().size() != 1) {
            return Fraction.ZERO;
        }
        Fraction whole = Fraction.ZERO;
        for (Map.Entry<Monomial, Rational> term : dividend.numerator().terms().entrySet()) {
            Fraction quotient = term.getKey().value().times(term.getValue()).over(divisor);
            whole = whole.plus(
                    quotient.isNumber()
                            ? Fraction.of(Rational.of(quotient.number().floor()))
                            : quotient.isInteger() ? quotient : Fraction.ZERO);
        }
        return whole.times(divisor);
    }

    public static Fraction floor(Fraction value) {
        return apply(Symbol.Operation.FLOOR, value);
    }

    public static Fraction ceiling(Fraction value) {
        return floor(value.negate()).negate();
    }

    /** An index for a series. A series inside another needs a greater depth than every one around it. */
    public static Symbol index(int depth) {
        return Symbol.named(Symbol.Role.AUXILIARY, "k", "#" + depth, true);
    }

    /** A finite sum or product. It is written out if it is short, and a sum's constant factor is taken out. */
    public static Fraction series(Expr.Fold fold, Symbol index, Fraction term, Fraction from, Fraction to) {
        boolean sum = fold == Expr.Fold.SUM;
        Fraction length = to.minus(from).plus(1);
        boolean numeric = from.isNumber() && Set.of(index).containsAll(term.names());
        if (term.equals(sum ? Fraction.ZERO : Fraction.ONE)
                || (length.isNumber() && length.number().signum() <= 0)) {
            return sum ? Fraction.ZERO : Fraction.ONE;
        }
        OptionalInt count = length.smallInteger(numeric ? EXPANDED_TERMS : 8);
        if (count.isPresent()) {
            Fraction total = sum ? Fraction.ZERO : Fraction.ONE;
            for (int i = 0; i < count.getAsInt(); i++) {
                Fraction next = term.substitute(index, from.plus(i));
                total = sum ? total.plus(next) : total.times(next);
            }
            return total;
        }
        Fraction scale = sum ? constantFactor(term, index) : Fraction.ONE;
        Fraction inner = term.over(scale);
        return scale.times(
                new Symbol(new Symbol.Series(fold, index, inner, from, to), false, List.of(inner, from, to)).value());
    }

    /** The sum of {@code 1/k^order} up to an integer. */
    public static Fraction harmonic(Fraction last, int order) {
        Symbol k = index(0);
        return series(Expr.Fold.SUM, k, k.value().pow(-order), Fraction.ONE, last);
    }

    private static Fraction constantFactor(Fraction term, Symbol index) {
        Factors factors = Factors.of(term.numerator());
        Map<Polynomial, Integer> powers = new TreeMap<>(factors.powers());
        term.denominator().forEach((factor, power) -> powers.merge(factor, -power, Integer::sum));
        Fraction scale = Fraction.of(factors.unit());
        for (Map.Entry<Polynomial, Integer> factor : powers.entrySet()) {
            if (!factor.getKey().dependsOn(Set.of(index))) {
                scale = scale.times(Fraction.of(factor.getKey()).pow(factor.getValue()));
            } else if (factor.getValue() % 2 != 0 && readsBackwards(factor.getKey(), index)) {
                scale = scale.negate();
            }
        }
        return scale;
    }

    /** An index stays below the parameters, so {@code n - k} is the positive way round. */
    private static boolean readsBackwards(Polynomial factor, Symbol index) {
        return factor.degree() == 1
                && factor.terms().entrySet().stream()
                        .anyMatch(term -> term.getKey().degree() > term.getKey().degree(index))
                && factor.terms().entrySet().stream()
                        .allMatch(term -> term.getKey().degree() == 0
                                || (term.getValue().signum() > 0)
                                        == (term.getKey().degree(index) > 0));
    }

    /** The values that a function is applied to. */
    public static List<Fraction> parts(Symbol symbol) {
        if (symbol.form() instanceof Symbol.Power power) {
            return List.of(power.base(), Fraction.of(power.exponent()));
        } else if (symbol.form() instanceof Symbol.Root root) {
            return List.of(Fraction.of(root.radicand()));
        } else if (symbol.form() instanceof Symbol.Series series) {
            return List.of(series.term(), series.from(), series.to());
        }
        return symbol.form() instanceof Symbol.Applied applied ? applied.arguments() : List.of();
    }

    /** The same function, which is no series, of the images of its parts. */
    static Fraction rebuild(Symbol symbol, UnaryOperator<Fraction> image) {
        Fraction[] parts = parts(symbol).stream().map(image).toArray(Fraction[]::new);
        if (symbol.form() instanceof Symbol.Root) {
            return Roots.sqrt(parts[0]);
        } else if (symbol.form() instanceof Symbol.Applied applied && applied.operation() != Symbol.Operation.POWER) {
            return apply(applied.operation(), parts);
        }
        boolean whole = symbol.form() instanceof Symbol.Applied && !parts[1].isNumber();
        return whole ? apply(Symbol.Operation.POWER, parts) : power(parts[0], parts[1]);
    }

    /** The same value, with each series that runs over negative indices turned round. */
    public static Fraction forwards(Fraction value) {
        Map<Symbol, Fraction> turned = new HashMap<>();
        for (Symbol symbol : value.symbols()) {
            if (symbol.form() instanceof Symbol.Series series) {
                boolean backwards = series.from().plus(series.to()).numerator().terms().entrySet().stream()
                                .allMatch(term -> term.getKey().degree() == 0
                                        || term.getValue().signum() < 0)
                        && !series.from().plus(series.to()).isNumber();
                Fraction term = backwards
                        ? series.term()
                                .substitute(
                                        series.index(), series.index().value().negate())
                        : series.term();
                turned.put(
                        symbol,
                        backwards
                                ? series(
                                        series.fold(),
                                        series.index(),
                                        forwards(term),
                                        series.to().negate(),
                                        series.from().negate())
                                : series(series.fold(), series.index(), forwards(term), series.from(), series.to()));
            }
        }
        return value.substitute(turned);
    }
}
