package org.doobsynth.engine.goals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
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

    /** A sum of multiples of means of monomials, and of probabilities of the cases of a disjunction among the facts. */
    static Expr of(Fraction value, Formula facts, Known assumptions, Set<Symbol> varying) {
        Region exit = new Region(assumptions.and(facts), varying);
        Fraction rest = exit.reduce(value);
        if (!rest.isPolynomialIn(varying)) {
            return new Expr.Quantity(Expr.Statistic.MEAN, Display.expanded(value, varying));
        }
        List<Expr> terms = new ArrayList<>();
        for (Formula fact : facts.conjuncts()) {
            Set<Symbol> cased = new HashSet<>(fact.names());
            cased.retainAll(varying);
            Fraction part = rest.minus(rest.constantIn(cased));
            List<Fraction> values = fact.disjuncts().stream().map(one -> exit.and(one).reduce(part)).toList();
            if (values.size() > 1 && !part.isZero() && values.stream().noneMatch(one -> one.dependsOn(varying)) && areExclusive(fact, exit.known())) {
                Iterator<Fraction> next = values.iterator();
                for (Formula one : fact.disjuncts()) {
                    terms.add(scaled(next.next(), new Expr.Quantity(Expr.Statistic.PROBABILITY, Conditions.of(one))));
                }
                rest = rest.minus(part);
            }
        }
        rest.collect(varying).descendingMap().forEach((monomial, c) -> terms.add(monomial.degree() == 0
                ? Display.factored(c)
                : scaled(c, new Expr.Quantity(Expr.Statistic.MEAN, Display.expanded(monomial.value(), varying)))));
        return Signed.sum(terms.stream().filter(term -> !term.equals(Expr.number(0))).toList());
    }

    private static Expr scaled(Fraction coefficient, Expr quantity) {
        return coefficient.isZero() ? Expr.number(0) : Display.scaled(coefficient, quantity);
    }

    private static boolean areExclusive(Formula disjunction, Known known) {
        List<Formula> cases = List.copyOf(disjunction.disjuncts());
        return IntStream.range(1, cases.size()).allMatch(i -> known.excludes(cases.get(i).and(Formula.any(cases.subList(0, i)))));
    }
}
