package org.doobsynth.engine.goals;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.bounds.Explosion;
import org.doobsynth.engine.bounds.Side;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Extent;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.cases.Unfolding;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Display;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.report.Step;
import org.doobsynth.engine.summary.LoopAnalysis;
import org.doobsynth.engine.summary.LoopDraw;
import org.doobsynth.engine.summary.Run;

/** Finds what can be known of {@code E[e]}, {@code P[c]} or {@code Var[e]} in one case of the parameters. */
final class Quantities {
    private final Means means;
    private final List<Step> steps = new ArrayList<>();
    private final Set<Formula> doubts = new LinkedHashSet<>();

    Quantities(Means means) {
        this.means = means;
    }

    /** The parts of the derivation that no martingale accounts for. */
    List<Step> steps() {
        return steps;
    }

    static Expr square(Expr value) {
        return new Expr.Arithmetic(Expr.Operator.MULTIPLY, value, value);
    }

    Finding after(Expr.Quantity quantity, Expr horizon) {
        Fraction iterations = means.constant(horizon);
        try {
            Finding found = after(quantity, value -> means.after(value, iterations));
            steps.add(Step.of("One iteration maps each moment that the query needs to a combination of such moments."
                    + " The answer solves that linear recurrence; a loop that has ended keeps its state."));
            return found;
        } catch (Unsolved open) {
            steps.add(Step.of("Here the loop is one that also exits at the horizon."));
            return Unsolved.attempt(() -> after(quantity, value -> means.afterBySeeds(value, iterations)))
                    .orElseThrow(() -> open);
        }
    }

    private static Finding after(Expr.Quantity quantity, Function<Expr, Fraction> moment) {
        Fraction mean = moment.apply(quantity.operand());
        return new Finding.Exact(
                quantity.statistic() == Expr.Statistic.VARIANCE
                        ? moment.apply(square(quantity.operand())).minus(mean.pow(2))
                        : mean);
    }

    Finding atExit(Expr.Quantity quantity) {
        Expr operand = quantity.operand();
        boolean variance = quantity.statistic() == Expr.Statistic.VARIANCE;
        boolean powerOfTime = !variance && isPowerOfTime(operand);
        if (powerOfTime && hasInfiniteTime()) {
            return new Finding.Infinite();
        }
        if (variance && isPowerOfTime(operand) && hasInfiniteTime()) {
            return new Finding.Missing("its mean is infinite, so it has no variance");
        }
        boolean ends = !variance && !Exprs.names(operand).contains(Expr.TIME.id());
        try {
            if (!ends && !endsAlmostSurely()) {
                return powerOfTime
                        ? new Finding.Infinite()
                        : new Finding.Missing("the program may run for ever, and then a variance,"
                                + " or a query that mentions t, has no meaning");
            }
            ends = true;
            return variance ? variance(operand) : new Finding.Exact(means.exact(operand));
        } catch (Unsolved inexact) {
            Optional<Finding> weaker = variance ? Optional.empty() : ends ? inexact(quantity) : Optional.empty();
            if (weaker.isEmpty()) {
                doubts.stream().filter(Split::isOnParameters).forEach(doubt -> Split.decide(doubt, means.known()));
            }
            return weaker.or(() -> variance ? Optional.empty() : conditional(operand))
                    .orElse(new Finding.Missing(inexact.reason()));
        }
    }

    private Finding variance(Expr operand) {
        Fraction mean = means.exact(operand);
        steps.add(Step.of("The variance is the mean of the square, less the square of the mean."));
        try {
            return new Finding.Exact(
                    Unfolding.align(means.exact(square(operand)).minus(mean.pow(2)), means.known()));
        } catch (Unsolved inexact) {
            if (explodes(square(operand))) {
                return new Finding.Infinite();
            }
            throw inexact;
        }
    }

