package org.doobsynth.engine.algebra;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Lists monomials. */
public final class Monomials {
    private Monomials() {}

    /** All up to a degree, lowest first, or up to the highest degree at which there are at most so many. */
    public static List<Monomial> upTo(List<Symbol> symbols, int degree, int most) {
        SortedSet<Monomial> all = new TreeSet<>(Set.of(Monomial.ONE));
        for (int reached = 0; reached < degree && !symbols.isEmpty(); reached++) {
            SortedSet<Monomial> more = new TreeSet<>(all);
            all.forEach(monomial -> symbols.forEach(symbol -> more.add(monomial.times(Monomial.of(symbol)))));
            if (more.size() > most) {
                break;
            }
            all = more;
        }
        return List.copyOf(all);
    }
}
