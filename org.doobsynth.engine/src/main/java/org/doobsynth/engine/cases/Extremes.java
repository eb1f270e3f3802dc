package org.doobsynth.engine.cases;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.logic.Display;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.smt.Known;

/** The greatest or least of some constants. */
public final class Extremes {
    private Extremes() {}

    /** The values that are not proved to be at most another of them. */
    public static List<Fraction> undominated(Collection<Fraction> values, Known known) {
        List<Fraction> kept = new ArrayList<>();
        for (Fraction value : new LinkedHashSet<>(values)) {
            if (kept.stream().noneMatch(other -> known.provesNonnegative(other.minus(value)))) {
                kept.removeIf(other -> known.provesNonnegative(value.minus(other)));
                kept.add(value);
            }
        }
        return kept;
    }

    /** The greatest of some bounds, if all are there and one is proved to be that. */
    public static Optional<Fraction> provedGreatest(List<Optional<Fraction>> bounds, Known known) {
        List<Fraction> top = bounds.contains(Optional.<Fraction>empty())
                ? List.of()
                : undominated(bounds.stream().flatMap(Optional::stream).toList(), known);
        return top.size() == 1 ? Optional.of(top.get(0)) : Optional.empty();
    }

    /** The greatest of one or more values. If that depends on the constants, this throws a split. */
    public static Fraction greatest(Collection<Fraction> values, Known known) {
        return undominated(values, known).stream()
                .reduce((a, b) -> Split.decide(Formula.atMost(b, a), known) ? a : b)
                .orElseThrow();
    }

    public static Fraction least(Collection<Fraction> values, Known known) {
        return greatest(values.stream().map(Fraction::negate).toList(), known).negate();
    }

    /** The greatest of one or more values, for display. */
    public static Expr showGreatest(Collection<Fraction> values, Known known) {
        return fold(Expr.Builtin.MAX, undominated(values, known).stream());
    }

    public static Expr showLeast(Collection<Fraction> values, Known known) {
        return fold(
                Expr.Builtin.MIN,
                undominated(values.stream().map(Fraction::negate).toList(), known).stream()
                        .map(Fraction::negate));
    }

    private static Expr fold(Expr.Builtin function, Stream<Fraction> values) {
        return values.map(Display::factored)
                .reduce((a, b) -> new Expr.Call(function, List.of(a, b)))
                .orElseThrow();
    }
}
