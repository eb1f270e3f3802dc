package org.doobsynth.engine.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.doobsynth.engine.algebra.Factors;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.algebra.NumericSign;
import org.doobsynth.engine.algebra.Polynomial;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Rational;

/** Brings sign conditions into the normal form of {@link Formula.Atom}. */
public final class Atoms {
    /** Up to so many factors, the sign of a product is a formula in their signs, which keeps the atoms linear. */
    private static final int SPLIT_FACTORS = 3;

    private Atoms() {}

    /** A sign condition on a value whose denominator is not zero. */
    public static Formula of(Fraction value, Formula.Sign sign) {
        Polynomial top = value.numerator();
        if (top.isZero() || (value.isPolynomial() && top.degree() <= 1)) {
            return atom(top, sign);
        }
        return of(Factors.evident(top), value, sign);
    }

    /** The same condition, with each quadratic that is a product of linear factors spelt out in their signs. */
    public static Formula linearised(Formula condition) {
        return condition.isLinear() ? condition : condition.map(Atoms::linearisedAtom);
    }

    /** Over the integers, the normal form of {@code q > 0} is {@code q - 1 >= 0}, which hides the factors of q. */
    private static Formula linearisedAtom(Formula.Atom atom) {
        Polynomial quadratic = atom.polynomial();
        if (quadratic.degree() != 2 || !quadratic.isOverNames()) {
            return atom;
        }
        Formula plain = of(Factors.of(quadratic), atom.value(), atom.sign());
        if (plain.isLinear() || atom.sign() != Formula.Sign.NONNEGATIVE || !quadratic.isOverIntegers()) {
            return plain;
        }
        Polynomial strict = quadratic.plus(Rational.ONE);
        return of(Factors.of(strict), Fraction.of(strict), Formula.Sign.POSITIVE);
    }

    private static Formula of(Factors factors, Fraction value, Formula.Sign sign) {
        Formula zero = Formula.any(factors.powers().keySet().stream()
                .map(factor -> atom(factor, Formula.Sign.ZERO))
                .toList());
        if (sign == Formula.Sign.ZERO || sign == Formula.Sign.NONZERO) {
            return sign == Formula.Sign.ZERO ? zero : zero.not();
        }
        List<Polynomial> odd = new ArrayList<>();
        List<Formula> evenZeros = new ArrayList<>();
        factors.powers().forEach((factor, power) -> {
            if (power % 2 == 1) {
                odd.add(factor);
            } else {
                evenZeros.add(atom(factor, Formula.Sign.ZERO));
            }
        });
        value.denominator().forEach((factor, power) -> odd.addAll(Collections.nCopies(power % 2, factor)));
        Rational unit = Rational.of(factors.unit().signum());
        return sign == Formula.Sign.POSITIVE
                ? positive(unit, odd).and(Formula.any(evenZeros).not())
                : positive(unit.negate(), odd).not().or(Formula.any(evenZeros));
    }

    private static Formula positive(Rational unit, List<Polynomial> factors) {
        if (factors.size() <= 1 || factors.size() > SPLIT_FACTORS) {
            return atom(factors.stream().reduce(Polynomial.of(unit), Polynomial::times), Formula.Sign.POSITIVE);
        }
        Polynomial first = factors.get(0);
        List<Polynomial> rest = factors.subList(1, factors.size());
        return atom(first, Formula.Sign.POSITIVE)
                .and(positive(unit, rest))
                .or(atom(first.negate(), Formula.Sign.POSITIVE).and(positive(unit.negate(), rest)));
    }

    private static Formula atom(Polynomial polynomial, Formula.Sign sign) {
        OptionalInt known = NumericSign.of(polynomial);
        if (known.isPresent()) {
            return sign.holds(known.getAsInt()) ? Formula.TRUE : Formula.FALSE;
        }
        boolean equation = sign == Formula.Sign.ZERO || sign == Formula.Sign.NONZERO;
        if (!polynomial.isOverIntegers()) {
            return new Formula.Atom(equation ? polynomial.normal() : polynomial.primitive(), sign);
        }
        Polynomial moving = polynomial.plus(polynomial.constantTerm().negate());
        Rational constant = polynomial.constantTerm().over(moving.content());
        if (equation) {
            Formula never = sign == Formula.Sign.ZERO ? Formula.FALSE : Formula.TRUE;
            return constant.isInteger() ? new Formula.Atom(polynomial.normal(), sign) : never;
        }
        BigInteger tight =
                sign == Formula.Sign.POSITIVE ? constant.ceiling().subtract(BigInteger.ONE) : constant.floor();
        return new Formula.Atom(moving.primitive().plus(Rational.of(tight)), Formula.Sign.NONNEGATIVE);
    }

    static Formula opposite(Formula.Atom atom) {
        Polynomial polynomial = atom.polynomial();
        return switch (atom.sign()) {
            case ZERO -> new Formula.Atom(polynomial, Formula.Sign.NONZERO);
            case NONZERO -> new Formula.Atom(polynomial, Formula.Sign.ZERO);
            case POSITIVE -> new Formula.Atom(polynomial.negate(), Formula.Sign.NONNEGATIVE);
            case NONNEGATIVE ->
                polynomial.isOverIntegers()
                        ? new Formula.Atom(polynomial.negate().plus(Rational.of(-1)), Formula.Sign.NONNEGATIVE)
                        : new Formula.Atom(polynomial.negate(), Formula.Sign.POSITIVE);
        };
    }

    /** The truth of a formula where each of its symbols has the given number, or zero if it has none. */
    public static boolean holds(Formula formula, Map<Symbol, Rational> point) {
        if (formula instanceof Formula.Atom atom) {
            return atom.sign().holds(value(atom.polynomial(), point).signum());
        }
        return formula instanceof Formula.All all
                ? all.parts().stream().allMatch(part -> holds(part, point))
                : formula.disjuncts().stream().anyMatch(part -> holds(part, point));
    }

    /** The value of a polynomial where each of its symbols has the given number, or zero if it has none. */
    public static Rational value(Polynomial polynomial, Map<Symbol, Rational> point) {
        Rational sum = Rational.ZERO;
        for (Map.Entry<Monomial, Rational> term : polynomial.terms().entrySet()) {
            Rational product = term.getValue();
            Monomial monomial = term.getKey();
            for (int i = 0; i < monomial.size(); i++) {
                product = product.times(
                        point.getOrDefault(monomial.symbol(i), Rational.ZERO).pow(monomial.power(i)));
            }
            sum = sum.plus(product);
        }
        return sum;
    }
}
