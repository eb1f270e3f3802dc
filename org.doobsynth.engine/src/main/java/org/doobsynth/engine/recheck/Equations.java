package org.doobsynth.engine.recheck;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.symja.Symja;
import org.doobsynth.engine.symja.Terms;

/** What the facts say of some names, once the equations found so far are used. */
final class Equations {
    private final Facts facts;
    private final Symja symja;
    private final Map<String, Expr> solved;
    private final Set<String> wanted;

    Equations(Facts facts, Map<String, Expr> solved, Set<String> wanted) {
        this.facts = facts;
        this.symja = facts.symja();
        this.solved = solved;
        this.wanted = wanted;
    }

    /** The values that the stated equations give to some of the names. */
    static Map<String, Expr> stated(Facts facts, Set<String> names) {
        Map<String, Expr> solved = Map.of();
        for (Optional<Map<String, Expr>> next = new Equations(facts, solved, names).stated();
                next.isPresent();
                next = new Equations(facts, solved, names).stated()) {
            solved = extended(solved, next.get(), facts.symja());
        }
        return solved;
    }

    static Map<String, Expr> extended(Map<String, Expr> solved, Map<String, Expr> next, Symja symja) {
        Map<String, Expr> more = new HashMap<>(next);
        solved.forEach((name, value) -> more.put(name, symja.tidy(Terms.at(value, next))));
        return more;
    }

    /** The value of one more name: by an equation among the facts, or by a comparison that they make tight. */
    Optional<Map<String, Expr>> next() {
        return stated().or(() -> gaps().flatMap(gap -> {
                    Expr rest = Terms.minus(gap, guess(gap));
                    return solve(rest).filter(found -> facts.proves(isZero(rest))).stream();
                })
                .findFirst());
    }

    private Optional<Map<String, Expr>> stated() {
        return latestFirst()
                .map(fact -> fact instanceof Expr.Not not
                                && not.operand() instanceof Expr.Comparison e
                                && e.relation() == Expr.Relation.UNEQUAL
                        ? new Expr.Comparison(Expr.Relation.EQUAL, e.left(), e.right())
                        : fact)
                .flatMap(fact -> fact instanceof Expr.Comparison e && e.relation() == Expr.Relation.EQUAL
                        ? gap(e).flatMap(this::solve).stream()
                        : Stream.empty())
                .findFirst();
    }

    /** A comparison within a disjunction that may go either way. */
    Optional<Expr> openCondition() {
        return latestFirst()
                .flatMap(Pieces::comparisons)
                .filter(comparison -> gap(comparison).isPresent())
                .filter(comparison -> facts.allows(comparison) && facts.allows(Terms.not(comparison)))
                .filter(comparison -> !facts.conditions().contains(comparison)
                        && !facts.conditions().contains(Terms.not(comparison)))
                .map(Expr.class::cast)
                .findFirst();
    }

    /** An equation that gives an integer one of its values, if none of those is larger than a bound. */
    Optional<Expr> oneOfFew(Expr bound) {
        return gaps().filter(gap -> symja.isInteger(gap) && solve(gap).isPresent())
                .filter(gap -> facts.proves(Terms.and(
                        Terms.compare(Terms.negate(bound), Expr.Relation.AT_MOST, gap),
                        Terms.compare(gap, Expr.Relation.AT_MOST, bound))))
                .map(gap -> isZero(Terms.minus(gap, guess(gap))))
                .filter(facts::allows)
                .findFirst();
    }

    private Stream<Expr> latestFirst() {
        List<Expr> all = facts.conditions();
        return IntStream.range(0, all.size()).mapToObj(i -> all.get(all.size() - 1 - i));
    }

    private Stream<Expr> gaps() {
        return Stream.concat(
                        latestFirst().flatMap(Pieces::comparisons).flatMap(comparison -> gap(comparison).stream()),
                        wanted.stream()
                                .filter(name -> !solved.containsKey(name))
                                .map(Expr.Name::new))
                .distinct();
    }

    /** The numerator of the difference of the two sides, if it has a wanted name in it. */
    private Optional<Expr> gap(Expr.Comparison comparison) {
        Expr difference = Terms.at(Terms.minus(comparison.left(), comparison.right()), solved);
        return Optional.of(difference)
                .filter(this::isWanted)
                .flatMap(gap -> Unsolved.attempt(() -> symja.tidy(gap)))
                .map(gap -> gap instanceof Expr.Arithmetic e && e.operator() == Expr.Operator.DIVIDE ? e.left() : gap)
                .filter(this::isWanted);
    }

    private boolean isWanted(Expr gap) {
        return !Collections.disjoint(Exprs.names(gap), wanted);
    }

    private Expr guess(Expr gap) {
        return facts.guess(gap)
                .map(point -> Terms.at(gap, point))
                .filter(Expr.Literal.class::isInstance)
                .orElse(Terms.ZERO);
    }

    private static Expr isZero(Expr value) {
        return Terms.compare(value, Expr.Relation.EQUAL, Terms.ZERO);
    }

    /** An integer is replaced by an integer where there is a choice, so that its powers keep their laws. */
    private Optional<Map<String, Expr>> solve(Expr zero) {
        List<Map.Entry<String, Expr>> ways = new ArrayList<>();
        for (String name : Exprs.names(zero)) {
            Map<Map<String, Integer>, Expr> terms = wanted.contains(name)
                    ? symja.coefficients(zero, Set.of(name)).orElse(Map.of())
                    : Map.of();
            Expr slope = terms.get(Map.of(name, 1));
            if (slope != null
                    && Set.of(Map.of(), Map.of(name, 1)).containsAll(terms.keySet())
                    && facts.proves(Terms.not(isZero(slope)))) {
                Expr rest = terms.getOrDefault(Map.of(), Terms.ZERO);
                ways.add(Map.entry(name, symja.tidy(Terms.negate(Terms.over(rest, slope)))));
            }
        }
        return ways.stream()
                .min(Comparator.comparing((Map.Entry<String, Expr> way) ->
                                facts.names().isInteger(way.getKey()) && !symja.isInteger(way.getValue()))
                        .thenComparing(way -> Names.shown(way.getKey()).equals(way.getKey())))
                .map(way -> Map.of(way.getKey(), way.getValue()));
    }
}
