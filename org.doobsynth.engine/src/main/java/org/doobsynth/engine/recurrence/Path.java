package org.doobsynth.engine.recurrence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.logic.Definedness;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.smt.Known;

/**
 * One way through a block.
 *
 * @param condition the outcomes of its branches
 * @param probability the probability of its discrete choices
 * @param chance where that probability is positive
 * @param draws what else was drawn, in order
 * @param state the variables at its end
 */
public record Path(
        Formula condition, Fraction probability, Formula chance, List<Draw> draws, Map<String, Fraction> state) {
    public static Path from(Map<String, Fraction> state) {
        return new Path(Formula.TRUE, Fraction.ONE, Formula.TRUE, List.of(), state);
    }

    /** What holds of every run that takes this path. */
    public Formula possible() {
        return draws.stream().map(Draw::support).reduce(condition.and(chance), Formula::and);
    }

    public Set<Symbol> drawn() {
        return draws.isEmpty()
                ? Set.of()
                : draws.stream().flatMap(draw -> draw.symbols().stream()).collect(Collectors.toSet());
    }

    /** This path's share of the mean of a function of its draws. */
    public Piecewise mean(Piecewise function, Known known) {
        return mean(function, known, Draw::mean);
    }

    /** A way to take the mean over one draw, or a bound on it. */
    public interface Averaging {
        Piecewise mean(Draw draw, Piecewise function, Known known);
    }

    /** The same, averaging over the last draw first. The caller answers for the order being harmless. */
    public Piecewise mean(Piecewise function, Known known, Averaging averaging) {
        boolean fixed = !probability.dependsOn(drawn());
        Piecewise mean = along(function, known).times(fixed ? Fraction.ONE : probability);
        for (int i = draws.size() - 1; i >= 0; i--) {
            Formula earlier =
                    Formula.all(draws.subList(0, i).stream().map(Draw::support).toList());
            mean = averaging.mean(draws.get(i), mean, known.and(earlier));
        }
        return fixed ? mean.times(probability) : mean;
    }

    /** The function where this path is taken, and zero elsewhere. It can be weighted: see {@link Poles}. */
    public Piecewise along(Piecewise function, Known known) {
        Set<Symbol> drawn = drawn();
        Piecewise cut = Poles.cutOff(function, drawn, known).where(Poles.away(probability, drawn, known, any -> true));
        boolean poles = !chance.isTrue()
                && !cut.pieces().entrySet().stream().allMatch(piece -> Definedness.of(piece.getValue()).stream()
                        .allMatch(defined -> known.and(piece.getKey()).proves(defined)));
        return cut.where(poles ? likely().condition() : condition);
    }

    /** This path, only where its probability is positive. What follows on it may have no value elsewhere. */
    public Path likely() {
        return where(chance);
    }

    public Path where(Formula more) {
        return more.isTrue() ? this : new Path(condition.and(more), probability, chance, draws, state);
    }

    public Path with(Map<String, Fraction> newState) {
        return new Path(condition, probability, chance, draws, newState);
    }

    /** This path, with new values for some variables. */
    public Path setting(Map<String, Fraction> update) {
        Map<String, Fraction> changed = new HashMap<>(state);
        changed.putAll(update);
        return with(changed);
    }

    public Path drawing(Draw draw) {
        return new Path(
                condition,
                probability,
                chance,
                Stream.concat(draws.stream(), Stream.of(draw)).toList(),
                state);
    }

    Path weighted(Fraction factor, Formula positive, Known known) {
        Formula where = chance.isTrue() ? condition : condition.and(Poles.away(factor, Set.of(), known, any -> true));
        return new Path(where, probability.times(factor), chance.and(positive), draws, state);
    }
}
