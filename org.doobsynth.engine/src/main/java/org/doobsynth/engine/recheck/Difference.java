package org.doobsynth.engine.recheck;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.symja.Symja;
import org.doobsynth.engine.symja.Terms;

/**
 * Compares a function with zero, cell by cell. Symja has the first word. What it does not cancel is tried again with
 * each equation that Z3 finds in the cell, and in each of the few values that a bounded integer can take.
 */
final class Difference {
    private static final int MOST_STEPS = 600;
    private static final Expr FEW = Expr.number(16);

    private final Expr.Relation relation;
    private int steps;

    private Difference(Expr.Relation relation) {
        this.relation = relation;
    }

    /** Nothing if the function is proved to be zero, at most zero or less than zero, as the relation says. */
    static Optional<Doubt> doubt(Facts facts, Pieces function, Expr.Relation relation) {
        Optional<Doubt> weakest = Optional.empty();
        for (Pieces.Cell cell : function.cells(facts, comparison -> true)) {
            Optional<Doubt> doubt = new Difference(relation)
                    .settle(cell.facts(), cell.function().expr(), Map.of());
            if (doubt.flatMap(Doubt::counterexample).isPresent()) {
                return doubt;
            }
            weakest = weakest.or(() -> doubt);
        }
        return weakest;
    }

    static void require(Facts facts, Pieces function, Expr.Relation relation, Supplier<String> what) {
        doubt(facts, function, relation).ifPresent(doubt -> doubt.raise(what.get()));
    }

    private Optional<Doubt> settle(Facts facts, Expr value, Map<String, Expr> solved) {
        Symja.Reduced reduced = facts.symja().reduce(value);
        if (!hasSign(facts, reduced.value())) {
            Optional<Map<String, Expr>> point = facts.counterexample(claim(value));
            return point.isPresent()
                    ? Optional.of(new Doubt(point))
                    : narrow(facts, value, Exprs.names(reduced.value()), solved);
        }
        return reduced.provisos().stream()
                .filter(proviso -> !facts.proves(proviso))
                .flatMap(proviso -> narrow(facts.and(Terms.not(proviso)), value, Exprs.names(value), solved).stream())
                .findFirst();
    }

    private boolean hasSign(Facts facts, Expr value) {
        return claim(value).equals(Expr.TRUE)
                || (relation != Expr.Relation.EQUAL
                        && facts.provesNonnegative(Terms.negate(value), relation == Expr.Relation.LESS));
    }

    private Expr claim(Expr value) {
        return Terms.compare(value, relation, Terms.ZERO);
    }

    private Optional<Doubt> narrow(Facts facts, Expr value, Set<String> names, Map<String, Expr> solved) {
        if (++steps > MOST_STEPS) {
            return Optional.of(new Doubt(Optional.empty()));
        } else if (facts.proves(Expr.FALSE)) {
            return Optional.empty();
        }
        Equations equations = new Equations(facts, solved, names);
        Optional<Map<String, Expr>> solution = equations.next();
        if (solution.isPresent()) {
            Map<String, Expr> more = Equations.extended(solved, solution.get(), facts.symja());
            Pieces there = Fork.value(tidied(Terms.at(value, solution.get()), facts.symja()), facts);
            return there.cells(facts, comparison -> true).stream()
                    .flatMap(cell -> settle(cell.facts(), cell.function().expr(), more).stream())
                    .findFirst();
        }
        Optional<Expr> split = equations.openCondition().or(() -> equations.oneOfFew(FEW));
        if (split.isPresent()) {
            return Stream.of(split.get(), Terms.not(split.get()))
                    .flatMap(side -> narrow(facts.and(side), value, names, solved).stream())
                    .findFirst();
        }
        return facts.proves(claim(value))
                ? Optional.empty()
                : Optional.of(new Doubt(facts.and(Terms.not(claim(value))).seekCounterexample(claim(value))));
    }

    /** A base that an equation has made zero must be seen to be so. */
    private static Expr tidied(Expr value, Symja symja) {
        return value instanceof Expr.Arithmetic e && e.operator() == Expr.Operator.POWER
                ? Terms.power(symja.tidy(e.left()), symja.tidy(e.right()))
                : Exprs.mapChildren(value, part -> tidied(part, symja));
    }
}
