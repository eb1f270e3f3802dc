package org.doobsynth.engine.recurrence;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.smt.Known;

/**
 * A draw from a named family. A normal or Laplace sample is centred at zero, and {@code shift} is added to it.
 */
public record Sample(Symbol symbol, Distribution.Family family, List<Fraction> arguments, Fraction shift)
        implements Draw {
    private static final int MOST_LISTED = 1_000;

    static Sample of(Symbol symbol, Distribution.Family family, List<Fraction> arguments) {
        if (family == Distribution.Family.NORMAL || family == Distribution.Family.LAPLACE) {
            return new Sample(symbol, family, List.of(Fraction.ZERO, arguments.get(1)), arguments.get(0));
        }
        return new Sample(symbol, family, arguments, Fraction.ZERO);
    }

    /** What the sampled variable is set to. */
    Fraction value() {
        return symbol.value().plus(shift);
    }

    Fraction first() {
        return arguments.get(0);
    }

    Fraction last() {
        return arguments.get(arguments.size() - 1);
    }

    @Override
    public Set<Symbol> symbols() {
        return Set.of(symbol);
    }

    @Override
    public Set<Symbol> inputs() {
        return arguments.stream().flatMap(argument -> argument.names().stream()).collect(Collectors.toSet());
    }

    public Optional<Fraction> lowest() {
        return switch (family) {
            case UNIFORM_INTEGER, UNIFORM_REAL -> Optional.of(first());
            case BINOMIAL, POISSON, GEOMETRIC, EXPONENTIAL, GAMMA, BETA -> Optional.of(Fraction.ZERO);
            case NORMAL, LAPLACE -> Optional.empty();
        };
    }

    public Optional<Fraction> highest() {
        return switch (family) {
            case UNIFORM_INTEGER, UNIFORM_REAL -> Optional.of(last());
            case BINOMIAL -> Optional.of(first());
            case BETA -> Optional.of(Fraction.ONE);
            case POISSON, GEOMETRIC, EXPONENTIAL, GAMMA, NORMAL, LAPLACE -> Optional.empty();
        };
    }

    /** Whether its moments are polynomials in the given names. */
    public boolean hasPolynomialMoments(Set<Symbol> names) {
        boolean divides = family == Distribution.Family.GEOMETRIC
                || family == Distribution.Family.EXPONENTIAL
                || family == Distribution.Family.BETA;
        return arguments.stream()
                .allMatch(argument -> divides ? !argument.dependsOn(names) : argument.isPolynomialIn(names));
    }

    /** Exactly the values that it can take. */
    @Override
    public Formula support() {
        Fraction z = symbol.value();
        Formula range = lowest().map(low -> Formula.atMost(low, z))
                .orElse(Formula.TRUE)
                .and(highest().map(high -> Formula.atMost(z, high)).orElse(Formula.TRUE));
        Formula varies = Formula.positive(last()).or(Formula.zero(z));
        Formula unsure = Formula.less(last(), Fraction.ONE);
        return range.and(
                switch (family) {
                    case BINOMIAL -> varies.and(unsure.or(Formula.equal(z, first())));
                    case POISSON, NORMAL -> varies;
                    case GEOMETRIC -> unsure.or(Formula.zero(z));
                    default -> Formula.TRUE;
                });
    }

    /** The probability of each value, if there are at most so many. */
    Optional<Map<Fraction, Fraction>> masses(int most) {
        OptionalInt width = symbol.isInteger() && highest().isPresent()
                ? highest().get().minus(lowest().orElseThrow()).smallInteger(most - 1)
                : OptionalInt.empty();
        if (width.isEmpty()) {
            return Optional.empty();
        }
        Map<Fraction, Fraction> masses = new LinkedHashMap<>();
        for (int k = 0; k <= width.getAsInt(); k++) {
            masses.put(lowest().orElseThrow().plus(k), Moments.mass(this, k));
        }
        return Optional.of(masses);
    }

    @Override
    public Piecewise mean(Piecewise function, Known known) {
        return Poles.cutOff(integral(Poles.cutOff(function, symbols(), known), known), Set.of(), known);
    }

    private Piecewise integral(Piecewise function, Known known) {
        return function.flatMap((when, value) -> {
            if (!when.dependsOn(symbols()) && value.isPolynomialIn(symbols())) {
                return Piecewise.of(when, Moments.mean(this, value, known));
            }
            Optional<Map<Fraction, Fraction>> masses = masses(MOST_LISTED);
            if (masses.isPresent()) {
                return Piecewise.sum(masses.get().entrySet().stream()
                        .map(mass -> Poles.cutOff(
                                        Piecewise.of(when, value).substitute(Map.of(symbol, mass.getKey())),
                                        Set.of(),
                                        known)
                                .times(mass.getValue()))
                        .toList());
            }
            return when.dependsOn(symbols())
                    ? new Truncation(this, known).mean(when, value)
                    : Piecewise.of(when, Moments.mean(this, value, known));
        });
    }

    Unsolved beyond(String what) {
        return new Unsolved("the mean of " + what + " the " + family.spelling() + " sample " + symbol.id()
                + " has no closed form here");
    }
}
