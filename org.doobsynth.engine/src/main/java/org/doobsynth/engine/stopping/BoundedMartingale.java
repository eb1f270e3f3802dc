package org.doobsynth.engine.stopping;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Polynomial;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.martingale.StoppedProcess;
import org.doobsynth.engine.report.Step;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Termination;
import org.doobsynth.engine.termination.Ending;
import org.doobsynth.engine.termination.Escape;

/**
 * If one constant bounds {@code M} at every test of the guard, then its mean passes to the limit. That limit is its
 * value at exit if the loop ends almost surely, or if {@code M} tends to 0 on the runs that never end.
 */
final class BoundedMartingale implements Rule {
    @Override
    public Optional<Stopping.Applies> check(StoppedProcess process, Ending ending, Set<Formula> doubts) {
        Chart chart = process.chart();
        boolean ends = ending.gives(Termination.Strength.ALMOST_SURE);
        if (!chart.live().stream().allMatch(node -> chart.region(node)
                        .extent()
                        .isBounded(chart.region(node).reduce(process.at(node))))
                || !process.exits().allMatch(exit -> exit.region().extent().isBounded(exit.value()))
                || !(ends || vanishesIfEndless(process, doubts))) {

            return Optional.empty();
        }
        Step limit = ends
                ? OptionalStopping.premise(process.chart(), ending)
                : Step.of("The martingale tends to 0 on the runs that never end.");
        Step bounded = Step.of("The martingale is bounded at every test of the guard.");
        return Optional.of(
                new Stopping.Applies(Stopping.Rule.BOUNDED_MARTINGALE, List.of(limit, bounded), Optional.empty()));
    }

    /** A run that is caught in an inner loop has no next test of the guard, and counts as 0 from then on. */
    private static boolean vanishesIfEndless(StoppedProcess process, Set<Formula> doubts) {
        Chart chart = process.chart();
        return chart.isBodyCertain()
                ? chart.live().stream().allMatch(node -> diesAway(chart, node, process.at(node), doubts))
                : Ending.exitsOrIsCaught(chart);
    }

    /** Each term is a constant times a power whose exponent runs off the right way. */
    private static boolean diesAway(Chart chart, Node node, Fraction value, Set<Formula> doubts) {
        Map<Symbol, Integer> dividing = new TreeMap<>();
        for (Map.Entry<Polynomial, Integer> factor : value.denominator().entrySet()) {
            if (factor.getKey().dependsOn(chart.varying())) {
                if (factor.getKey().size() > 1
                        || !isPower(factor.getKey().symbols().first(), chart)) {
                    return false;
                }
                dividing.put(factor.getKey().symbols().first(), factor.getValue());
            }
        }
        return value.collect(chart.varying()).keySet().stream().allMatch(monomial -> {
            Map<Fraction, Fraction> powers =
                    new LinkedHashMap<>(chart.region(node).extent().exponents(monomial, dividing));
            powers.values().removeIf(Fraction::isZero);
            return monomial.symbols().stream().allMatch(symbol -> isPower(symbol, chart))
                    && !powers.isEmpty()
                    && powers.entrySet().stream()
                            .allMatch(power -> vanishes(chart, power.getKey(), power.getValue(), doubts));
        });
    }

    private static boolean isPower(Symbol symbol, Chart chart) {
        return symbol.form() instanceof Symbol.Power power && !power.base().dependsOn(chart.varying());
    }

    private static boolean vanishes(Chart chart, Fraction base, Fraction exponent, Set<Formula> doubts) {
        Fraction excess = base.pow(2).plus(-1);
        boolean large = chart.known().provesPositive(excess);
        return (large || chart.known().provesPositive(excess.negate()))
                && Escape.proves(chart, large ? exponent.negate() : exponent, doubts);
    }
}
