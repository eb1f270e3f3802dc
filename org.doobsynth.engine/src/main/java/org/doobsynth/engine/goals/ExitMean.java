package org.doobsynth.engine.goals;

import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.logic.Conditions;
import org.doobsynth.engine.logic.Display;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Signed;
import org.doobsynth.engine.smt.Known;

/** The mean of a polynomial at exit, in the simplest terms that the exit facts allow. */
final class ExitMean {
    private ExitMean() {}

    /**
     * That the mean of the value is the given constant. The left side is a sum of multiples of means of monomials, and
     * of probabilities of the cases of a disjunction among the facts.
     */
    static Expr equation(Fraction value, Fraction constant, Formula facts, Known assumptions, Set<Symbol> varying) {
        Region exit = new Region(assumptions.and(facts), varying);
        Fraction rest = exit.reduce(value);
        if (!rest.isPolynomialIn(varying)) {
            return equation(Map.of(mean(value, varying), Fraction.ONE), constant);
        }
        Map<Expr, Fraction> terms = new LinkedHashMap<>();
        for (Formula fact : facts.conjuncts()) {
            Set<Symbol> cased = new HashSet<>(fact.names());
            cased.retainAll(varying);
            Fraction part = rest.minus(rest.constantIn(cased));
            List<Fraction> values = fact.disjuncts().stream()
                    .map(one -> exit.and(one).reduce(part))
                    .toList();
            if (values.size() > 1
                    && !part.isZero()
                    && values.stream().noneMatch(one -> one.dependsOn(varying))
                    && areExclusive(fact, exit.known())) {
                Iterator<Fraction> next = values.iterator();
                for (Formula one : fact.disjuncts()) {
                    terms.put(new Expr.Quantity(Expr.Statistic.PROBABILITY, Conditions.of(one)), next.next());
                }
                rest = rest.minus(part);
            }
        }
        Fraction fixed = rest.constantIn(varying);
        rest.minus(fixed)
                .collect(varying)
                .descendingMap()
                .forEach((monomial, c) -> terms.put(mean(monomial.value(), varying), c));
        terms.values().removeIf(Fraction::isZero);
        return terms.isEmpty()
                ? equation(Map.of(mean(value, varying), Fraction.ONE), constant)
                : equation(terms, constant.minus(fixed));
    }

    private static Expr equation(Map<Expr, Fraction> terms, Fraction constant) {
        boolean negated =
                terms.values().stream().allMatch(c -> c.isNumber() && c.number().signum() < 0);
        Fraction sign = Fraction.of(negated ? -1 : 1);
        Expr sum = Signed.sum(terms.entrySet().stream()
                .map(term -> Display.scaled(term.getValue().times(sign), term.getKey()))
                .toList());
        return new Expr.Comparison(Expr.Relation.EQUAL, sum, Display.factored(constant.times(sign)));
    }

    private static Expr mean(Fraction value, Set<Symbol> varying) {
        return new Expr.Quantity(Expr.Statistic.MEAN, Display.expanded(value, varying));
    }

    private static boolean areExclusive(Formula disjunction, Known known) {
        List<Formula> cases = List.copyOf(disjunction.disjuncts());
        return IntStream.range(1, cases.size())
                .allMatch(i -> known.excludes(cases.get(i).and(Formula.any(cases.subList(0, i)))));
    }
}
