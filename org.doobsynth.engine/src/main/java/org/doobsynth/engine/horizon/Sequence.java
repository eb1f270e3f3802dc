package org.doobsynth.engine.horizon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Roots;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.smt.Known;

/**
 * A solution of a linear recurrence: its first terms, which are rational in the parameters, and its real closed form.
 */
record Sequence(List<Fraction> terms, Fraction general) {
    private static final int MOST_ORDER = 6;
    private static final Rational HALF = Rational.of(1, 2);

    /** A basis of the coefficients of the power series that have this denominator. */
    static List<Sequence> of(List<Fraction> denominator, Fraction n, int length, Known known) {
        Fraction scale = denominator.get(0).inverse();
        List<Fraction> bottom = denominator.stream().map(scale::times).toList();
        int order = bottom.size() - 1;
        if (order == 1) {
            return List.of(new Sequence(
                    ClosedForm.terms(List.of(Fraction.ONE), bottom, length),
                    Functions.power(bottom.get(1).negate(), n)));
        } else if (order == 2) {
            return quadratic(bottom, n, length, known);
        } else if (order > MOST_ORDER) {
            throw new Unsolved("its recurrence has an irreducible factor of degree " + order + ", above the limit of "
                    + MOST_ORDER);
        }
        List<Sequence> basis = new ArrayList<>();
        for (int delay = 0; delay < order; delay++) {
            List<Fraction> top = new ArrayList<>(Collections.nCopies(delay, Fraction.ZERO));
            top.add(Fraction.ONE);
            basis.add(new Sequence(
                    ClosedForm.terms(top, bottom, length), compositions(bottom, order, n.plus(-delay), Fraction.ZERO)));
        }
        return basis;
    }

    /** The sum of the powers of the two roots, and their difference over that of the roots. */
    private static List<Sequence> quadratic(List<Fraction> bottom, Fraction n, int length, Known known) {
        Fraction sum = bottom.get(1).negate();
        Fraction discriminant = sum.pow(2).minus(bottom.get(2).times(Rational.of(4)));
        List<Fraction> forms;
        if (Split.decide(Formula.positive(discriminant), known)) {
            Roots.SquareFree parts = Roots.SquareFree.of(discriminant);
            Fraction gap = parts.outside().times(Roots.sqrt(parts.inside()));
            Fraction one = Functions.power(sum.plus(gap).times(HALF), n);
            Fraction other = Functions.power(sum.minus(gap).times(HALF), n);
            forms = List.of(one.plus(other), one.minus(other).over(gap));
        } else if (Split.decide(Formula.zero(discriminant), known)) {
            Fraction root = sum.times(HALF);
            forms = List.of(Functions.power(root, n).times(Rational.of(2)), n.times(Functions.power(root, n.plus(-1))));
        } else {
            Fraction gap = Roots.sqrt(discriminant.negate());
            Fraction size = Functions.power(Roots.sqrt(bottom.get(2)), n).times(Rational.of(2));
            Fraction angle = Functions.apply(Symbol.Operation.ATAN, Fraction.ONE)
                    .times(Rational.of(2))
                    .minus(Functions.apply(Symbol.Operation.ATAN, sum.over(gap)));
            forms = List.of(
                    size.times(Functions.apply(Symbol.Operation.COS, angle.times(n))),
                    size.times(Functions.apply(Symbol.Operation.SIN, angle.times(n)))
                            .over(gap));
        }
        return List.of(
                new Sequence(ClosedForm.terms(List.of(Fraction.of(2), sum.negate()), bottom, length), forms.get(0)),
                new Sequence(ClosedForm.terms(List.of(Fraction.ZERO, Fraction.ONE), bottom, length), forms.get(1)));
    }

    /**
     * Roots of higher degree have no handy form, but coefficient {@code n} of {@code 1/(1 - a_1 z - ... - a_d z^d)} is
     * a finite sum over the ways to make {@code n} of parts {@code 1..d}. Here {@code count} larger parts are chosen.
     */
    private static Fraction compositions(List<Fraction> bottom, int part, Fraction rest, Fraction count) {
        Fraction weight = bottom.get(part).negate();
        if (part == 1) {
            return Functions.apply(Symbol.Operation.POWER, weight, rest).times(interleavings(count, rest));
        } else if (weight.isZero()) {
            return compositions(bottom, part - 1, rest, count);
        }
        Symbol index = Functions.index(bottom.size() - 1 - part);
        Fraction k = index.value();
        Fraction term = Functions.apply(Symbol.Operation.POWER, weight, k)
                .times(interleavings(count, k))
                .times(compositions(bottom, part - 1, rest.minus(k.times(Rational.of(part))), count.plus(k)));
        return Functions.series(
                Expr.Fold.SUM, index, term, Fraction.ZERO, Functions.floor(rest.times(Rational.of(1, part))));
    }

    /** The binomial coefficient of {@code old + more} over {@code more}. */
    private static Fraction interleavings(Fraction old, Fraction more) {
        Symbol index = Functions.index(MOST_ORDER - 1);
        return Functions.series(Expr.Fold.PROD, index, more.plus(index.value()).over(index.value()), Fraction.ONE, old);
    }

    Sequence timesPower(int power, Fraction n) {
        return new Sequence(
                IntStream.range(0, terms.size())
                        .mapToObj(k -> terms.get(k).times(Rational.of(k).pow(power)))
                        .toList(),
                general.times(n.pow(power)));
    }
}
