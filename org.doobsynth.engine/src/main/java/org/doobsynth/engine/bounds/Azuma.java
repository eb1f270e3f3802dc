package org.doobsynth.engine.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.cases.Extent;
import org.doobsynth.engine.cases.Extremes;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Drift;
import org.doobsynth.engine.chart.Forms;
import org.doobsynth.engine.chart.Move;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.smt.Known;

/**
 * If {@code V} drifts down by at least δ, with steps in an interval of width {@code c}, and is at least {@code L} while
 * the loop runs, then the loop still runs after {@code m} iterations with probability at most
 * {@code exp(-2 (δm - (V0 - L))^2 / (m c^2))}, where {@code δm > V0 - L}.
 */
public final class Azuma {
    private Azuma() {}

    /** The bounds on the probability that the loop still runs after so many iterations. */
    public static List<Fraction> stillRunning(Chart chart, Fraction iterations) {
        if (chart.live().size() != 1
                || chart.hasStuckNodes()
                || chart.entry().isEmpty()
                || !chart.known().provesPositive(iterations)) {
            return List.of();
        }
        return Forms.ofGuard(chart).stream()
                .flatMap(form -> bound(chart, form, iterations).stream())
                .toList();
    }

    private static Optional<Fraction> bound(Chart chart, Fraction form, Fraction iterations) {
        Node node = chart.live().iterator().next();
        Known known = chart.known();
        List<Optional<Fraction>> falls = new ArrayList<>();
        List<Optional<Fraction>> rises = new ArrayList<>();
        for (Move move : chart.moves(node)) {
            Extent extent = chart.region(node).along(move.path()).extent();
            rises.add(extent.upper(move.after(form).minus(form)));
            falls.add(extent.upper(form.minus(move.after(form))));
        }
        Optional<Fraction> drift = Extremes.provedGreatest(
                Drift.everywhere(chart, form).stream()
                        .map(part -> part.getKey().extent().upper(part.getValue()))
                        .toList(),
                known);
        Optional<Fraction> width = Extremes.provedGreatest(rises, known)
                .flatMap(rise -> Extremes.provedGreatest(falls, known).map(rise::plus))
                .filter(known::provesPositive);
        Optional<Fraction> floor = chart.region(node).extent().lower(form);
        if (drift.isEmpty() || width.isEmpty() || floor.isEmpty()) {
            return Optional.empty();
        }
        Fraction margin = floor.get()
                .minus(form.substitute(chart.entry().orElseThrow().update()))
                .minus(drift.get().times(iterations));
        return known.provesPositive(margin)
                ? Optional.of(Functions.apply(
                        Symbol.Operation.EXP,
                        margin.over(width.get()).pow(2).times(Rational.of(-2)).over(iterations)))
                : Optional.empty();
    }
}