    private Optional<Finding> inexact(Expr.Quantity quantity) {
        Expr operand = quantity.operand();
        if (explodes(operand) || (growsWithTime(operand) && hasInfiniteTime())) {
            return Optional.of(new Finding.Infinite());
        }
        List<Fraction> lower = means.bound(operand, Side.LOWER).stream()
                .flatMap(bound -> isPowerOfTime(operand) ? Stream.of(bound, Fraction.ZERO) : Stream.of(bound))
                .toList();
        List<Fraction> upper = means.bound(operand, Side.UPPER).stream().toList();
        if (lower.isEmpty() && upper.isEmpty()) {
            return new Tails(means, steps).of(quantity);
        }
        boolean meet = !upper.isEmpty() && lower.contains(upper.get(0));
        return Optional.of(meet ? new Finding.Exact(lower.get(0)) : new Finding.Range(lower, upper));
    }

    private Optional<Finding> conditional(Expr operand) {
        return means.conditional(operand)
                .map(value -> new Finding.Conditional(value, "the loop ends in finite mean time"));
    }

    private boolean endsAlmostSurely() {
        Fraction mass = means.mass();
        if (Split.decide(Formula.equal(mass, Fraction.ONE), means.known())) {
            return true;
        }
        steps.add(Step.of(
                "The program runs for ever with positive probability, since it ends with probability",
                Display.factored(mass)));
        return false;
    }

    private static boolean isPowerOfTime(Expr expr) {
        if (expr instanceof Expr.Arithmetic e && e.operator() == Expr.Operator.POWER) {
            return isPowerOfTime(e.left())
                    && e.right() instanceof Expr.Literal k
                    && k.value().compareTo(Rational.ONE) >= 0;
        }
        return expr.equals(Expr.TIME)
                || (expr instanceof Expr.Arithmetic e
                        && e.operator() == Expr.Operator.MULTIPLY
                        && isPowerOfTime(e.left())
                        && isPowerOfTime(e.right()));
    }

    /** Whether the value at exit is at least a positive multiple of {@code t}, less a constant. */
    private boolean growsWithTime(Expr operand) {
        Run run = means.run(operand);
        return run.loops().stream().allMatch(loop -> loop.isCertain(means.known()))
                && run.paths().stream().allMatch(path -> {
                    Fraction time = run.value(Expr.TIME, path).plain().orElseThrow();
                    Extent extent =
                            new Region(means.known(), Set.of()).along(path).extent();
                    return run.value(operand, path)
                            .plain()
                            .filter(value -> extent.isBoundedBelow(value.minus(time.times(Rational.of(1, 1_024)))))
                            .isPresent();
                });
    }

    /** Whether some loop is entered with positive probability, and then takes infinite mean time. */
    private boolean hasInfiniteTime() {
        Optional<Step> why = means.run(Expr.TIME).loops().stream()
                .flatMap(loop -> Unsolved.search(
                        () -> loop.analysis(means.known()).infiniteTime(doubts).filter(step -> isReached(loop)))
                        .stream())
                .findFirst();
        why.ifPresent(steps::add);
        return why.isPresent();
    }

    private boolean isReached(LoopDraw loop) {
        Formula reached = loop.prefix().mean(Piecewise.ONE, means.known()).satisfies(Formula::positive);
        return Split.isOnParameters(reached) && Split.decide(reached, means.known());
    }

    /** Only for a program whose one path is one loop, so that nothing can cancel the infinite part. */
    private boolean explodes(Expr operand) {
        Run run = means.run(operand);
        Path path = run.paths().size() == 1 ? run.paths().get(0) : Path.from(Map.of());
        if (path.draws().size() != 1
                || run.loops().isEmpty()
                || !means.known().proves(path.condition())
                || !path.probability().equals(Fraction.ONE)) {
            return false;
        }
        try {
            LoopAnalysis loop = run.loops().get(0).analysis(means.known());
            Chart chart = loop.coarse();
            boolean infinite = run.value(operand, path)
                    .plain()
                    .filter(value -> value.dependsOn(chart.varying()) && !value.dividesBy(chart.varying()))
                    .filter(value -> Explosion.proves(chart, value, doubts))
                    .isPresent();
            if (infinite) {
                steps.add(Step.of("Over the runs that go on, the mean of the query never falls,"
                        + " and each iteration's exits add a fixed share of it."));
            }
            return infinite;
        } catch (Unsolved undecided) {
            return false;
        }
    }
}
