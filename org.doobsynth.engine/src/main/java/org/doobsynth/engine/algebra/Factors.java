package org.doobsynth.engine.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.doobsynth.engine.ir.Rational;

/**
 * A non-zero polynomial as a number times powers of {@linkplain Polynomial#normal normal} polynomials. These are
 * irreducible, unless the polynomial is so large that factoring it could take for ever.
 */
public record Factors(Rational unit, SortedMap<Polynomial, Integer> powers) {
    private static final int MOST_TERMS = 250;
    private static final int MOST_DEGREE = 48;
    private static final int MOST_BITS = 400;

    public static Factors of(Polynomial polynomial) {
        return of(polynomial, true);
    }

    /** Only the factors that need no search: the number, and the symbols that divide every term. */
    public static Factors evident(Polynomial polynomial) {
        return of(polynomial, false);
    }

    private static Factors of(Polynomial polynomial, boolean search) {
        SortedMap<Polynomial, Integer> powers = new TreeMap<>();
        Polynomial rest = polynomial.normal();
        Rational unit = polynomial.leadingCoefficient().over(rest.leadingCoefficient());
        Monomial common = rest.commonMonomial();
        for (int i = 0; i < common.size(); i++) {
            powers.put(Polynomial.of(Monomial.of(common.symbol(i)), Rational.ONE), common.power(i));
        }
        if (common.degree() > 0) {
            rest = rest.exactlyOver(Polynomial.of(common, Rational.ONE)).orElseThrow();
        }
        if (!rest.isConstant()) {
            if (search && isWorthSearching(rest)) {
                powers.putAll(Search.factors(rest));
            } else {
                powers.put(rest, 1);
            }
        }
        return new Factors(unit, powers);
    }

    private static boolean isWorthSearching(Polynomial polynomial) {
        if (polynomial.size() > MOST_TERMS
                || polynomial.degree() > MOST_DEGREE
                || polynomial.terms().values().stream().anyMatch(c -> c.bitLength() > MOST_BITS)) {
            return false;
        }
        // If a symbol occurs in one term only, and linearly, a factor without it divides that term and so every term.
        for (Symbol symbol : polynomial.symbols()) {
            if (polynomial.terms().keySet().stream()
                            .mapToInt(m -> m.degree(symbol))
                            .sum()
                    == 1) {
                return false;
            }
        }
        return true;
    }

    /** A class of its own, so that Rings is loaded only when it is needed. */
    private static final class Search {
        private static final int TRIES = 4;

        private Search() {}

        static Map<Polynomial, Integer> factors(Polynomial polynomial) {
            List<Symbol> symbols = List.copyOf(polynomial.symbols());
            MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> converted =
                    MultivariatePolynomial.zero(symbols.size(), Rings.Z, MonomialOrder.GREVLEX);
            polynomial
                    .terms()
                    .forEach((monomial, coefficient) -> converted.add(new cc.redberry.rings.poly.multivar.Monomial<>(
                            symbols.stream().mapToInt(monomial::degree).toArray(),
                            new cc.redberry.rings.bigint.BigInteger(coefficient.numerator()))));
            var found = decompose(converted);
            Map<Polynomial, Integer> factors = new TreeMap<>();
            Polynomial product = Polynomial.ONE;
            for (int i = 0; i < found.size(); i++) {
                Polynomial factor = convert(found.get(i), symbols).normal();
                if (!factor.isConstant()) {
                    factors.merge(factor, found.getExponent(i), Integer::sum);
                    product = product.times(factor.pow(found.getExponent(i)));
                }
            }
            return product.equals(polynomial) ? factors : Map.of(polynomial, 1);
        }

        /**
         * Rings draws from one random generator, which is not safe for threads, and an unlucky draw makes it throw. If
         * that keeps happening, the polynomial stays whole.
         */
        private static synchronized PolynomialFactorDecomposition<
                        MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>>
                decompose(MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial) {
            for (int left = TRIES; ; left--) {
                try {
                    return MultivariateFactorization.Factor(polynomial.clone());
                } catch (RuntimeException unlucky) {
                    if (left == 1) {
                        return PolynomialFactorDecomposition.of(polynomial);
                    }
                }
            }
        }

        private static Polynomial convert(
                MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> factor, List<Symbol> symbols) {
            Map<Monomial, Rational> terms = new HashMap<>();
            for (var term : factor) {
                Monomial monomial = Monomial.ONE;
                for (int i = 0; i < symbols.size(); i++) {
                    monomial = monomial.times(Monomial.of(symbols.get(i), term.exponents[i]));
                }
                terms.put(monomial, Rational.of(new BigInteger(term.coefficient.toByteArray())));
            }
            return Polynomial.of(terms);
        }
    }
}
