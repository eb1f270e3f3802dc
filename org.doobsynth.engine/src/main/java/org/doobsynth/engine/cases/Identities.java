package org.doobsynth.engine.cases;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.LinearSystem;
import org.doobsynth.engine.algebra.Substitution;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;

/** Turns "this combination is zero throughout the region" into linear equations. */
public final class Identities {
    private Identities() {}

    public static void demand(LinearSystem system, Region region, Map<Integer, Piecewise> columns) {
        demand(system, region, columns, List.of());
    }

    /** The region is cut along the given conditions, as well as along those of the columns. */
    public static void demand(LinearSystem system, Region region, Map<Integer, Piecewise> columns, List<Formula> cuts) {
        Set<Formula> conditions = new LinkedHashSet<>(cuts);
        columns.values().forEach(column -> conditions.addAll(column.pieces().keySet()));
        for (Region.Part part : region.partition(conditions)) {
            Substitution reduction = new Substitution(part.region().solved());
            Map<Integer, Fraction> values = new TreeMap<>();
            columns.forEach((column, function) -> values.put(column, reduction.apply(part.value(function))));
            values.values().removeIf(Fraction::isZero);
            system.addIdentity(
                    Unfolding.align(values, part.region().known()),
                    part.region().varying());
        }
    }
}
