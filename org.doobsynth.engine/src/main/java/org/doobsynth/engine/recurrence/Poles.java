package org.doobsynth.engine.recurrence;

import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.logic.Definedness;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.smt.Known;

/**
 * A value may have a pole at states that no run reaches with positive probability. In a formula, that weight of zero
 * would cancel against the pole instead of wiping it out. So before a value is weighted, it is cut off at its poles.
 */
public final class Poles {
    private Poles() {}

    /** The function, and zero at the poles that do not depend on what is yet to be averaged. */
    public static Piecewise cutOff(Piecewise function, Set<Symbol> drawn, Known known) {
        return cutOff(function, drawn, known, defined -> true);
    }

    /** The same, for the poles that are proved out of reach by the test. */
    public static Piecewise cutOff(Piecewise function, Set<Symbol> drawn, Known known, Predicate<Formula> unreached) {
        if (function.pieces().values().stream()
                .allMatch(value -> Definedness.of(value).isEmpty())) {
            return function;
        }
        return function.flatMap((when, value) -> Piecewise.of(when.and(away(value, drawn, known, unreached)), value));
    }

    /** The condition that keeps a value away from those poles. */
    static Formula away(Fraction value, Set<Symbol> drawn, Known known, Predicate<Formula> unreached) {
        // A power like r^(n - 1) is written r^n/r, which is no pole.
        Set<Formula> apparent = value.symbols().stream()
                .filter(symbol -> symbol.form() instanceof Symbol.Power)
                .map(power -> Functions.parts(power).get(0))
                .filter(base -> !base.isNumber())
                .flatMap(base -> Definedness.of(base.inverse()).stream())
                .collect(Collectors.toSet());
        return Formula.all(Definedness.of(value).stream()
                .filter(defined -> !apparent.contains(defined))
                .filter(defined -> defined.names().stream()
                        .noneMatch(name -> drawn.contains(name) || name.is(Symbol.Role.AUXILIARY)))
                .filter(defined -> !known.proves(defined) && unreached.test(defined))
                .toList());
    }
}
