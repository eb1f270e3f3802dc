package org.doobsynth.engine.goals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.bounds.Azuma;
import org.doobsynth.engine.bounds.Side;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.logic.Display;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.report.Step;
import org.doobsynth.engine.summary.Run;

/**
 * The probability that a quantity passes a threshold: exactly for the time where that closes, else from its moments.
 */
final class Tails {
    private final Means means;
    private final List<Step> steps;

    Tails(Means means, List<Step> steps) {
        this.means = means;
        this.steps = steps;
    }

    Optional<Finding> of(Expr.Quantity quantity) {
        Expr event =
                quantity.operand() instanceof Expr.Indicator indicator ? indicator.condition() : quantity.operand();
        if (event instanceof Expr.Comparison exactly
                && exactly.relation() == Expr.Relation.EQUAL
                && exactly.left().equals(Expr.TIME)) {
            Function<Expr.Relation, Optional<Fraction>> tail = relation -> of(new Expr.Quantity(
                            quantity.statistic(), new Expr.Comparison(relation, Expr.TIME, exactly.right())))
                    .filter(Finding.Exact.class::isInstance)
                    .map(found -> ((Finding.Exact) found).value());
            return tail.apply(Expr.Relation.AT_LEAST).flatMap(from -> tail.apply(Expr.Relation.GREATER)
                    .map(past -> new Finding.Exact(from.minus(past))));
        }
        if (!(event instanceof Expr.Comparison comparison)
                || comparison.relation().holds(-1) == comparison.relation().holds(1)) {
            return Optional.empty();
        }
        boolean mirrored = means.isConstant(comparison.left());
        Expr value = mirrored ? comparison.right() : comparison.left();
        Expr threshold = mirrored ? comparison.left() : comparison.right();
        boolean above = comparison.relation().holds(mirrored ? -1 : 1);
        try {
            if (!means.isConstant(threshold) || !means.mass().equals(Fraction.ONE)) {
                return Optional.empty();
            }
            return atLeast(
                            value,
                            means.constant(threshold),
                            above != comparison.relation().holds(0))
                    .map(tail -> above ? tail : complement(tail));
        } catch (Unsolved noMoments) {
            return Optional.empty();
        }
    }

    /** The probability that the value is at least the threshold, or above it if strict. */
    private Optional<Finding> atLeast(Expr value, Fraction threshold, boolean strict) {
        if (!value.equals(Expr.TIME)) {
            return fromMoments(value, threshold, List.of());
        }
        Fraction least = strict ? Functions.floor(threshold).plus(1) : Functions.ceiling(threshold);
        if (!Split.decide(Formula.positive(least), means.known())) {
            return Optional.of(new Finding.Exact(Fraction.ONE));
        }
        Optional<Finding> exact = reaches(least);
        if (exact.isPresent()) {
            return exact;
        }
        List<Fraction> upper = new ArrayList<>();
        Run run = means.run(value);
        if (run.paths().size() == 1
                && run.paths().get(0).draws().size() == 1
                && run.loops().size() == 1
                && means.loops().size() == 1
                && !means.loops().get(0).unguarded()) {
            upper.addAll(Azuma.stillRunning(
                    run.loops().get(0).analysis(means.known()).coarse(), least.plus(-1)));
        }
        if (!upper.isEmpty()) {
            steps.add(Step.of(
                    "Azuma's inequality bounds the chance that the ranking function lags so far behind its drift:",
                    Display.factored(upper.get(0))));
        }
        return fromMoments(value, least, upper);
    }

    /** The time reaches {@code k} exactly if iteration {@code k} runs, which is the growth of the stopped time. */
    private Optional<Finding> reaches(Fraction least) {
        try {
            Fraction exact = means.after(Expr.TIME, least).minus(means.after(Expr.TIME, least.plus(-1)));
            steps.add(Step.of("The time reaches k exactly if iteration k runs, so this is"
                    + " the mean of t after k iterations, less that after k - 1."));
            return Optional.of(new Finding.Exact(exact));
        } catch (Unsolved open) {
            return Optional.empty();
        }
    }

    private Optional<Finding> fromMoments(Expr value, Fraction threshold, List<Fraction> others) {
        List<Fraction> upper = new ArrayList<>();
        List<Fraction> lower = new ArrayList<>();
        try {
            Fraction mean = means.exact(value);
            Fraction variance = means.exact(Quantities.square(value)).minus(mean.pow(2));
            Fraction gap = threshold.minus(mean);
            if (Split.decide(Formula.positive(gap), means.known())) {
                upper.add(variance.over(variance.plus(gap.pow(2))));
            } else if (Split.decide(Formula.positive(gap.negate()), means.known())) {
                lower.add(gap.pow(2).over(variance.plus(gap.pow(2))));
            } else {
                upper.add(Fraction.ONE);
            }
            steps.add(Step.of(
                    "Cantelli's inequality bounds the tail by the mean and the variance, which is",
                    Display.factored(variance)));
        } catch (Unsolved noVariance) {
            if (value.equals(Expr.TIME)) {
                means.bound(value, Side.UPPER).ifPresent(mean -> {
                    upper.add(mean.over(threshold));
                    steps.add(Step.of("Markov's inequality bounds the tail by the mean over the threshold."));
                });
            }
        }
        upper.addAll(others);
        return upper.isEmpty() && lower.isEmpty() ? Optional.empty() : Optional.of(new Finding.Range(lower, upper));
    }

    private static Finding complement(Finding tail) {
        if (tail instanceof Finding.Range range) {
            return new Finding.Range(
                    range.upper().stream().map(Fraction.ONE::minus).toList(),
                    range.lower().stream().map(Fraction.ONE::minus).toList());
        }
        return new Finding.Exact(Fraction.ONE.minus(((Finding.Exact) tail).value()));
    }
}
