package org.doobsynth.engine.seeds;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Move;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Definedness;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;

/** Reciprocals of what the probabilities divide by, as an urn's proportion of one colour needs. */
final class Quotients {
    private Quotients() {}

    static Family of(Chart chart, int degree) {
        Set<Fraction> reciprocals = new LinkedHashSet<>();
        for (Node node : chart.live()) {
            Region region = chart.region(node);
            for (Move move : chart.moves(node)) {
                for (Fraction weight :
                        move.path().mean(Piecewise.ONE, region.known()).pieces().values()) {
                    weight.denominator().keySet().stream()
                            .map(pole -> region.reduce(Fraction.of(pole)))
                            .filter(pole -> pole.dependsOn(chart.varying()))
                            .forEach(pole ->
                                    rising(pole, region.reduce(move.after(pole)).minus(pole), degree, reciprocals));
                }
            }
        }
        reciprocals.removeIf(reciprocal -> !isDefinedThroughout(chart, reciprocal));
        return new Family(
                "quotients by the denominators of the probabilities", List.copyOf(reciprocals), Family.Reach.INSIDE);
    }

    /** The moments of an urn divide by rising factorials of its size. */
    private static void rising(Fraction pole, Fraction step, int degree, Set<Fraction> reciprocals) {
        Fraction reciprocal = Fraction.ONE;
        for (int i = 0; i < Math.max(1, degree); i++) {
            reciprocal = reciprocal.over(pole.plus(step.times(Rational.of(i))));
            reciprocals.add(reciprocal);
        }
        reciprocals.add(
                pole.minus(step).isZero() ? reciprocal : pole.minus(step).inverse());
    }

    private static boolean isDefinedThroughout(Chart chart, Fraction value) {
        Formula defined = Formula.all(Definedness.of(value));
        return chart.live().stream().allMatch(node -> chart.region(node).known().proves(defined));
    }
}
