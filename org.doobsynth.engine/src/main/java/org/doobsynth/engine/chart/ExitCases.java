package org.doobsynth.engine.chart;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.logic.Formula;

/** Splits an exit by which part of the guard failed, and by how far the last step went past the boundary. */
final class ExitCases {
    private static final int MOST_OVERSHOOT = 12;

    private ExitCases() {}

    /** The origins are the values on entry, which a walk by whole steps stays a whole number away from. */
    static List<Region> of(Region whole, Formula failedGuard, Formula hints, Collection<Fraction> origins) {
        List<Region> cases = new ArrayList<>();
        for (Formula way : failedGuard.disjuncts()) {
            if (failedGuard.disjuncts().size() > 1 && whole.known().excludes(way)) {
                continue;
            }
            for (Region.Part part : whole.and(way).partition(List.of(way, hints))) {
                if (part.holding().contains(way) && part.holding().contains(hints)) {
                    List<Region> regions = List.of(part.region());
                    for (Formula.Atom boundary : way.atoms().stream()
                            .filter(atom -> way.conjuncts().contains(atom)
                                    || part.region().known().proves(atom))
                            .toList()) {
                        regions = regions.stream()
                                .flatMap(region -> byOvershoot(region, boundary))
                                .map(region -> rounded(region, boundary, origins))
                                .toList();
                    }
                    cases.addAll(regions);
                }
            }
        }
        return cases;
    }

    private static Stream<Region> byOvershoot(Region region, Formula.Atom boundary) {
        Fraction overshoot = boundary.value();
        if (boundary.sign() == Formula.Sign.NONNEGATIVE && region.known().excludes(Formula.positive(overshoot))) {
            return Stream.of(region.and(Formula.zero(overshoot)));
        } else if (!boundary.isInequality()
                || !overshoot.isInteger()
                || !region.reduce(overshoot).dependsOn(region.varying())
                || !region.known().proves(Formula.atMost(overshoot, Fraction.of(MOST_OVERSHOOT)))) {
            return Stream.of(region);
        }
        List<Region> cases = new ArrayList<>();
        for (int by = 0;
                by <= MOST_OVERSHOOT && !region.known().excludes(Formula.atMost(Fraction.of(by), overshoot));
                by++) {
            Formula exactly = Formula.equal(overshoot, Fraction.of(by));
            if (!region.known().excludes(exactly)) {
                cases.add(region.and(exactly));
            }
        }
        return cases.stream();
    }

    /** A walk by whole steps that passes a real boundary by less than one lands on the first point past it. */
    private static Region rounded(Region region, Formula.Atom boundary, Collection<Fraction> origins) {
        Fraction overshoot = boundary.value();
        boolean strict = boundary.sign() == Formula.Sign.POSITIVE;
        if (!boundary.isInequality()
                || overshoot.isInteger()
                || !boundary.isLinear()
                || !region.reduce(overshoot).dependsOn(region.varying())
                || !region.known()
                        .proves(
                                strict
                                        ? Formula.atMost(overshoot, Fraction.ONE)
                                        : Formula.less(overshoot, Fraction.ONE))) {
            return region;
        }
        Fraction fixed = overshoot.constantIn(region.varying());
        Fraction moving = overshoot.minus(fixed);
        return Stream.concat(Stream.of(Fraction.ZERO), origins.stream().flatMap(one -> Stream.of(one, one.negate())))
                .filter(origin -> isWhole(moving.minus(origin), region))
                .map(origin -> fixed.plus(origin))
                .map(phase ->
                        strict ? phase.minus(Functions.ceiling(phase)).plus(1) : phase.minus(Functions.floor(phase)))
                .map(distance -> region.and(Formula.equal(overshoot, distance)))
                .findFirst()
                .orElse(region);
    }

    private static boolean isWhole(Fraction value, Region region) {
        return value.isInteger()
                || Stream.of(value, value.negate())
                        .map(signed -> Formula.zero(Functions.apply(Symbol.Operation.MODULO, signed, Fraction.ONE)))
                        .anyMatch(region.known().facts().conjuncts()::contains);
    }
}
