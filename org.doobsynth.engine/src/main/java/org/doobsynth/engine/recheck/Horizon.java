package org.doobsynth.engine.recheck;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.symja.Symja;
import org.doobsynth.engine.symja.Terms;

/**
 * Means after a number of iterations, by running the loop. Let {@code V(k)} be the mean after {@code k} more, as a
 * function of the state. Each difference {@code V(k + 1) - V(k)} is one linear map of the one before. So if more than
 * {@code N} of them are made of the same {@code N} monomials, the means obey a linear recurrence of
 * order {@code N + 1}.
 */
final class Horizon {
    static final int MOST_ITERATIONS = 100;

    private final Verifier verifier;
    private final Function<Expectation, Pieces> program;
    private final Map<List<Object>, Unrolling> unrollings = new LinkedHashMap<>();

    /** The function takes the mean of the query over the whole program. */
    Horizon(Verifier verifier, Function<Expectation, Pieces> program) {
        this.verifier = verifier;
        this.program = program;
    }

    /** The mean if the loop is cut short after so many tests of its guard have succeeded. */
    Pieces after(int iterations) {
        if (iterations > MOST_ITERATIONS) {
            throw new Unsolved("it would take more than " + MOST_ITERATIONS + " iterations to confirm");
        }
        return program.apply(verifier.cutting(question -> unrollings
                .computeIfAbsent(List.of(question.visit(), question.target()), key -> new Unrolling(question))
                .after(iterations)));
    }

    /** The order of a recurrence that the means obey. */
    int order() {
        after(0);
        return 1 + unrollings.values().stream().mapToInt(Unrolling::dimension).sum();
    }

    /** One visit of the loop. */
    private final class Unrolling {
        private final Verifier.Question question;
        private final Iteration iteration;
        private final List<Iteration.Place> places;
        private final List<List<Pieces>> means = new ArrayList<>();

        Unrolling(Verifier.Question question) {
            this.question = question;
            this.iteration = verifier.iteration(question, verifier.oracle().outline(question.visit()));
            this.places = iteration.places();
            means.add(places.stream()
                    .map(place -> iteration.general(question.target().at(place.state())))
                    .toList());
        }

        Pieces after(int iterations) {
            return iteration.onEntry(means(iterations)::get);
        }

        private List<Pieces> means(int iterations) {
            while (means.size() <= iterations) {
                Continuation next = iteration.next(
                        means.get(means.size() - 1)::get, question.target(), Expr.Relation.EQUAL, verifier.exact());
                means.add(places.stream()
                        .map(place -> iteration.general(next.at(place.state(), place.facts())))
                        .map(mean -> mean.tidy(question.facts().symja()))
                        .toList());
            }
            return means.get(iterations);
        }

        int dimension() {
            Set<List<Object>> monomials = new HashSet<>();
            for (int k = 0; k <= monomials.size() + 1; k++) {
                for (Iteration.Place place : places) {
                    means(k).get(place.position()).parts().forEach((conditions, value) -> monomials(value)
                            .forEach(monomial -> monomials.add(List.of(place.position(), conditions, monomial))));
                }
                if (monomials.size() > MOST_ITERATIONS / 2) {
                    throw new Unsolved("its recurrence has too many moments to confirm by running it");
                }
            }
            return monomials.size();
        }

        /** What is no polynomial counts as one monomial of its own. */
        private Set<?> monomials(Expr value) {
            Set<String> random = new HashSet<>(Exprs.names(value));
            random.removeAll(question.facts().names().vocabulary().parameters().keySet());
            return question.facts()
                    .symja()
                    .coefficients(value, random)
                    .<Set<?>>map(Map::keySet)
                    .orElse(Set.of(value));
        }
    }

    /** The order of a recurrence that a formula obeys in a name: for each ratio, one more than its highest degree. */
    static int order(Expr formula, String name, Symja symja) {
        return degrees(formula, name, symja).values().stream()
                .mapToInt(degree -> degree + 1)
                .sum();
    }

    private static Map<Expr, Integer> degrees(Expr formula, String name, Symja symja) {
        if (!Exprs.names(formula).contains(name) || formula instanceof Expr.Name) {
            return Map.of(Terms.ONE, formula.equals(new Expr.Name(name)) ? 1 : 0);
        } else if (formula instanceof Expr.Negation e) {
            return degrees(e.operand(), name, symja);
        } else if (formula instanceof Expr.Arithmetic e) {
            Map<Expr, Integer> left = degrees(e.left(), name, symja);
            Map<Expr, Integer> right = degrees(e.right(), name, symja);
            OptionalInt times = Terms.small(e.right(), MOST_ITERATIONS);
            if (e.operator() == Expr.Operator.ADD || e.operator() == Expr.Operator.SUBTRACT) {
                Map<Expr, Integer> both = new HashMap<>(left);
                right.forEach((ratio, degree) -> both.merge(ratio, degree, Math::max));
                return both;
            } else if (e.operator() == Expr.Operator.MULTIPLY) {
                return product(left, right, Terms::times, symja);
            } else if (e.operator() == Expr.Operator.DIVIDE && right.size() == 1 && right.containsValue(0)) {
                return product(left, right, Terms::over, symja);
            } else if (e.operator() == Expr.Operator.POWER && times.orElse(0) > 0) {
                return Collections.nCopies(times.getAsInt(), left).stream()
                        .reduce((a, b) -> product(a, b, Terms::times, symja))
                        .orElseThrow();
            } else if (e.operator() == Expr.Operator.POWER
                    && !Exprs.names(e.left()).contains(name)
                    && right.equals(Map.of(Terms.ONE, 1))) {
                Expr next = Terms.at(e.right(), Map.of(name, Terms.plus(new Expr.Name(name), Terms.ONE)));
                return Map.of(symja.tidy(Terms.power(e.left(), symja.tidy(Terms.minus(next, e.right())))), 0);
            }
        }
        throw new Unsolved("its formula is no sum of polynomials times powers");
    }

    private static Map<Expr, Integer> product(
            Map<Expr, Integer> left, Map<Expr, Integer> right, BinaryOperator<Expr> operation, Symja symja) {
        Map<Expr, Integer> product = new HashMap<>();
        left.forEach((one, degree) -> right.forEach(
                (other, more) -> product.merge(symja.tidy(operation.apply(one, other)), degree + more, Math::max)));
        return product;
    }
}
