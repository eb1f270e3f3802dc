package org.doobsynth.engine.cases;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Substitution;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.smt.Known;

/** Writes series that differ by a few terms in terms of the shortest, so that they can cancel. */
public final class Unfolding {
    private static final int MOST_TERMS = 8;

    private Unfolding() {}

    /** Equal values in which no two series differ by a few terms, where the facts show those terms to be in range. */
    public static <K> Map<K, Fraction> align(Map<K, Fraction> values, Known known) {
        Map<K, Fraction> aligned = values;
        for (Optional<Map<Symbol, Fraction>> next = next(aligned, known);
                next.isPresent();
                next = next(aligned, known)) {
            Substitution unfolding = new Substitution(next.get());
            aligned = new LinkedHashMap<>(aligned);
            aligned.replaceAll((key, value) -> unfolding.apply(value));
        }
        return aligned;
    }

    public static Fraction align(Fraction value, Known known) {
        return align(Map.of(0, value), known).getOrDefault(0, value);
    }

    private static Optional<Map<Symbol, Fraction>> next(Map<?, Fraction> values, Known known) {
        List<Symbol> all = values.values().stream()
                .flatMap(value -> value.symbols().stream())
                .filter(symbol -> symbol.form() instanceof Symbol.Series)
                .distinct()
                .sorted(Comparator.comparing((Symbol symbol) -> form(symbol).index())
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        for (Symbol longer : all) {
            for (Symbol shorter : all) {
                Optional<Fraction> unfolded = unfold(form(longer), shorter, known);
                if (unfolded.isPresent()) {
                    return Optional.of(Map.of(longer, unfolded.get()));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Fraction> unfold(Symbol.Series longer, Symbol shorter, Known known) {
        Symbol.Series base = form(shorter);
        int extra = longer.to().minus(base.to()).smallInteger(MOST_TERMS).orElse(0);
        if (extra <= 0
                || !base.equals(
                        new Symbol.Series(longer.fold(), longer.index(), longer.term(), longer.from(), base.to()))
                || !known.proves(Formula.atMost(base.from(), base.to().plus(1)))) {
            return Optional.empty();
        }
        Fraction rest = Functions.series(
                base.fold(), base.index(), base.term(), base.to().plus(1), longer.to());
        return Optional.of(
                base.fold() == Expr.Fold.SUM
                        ? shorter.value().plus(rest)
                        : shorter.value().times(rest));
    }

    private static Symbol.Series form(Symbol symbol) {
        return (Symbol.Series) symbol.form();
    }
}
