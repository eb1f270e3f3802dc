package org.doobsynth.engine.seeds;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.logic.Formula;

/**
 * Seeds beyond the polynomials.
 *
 * @param factors functions of the data, each of which is tried times every monomial
 * @param cuts conditions that single out the states at which those obey a different identity
 */
record Family(String description, List<Fraction> factors, List<Formula> cuts, Reach reach) {
    /** Where the factors may be used. */
    enum Reach {
        EVERYWHERE,
        /** At the nodes at which they are bounded. */
        WHERE_BOUNDED,
        /** While the guard holds. */
        INSIDE
    }

    Family(String description, List<Fraction> factors, Reach reach) {
        this(description, factors, List.of(), reach);
    }

    Family without(Predicate<Fraction> unwanted) {
        return new Family(
                description, factors.stream().filter(unwanted.negate()).toList(), cuts, reach);
    }

    /** The products of up to so many of some functions. */
    static List<Fraction> products(List<Fraction> functions, int most) {
        Set<Fraction> all = new LinkedHashSet<>(functions);
        for (int count = 1; count < most; count++) {
            List.copyOf(all).forEach(product -> functions.forEach(function -> all.add(product.times(function))));
        }
        return List.copyOf(all);
    }
}
