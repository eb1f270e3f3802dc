package org.doobsynth.engine.recheck;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.symja.Terms;

/** Compares what an answer prints, in one case of the parameters, with what running the program gives. */
final class Claimed {
    private static final int FEW_ITERATIONS = 8;

    private final Verifier verifier;
    private final List<Statement> before;
    private final Expr operand;
    private final boolean variance;

    Claimed(Verifier verifier, Expr.Quantity quantity, List<Statement> before) {
        this.verifier = verifier;
        this.before = before;
        this.operand = Fork.number(Names.adopt(quantity.operand()));
        this.variance = quantity.statistic() == Expr.Statistic.VARIANCE;
    }

    private static Map<String, Expr> start(Facts facts) {
        Map<String, Expr> start = new HashMap<>(facts.names().start());
        start.putAll(
                Equations.stated(facts, facts.names().vocabulary().parameters().keySet()));
        return start;
    }

    private static Pieces mean(List<Statement> block, Expr value, Expectation expectation, Facts facts) {
        return expectation.before(block, Continuation.of(value)).at(start(facts), facts);
    }

    private Pieces mean(Expr value, Facts facts) {
        return mean(before, value, verifier.exact(), facts);
    }

    private Pieces statistic(Function<Expr, Pieces> mean) {
        Pieces first = mean.apply(operand);
        return variance ? mean.apply(Terms.times(operand, operand)).minus(first.times(first)) : first;
    }

    private static Pieces printed(Expr value, Facts facts) {
        Pieces printed = Fork.value(value, facts);
        Verifier.requireDefined(printed, facts, "the printed formula");
        return printed;
    }

    private void requireEqual(Pieces found, Expr value, Facts facts) {
        Difference.require(
                facts,
                found.minus(printed(value, facts)),
                Expr.Relation.EQUAL,
                () -> "the printed value is the one that the program has");
    }

    /** A variance, and a query that mentions the time, have a meaning only if the program ends almost surely. */
    private void requireMeaning(Facts facts) {
        if (variance || Exprs.names(operand).contains(Expr.TIME.id())) {
            Difference.require(
                    facts,
                    mean(Terms.ONE, facts).minus(Pieces.of(Terms.ONE)),
                    Expr.Relation.EQUAL,
                    () -> "the program ends almost surely");
        }
    }

    void exact(Expr value, Facts facts) {
        if (value.equals(Expr.INFINITY)) {
            infinite(facts);
        } else {
            requireMeaning(facts);
            requireEqual(statistic(power -> mean(power, facts)), value, facts);
        }
    }

    /** A bound may have been argued in another way than by a supermartingale, so a failure here is no disagreement. */
    void bound(Expr value, boolean upper, Facts facts) {
        requireMeaning(facts);
        Expr sign = Expr.number(upper ? 1 : -1);
        Unsolved unconfirmed = new Unsolved("no supermartingale was confirmed that gives the "
                + (upper ? "upper" : "lower") + " bound; one from a tail inequality or a mean overshoot has none");
        Pieces most;
        try {
            most = mean(before, Terms.times(sign, operand), verifier.upper(), facts);
        } catch (Unsolved | Disagreement none) {
            throw unconfirmed;
        }
        if (variance
                || Difference.doubt(facts, most.minus(printed(value, facts).times(sign)), Expr.Relation.AT_MOST)
                        .isPresent()) {
            throw unconfirmed;
        }
    }

    private void infinite(Facts facts) {
        Infinite infinite = new Infinite(verifier);
        if (!variance && isPowerOfTime(operand)) {
            Pieces slow = mean(before, Terms.ZERO, infinite.slowLoops(), facts);
            if (isPositive(slow, facts)
                    || Unsolved.attempt(() ->
                                    isPositive(slow.plus(Pieces.of(Terms.ONE)).minus(mean(Terms.ONE, facts)), facts))
                            .orElse(false)) {
                return;
            }
        }
        requireMeaning(facts);
        if (variance) {
            mean(operand, facts);
        }
        // With one loop, and a run sure to enter it, no other run can cancel the infinite part.
        Expr power = variance ? Terms.times(operand, operand) : operand;
        if (loops().size() != 1
                || !mean(before, power, infinite.explosions(), facts).equals(Pieces.of(Terms.ONE))
                || !mean(before, Terms.ZERO, verifier.crossing(question -> Pieces.of(Terms.ONE)), facts)
                        .equals(Pieces.of(Terms.ONE))) {
            throw new Unsolved("the argument for inf is of a kind that has no certificate");
        }
    }

