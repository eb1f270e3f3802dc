package org.doobsynth.engine.chart;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.logic.Formula;

/** The expressions in the data that are worth trying as variants, ranking functions and exponents. */
public final class Forms {
    private static final int MOST_PAIRED = 4;
    private static final int MOST_NODES = 50;

    private Forms() {}

    /** The expressions that the guard keeps from falling below zero, or away from it. */
    public static List<Fraction> ofGuard(Chart chart) {
        Set<Fraction> forms = new LinkedHashSet<>();
        chart.live().stream()
                .limit(MOST_NODES)
                .flatMap(node -> chart.guard(node).and(chart.flow().zones().at(node)).atoms().stream())
                .forEach(atom -> {
                    if (atom.dependsOn(chart.varying())) {
                        boolean whole = atom.sign() == Formula.Sign.NONNEGATIVE
                                && atom.value().isInteger();
                        forms.add(whole ? atom.value().plus(1) : atom.value());
                        if (!atom.isInequality()) {
                            forms.add(atom.value().negate());
                        }
                    }
                });
        return List.copyOf(forms);
    }

    /** Those of the guard, their sum, each variable, and the sums and differences of two variables. */
    public static List<Fraction> all(Chart chart) {
        List<Fraction> forms = new ArrayList<>(ofGuard(chart));
        forms.add(forms.stream().reduce(Fraction.ZERO, Fraction::plus));
        List<Fraction> variables = chart.data().stream()
                .filter(symbol -> !symbol.id().equals(Expr.TIME.id()))
                .map(Symbol::value)
                .flatMap(value -> Stream.of(value, value.negate()))
                .toList();
        forms.addAll(variables);
        for (int i = 0; i < variables.size() && variables.size() <= 2 * MOST_PAIRED; i++) {
            for (int j = 0; j < i; j++) {
                forms.add(variables.get(i).plus(variables.get(j)));
            }
        }
        Set<Fraction> seen = new HashSet<>(Set.of(Fraction.ZERO));
        return forms.stream()
                .filter(form -> seen.add(form.minus(form.constantIn(chart.varying()))))
                .toList();
    }
}
