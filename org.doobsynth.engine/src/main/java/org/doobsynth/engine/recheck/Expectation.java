package org.doobsynth.engine.recheck;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.symja.Terms;

/** The weakest pre-expectation of statements, by substitution on the IR. A run that never ends adds 0. */
final class Expectation {
    private static final int MOST_LISTED = 12;
    private static final int MOST_LISTED_AT_NEED = 1_000;
    private static final int MOST_STEPS = 500_000;

    private final Loops loops;
    private int steps;

    /** What becomes of a run that has passed a loop's guard. */
    interface Loops {
        Pieces entered(Statement.While loop, Map<String, Expr> state, Facts facts, Continuation after);
    }

    Expectation(Loops loops) {
        this.loops = loops;
    }

    Continuation before(List<Statement> block, Continuation after) {
        Continuation next = after;
        for (int i = block.size() - 1; i >= 0; i--) {
            next = before(block.get(i), next);
        }
        return next;
    }

    /** One iteration, which counts itself. */
    Continuation iteration(Statement.While loop, Continuation after) {
        Statement count =
                new Statement.Assign(List.of(Expr.TIME.id()), List.of(Terms.plus(Expr.TIME, Terms.ONE)), loop.span());
        return before(count, before(loop.body(), after));
    }

    private Continuation before(Statement statement, Continuation after) {
        if (statement instanceof Statement.Assign assign) {
            return assign(assign.targets(), assign.values(), after);
        } else if (statement instanceof Statement.Sample sample) {
            return sample.distribution() instanceof Distribution.Named law
                    ? sample(sample.targets().get(0), law, after)
                    : choice(sample.distribution().asTable().orElseThrow().outcomes().stream()
                            .map(row -> Map.entry(row.probability(), assign(sample.targets(), row.values(), after)))
                            .toList());
        } else if (statement instanceof Statement.If branch) {
            return test(branch.condition(), before(branch.then(), after), before(branch.otherwise(), after));
        } else if (statement instanceof Statement.Choice choice) {
            return choice(List.of(
                    Map.entry(choice.probability(), before(choice.left(), after)),
                    Map.entry(Terms.minus(Terms.ONE, choice.probability()), before(choice.right(), after))));
        } else if (statement instanceof Statement.While loop) {
            Set<String> reads = union(after.reads(), Visit.mentioned(List.of(loop)));
            Continuation head = test(
                    loop.guard(),
                    new Continuation(reads, (state, facts) -> loops.entered(loop, state, facts, after)),
                    after);
            return loop.unguarded() ? iteration(loop, head) : head;
        }
        return after;
    }

    static Set<String> union(Set<String> one, Set<String> other) {
        Set<String> all = new HashSet<>(one);
        all.addAll(other);
        return all;
    }

    /** Goes on with the values of some expressions, in each of their cases. */
    private Continuation with(List<Expr> exprs, Set<String> alsoReads, Evaluated rest) {
        List<Expr> adopted = exprs.stream().map(Names::adopt).toList();
        Set<String> reads = new HashSet<>(alsoReads);
        exprs.forEach(expr -> reads.addAll(Exprs.names(expr)));
        return new Continuation(reads, (state, facts) -> {
            if (++steps > MOST_STEPS) {
                throw new Unsolved("the program has too many paths");
            }
            return Fork.each(
                    adopted.stream().map(expr -> Terms.at(expr, state)).toList(),
                    facts,
                    (values, there) -> rest.mean(values, state, there));
        });
    }

    private interface Evaluated {
        Pieces mean(List<Expr> values, Map<String, Expr> state, Facts facts);
    }

    private Continuation assign(List<String> targets, List<Expr> values, Continuation after) {
        List<Integer> live = IntStream.range(0, targets.size())
                .filter(i -> after.reads().contains(targets.get(i)))
                .boxed()
                .toList();
        if (live.isEmpty()) {
            return after;
        }
        Set<String> kept = new HashSet<>(after.reads());
        targets.forEach(kept::remove);
        return with(live.stream().map(i -> Fork.number(values.get(i))).toList(), kept, (computed, state, facts) -> {
            Map<String, Expr> next = new HashMap<>(state);
            for (int i = 0; i < live.size(); i++) {
                next.put(targets.get(live.get(i)), facts.symja().tidy(computed.get(i)));
            }
            return after.at(next, facts);
        });
    }

    Continuation test(Expr condition, Continuation then, Continuation otherwise) {
        return with(
                List.of(condition),
                union(then.reads(), otherwise.reads()),
                (outcome, state, facts) -> Fork.branch(
                        facts, outcome.get(0), there -> then.at(state, there), there -> otherwise.at(state, there)));
    }

    private Continuation choice(List<Map.Entry<Expr, Continuation>> options) {
        if (options.stream().map(Map.Entry::getValue).distinct().count() == 1) {
            return options.get(0).getValue();
        }
        return with(
                options.stream().map(Map.Entry::getKey).toList(),
                options.stream().map(option -> option.getValue().reads()).reduce(Set.of(), Expectation::union),
                (weights, state, facts) -> Pieces.sum(
                        IntStream.range(0, options.size())
                                .mapToObj(i ->
                                        weighted(weights.get(i), options.get(i).getValue(), state, facts))
                                .toList(),
                        facts.symja()));
    }

    /** Where a probability is 0 its outcome need not have a value, and then must not count. */
    private static Pieces weighted(Expr probability, Continuation outcome, Map<String, Expr> state, Facts facts) {
        Expr weight = facts.symja().tidy(probability);
        Expr possible = Terms.compare(weight, Expr.Relation.GREATER, Terms.ZERO);
        if (!facts.allows(possible)) {
            return Pieces.ZERO;
        } else if (facts.proves(possible)) {
            return outcome.at(state, facts).times(weight);
        }
        Pieces value = outcome.at(state, facts.and(possible));
        return value.times(weight).where(value.isDefined(facts) ? List.of() : List.of(possible));
    }

    private Continuation sample(String target, Distribution.Named named, Continuation after) {
        if (!after.reads().contains(target)) {
            return after;
        }
        Set<String> kept = new HashSet<>(after.reads());
        kept.remove(target);
        return with(named.arguments(), kept, (arguments, state, facts) -> {
            Law law = new Law(
                    named.family(), arguments.stream().map(facts.symja()::tidy).toList());
            Function<Expr, Map<String, Expr>> drawn = value -> {
                Map<String, Expr> next = new HashMap<>(state);
                next.put(target, facts.symja().tidy(value));
                return next;
            };
            OptionalInt count = law.count(MOST_LISTED_AT_NEED, facts.symja());
            if (count.orElse(Integer.MAX_VALUE) > MOST_LISTED) {
                try {
                    Expr.Name z =
                            facts.names().sample(target, named.family().domain(), List.of(state, facts.conditions()));
                    return new Average(law, z).of(after.at(drawn.apply(z), facts.and(law.support(z))), facts);
                } catch (Unsolved noClosedForm) {
                    if (count.isEmpty()) {
                        throw noClosedForm;
                    }
                }
            }
            return Pieces.sum(
                    IntStream.range(0, count.getAsInt())
                            .mapToObj(k -> weighted(
                                    law.mass(k),
                                    after,
                                    drawn.apply(Terms.plus(law.lowest().orElseThrow(), Expr.number(k))),
                                    facts))
                            .toList(),
                    facts.symja());
        });
    }
}
