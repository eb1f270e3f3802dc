package org.doobsynth.engine.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.cases.Extent;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.recurrence.Sample;
import org.doobsynth.engine.smt.Known;

/** The mean change of a function of the data in one iteration, which is what Doob's decomposition subtracts. */
public final class Drift {
    private Drift() {}

    /** {@code E[value after one iteration | state] - value}, at a node. */
    public static Piecewise at(Chart chart, Node node, Fraction value) {
        List<Piecewise> terms = new ArrayList<>(List.of(Piecewise.of(value.negate())));
        Known known = chart.region(node).known();
        chart.moves(node).forEach(move -> terms.add(move.path().mean(Piecewise.of(move.after(value)), known)));
        return Piecewise.sum(terms);
    }

    /** The drift throughout the live nodes, as one formula for each region. */
    public static List<Map.Entry<Region, Fraction>> everywhere(Chart chart, Fraction value) {
        return chart.live().stream()
                .flatMap(node -> chart.region(node).values(at(chart, node, value)).stream())
                .distinct()
                .toList();
    }

    /** Whether the conditional moments of every order of the value's steps are bounded, uniformly over the states. */
    public static boolean hasSteadySteps(Chart chart, Fraction value) {
        return chart.live().stream().allMatch(node -> chart.moves(node).stream()
                .allMatch(move -> isSteady(move.after(value).minus(value), move.path(), chart.region(node))));
    }

    private static boolean isSteady(Fraction step, Path path, Region from) {
        if (step.isNumber()) {
            return true;
        }
        Region region = from.along(path);
        Set<Symbol> steady = steadySamples(path, from.extent());
        return region.extent().isBounded(region.reduce(step))
                || region.extent()
                        .terms(step)
                        .filter(terms -> terms.stream()
                                .allMatch(
                                        term -> steady.containsAll(term.growth().symbols())))
                        .isPresent();
    }

    /** The samples of a path that have one of finitely many laws. */
    public static Set<Symbol> steadySamples(Path path, Extent extent) {
        Set<Symbol> drawn = path.drawn();
        return path.draws().stream()
                .filter(draw -> draw instanceof Sample
                        && draw.inputs().stream().allMatch(input -> !drawn.contains(input) && extent.isFinite(input)))
                .flatMap(draw -> draw.symbols().stream())
                .collect(Collectors.toSet());
    }
}
