package org.doobsynth.engine.seeds;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.logic.Formula;

/** Sums and products along a counter, which solve its first-step equations term by term. */
final class CounterSeries {
    private static final int MOST_FACTORS = 3;

    private CounterSeries() {}

    /** Harmonic numbers, for a counter that moves one way at rates whose poles are at integers. */
    static Family harmonic(List<Counter> counters, int degree) {
        Set<Fraction> numbers = new LinkedHashSet<>();
        for (Counter counter : counters) {
            if (!counter.up().isZero()) {
                continue;
            }
            counter.costs()
                    .forEach(cost -> cost.over(counter.down()).denominator().forEach((pole, power) -> {
                        for (Fraction linear : List.of(Fraction.of(pole), Fraction.of(pole.negate()))) {
                            Fraction step = counter.at(
                                            linear, counter.position().plus(-1))
                                    .minus(linear);
                            if (linear.isInteger()
                                    && step.smallInteger(1).orElse(0) != 0
                                    && counter.region().known().provesPositive(linear)) {
                                Fraction last = step.number().signum() < 0 ? linear : linear.plus(-1);
                                IntStream.rangeClosed(1, power * Math.max(1, degree))
                                        .forEach(order -> numbers.add(Functions.harmonic(last, order)));
                            }
                        }
                    }));
        }
        return new Family(
                "harmonic numbers",
                Family.products(List.copyOf(numbers), Math.min(degree, MOST_FACTORS)),
                Family.Reach.EVERYWHERE);
    }

    /** For each counter with a least position, the solutions of its first-step equation. */
    static List<Family> general(List<Counter> counters, int degree) {
        List<Family> families = new ArrayList<>();
        for (Counter counter : counters) {
            Optional<Fraction> least =
                    counter.region().extent().lower(counter.position()).filter(Fraction::isInteger);
            if (least.isPresent() && counter.up().isZero()) {
                families.add(oneWay(counter, least.get(), degree));
            } else if (least.isPresent() && !counter.down().isZero()) {
                families.add(twoWay(counter, least.get().plus(-1)));
                // From an end that turns the counter back, the sums are shortest.
                boolean reflects = Unsolved.attempt(() -> counter.at(counter.down(), least.get()))
                        .filter(Fraction::isZero)
                        .isPresent();
                families.add(reflects ? 0 : families.size(), twoWay(counter, least.get()));
            }
        }
        return families;
    }

    /** {@code h(x) = cost(x)/leave(x) + survive(x) h(x - 1)}, where a run that leaves x and does not survive exits. */
    private static Family oneWay(Counter counter, Fraction least, int degree) {
        Fraction leave = Fraction.ONE.minus(counter.stay());
        Fraction survive = counter.down().over(leave);
        boolean lastEnds = counter.at(survive, least).isZero();
        Fraction first = lastEnds ? least.plus(1) : least;
        Function<Fraction, Fraction> product = last -> series(Expr.Fold.PROD, 1, counter, survive, first, last);
        Symbol k = Functions.index(0);
        List<Fraction> terms =
                counter.costs().stream().map(cost -> cost.over(leave)).toList();
        boolean lossless = survive.equals(Fraction.ONE);
        List<Fraction> sums = Family.products(terms, lossless ? Math.min(degree, 2) : 1).stream()
                .filter(term -> !lossless || !term.isPolynomialIn(Set.of(counter.symbol())))
                .map(term -> counter.at(term, k.value()).over(product.apply(k.value())))
                .map(term -> Functions.series(Expr.Fold.SUM, k, term, first, counter.position()))
                .toList();
        Fraction whole = product.apply(counter.position());
        List<Fraction> factors = new ArrayList<>(lossless ? List.of() : List.of(whole));
        Family.products(sums, lossless ? Math.min(degree, 2) : 1).forEach(sum -> factors.add(whole.times(sum)));
        return new Family(
                "sums and products along the counter",
                factors,
                lastEnds ? List.of(Formula.equal(counter.position(), least)) : List.of(),
                Family.Reach.EVERYWHERE);
    }

    /**
     * The differences {@code d(x) = h(x + 1) - h(x)} obey {@code up(x) d(x) = down(x) d(x - 1) - cost(x)} above the
     * base.
     */
    private static Family twoWay(Counter counter, Fraction base) {
        Fraction odds = counter.down().over(counter.up());
        Function<Fraction, Fraction> product = last -> series(Expr.Fold.PROD, 2, counter, odds, base.plus(1), last);
        Symbol k = Functions.index(0);
        Symbol j = Functions.index(1);
        List<Fraction> differences = new ArrayList<>(List.of(product.apply(k.value())));
        for (Fraction cost : counter.costs()) {
            Fraction term = counter.at(cost.over(counter.up()), j.value()).over(product.apply(j.value()));
            differences.add(
                    product.apply(k.value()).times(Functions.series(Expr.Fold.SUM, j, term, base.plus(1), k.value())));
        }
        List<Fraction> sums = differences.stream()
                .filter(difference -> difference.dependsOn(Set.of(k)))
                .map(difference -> Functions.series(
                        Expr.Fold.SUM, k, difference, base, counter.position().plus(-1)))
                .limit(2L + (counter.costs().size() > 2 ? 1 : 0))
                .toList();
        return new Family(
                "sums and products along the counter",
                sums,
                List.of(Formula.equal(counter.position(), base)),
                Family.Reach.EVERYWHERE);
    }

    private static Fraction series(
            Expr.Fold fold, int depth, Counter counter, Fraction term, Fraction first, Fraction last) {
        Symbol index = Functions.index(depth);
        return Functions.series(fold, index, counter.at(term, index.value()), first, last);
    }
}
