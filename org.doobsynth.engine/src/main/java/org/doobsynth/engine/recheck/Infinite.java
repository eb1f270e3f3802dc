package org.doobsynth.engine.recheck;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.symja.Terms;

/** Confirms that a mean is infinite. */
final class Infinite {
    private final Verifier verifier;

    Infinite(Verifier verifier) {
        this.verifier = verifier;
    }

    /**
     * The mean of this is a lower bound on the probability that a run enters a loop whose mean time is infinite, if it
     * is taken of 0.
     */
    Expectation slowLoops() {
        return verifier.crossing(
                question -> isSlow(question) ? Pieces.of(Terms.ONE) : verifier.mean(question, Expr.Relation.EQUAL));
    }

    /**
     * With a finite mean time, optional stopping would put the mean of a submartingale with steady steps at exit at or
     * above its value on entry. So the time is infinite if every exit is below that value.
     */
    private boolean isSlow(Verifier.Question question) {
        Visit visit = question.visit();
        Optional<Expr> witness = verifier.oracle().submartingale(visit);
        if (witness.isEmpty()) {
            return false;
        }
        Expr falling = Terms.negate(witness.get());
        Outline outline = verifier.oracle()
                .outline(visit)
                .with(state -> falling)
                .exiting(Terms.compare(witness.get(), Expr.Relation.LESS, Terms.at(witness.get(), visit.entry())));
        Iteration iteration = verifier.iteration(question, outline);
        iteration.onEntry(iteration::formula);
        verifier.requireDrift(
                iteration, Pieces.of(falling), Expr.Relation.AT_MOST, "the submartingale of " + iteration.where());
        return verifier.premises().hasSteadySteps(visit, outline, falling);
    }

    /** The mean of this is the probability of entering a loop after which the target has an infinite mean. */
    Expectation explosions() {
        return verifier.crossing(question -> {
            requireExplosion(question);
            return Pieces.of(Terms.ONE);
        });
    }

    /**
     * Let {@code g >= 0} be positive on entry. If its mean over the runs that go on never falls, and the runs that exit
     * take a fixed share of it in each iteration, then its mean at exit is a sum of terms that do not tend to zero.
     */
    private void requireExplosion(Verifier.Question question) {
        Visit visit = question.visit();
        Facts facts = question.facts();
        Expr target = question.target().expr();
        Expr g = verifier.oracle()
                .explosion(visit, target)
                .filter(shifted ->
                        facts.names().areConstants(Exprs.names(facts.symja().tidy(Terms.minus(shifted, target)))))
                .orElseThrow(() -> new Unsolved("the argument for inf is of a kind that has no certificate"));
        Iteration iteration = verifier.iteration(
                question,
                verifier.oracle().outline(visit).exiting(Terms.compare(g, Expr.Relation.AT_LEAST, Terms.ZERO)));
        Supplier<String> claim = () -> "the query grows in " + iteration.where() + " as fast as its runs end";
        Pieces value = Pieces.of(g);
        Difference.require(facts, Pieces.ZERO.minus(iteration.onEntry(position -> value)), Expr.Relation.LESS, claim);
        Continuation kept = iteration.next(position -> value, Pieces.ZERO, Expr.Relation.EQUAL, verifier.exact());
        Continuation paid = iteration.next(position -> Pieces.ZERO, value, Expr.Relation.EQUAL, verifier.exact());
        for (Iteration.Place place : iteration.places()) {
            Pieces here = value.at(place.state());
            Difference.require(place.facts(), Pieces.ZERO.minus(here), Expr.Relation.AT_MOST, claim);
            Difference.require(
                    place.facts(), here.minus(kept.at(place.state(), place.facts())), Expr.Relation.AT_MOST, claim);
            for (Pieces.Cell cell : paid.at(place.state(), place.facts()).cells(place.facts(), comparison -> true)) {
                Set<String> moving = Visit.changing(visit.loop()).stream()
                        .flatMap(variable -> Exprs.names(Terms.at(new Expr.Name(variable), place.state())).stream())
                        .collect(Collectors.toSet());
                Expr share = share(cell.function().expr(), here.expr(), moving, cell.facts());
                if (!cell.facts().provesNonnegative(share, true)
                        || Difference.doubt(
                                        cell.facts(), here.times(share).minus(cell.function()), Expr.Relation.AT_MOST)
                                .isPresent()) {
                    throw new Unsolved("it could not be shown that " + claim.get());
                }
            }
        }
    }

    /** A constant that may be the share: the ratio itself, or else that of the leading coefficients. */
    private static Expr share(Expr part, Expr whole, Set<String> moving, Facts facts) {
        Map<String, Expr> solved = Equations.stated(facts, moving);
        Optional<Expr> ratio = Unsolved.attempt(() -> facts.symja()
                        .reduce(Terms.at(Terms.over(part, whole), solved))
                        .value())
                .filter(value -> Collections.disjoint(Exprs.names(value), moving));
        Function<Expr, Map<Map<String, Integer>, Expr>> terms = value ->
                facts.symja().coefficients(Terms.at(value, solved), moving).orElse(Map.of());
        return ratio.isPresent()
                ? ratio.get()
                : terms.apply(whole).entrySet().stream()
                        .max(Comparator.comparingInt(term -> term.getKey().values().stream()
                                .mapToInt(power -> power)
                                .sum()))
                        .map(lead ->
                                Terms.over(terms.apply(part).getOrDefault(lead.getKey(), Terms.ZERO), lead.getValue()))
                        .orElse(Terms.ZERO);
    }
}
