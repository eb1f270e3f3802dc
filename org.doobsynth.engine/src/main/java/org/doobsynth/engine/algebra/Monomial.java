package org.doobsynth.engine.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.doobsynth.engine.budget.Limits;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Rational;
import org.jspecify.annotations.Nullable;

/** A product of symbols to positive powers, ordered by degree and then lexicographically. */
public final class Monomial implements Comparable<Monomial> {
    public static final Monomial ONE = new Monomial(new Symbol[0], new int[0]);

    private final Symbol[] symbols;
    private final int[] powers;
    private final int degree;
    private final int hash;

    private Monomial(Symbol[] symbols, int[] powers) {
        this.symbols = symbols;
        this.powers = powers;
        int sum = 0;
        for (int power : powers) {
            sum += power;
        }
        if (sum > Limits.DEGREE) {
            throw new Unsolved("a polynomial passes the limit of degree " + Limits.DEGREE);
        }
        this.degree = sum;
        this.hash = 31 * Arrays.hashCode(symbols) + Arrays.hashCode(powers);
    }

    public static Monomial of(Symbol symbol) {
        return of(symbol, 1);
    }

    public static Monomial of(Symbol symbol, int power) {
        return power == 0 ? ONE : new Monomial(new Symbol[] {symbol}, new int[] {power});
    }

    /** The number of distinct symbols. */
    public int size() {
        return symbols.length;
    }

    public Symbol symbol(int position) {
        return symbols[position];
    }

    public int power(int position) {
        return powers[position];
    }

    public List<Symbol> symbols() {
        return List.of(symbols);
    }

    public int degree() {
        return degree;
    }

    public int degree(Symbol symbol) {
        int position = Arrays.binarySearch(symbols, symbol);
        return position < 0 ? 0 : powers[position];
    }

    public Monomial times(Monomial other) {
        return other.degree == 0 ? this : degree == 0 ? other : merge(other, Integer::sum);
    }

    public boolean divides(Monomial other) {
        for (int i = 0; i < symbols.length; i++) {
            if (other.degree(symbols[i]) < powers[i]) {
                return false;
            }
        }
        return true;
    }

    /** The quotient by a monomial that divides this one. */
    public Monomial over(Monomial other) {
        return merge(other, (mine, theirs) -> mine - theirs);
    }

    public Monomial gcd(Monomial other) {
        return merge(other, Math::min);
    }

    /** The factor made of the chosen symbols. */
    public Monomial part(Predicate<Symbol> chosen) {
        Symbol[] kept = new Symbol[symbols.length];
        int[] keptPowers = new int[symbols.length];
        int count = 0;
        for (int i = 0; i < symbols.length; i++) {
            if (chosen.test(symbols[i])) {
                kept[count] = symbols[i];
                keptPowers[count++] = powers[i];
            }
        }
        return count == symbols.length
                ? this
                : new Monomial(Arrays.copyOf(kept, count), Arrays.copyOf(keptPowers, count));
    }

    public Fraction value() {
        return Fraction.of(Polynomial.of(this, Rational.ONE));
    }

    private Monomial merge(Monomial other, java.util.function.IntBinaryOperator combine) {
        Symbol[] merged = new Symbol[symbols.length + other.symbols.length];
        int[] mergedPowers = new int[merged.length];
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < symbols.length || j < other.symbols.length) {
            int order =
                    i == symbols.length ? 1 : j == other.symbols.length ? -1 : symbols[i].compareTo(other.symbols[j]);
            merged[count] = order <= 0 ? symbols[i] : other.symbols[j];
            mergedPowers[count] = combine.applyAsInt(order <= 0 ? powers[i++] : 0, order >= 0 ? other.powers[j++] : 0);
            count += mergedPowers[count] == 0 ? 0 : 1;
        }
        return new Monomial(Arrays.copyOf(merged, count), Arrays.copyOf(mergedPowers, count));
    }

    @Override
    public int compareTo(Monomial other) {
        if (degree != other.degree) {
            return Integer.compare(degree, other.degree);
        }
        for (int i = 0; i < symbols.length && i < other.symbols.length; i++) {
            int order = other.symbols[i].compareTo(symbols[i]);
            if (order != 0) {
                return order;
            } else if (powers[i] != other.powers[i]) {
                return Integer.compare(powers[i], other.powers[i]);
            }
        }
        return 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Monomial monomial && hash == monomial.hash && compareTo(monomial) == 0;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return Arrays.toString(symbols) + "^" + Arrays.toString(powers);
    }
}
