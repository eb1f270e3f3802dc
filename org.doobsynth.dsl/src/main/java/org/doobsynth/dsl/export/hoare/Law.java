package org.doobsynth.dsl.export.hoare;

import static org.doobsynth.dsl.export.hoare.Term.all;
import static org.doobsynth.dsl.export.hoare.Term.condition;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.doobsynth.engine.ir.Distribution.Family;

/**
 * A distribution as a proof of hints sees it: the values that it may give. The proofs trust these supports, since
 * one that is too small would drop runs.
 *
 * @param family empty for a coin or a table
 * @param support a condition on the parameters and the value
 */
record Law(String name, Optional<Family> family, List<Term.Var> parameters, Term.Var value, Term support) {
    static final String PREFIX = "draw_";

    /** True with the given probability. */
    static Law coin() {
        Term.Var p = new Term.Var("p", Sort.REAL);
        Term.Var value = new Term.Var("result", Sort.BOOL);
        Term support = condition(Op.CONDITIONAL, value, positive(p), condition(Op.LESS, p, number(1, p)));
        return new Law(PREFIX + "coin", Optional.empty(), List.of(p), value, support);
    }

    /** The index of a row, from 0, given the probability of each. */
    static Law table(int rows) {
        List<Term.Var> weights = IntStream.range(0, rows)
                .mapToObj(row -> new Term.Var("p" + row, Sort.REAL))
                .toList();
        Term.Var value = new Term.Var("result", Sort.INT);
        Term support = Term.any(IntStream.range(0, rows)
                .mapToObj(row -> all(List.of(equal(value, row), positive(weights.get(row)))))
                .toList());
        return new Law(PREFIX + "one_of_" + rows, Optional.empty(), weights, value, support);
    }

    static Law of(Family family) {
        List<Term.Var> parameters = family.argumentNames().stream()
                .map(name -> new Term.Var(name, isCount(family, name) ? Sort.INT : Sort.REAL))
                .toList();
        Term.Var value = new Term.Var("result", Sort.of(family.domain()));
        Term support = all(support(family, parameters.get(0), parameters.get(parameters.size() - 1), value));
        return new Law(
                PREFIX + family.name().toLowerCase(Locale.ROOT), Optional.of(family), parameters, value, support);
    }

    private static boolean isCount(Family family, String parameter) {
        return family == Family.UNIFORM_INTEGER || parameter.equals("n");
    }

    private static List<Term> support(Family family, Term first, Term last, Term value) {
        Term unsigned = condition(Op.AT_MOST, number(0, value), value);
        return switch (family) {
            case UNIFORM_INTEGER, UNIFORM_REAL ->
                List.of(condition(Op.AT_MOST, first, value), condition(Op.AT_MOST, value, last));
            case BINOMIAL ->
                List.of(
                        unsigned,
                        condition(Op.AT_MOST, value, first),
                        condition(Op.IMPLIES, equal(last, 0), equal(value, 0)),
                        condition(Op.IMPLIES, equal(last, 1), condition(Op.EQUAL, value, first)));
            case POISSON -> List.of(unsigned, condition(Op.IMPLIES, equal(first, 0), equal(value, 0)));
            case GEOMETRIC -> List.of(unsigned, condition(Op.IMPLIES, equal(first, 1), equal(value, 0)));
            case NORMAL -> List.of(condition(Op.IMPLIES, equal(last, 0), condition(Op.EQUAL, value, first)));
            case EXPONENTIAL, GAMMA -> List.of(unsigned);
            case BETA -> List.of(unsigned, condition(Op.AT_MOST, value, number(1, value)));
            case LAPLACE -> List.of();
        };
    }

    static Term equal(Term term, int value) {
        return condition(Op.EQUAL, term, number(value, term));
    }

    private static Term positive(Term term) {
        return condition(Op.LESS, number(0, term), term);
    }

    private static Term number(int value, Term like) {
        return new Term.Numeral(BigInteger.valueOf(value), like.sort());
    }
}