    private static boolean isPositive(Pieces value, Facts facts) {
        return Difference.doubt(facts, Pieces.ZERO.minus(value), Expr.Relation.LESS)
                .isEmpty();
    }

    private static boolean isPowerOfTime(Expr expr) {
        if (expr instanceof Expr.Arithmetic e && isPowerOfTime(e.left())) {
            return e.operator() == Expr.Operator.POWER
                    ? e.right() instanceof Expr.Literal
                            && Terms.compare(e.right(), Expr.Relation.AT_LEAST, Terms.ONE)
                                    .equals(Expr.TRUE)
                    : e.operator() == Expr.Operator.MULTIPLY && isPowerOfTime(e.right());
        }
        return expr.equals(Expr.TIME);
    }

    private List<Statement.While> loops() {
        return Program.flatten(before)
                .filter(Statement.While.class::isInstance)
                .map(Statement.While.class::cast)
                .toList();
    }

    void after(Expr horizon, Expr value, Facts facts) {
        if (loops().size() > 1) {
            throw new Unsolved("more than one loop comes before the query");
        }
        for (Pieces.Cell cell : printed(value, facts).cells(facts, comparison -> true)) {
            new Counted(Terms.at(horizon, start(cell.facts())), cell.function().expr(), cell.facts()).confirm();
        }
    }

    /** A formula for the statistic after a number of iterations, in one case. */
    private final class Counted {
        private final Expr count;
        private final Expr formula;
        private final Facts facts;
        private final Map<Expr, Horizon> horizons = new HashMap<>();
        private final boolean unguarded = loops().stream().anyMatch(Statement.While::unguarded);

        Counted(Expr count, Expr formula, Facts facts) {
            this.count = count;
            this.formula = formula;
            this.facts = facts;
        }

        /** Two sequences that obey recurrences are equal if they agree on as many terms as the orders add up to. */
        void confirm() {
            int least = 0;
            while (least < FEW_ITERATIONS && !facts.allows(is(least))) {
                least++;
            }
            if (count instanceof Expr.Literal) {
                int k = Terms.small(count, Horizon.MOST_ITERATIONS).orElse(Horizon.MOST_ITERATIONS + 2);
                requireEqual(run(k, facts), formula, facts);
                return;
            } else if (facts.proves(Terms.compare(count, Expr.Relation.AT_MOST, Expr.number(FEW_ITERATIONS)))) {
                IntStream.rangeClosed(least, FEW_ITERATIONS).forEach(this::confirm);
                return;
            }
            String name = Optional.of(count)
                    .flatMap(own -> own instanceof Expr.Name parameter ? Optional.of(parameter.id()) : Optional.empty())
                    .filter(id -> !Exprs.names(operand).contains(id)
                            && !Visit.mentioned(before).contains(id))
                    .orElseThrow(() -> new Unsolved("the number of iterations is no parameter of its own"));
            Facts free = facts.without(name);
            if (unguarded && least == 0) {
                confirm(least++);
            }
            int order = horizon(operand, free).order();
            if (variance) {
                order = order * (order + 1) / 2
                        + horizon(Terms.times(operand, operand), free).order();
            }
            int end = least + order + Horizon.order(formula, name, facts.symja());
            for (int k = least; k < end; k++) {
                Pieces value = Fork.value(Terms.at(formula, Map.of(name, Expr.number(k))), free);
                if (!value.isDefined(free)
                        || Difference.doubt(free, run(k, free).minus(value), Expr.Relation.EQUAL)
                                .isPresent()) {
                    confirm(k);
                    throw new Unsolved("its formula could not be confirmed after " + k + " iterations");
                }
            }
        }

        private Expr is(int iterations) {
            return Terms.compare(count, Expr.Relation.EQUAL, Expr.number(iterations));
        }

        private void confirm(int iterations) {
            if (facts.allows(is(iterations))) {
                Facts there = facts.and(is(iterations));
                requireEqual(new Counted(count, formula, there).run(iterations, there), formula, there);
            }
        }

        private Horizon horizon(Expr value, Facts there) {
            return horizons.computeIfAbsent(
                    value, key -> new Horizon(verifier, expectation -> mean(before, value, expectation, there)));
        }

        private Pieces run(int iterations, Facts there) {
            if (!unguarded || iterations > 0) {
                return statistic(value -> horizon(value, there).after(unguarded ? iterations - 1 : iterations));
            } else if (!before.containsAll(loops())) {
                throw new Unsolved("the loop stands in a branch, and its first iteration has no test");
            }
            List<Statement> rest =
                    before.stream().filter(one -> !loops().contains(one)).toList();
            return statistic(value -> mean(rest, value, verifier.exact(), there));
        }
    }
}
