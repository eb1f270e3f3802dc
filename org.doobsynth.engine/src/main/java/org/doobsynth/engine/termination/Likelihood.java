package org.doobsynth.engine.termination;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.chart.Drift;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.recurrence.Draw;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.recurrence.Sample;

/** Finds the states from which a path meets a condition with a probability that is bounded away from zero. */
final class Likelihood {
    /** Stands for "some ε" where a value has infinitely many values, so that being positive is not enough. */
    static final Fraction TINY = Fraction.of(Rational.of(1, 1L << 30));

    private final Path path;
    private final Region region;
    private final Set<Symbol> drawn;
    private final Set<Symbol> samples;

    Likelihood(Path path, Region region) {
        this.path = path;
        this.region = region;
        this.drawn = path.drawn();
        this.samples = drawn.isEmpty() ? drawn : Drift.steadySamples(path, region.extent());
    }

    /** Where a value is positive, and by a margin that does not fade from state to state. */
    Formula clearlyPositive(Fraction value) {
        return value.isNumber() || value.isInteger() || isSteady(value.names())
                ? Formula.positive(value)
                : Formula.atMost(TINY, value);
    }

    private boolean isSteady(Set<Symbol> names) {
        return names.stream()
                .allMatch(name -> drawn.contains(name)
                        ? samples.contains(name)
                        : region.extent().isFinite(name));
    }

    /** A condition on the state that is sufficient for the event. */
    Formula of(Formula event) {
        Formula weight =
                isSteady(path.probability().names()) ? path.chance() : Formula.atMost(TINY, path.probability());
        boolean sure = event.dependsOn(drawn) && region.along(path).known().proves(event);
        Formula likely = path.condition().and(weight).and(sure ? Formula.TRUE : event);
        for (int i = path.draws().size() - 1; i >= 0; i--) {
            Draw draw = path.draws().get(i);
            if (likely.dependsOn(draw.symbols())) {
                likely = draw instanceof Sample sample && samples.contains(sample.symbol())
                        ? someOutcome(sample, likely)
                        : likely.map(atom -> atom.dependsOn(draw.symbols()) ? Formula.FALSE : atom);
            }
        }
        return likely;
    }

    /** Tries the ends of the sample's range, and both sides of each threshold that does not move with the state. */
    private Formula someOutcome(Sample sample, Formula event) {
        Symbol z = sample.symbol();
        Set<Fraction> points = new LinkedHashSet<>();
        sample.lowest().ifPresent(points::add);
        sample.highest().ifPresent(points::add);
        event.atoms().stream()
                .filter(atom -> atom.dependsOn(sample.symbols()) && isSteady(atom.names()))
                .flatMap(atom -> Region.solve(atom.value(), z).stream())
                .forEach(points::add);
        if (points.size() < 2 || !event.isLinear()) {
            points.add(Fraction.ZERO);
        }
        Formula inside = event.and(sample.support());
        List<Formula> ways = new ArrayList<>();
        for (Fraction point : points) {
            for (int side = -1; side <= 1; side++) {
                int direction = side;
                if (z.isInteger()) {
                    ways.add(inside.substitute(Map.of(z, Functions.floor(point).plus(side))));
                } else if (side != 0) {
                    ways.add(inside.map(atom -> beside(atom, z, point, direction)));
                }
            }
        }
        return Formula.any(ways);
    }

    /** Whether an atom holds throughout an interval, the same for all states, on one side of a point. */
    private Formula beside(Formula.Atom atom, Symbol z, Fraction point, int direction) {
        if (!atom.dependsOn(Set.of(z))) {
            return atom;
        }
        Fraction slope = atom.value().coefficient(z);
        Fraction rest = atom.value().minus(slope.times(z.value()));
        if (atom.sign() == Formula.Sign.ZERO || !isSteady(slope.names())) {
            return Formula.FALSE;
        } else if (rest.dependsOn(Set.of(z))) {
            boolean continuous = isSteady(atom.names()) && atom.value().isPolynomialIn(Set.of(z));
            return continuous ? Formula.positive(atom.value().substitute(z, point)) : Formula.FALSE;
        }
        Fraction there = rest.plus(slope.times(point));
        Fraction rise = slope.times(Rational.of(direction));
        Formula above = clearlyPositive(there).or(Formula.nonnegative(there).and(Formula.positive(rise)));
        Formula below = clearlyPositive(there.negate())
                .or(Formula.nonnegative(there.negate()).and(Formula.positive(rise.negate())));
        return atom.isInequality() ? above : above.or(below);
    }
}
