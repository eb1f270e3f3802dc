package org.doobsynth.engine.smt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Polynomial;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Formula;

/** Spots two conditions that leave one expression no value. That settles many questions with no need of Z3. */
final class Intervals {
    private Intervals() {}

    static boolean clash(Formula formula) {
        List<Formula.Atom> facts = formula.facts();
        Map<Polynomial, List<Formula.Atom>> byExpression = new HashMap<>();
        for (Formula.Atom fact : facts.size() > 1 ? facts : List.<Formula.Atom>of()) {
            Polynomial moving =
                    fact.polynomial().plus(fact.polynomial().constantTerm().negate());
            List<Formula.Atom> others = byExpression.computeIfAbsent(moving.normal(), key -> new ArrayList<>());
            if (!moving.isZero() && others.stream().anyMatch(other -> clash(fact, other))) {
                return true;
            }
            others.add(fact);
        }
        return false;
    }

    /** Each holds throughout or nowhere on each piece into which their two thresholds cut the line. */
    private static boolean clash(Formula.Atom one, Formula.Atom other) {
        Rational first = threshold(one);
        Rational second = threshold(other);
        Rational outside = first.abs().plus(second.abs()).plus(Rational.ONE);
        return Stream.of(first, second, first.plus(second).over(Rational.of(2)), outside, outside.negate())
                .noneMatch(value -> holds(one, value) && holds(other, value));
    }

    /** Where the atom's polynomial is zero, in terms of the expression scaled to a leading coefficient of 1. */
    private static Rational threshold(Formula.Atom atom) {
        return atom.polynomial()
                .constantTerm()
                .over(atom.polynomial().leadingCoefficient())
                .negate();
    }

    private static boolean holds(Formula.Atom atom, Rational value) {
        return atom.sign()
                .holds(value.compareTo(threshold(atom))
                        * atom.polynomial().leadingCoefficient().signum());
    }
}
