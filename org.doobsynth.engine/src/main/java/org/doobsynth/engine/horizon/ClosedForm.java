package org.doobsynth.engine.horizon;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.LinearSystem;
import org.doobsynth.engine.algebra.Polynomial;
import org.doobsynth.engine.algebra.Roots;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.logic.Conditions;
import org.doobsynth.engine.logic.Definedness;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.smt.Known;

/**
 * The coefficients of a rational power series. Past its polynomial part they are a combination of {@code n^j} times the
 * sequences of the denominator's factors, and as many terms as there are of those fix the combination.
 */
final class ClosedForm {
    private static final Set<Symbol> Z = Set.of(MomentRecurrence.Z);
    private static final int LISTED_NUMERIC = 200;
    private static final int LISTED_SYMBOLIC = 8;

    private final Known known;
    private final Map<Polynomial, Integer> factors = new TreeMap<>();
    private final List<Fraction> top;
    private final List<Fraction> bottom;
    private final boolean numeric;

    ClosedForm(Fraction series, Known known) {
        this.known = known;
        Fraction denominator = Fraction.ONE;
        for (Map.Entry<Polynomial, Integer> factor : series.denominator().entrySet()) {
            if (factor.getKey().dependsOn(Z)) {
                factors.put(factor.getKey(), factor.getValue());
                denominator = denominator.times(Fraction.of(factor.getKey()).pow(factor.getValue()));
            }
        }
        this.top = Roots.coefficients(series.times(denominator), MomentRecurrence.Z);
        this.bottom = Roots.coefficients(denominator, MomentRecurrence.Z);
        this.numeric = Z.containsAll(series.names());
    }

    /** Coefficient {@code n}. Early steps, and parameter values at which roots collide, cause a split. */
    Fraction at(Fraction n) {
        int general = Math.max(0, top.size() - bottom.size() + 1);
        OptionalInt small = n.smallInteger(Math.max(general, numeric ? LISTED_NUMERIC : LISTED_SYMBOLIC));
        if (small.isPresent()) {
            return defined(terms(top, bottom, small.getAsInt() + 1).get(small.getAsInt()));
        }
        for (int early = 0; early < general; early++) {
            if (Split.decide(Formula.equal(n, Fraction.of(early)), known)) {
                return at(Fraction.of(early));
            }
        }
        List<Sequence> basis = new ArrayList<>();
        int length = general + bottom.size() - 1;
        factors.forEach((factor, multiplicity) -> Sequence.of(
                        Roots.coefficients(Fraction.of(factor), MomentRecurrence.Z), n, length, known)
                .forEach(sequence ->
                        IntStream.range(0, multiplicity).forEach(power -> basis.add(sequence.timesPower(power, n)))));
        List<Fraction> terms = terms(top, bottom, length);
        LinearSystem system = new LinearSystem(known.budget());
        for (int k = general; k < length; k++) {
            Map<Integer, Fraction> equation =
                    new TreeMap<>(Map.of(LinearSystem.CONSTANT, terms.get(k).negate()));
            for (int i = 0; i < basis.size(); i++) {
                equation.put(i, basis.get(i).terms().get(k));
            }
            system.add(equation);
        }
        return defined(system
                .solution()
                .orElseThrow(() -> new Unsolved("its recurrence has a repeated root that was not found"))
                .entrySet()
                .stream()
                .map(term ->
                        defined(term.getValue()).times(basis.get(term.getKey()).general()))
                .reduce(Fraction.ZERO, Fraction::plus));
    }

    private Fraction defined(Fraction value) {
        for (Formula condition : Definedness.of(value)) {
            boolean inSeries = condition.names().stream().anyMatch(name -> name.is(Symbol.Role.AUXILIARY));
            if (inSeries ? !known.proves(condition) : !Split.decide(condition, known)) {
                throw new Unsolved("its closed form needs " + Conditions.text(condition));
            }
        }
        return value;
    }

    /** The first coefficients of the quotient of two polynomials. */
    static List<Fraction> terms(List<Fraction> top, List<Fraction> bottom, int count) {
        Fraction scale = bottom.get(0).inverse();
        List<Fraction> terms = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Fraction term = k < top.size() ? top.get(k) : Fraction.ZERO;
            for (int j = 1; j < bottom.size() && j <= k; j++) {
                term = term.minus(bottom.get(j).times(terms.get(k - j)));
            }
            terms.add(term.times(scale));
        }
        return terms;
    }
}
