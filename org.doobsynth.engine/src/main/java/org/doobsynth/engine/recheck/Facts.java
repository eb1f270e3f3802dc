package org.doobsynth.engine.recheck;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.evaluation.Decimal;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Meaning;
import org.doobsynth.engine.smt.Known;
import org.doobsynth.engine.smt.Prover;
import org.doobsynth.engine.symja.Symja;
import org.doobsynth.engine.symja.Terms;

/** Conditions that hold, and Z3 to draw conclusions from them. */
final class Facts {
    private static final int MOST_GUESSES = 4;
    private final Names names;
    private final Symja symja;
    private final List<Expr> conditions;
    private final Known known;

    Facts(Names names, Symja symja, Prover prover) {
        this(names, symja, List.of(), new Known(prover, Formula.TRUE));
    }

    private Facts(Names names, Symja symja, List<Expr> conditions, Known known) {
        this.names = names;
        this.symja = symja;
        this.conditions = conditions;
        this.known = known;
    }

    Names names() {
        return names;
    }

    Symja symja() {
        return symja;
    }

    Budget budget() {
        return known.budget();
    }

    /** The conjuncts, oldest first. */
    List<Expr> conditions() {
        return conditions;
    }

    Facts and(Expr condition) {
        if (condition.equals(Expr.TRUE)) {
            return this;
        }
        Set<Expr> more = new LinkedHashSet<>(conditions);
        more.addAll(Exprs.conjuncts(condition));
        return new Facts(names, symja, List.copyOf(more), known.and(formula(condition)));
    }

    /** Those of the facts that do not mention a name. */
    Facts without(String name) {
        return new Facts(names, symja, known.prover())
                .and(Expr.all(conditions.stream()
                        .filter(condition -> !Exprs.names(condition).contains(name))
                        .toList()));
    }

    private Formula formula(Expr condition) {
        return new Meaning(names::symbol).condition(condition);
    }

    boolean proves(Expr claim) {
        return claim.equals(Expr.TRUE) || known.proves(formula(claim));
    }

    boolean provesNonnegative(Expr value, boolean strictly) {
        return new Meaning(names::symbol)
                .number(value)
                .plain()
                .filter(plain -> strictly ? known.provesPositive(plain) : known.provesNonnegative(plain))
                .isPresent();
    }

    /** Whether the condition can hold, as far as Z3 can tell. */
    boolean allows(Expr condition) {
        return condition instanceof Expr.Truth truth ? truth.value() : !known.excludes(formula(condition));
    }

    /** Z3's guess at a point where the facts hold, with values for the names of an expression as well. */
    Optional<Map<String, Expr>> guess(Expr also) {
        return known.outcome(Formula.TRUE).point().map(model -> {
            Map<String, Expr> point = new TreeMap<>();
            model.forEach((symbol, value) -> {
                if (symbol.isName()) {
                    point.put(symbol.id(), new Expr.Literal(value));
                }
            });
            Set<String> wanted = new TreeSet<>(Exprs.names(also));
            conditions.forEach(condition -> wanted.addAll(Exprs.names(condition)));
            point.keySet().retainAll(wanted);
            wanted.forEach(name -> point.putIfAbsent(name, Expr.number(point.size() + 2L)));
            return point;
        });
    }

    /** A guess at which the facts hold and the claim fails. Z3 knows little of functions, so both are computed. */
    Optional<Map<String, Expr>> counterexample(Expr claim) {
        return guess(claim)
                .filter(point -> isTrue(Terms.at(Terms.not(claim), point))
                        && conditions.stream().allMatch(condition -> isTrue(Terms.at(condition, point))));
    }

    /** The same among several guesses, since the first is often a corner at which a false claim happens to hold. */
    Optional<Map<String, Expr>> seekCounterexample(Expr claim) {
        Facts elsewhere = this;
        for (int tried = 0; tried < MOST_GUESSES; tried++) {
            Optional<Map<String, Expr>> found = elsewhere.counterexample(claim);
            Optional<Map<String, Expr>> point = elsewhere.guess(claim);
            if (found.isPresent() || point.isEmpty()) {
                return found;
            }
            elsewhere = elsewhere.and(Terms.not(Expr.all(point.get().entrySet().stream()
                    .filter(value -> Exprs.names(claim).contains(value.getKey()))
                    .map(value -> Terms.compare(new Expr.Name(value.getKey()), Expr.Relation.EQUAL, value.getValue()))
                    .toList())));
        }
        return Optional.empty();
    }

    private static boolean isTrue(Expr closed) {
        return Terms.fold(bySign(closed)).equals(Expr.TRUE);
    }

    /** Decides the comparisons of irrational numbers that are plainly apart. */
    private static Expr bySign(Expr closed) {
        if (closed instanceof Expr.Comparison e) {
            return Decimal.of(Terms.minus(e.left(), e.right()))
                    .filter(gap -> gap.value() != 0)
                    .<Expr>map(gap -> new Expr.Truth(e.relation().holds(gap.value() > 0 ? 1 : -1)))
                    .orElse(closed);
        }
        return Exprs.mapChildren(closed, Facts::bySign);
    }

    /** Proves a claim, or throws the reason why it could not. */
    void require(Expr claim, Supplier<String> what) {
        if (!proves(claim)) {
            new Doubt(and(Terms.not(claim)).seekCounterexample(claim)).raise(what.get());
        }
    }
}
