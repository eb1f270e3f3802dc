package org.doobsynth.engine.logic;

import java.util.LinkedHashSet;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Symbol;

/** Where a value exists: no denominator is zero, and every function has its arguments in range. */
public final class Definedness {
    private Definedness() {}

    /** The conditions. One on the term of a series mentions its index, and must hold for every value of that. */
    public static Set<Formula> of(Fraction value) {
        if (value.isPolynomial() && value.numerator().isOverNames()) {
            return Set.of();
        }
        Set<Formula> conditions = new LinkedHashSet<>();
        for (Symbol symbol : value.symbols()) {
            if (symbol.form() instanceof Symbol.Series series) {
                Fraction index = series.index().value();
                Formula inRange = Formula.atMost(series.from(), index).and(Formula.atMost(index, series.to()));
                of(series.term()).forEach(condition -> conditions.add(inRange.implies(condition)));
            } else {
                Functions.parts(symbol).forEach(part -> conditions.addAll(of(part)));
            }
            if (symbol.form() instanceof Symbol.Root root) {
                conditions.add(Formula.nonnegative(Fraction.of(root.radicand())));
            } else if (symbol.form() instanceof Symbol.Power power) {
                conditions.add(Formula.zero(power.base()).implies(Formula.nonnegative(Fraction.of(power.exponent()))));
            }
        }
        value.denominator()
                .keySet()
                .forEach(factor ->
                        conditions.add(Formula.zero(Fraction.of(factor)).not()));
        conditions.remove(Formula.TRUE);
        return conditions;
    }
}
