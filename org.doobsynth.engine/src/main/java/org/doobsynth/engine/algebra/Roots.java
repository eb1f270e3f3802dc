package org.doobsynth.engine.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Rational;

/** Square roots, and the roots of polynomials up to the second degree. */
public final class Roots {
    private static final int TRIAL_DIVISORS = 1_000;

    private Roots() {}

    /** The non-negative root of a value that is not negative. */
    public static Fraction sqrt(Fraction value) {
        if (value.isZero()) {
            return value;
        } else if (!value.isPolynomial()) {
            return Functions.apply(Symbol.Operation.POWER, value, Fraction.of(Rational.of(1, 2)));
        }
        Rational content = value.numerator().content();
        BigInteger inside = content.numerator().multiply(content.denominator());
        BigInteger outside = BigInteger.ONE;
        for (int divisor = 2; divisor <= TRIAL_DIVISORS; divisor++) {
            BigInteger square = BigInteger.valueOf((long) divisor * divisor);
            while (inside.mod(square).signum() == 0) {
                inside = inside.divide(square);
                outside = outside.multiply(BigInteger.valueOf(divisor));
            }
        }
        if (inside.sqrt().pow(2).equals(inside)) {
            outside = outside.multiply(inside.sqrt());
            inside = BigInteger.ONE;
        }
        Polynomial radicand = value.numerator().primitive().times(Rational.of(inside));
        if (radicand.isConstant() && radicand.constantTerm().signum() < 0) {
            throw new Unsolved("an expression takes the square root of a negative number");
        }
        Fraction root = radicand.equals(Polynomial.ONE)
                ? Fraction.ONE
                : new Symbol(new Symbol.Root(radicand), false, List.of(Fraction.of(radicand))).value();
        return root.times(new Rational(outside, content.denominator()));
    }

    /** A value as {@code outside^2 * inside}, where the inside is a polynomial with no square factor. */
    public record SquareFree(Fraction outside, Fraction inside) {
        public static SquareFree of(Fraction value) {
            Factors factors = Factors.of(value.numerator());
            Map<Polynomial, Integer> powers = new TreeMap<>(factors.powers());
            value.denominator().forEach((factor, power) -> powers.merge(factor, -power, Integer::sum));
            Fraction outside = Fraction.ONE;
            Fraction inside = Fraction.of(factors.unit());
            for (Map.Entry<Polynomial, Integer> factor : powers.entrySet()) {
                outside = outside.times(Fraction.of(factor.getKey()).pow(Math.floorDiv(factor.getValue(), 2)));
                inside = inside.times(Fraction.of(factor.getKey()).pow(Math.floorMod(factor.getValue(), 2)));
            }
            return new SquareFree(outside, inside);
        }
    }

    /** The coefficients of a polynomial in one name, lowest first. */
    public static List<Fraction> coefficients(Fraction polynomial, Symbol name) {
        Map<Monomial, Fraction> terms = polynomial.collect(Set.of(name));
        return IntStream.rangeClosed(0, polynomial.numerator().degree(name))
                .mapToObj(power -> terms.getOrDefault(Monomial.of(name, power), Fraction.ZERO))
                .toList();
    }

    /** Rewrites the square of each root as its radicand. */
    static Polynomial reduce(Polynomial polynomial) {
        if (polynomial.degree() < 2) {
            return polynomial;
        }
        for (Monomial monomial : polynomial.terms().keySet()) {
            for (int i = monomial.size() - 1; i >= 0; i--) {
                if (monomial.power(i) > 1 && monomial.symbol(i).form() instanceof Symbol.Root root) {
                    return reduce(reduce(polynomial, monomial.symbol(i), root.radicand()));
                }
            }
        }
        return polynomial;
    }

    private static Polynomial reduce(Polynomial polynomial, Symbol root, Polynomial radicand) {
        Polynomial sum = Polynomial.ZERO;
        for (Map.Entry<Monomial, Polynomial> term :
                polynomial.collect(root::equals).entrySet()) {
            int power = term.getKey().degree();
            Polynomial odd = Polynomial.of(Monomial.of(root, power % 2), Rational.ONE);
            sum = sum.plus(term.getValue().times(odd).times(radicand.pow(power / 2)));
        }
        return sum;
    }

    /** A factor that frees a polynomial in names and roots of one of its roots. */
    static Optional<Fraction> conjugate(Polynomial polynomial) {
        SortedSet<Symbol> functions = polynomial.symbols();
        functions.removeIf(Symbol::isName);
        if (functions.isEmpty() || !functions.stream().allMatch(Roots::isSimpleRoot)) {
            return Optional.empty();
        }
        Symbol root = functions.first();
        return Optional.of(Fraction.of(polynomial).substitute(root, root.value().negate()));
    }

    private static boolean isSimpleRoot(Symbol symbol) {
        return symbol.form() instanceof Symbol.Root root
                && root.radicand().symbols().stream().allMatch(Symbol::isName);
    }
}
