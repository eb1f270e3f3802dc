package org.doobsynth.engine.algebra;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.doobsynth.engine.budget.Limits;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Rational;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial with rational coefficients. */
public final class Polynomial implements Comparable<Polynomial> {
    public static final Polynomial ZERO = new Polynomial(new TreeMap<>());
    public static final Polynomial ONE = of(Rational.ONE);

    private static final long PRODUCTS = 3_000_000;

    private final NavigableMap<Monomial, Rational> terms;
    private int hash;
    private @Nullable Set<Symbol> names;

    private Polynomial(NavigableMap<Monomial, Rational> terms) {
        if (terms.size() > Limits.TERMS) {
            throw tooLarge();
        }
        this.terms = terms;
    }

    public static Polynomial of(Rational constant) {
        return of(Monomial.ONE, constant);
    }

    public static Polynomial of(Monomial monomial, Rational coefficient) {
        NavigableMap<Monomial, Rational> terms = new TreeMap<>();
        add(terms, monomial, coefficient);
        return new Polynomial(terms);
    }

    public static Polynomial of(Map<Monomial, Rational> coefficients) {
        NavigableMap<Monomial, Rational> terms = new TreeMap<>();
        coefficients.forEach((monomial, coefficient) -> add(terms, monomial, coefficient));
        return new Polynomial(terms);
    }

    /** The terms, lowest first. */
    public NavigableMap<Monomial, Rational> terms() {
        return Collections.unmodifiableNavigableMap(terms);
    }

