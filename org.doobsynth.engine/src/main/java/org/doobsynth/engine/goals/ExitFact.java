package org.doobsynth.engine.goals;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.logic.Conditions;
import org.doobsynth.engine.logic.Display;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Signed;
import org.doobsynth.engine.smt.Known;

/**
 * What optional stopping says of a polynomial at exit, in the simplest terms that the exit facts allow.
 *
 * @param terms the coefficient of each mean of a monomial, and of each probability of a case of the exit facts
 * @param constant what their sum is
 */
public record ExitFact(Map<Expr, Fraction> terms, Fraction constant) {
    /** That the mean of the value is the given constant. */
    public static ExitFact of(
            Fraction value, Fraction constant, Formula facts, Known assumptions, Set<Symbol> varying) {
        Region exit = new Region(assumptions.and(facts), varying);
        Fraction rest = exit.reduce(value);
        if (!rest.isPolynomialIn(varying)) {
            return new ExitFact(Map.of(mean(value, varying), Fraction.ONE), constant);
        }
        Map<Expr, Fraction> terms = new LinkedHashMap<>();
        for (Formula fact : facts.conjuncts()) {
            List<Formula> cases = List.copyOf(fact.disjuncts());
            if (cases.size() > 1) {
                Set<Symbol> cased = new HashSet<>(fact.names());
                cased.retainAll(varying);
                Fraction part = rest.minus(rest.constantIn(cased));
                List<Fraction> values =
                        cases.stream().map(one -> exit.and(one).reduce(part)).toList();
                if (!part.isZero() && values.stream().noneMatch(one -> one.dependsOn(varying))) {
                    for (int i = 0; i < cases.size(); i++) {
                        terms.put(probabilityOfFirst(cases, i, exit.known()), values.get(i));
                    }
                    rest = rest.minus(part);
                }
            }
        }
        Fraction fixed = rest.constantIn(varying);
        rest.minus(fixed)
                .collect(varying)
                .descendingMap()
                .forEach((monomial, c) -> terms.put(mean(monomial.value(), varying), c));
        terms.values().removeIf(Fraction::isZero);
        return terms.isEmpty()
                ? new ExitFact(Map.of(mean(value, varying), Fraction.ONE), constant)
                : new ExitFact(terms, constant.minus(fixed));
    }

    /** The probability that a case holds, and none before it. */
    private static Expr probabilityOfFirst(List<Formula> cases, int position, Known known) {
        Formula own = cases.get(position);
        Formula earlier = Formula.any(cases.subList(0, position));
        return new Expr.Quantity(
                Expr.Statistic.PROBABILITY,
                Conditions.of(known.excludes(own.and(earlier)) ? own : own.and(earlier.not())));
    }

    private static Expr mean(Fraction value, Set<Symbol> varying) {
        return new Expr.Quantity(Expr.Statistic.MEAN, Display.expanded(value, varying));
    }

    public Expr equation() {
        boolean negated =
                terms.values().stream().allMatch(c -> c.isNumber() && c.number().signum() < 0);
        Fraction sign = Fraction.of(negated ? -1 : 1);
        Expr sum = Signed.sum(terms.entrySet().stream()
                .map(term -> Display.scaled(term.getValue().times(sign), term.getKey()))
                .toList());
        return new Expr.Comparison(Expr.Relation.EQUAL, sum, Display.factored(constant.times(sign)));
    }
}
