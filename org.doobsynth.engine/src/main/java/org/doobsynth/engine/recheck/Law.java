package org.doobsynth.engine.recheck;

import static org.doobsynth.engine.symja.Terms.ONE;
import static org.doobsynth.engine.symja.Terms.ZERO;
import static org.doobsynth.engine.symja.Terms.and;
import static org.doobsynth.engine.symja.Terms.at;
import static org.doobsynth.engine.symja.Terms.compare;
import static org.doobsynth.engine.symja.Terms.minus;
import static org.doobsynth.engine.symja.Terms.negate;
import static org.doobsynth.engine.symja.Terms.or;
import static org.doobsynth.engine.symja.Terms.over;
import static org.doobsynth.engine.symja.Terms.plus;
import static org.doobsynth.engine.symja.Terms.power;
import static org.doobsynth.engine.symja.Terms.times;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.ir.Domain;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.symja.Symja;
import org.doobsynth.engine.symja.Terms;

/**
 * A named distribution, known by its generating function: {@code E[u^z]} for whole numbers and {@code E[exp(u*z)]}
 * for reals. Symja differentiates that for the moments.
 */
record Law(Distribution.Family family, List<Expr> arguments) {
    private static final int MOST_MASSES = 40;
    private static final Expr.Name U = new Expr.Name("u");
    private static final Expr.Name A = new Expr.Name("a");
    private static final Expr.Name B = new Expr.Name("b");
    private static final Expr.Name LOW = new Expr.Name("low");
    private static final Expr.Name HIGH = new Expr.Name("high");

    private Expr first() {
        return arguments.get(0);
    }

    private Expr last() {
        return arguments.get(arguments.size() - 1);
    }

    boolean isDiscrete() {
        return family.domain() == Domain.INTEGER;
    }

    Optional<Expr> lowest() {
        return switch (family) {
            case UNIFORM_INTEGER, UNIFORM_REAL -> Optional.of(first());
            case NORMAL, LAPLACE -> Optional.empty();
            case BINOMIAL, POISSON, GEOMETRIC, EXPONENTIAL, GAMMA, BETA -> Optional.of(ZERO);
        };
    }

    Optional<Expr> highest() {
        return switch (family) {
            case UNIFORM_INTEGER, UNIFORM_REAL -> Optional.of(last());
            case BINOMIAL -> Optional.of(first());
            case BETA -> Optional.of(ONE);
            case POISSON, GEOMETRIC, EXPONENTIAL, GAMMA, NORMAL, LAPLACE -> Optional.empty();
        };
    }

    /** What holds of a sample almost surely. */
    Expr support(Expr z) {
        Expr range = and(
                lowest().map(low -> compare(low, Expr.Relation.AT_MOST, z)).orElse(Expr.TRUE),
                highest().map(high -> compare(z, Expr.Relation.AT_MOST, high)).orElse(Expr.TRUE));
        return and(
                range,
                switch (family) {
                    case BINOMIAL -> and(surely(ZERO, z, ZERO), surely(ONE, z, first()));
                    case POISSON -> surely(ZERO, z, ZERO);
                    case GEOMETRIC -> surely(ONE, z, ZERO);
                    case NORMAL -> surely(ZERO, z, first());
                    default -> Expr.TRUE;
                });
    }

    /** The sample has one value if the last argument has an extreme one. */
    private Expr surely(Expr extreme, Expr z, Expr value) {
        return or(compare(last(), Expr.Relation.UNEQUAL, extreme), compare(z, Expr.Relation.EQUAL, value));
    }

    /** How many values it can take, if that is a number no larger than the limit. */
    OptionalInt count(int limit, Symja symja) {
        return isDiscrete() && highest().isPresent()
                ? Terms.small(symja.tidy(plus(minus(highest().get(), lowest().orElseThrow()), ONE)), limit)
                : OptionalInt.empty();
    }

    /** The probability of the value that is so many above the lowest. */
    Expr mass(int k) {
        if (family == Distribution.Family.UNIFORM_INTEGER) {
            return over(ONE, plus(minus(last(), first()), ONE));
        }
        Expr mass = power(last(), Expr.number(k));
        boolean binomial = family == Distribution.Family.BINOMIAL;
        for (int i = 0; i < k; i++) {
            mass = times(over(binomial ? minus(first(), Expr.number(i)) : ONE, Expr.number(i + 1L)), mass);
        }
        return times(mass, binomial ? power(minus(ONE, last()), minus(first(), Expr.number(k))) : exp(negate(last())));
    }