    public int size() {
        return terms.size();
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    public boolean isConstant() {
        return degree() == 0;
    }

    public int degree() {
        return terms.isEmpty() ? 0 : terms.lastKey().degree();
    }

    public int degree(Symbol symbol) {
        int degree = 0;
        for (Monomial monomial : terms.keySet()) {
            degree = Math.max(degree, monomial.degree(symbol));
        }
        return degree;
    }

    public Rational constantTerm() {
        return terms.getOrDefault(Monomial.ONE, Rational.ZERO);
    }

    public Rational leadingCoefficient() {
        return terms.isEmpty() ? Rational.ZERO : terms.lastEntry().getValue();
    }

    public SortedSet<Symbol> symbols() {
        SortedSet<Symbol> symbols = new TreeSet<>();
        for (Monomial monomial : terms.keySet()) {
            for (int i = 0; i < monomial.size(); i++) {
                symbols.add(monomial.symbol(i));
            }
        }
        return symbols;
    }

    /** The names that its value depends on, in order. */
    public Set<Symbol> names() {
        Set<Symbol> known = names;
        if (known == null) {
            SortedSet<Symbol> all = new TreeSet<>();
            symbols().forEach(symbol -> all.addAll(symbol.names()));
            known = Collections.unmodifiableSet(all);
            names = known;
        }
        return known;
    }

    public boolean dependsOn(Set<Symbol> others) {
        return !isConstant() && !Collections.disjoint(others, names());
    }

    public Polynomial plus(Polynomial other) {
        if (other.size() > size()) {
            return other.plus(this);
        } else if (other.isZero()) {
            return this;
        }
        NavigableMap<Monomial, Rational> sum = new TreeMap<>(terms);
        other.terms.forEach((monomial, coefficient) -> add(sum, monomial, coefficient));
        return new Polynomial(sum);
    }

    public Polynomial plus(Rational constant) {
        return plus(of(constant));
    }

    public Polynomial minus(Polynomial other) {
        return plus(other.negate());
    }

    public Polynomial negate() {
        return times(Rational.of(-1));
    }

    public Polynomial times(Rational factor) {
        if (factor.signum() == 0) {
            return ZERO;
        } else if (factor.equals(Rational.ONE)) {
            return this;
        }
        NavigableMap<Monomial, Rational> scaled = new TreeMap<>(terms);
        scaled.replaceAll((monomial, coefficient) -> checked(coefficient.times(factor)));
        return new Polynomial(scaled);
    }

    public Polynomial times(Polynomial other) {
        if (other.isConstant()) {
            return times(other.constantTerm());
        } else if (isConstant()) {
            return other.times(constantTerm());
        } else if ((long) size() * other.size() > PRODUCTS) {
            throw tooLarge();
        }
        NavigableMap<Monomial, Rational> product = new TreeMap<>();
        terms.forEach((mine, a) -> other.terms.forEach((theirs, b) -> add(product, mine.times(theirs), a.times(b))));
        return new Polynomial(product);
    }

    public Polynomial pow(int exponent) {
        if (exponent <= 1) {
            return exponent == 0 ? ONE : this;
        }
        Polynomial half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    /** The quotient, if the division leaves no remainder. */
    public Optional<Polynomial> exactlyOver(Polynomial divisor) {
        if (!isZero() && !divisor.terms.firstKey().divides(terms.firstKey())) {
            return Optional.empty();
        }
        Monomial lead = divisor.terms.lastKey();
        NavigableMap<Monomial, Rational> rest = new TreeMap<>(terms);
        NavigableMap<Monomial, Rational> quotient = new TreeMap<>();
        while (!rest.isEmpty()) {
            Map.Entry<Monomial, Rational> top = rest.lastEntry();
            if (!lead.divides(top.getKey())) {
                return Optional.empty();
            }
            Monomial monomial = top.getKey().over(lead);
            Rational factor = top.getValue().over(divisor.leadingCoefficient());
            quotient.put(monomial, factor);
            divisor.terms.forEach((theirs, c) ->
                    add(rest, theirs.times(monomial), c.times(factor).negate()));
        }
        return Optional.of(new Polynomial(quotient));
    }

    /** The positive number whose removal leaves coprime integer coefficients. */
    public Rational content() {
        BigInteger top = BigInteger.ZERO;
        BigInteger bottom = BigInteger.ONE;
        for (Rational coefficient : terms.values()) {
            top = top.gcd(coefficient.numerator());
            bottom = bottom.divide(bottom.gcd(coefficient.denominator())).multiply(coefficient.denominator());
        }
        return isZero() ? Rational.ONE : new Rational(top, bottom);
    }

    /** The positive multiple with coprime integer coefficients. */
    public Polynomial primitive() {
        return times(Rational.ONE.over(content()));
    }

    /** The multiple with coprime integer coefficients whose leading one is positive. */
    public Polynomial normal() {
        return leadingCoefficient().signum() < 0 ? primitive().negate() : primitive();
    }

    /** The greatest monomial that divides every term. */
    public Monomial commonMonomial() {
        return terms.keySet().stream().reduce(Monomial::gcd).orElse(Monomial.ONE);
    }

    /** Whether every symbol is an integer. */
    public boolean isOverIntegers() {
        return isOver(Symbol::isInteger);
    }

    /** Whether no symbol is a function. */
    public boolean isOverNames() {
        return isOver(Symbol::isName);
    }

    private boolean isOver(Predicate<Symbol> kind) {
        for (Monomial monomial : terms.keySet()) {
            for (int i = 0; i < monomial.size(); i++) {
                if (!kind.test(monomial.symbol(i))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** This as a polynomial in the chosen symbols, whose coefficients are polynomials in the others. */
    public NavigableMap<Monomial, Polynomial> collect(Predicate<Symbol> chosen) {
        NavigableMap<Monomial, NavigableMap<Monomial, Rational>> groups = new TreeMap<>();
        terms.forEach((monomial, coefficient) -> {
            Monomial part = monomial.part(chosen);
            groups.computeIfAbsent(part, key -> new TreeMap<>()).put(monomial.over(part), coefficient);
        });
        NavigableMap<Monomial, Polynomial> collected = new TreeMap<>();
        groups.forEach((monomial, group) -> collected.put(monomial, new Polynomial(group)));
        return collected;
    }

    private static void add(Map<Monomial, Rational> terms, Monomial monomial, Rational coefficient) {
        Rational old = terms.get(monomial);
        Rational sum = old == null ? coefficient : old.plus(coefficient);
        if (sum.signum() == 0) {
            terms.remove(monomial);
        } else {
            terms.put(monomial, checked(sum));
        }
    }

    private static Rational checked(Rational number) {
        if (number.bitLength() > Limits.BITS) {
            throw new Unsolved("a number passes the limit of " + Limits.BITS + " bits");
        }
        return number;
    }

    private static Unsolved tooLarge() {
        return new Unsolved("a polynomial passes the limit of " + Limits.TERMS + " terms");
    }

    @Override
    public int compareTo(Polynomial other) {
        Iterator<Map.Entry<Monomial, Rational>> theirs =
                other.terms.descendingMap().entrySet().iterator();
        for (Map.Entry<Monomial, Rational> mine : terms.descendingMap().entrySet()) {
            if (!theirs.hasNext()) {
                return 1;
            }
            Map.Entry<Monomial, Rational> next = theirs.next();
            int order = mine.getKey().compareTo(next.getKey());
            order = order != 0 ? order : mine.getValue().compareTo(next.getValue());
            if (order != 0) {
                return order;
            }
        }
        return theirs.hasNext() ? -1 : 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial polynomial
                && hashCode() == polynomial.hashCode()
                && terms.equals(polynomial.terms);
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            int sum = 1;
            for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
                sum = 1_000_003 * (31 * sum + term.getKey().hashCode())
                        + term.getValue().hashCode();
            }
            hash = sum;
        }
        return hash;
    }

    @Override
    public String toString() {
        return terms.toString();
    }
}
