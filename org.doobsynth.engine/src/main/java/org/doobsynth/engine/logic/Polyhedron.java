package org.doobsynth.engine.logic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.algebra.Polynomial;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Rational;

/**
 * Symbolic bounds that follow from linear facts, by Fourier and Motzkin's elimination. A bound is free of the varying
 * symbols, and each product of those counts as one more unknown.
 */
public final class Polyhedron {
    private static final int MOST_ROWS = 300;
    private static final Symbol GOAL = Symbol.named(Symbol.Role.AUXILIARY, "goal", "", false);

    private final Predicate<Symbol> varying;
    private final List<Polynomial> rows = new ArrayList<>();
    private final Map<Fraction, List<Fraction>> known = new HashMap<>();

    public Polyhedron(Formula facts, Predicate<Symbol> varyingName) {
        this.varying = symbol -> symbol.names().stream().anyMatch(varyingName);
        for (Formula.Atom atom : facts.facts()) {
            if (atom.sign() != Formula.Sign.NONZERO
                    && !isConstant(atom.value())
                    && hasNumericSlopes(atom.polynomial())) {
                rows.add(atom.polynomial());
                atom.polynomial().terms().keySet().stream()
                        .filter(term -> term.size() == 1 && term.degree() == 2 && varying.test(term.symbol(0)))
                        .forEach(square -> rows.add(Polynomial.of(square, Rational.ONE)));
                if (atom.sign() == Formula.Sign.ZERO) {
                    rows.add(atom.polynomial().negate());
                }
            }
        }
    }

    private boolean hasNumericSlopes(Polynomial polynomial) {
        return polynomial.collect(varying).entrySet().stream()
                .allMatch(term -> term.getKey().degree() == 0 || term.getValue().isConstant());
    }

    public boolean isConstant(Fraction value) {
        return value.symbols().stream().noneMatch(varying);
    }

    /** Constants that the value is at least. It must be a polynomial with numeric slopes for there to be any. */
    public List<Fraction> lowerBounds(Fraction value) {
        if (isConstant(value)) {
            return List.of(value);
        } else if (!value.isPolynomial() || !hasNumericSlopes(value.numerator())) {
            return List.of();
        }
        return known.computeIfAbsent(value, key -> eliminate(value.numerator()));
    }

    public List<Fraction> upperBounds(Fraction value) {
        return lowerBounds(value.negate()).stream().map(Fraction::negate).toList();
    }

    private List<Fraction> eliminate(Polynomial value) {
        Polynomial goal = GOAL.value().numerator();
        Set<Polynomial> system = new LinkedHashSet<>(List.of(goal.minus(value)));
        system.addAll(rows);
        while (true) {
            Set<Polynomial> current = system;
            Optional<Monomial> next = current.stream()
                    .filter(row -> row.degree(GOAL) > 0)
                    .flatMap(row -> row.terms().keySet().stream())
                    .filter(monomial -> monomial.symbols().stream()
                            .anyMatch(symbol -> !symbol.equals(GOAL) && varying.test(symbol)))
                    .findFirst();
            if (next.isEmpty()) {
                break;
            }
            system = without(next.get(), system);
        }
        return system.stream()
                .filter(row -> row.degree(GOAL) > 0)
                .map(row -> Fraction.of(goal.minus(row.times(Rational.ONE.over(slope(row, Monomial.of(GOAL)))))))
                .toList();
    }

    private static Set<Polynomial> without(Monomial unknown, Set<Polynomial> system) {
        List<Polynomial> rising =
                system.stream().filter(row -> slope(row, unknown).signum() > 0).toList();
        List<Polynomial> falling =
                system.stream().filter(row -> slope(row, unknown).signum() < 0).toList();
        return Stream.concat(
                        system.stream().filter(row -> slope(row, unknown).signum() == 0),
                        rising.stream().flatMap(up -> falling.stream()
                                .map(down -> up.times(slope(down, unknown).abs())
                                        .plus(down.times(slope(up, unknown)))
                                        .primitive())))
                .filter(row -> !row.isConstant())
                .distinct()
                .sorted(Comparator.comparingInt(Polynomial::size))
                .limit(MOST_ROWS)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static Rational slope(Polynomial row, Monomial unknown) {
        return row.terms().getOrDefault(unknown, Rational.ZERO);
    }
}
