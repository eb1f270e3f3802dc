package org.doobsynth.engine.smt;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.logic.Formula;

/**
 * Where a formula says that {@code x - c} is a multiple of {@code d}, this puts {@code c + d*k} for {@code x}, with a
 * new integer {@code k}. Inequalities on {@code k} are then rounded, which Z3 does not find for itself.
 */
final class Lattices {
    private Lattices() {}

    /** A formula that has a solution if the given one has. */
    static Formula spanned(Formula formula) {
        for (Formula.Atom fact : formula.facts()) {
            Optional<Map<Symbol, Fraction>> point = point(fact);
            if (point.isPresent()) {
                return spanned(formula.map(atom -> atom.equals(fact) ? Formula.TRUE : atom)
                        .substitute(point.get()));
            }
        }
        return formula;
    }

    private static Optional<Map<Symbol, Fraction>> point(Formula.Atom fact) {
        if (fact.sign() != Formula.Sign.ZERO
                || fact.polynomial().size() != 1
                || fact.polynomial().degree() != 1) {
            return Optional.empty();
        }
        Symbol remainder = fact.polynomial().symbols().first();
        if (!(remainder.form() instanceof Symbol.Applied applied)
                || applied.operation() != Symbol.Operation.MODULO
                || Encoding.isRemainderByNumber(remainder)) {
            return Optional.empty();
        }
        Fraction dividend = applied.arguments().get(0);
        Fraction divisor = applied.arguments().get(1);
        for (Symbol name : dividend.names()) {
            Fraction offset = name.value().minus(dividend);
            if (name.is(Symbol.Role.VARIABLE) && !offset.dependsOn(Set.of(name)) && !divisor.dependsOn(Set.of(name))) {
                Symbol steps = Symbol.named(Symbol.Role.AUXILIARY, "k", "#steps of " + name, true);
                return Optional.of(Map.of(name, offset.plus(divisor.times(steps.value()))));
            }
        }
        return Optional.empty();
    }
}
