package org.doobsynth.engine.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.logic.Formula;

/** Splits an exit by which part of the guard failed, and by how far the last step went past the boundary. */
final class ExitCases {
    private static final int MOST_OVERSHOOT = 12;

    private ExitCases() {}

    static List<Region> of(Region whole, Formula failedGuard, Formula hints) {
        List<Region> cases = new ArrayList<>();
        for (Formula way : failedGuard.disjuncts()) {
            if (failedGuard.disjuncts().size() > 1 && whole.known().excludes(way)) {
                continue;
            }
            for (Region.Part part : whole.and(way).partition(List.of(way, hints))) {
                if (part.holding().contains(way) && part.holding().contains(hints)) {
                    List<Region> regions = List.of(part.region());
                    for (Formula.Atom boundary : way.facts()) {
                        regions = regions.stream()
                                .flatMap(region -> byOvershoot(region, boundary))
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
}