    /** The mean of one term, less its coefficient, over the values between two ends that lie in the support. */
    Pieces mean(Symja.Term term, Optional<Expr> low, Optional<Expr> high, Facts facts) {
        Symja symja = facts.symja();
        boolean whole = low.equals(lowest()) && high.equals(highest());
        Expr u = symja.tidy(isDiscrete() ? term.ratio() : term.rate());
        Expr neutral = compare(u, Expr.Relation.EQUAL, isDiscrete() ? ONE : ZERO);
        Map<String, Expr> values = Map.of(
                U.id(), u, A.id(), first(), B.id(), last(), LOW.id(), low.orElse(ZERO), HIGH.id(), high.orElse(ZERO));
        Expr formula = generating(whole, high.isPresent());
        Function<Facts, Pieces> derived = there -> {
            require(there, at(convergence(), values), "a sample has the exponential moment that is needed");
            return Pieces.of(at(symja.derivative(formula, U.id(), term.degree(), isDiscrete()), values));
        };
        if (family == Distribution.Family.UNIFORM_INTEGER || family == Distribution.Family.UNIFORM_REAL) {
            require(
                    facts,
                    or(
                            and(new Expr.Truth(whole), neutral),
                            compare(first(), isDiscrete() ? Expr.Relation.AT_MOST : Expr.Relation.LESS, last())),
                    "the range of a sample is not empty");
            return Fork.branch(
                    facts,
                    neutral,
                    there ->
                            Pieces.of(symja.tidy(uniform(term.degree(), low.orElseThrow(), high.orElseThrow(), symja))),
                    derived);
        } else if (family == Distribution.Family.BETA && whole && neutral.equals(Expr.TRUE)) {
            return Pieces.of(IntStream.range(0, term.degree())
                    .mapToObj(Expr::number)
                    .map(i -> over(plus(first(), i), plus(plus(first(), last()), i)))
                    .reduce(ONE, Terms::times));
        } else if (family == Distribution.Family.BINOMIAL || family == Distribution.Family.POISSON) {
            return high.equals(highest())
                    ? derived.apply(facts).minus(masses(term, ZERO, minus(low.orElseThrow(), ONE), facts))
                    : masses(term, low.orElseThrow(), high.orElseThrow(), facts);
        } else if (family == Distribution.Family.BETA
                || !(whole || family == Distribution.Family.GEOMETRIC || family == Distribution.Family.EXPONENTIAL)) {
            throw beyond();
        }
        return derived.apply(facts);
    }

    private Expr uniform(int degree, Expr low, Expr high, Symja symja) {
        Expr next = Expr.number(degree + 1L);
        return isDiscrete()
                ? times(minus(symja.sumOfPowers(degree, high), symja.sumOfPowers(degree, minus(low, ONE))), mass(0))
                : over(minus(power(high, next), power(low, next)), times(next, minus(last(), first())));
    }

    private Pieces masses(Symja.Term term, Expr low, Expr high, Facts facts) {
        int from = Terms.small(facts.symja().tidy(low), MOST_MASSES).orElseThrow(this::beyond);
        int to = Terms.small(facts.symja().tidy(high), MOST_MASSES).orElseThrow(this::beyond);
        return Pieces.of(IntStream.rangeClosed(from, to)
                .mapToObj(k -> times(
                        mass(k),
                        times(power(Expr.number(k), Expr.number(term.degree())), power(term.ratio(), Expr.number(k)))))
                .reduce(ZERO, Terms::plus));
    }

    private Expr generating(boolean whole, boolean capped) {
        Expr fail = minus(ONE, A);
        Expr past = plus(HIGH, ONE);
        return switch (family) {
            case UNIFORM_INTEGER ->
                over(minus(power(U, LOW), power(U, past)), times(minus(ONE, U), plus(minus(B, A), ONE)));
            case BINOMIAL -> power(plus(minus(ONE, B), times(B, U)), A);
            case POISSON -> exp(times(A, minus(U, ONE)));
            case GEOMETRIC ->
                over(
                        times(
                                A,
                                minus(
                                        whole ? ONE : times(power(fail, LOW), power(U, LOW)),
                                        capped ? times(power(fail, past), power(U, past)) : ZERO)),
                        minus(ONE, times(fail, U)));
            case UNIFORM_REAL -> over(minus(exp(times(U, HIGH)), exp(times(U, LOW))), times(U, minus(B, A)));
            case NORMAL -> exp(plus(times(A, U), over(times(B, times(U, U)), Expr.number(2))));
            case EXPONENTIAL ->
                over(
                        times(A, minus(exp(times(minus(U, A), LOW)), capped ? exp(times(minus(U, A), HIGH)) : ZERO)),
                        minus(A, U));
            case LAPLACE -> over(exp(times(A, U)), minus(ONE, times(times(B, U), times(B, U))));
            case GAMMA -> power(minus(ONE, times(B, U)), negate(A));
            case BETA -> ONE;
        };
    }

    /** Where the generating function converges absolutely. */
    private Expr convergence() {
        return switch (family) {
            case GEOMETRIC -> belowOne(times(minus(ONE, A), U));
            case EXPONENTIAL -> compare(U, Expr.Relation.LESS, A);
            case LAPLACE -> belowOne(times(B, U));
            case GAMMA -> compare(times(B, U), Expr.Relation.LESS, ONE);
            default -> Expr.TRUE;
        };
    }

    private static Expr belowOne(Expr value) {
        return and(compare(negate(ONE), Expr.Relation.LESS, value), compare(value, Expr.Relation.LESS, ONE));
    }

    private static Expr exp(Expr value) {
        return Terms.call(Expr.Builtin.EXP, value);
    }

    private static void require(Facts facts, Expr condition, String what) {
        if (!facts.proves(condition)) {
            throw new Unsolved("it could not be shown that " + what);
        }
    }

    Unsolved beyond() {
        return new Unsolved("a mean over a " + family.spelling() + " sample has no closed form here");
    }

    /** The names that its arguments mention. */
    Set<String> inputs() {
        return Expectation.union(Exprs.names(first()), Exprs.names(last()));
    }
}
