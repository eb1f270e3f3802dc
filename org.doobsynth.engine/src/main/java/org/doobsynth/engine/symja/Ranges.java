package org.doobsynth.engine.symja;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;

/** Writes series that differ by a few terms, a shift of the index or its direction in terms of their common part. */
final class Ranges {
    private static final int MOST_TERMS = 12;

    private final Symja symja;
    private final int depth;
    private final List<Expr.Series> cores = new ArrayList<>();

    /**
     * A series as a multiple of a common part, with the other terms written out.
     *
     * @param narrowed whether a common part that was handed out before has had to shrink
     */
    record Unfolded(Expr scale, Optional<Expr.Series> core, Expr rest, boolean narrowed) {}

    Ranges(Symja symja, int depth) {
        this.symja = symja;
        this.depth = depth;
    }

    Unfolded unfold(Expr.Series series, Set<Expr> provisos) {
        OptionalInt length = gap(series.to(), series.from());
        if (length.isPresent()) {
            Expr all = Terms.writtenOut(series, series.from(), length.getAsInt() + 1);
            return new Unfolded(Terms.ONE, Optional.empty(), all, false);
        }
        for (int i = 0; i < cores.size(); i++) {
            for (Expr.Series turned : reindexings(series, cores.get(i))) {
                Optional<Unfolded> match = match(turned, i, provisos);
                if (match.isPresent()) {
                    return match.get();
                }
            }
        }
        cores.add(series);
        return new Unfolded(Terms.ONE, Optional.of(series), Terms.writtenOut(series, series.from(), 0), false);
    }

    /** The same series over {@code c + k} or {@code c - k}, for the shifts that may bring it onto another. */
    private List<Expr.Series> reindexings(Expr.Series series, Expr.Series onto) {
        List<Expr.Series> all = new ArrayList<>();
        Expr.Name index = new Expr.Name("#index" + depth);
        for (boolean forwards : List.of(true, false)) {
            Expr from = forwards ? series.from() : Terms.negate(series.to());
            Expr to = forwards ? series.to() : Terms.negate(series.from());
            for (Expr shift : List.of(Terms.ZERO, Terms.minus(onto.from(), from), Terms.minus(onto.to(), to))) {
                Expr old = forwards ? Terms.minus(index, shift) : Terms.minus(shift, index);
                all.add(new Expr.Series(
                        series.fold(),
                        Terms.at(series.term(), Map.of(series.index(), old)),
                        index.id(),
                        Terms.plus(from, shift),
                        Terms.plus(to, shift)));
            }
        }
        return all;
    }

    private Optional<Unfolded> match(Expr.Series series, int position, Set<Expr> provisos) {
        Expr.Series core = cores.get(position);
        OptionalInt before = gap(core.from(), series.from());
        OptionalInt after = gap(series.to(), core.to());
        if (series.fold() != core.fold() || before.isEmpty() || after.isEmpty()) {
            return Optional.empty();
        }
        Expr index = new Expr.Name(series.index());
        Atoms inner = new Atoms(symja, depth + 1);
        Expr theirs = Terms.at(core.term(), Map.of(core.index(), index));
        boolean same = inner.reduce(Terms.minus(series.term(), theirs)).equals(Terms.ZERO);
        Expr scale = same ? Terms.ONE : inner.restore(inner.reduce(Terms.over(series.term(), theirs)));
        if (!same && (series.fold() == Expr.Fold.PROD || Exprs.names(scale).contains(series.index()))) {
            return Optional.empty();
        }
        Expr.Series common = new Expr.Series(
                core.fold(),
                core.term(),
                core.index(),
                before.getAsInt() < 0 ? symja.tidy(series.from()) : core.from(),
                after.getAsInt() < 0 ? symja.tidy(series.to()) : core.to());
        cores.set(position, common);
        Expr inRange = Terms.and(
                Terms.compare(common.from(), Expr.Relation.AT_MOST, index),
                Terms.compare(index, Expr.Relation.AT_MOST, common.to()));
        inner.provisos().forEach(proviso -> provisos.add(Terms.or(Terms.not(inRange), proviso)));
        Expr next = Terms.plus(common.to(), Terms.ONE);
        if (before.getAsInt() > 0 || after.getAsInt() > 0) {
            provisos.add(Terms.compare(common.from(), Expr.Relation.AT_MOST, next));
        }
        Expr head = Terms.writtenOut(series, series.from(), before.getAsInt());
        Expr tail = Terms.writtenOut(series, next, after.getAsInt());
        Expr rest = series.fold() == Expr.Fold.SUM ? Terms.plus(head, tail) : Terms.times(head, tail);
        return Optional.of(new Unfolded(scale, Optional.of(common), rest, !common.equals(core)));
    }

    private OptionalInt gap(Expr later, Expr earlier) {
        return Terms.small(symja.tidy(Terms.minus(later, earlier)), MOST_TERMS);
    }
}
