package org.doobsynth.engine.stopping;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Extent;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.invariant.Edge;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.smt.Known;

/**
 * A bound on the mean absolute value of something at the end of an edge, as a combination of the absolute values of
 * monomials in the state at its start.
 *
 * @param weights the coefficient of each monomial, which is bounded and not negative
 * @param pointwise for each monomial, a number that bounds its factor on every run along the edge, if one is evident
 */
record Majorant(Map<Monomial, Piecewise> weights, Map<Monomial, Optional<Rational>> pointwise) {
    /** Throws {@link Unsolved} if there is none. The extent is one that holds at every live node. */
    static Majorant of(Fraction value, Edge edge, Region from, Function<Fraction, List<Extent.Term>> terms) {
        Path path = edge.path();
        Set<Symbol> drawn = path.drawn();
        Known along = from.along(path).known();
        Known anyDraw = from.along(unweighted(path, onState(path))).known();
        Map<Monomial, Piecewise> weights = new TreeMap<>();
        Map<Monomial, Optional<Rational>> pointwise = new TreeMap<>();
        if (value.dividesBy(drawn)) {
            throw new Unsolved("it divides by a sample");
        }
        // The exit state of an inner loop, where it has either sign, is taken as its entry state plus a change.
        Map<Symbol, Fraction> toChange = new HashMap<>();
        Map<Symbol, Fraction> fromChange = new HashMap<>();
        path.draws().forEach(draw -> draw.origins().forEach((symbol, origin) -> {
            if (value.dependsOn(Set.of(symbol))
                    && origin.dependsOn(from.varying())
                    && !along.provesNonnegative(symbol.value())) {
                Symbol change =
                        Symbol.named(Symbol.Role.AUXILIARY, symbol.id(), "change of " + symbol, symbol.isInteger());
                toChange.put(symbol, origin.plus(change.value()));
                fromChange.put(change, symbol.value().minus(origin));
            }
        }));
        Set<Symbol> fresh = new HashSet<>(drawn);
        fresh.addAll(fromChange.keySet());
        value.substitute(toChange).collect(fresh).forEach((random, coefficient) -> {
            Piecewise size = mean(signs -> absolute(random, signs).substitute(fromChange), path, from);
            for (Extent.Term term : terms.apply(coefficient)) {
                size.pieces().forEach((when, moment) -> {
                    for (Extent.Term part : terms.apply(moment)) {
                        Monomial growth = term.growth().times(part.growth());
                        Fraction factor = term.factor().times(part.factor());
                        weights.merge(growth, Piecewise.of(when, absolute(factor, anyDraw)), Piecewise::plus);
                        Optional<Rational> sure = random.degree() == 0 && factor.isNumber()
                                ? Optional.of(term.factor().number().abs())
                                : Optional.empty();
                        pointwise.merge(
                                growth,
                                term.factor().isNumber() ? sure : Optional.empty(),
                                (a, b) -> a.flatMap(x -> b.map(x::plus)));
                    }
                });
            }
        });
        boolean fixed = !path.probability().dependsOn(drawn);
        weights.replaceAll((growth, weight) -> fixed ? weight.times(path.probability()) : weight);
        return new Majorant(weights, pointwise);
    }

    /**
     * The mean over the draws, given the path's discrete choices. Conditions on draws that spoil the formula are
     * dropped, and then the size may not rely on the signs that they give.
     */
    private static Piecewise mean(Function<Known, Fraction> sizeGiven, Path path, Region from) {
        Formula onState = onState(path);
        Fraction size = sizeGiven.apply(from.along(path).known());
        Supplier<Piecewise> loose = () -> size.isNumber()
                ? Piecewise.of(onState, size)
                : unweighted(path, onState)
                        .mean(
                                Piecewise.of(sizeGiven.apply(
                                        from.along(unweighted(path, onState)).known())),
                                from.known());
        if (onState.equals(path.condition())) {
            return loose.get();
        }
        try {
            Piecewise exact = unweighted(path, path.condition()).mean(Piecewise.of(size), from.known());
            return exact.pieces().values().stream().allMatch(value -> value.isPolynomialIn(from.varying()))
                    ? exact
                    : loose.get();
        } catch (Unsolved noClosedForm) {
            return loose.get();
        }
    }

    private static Formula onState(Path path) {
        return Formula.all(path.condition().conjuncts().stream()
                .filter(part -> !part.dependsOn(path.drawn()))
                .toList());
    }

    private static Path unweighted(Path path, Formula condition) {
        return new Path(condition, Fraction.ONE, Formula.TRUE, path.draws(), path.state());
    }

    private static Fraction absolute(Monomial monomial, Known known) {
        Fraction size = Fraction.ONE;
        for (Symbol symbol : monomial.symbols()) {
            int power = monomial.degree(symbol);
            size = size.times(symbol.value().pow(power - power % 2))
                    .times(power % 2 == 0 ? Fraction.ONE : absolute(symbol.value(), known));
        }
        return size;
    }

    /** Where the sign is open, {@code |x| <= (1 + x^2)/2}, which is below 1 exactly where {@code |x|} is. */
    private static Fraction absolute(Fraction value, Known known) {
        if (known.provesNonnegative(value) || known.provesNonnegative(value.negate())) {
            return known.provesNonnegative(value) ? value : value.negate();
        }
        return value.pow(2).plus(1).times(Rational.of(1, 2));
    }
}
