package org.doobsynth.engine.smt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doobsynth.engine.algebra.Factors;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Polynomial;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.logic.Formula;
import org.jspecify.annotations.Nullable;

/** A prover, and the facts that it may assume. */
public final class Known {
    private final Prover prover;
    private final Formula facts;

    /** The facts that speak of parameters alone, which settle most small questions. */
    private final @Nullable Known root;

    private final Map<Formula.Atom, Formula> settled = new HashMap<>();

    public Known(Prover prover, Formula facts) {
        this(prover, facts, null);
    }

    private Known(Prover prover, Formula facts, @Nullable Known root) {
        this.prover = prover;
        this.facts = facts;
        this.root = root;
    }

    public Prover prover() {
        return prover;
    }

    public Budget budget() {
        return prover.budget();
    }

    public Formula facts() {
        return facts;
    }

    /** These facts and another. */
    public Known and(Formula fact) {
        if (fact.isTrue()) {
            return this;
        }
        Formula more = facts.and(fact);
        Known base = root == null ? this : root;
        Formula onParameters = Formula.all(
                fact.conjuncts().stream().filter(Known::isOnParameters).toList());
        if (!base.facts.conjuncts().containsAll(onParameters.conjuncts())) {
            base = new Known(prover, base.facts.and(onParameters));
        }
        return new Known(prover, more, base);
    }

    private static boolean isOnParameters(Formula formula) {
        return formula.names().stream().allMatch(name -> name.is(Symbol.Role.PARAMETER));
    }

    /** The formula with those of its conditions on parameters alone that the facts settle folded away. */
    public Formula simplify(Formula formula) {
        Known base = root == null ? this : root;
        return formula.map(atom -> isOnParameters(atom) ? base.settle(atom) : atom);
    }

    private Formula settle(Formula.Atom atom) {
        Formula answer = settled.get(atom);
        if (answer == null) {
            answer = isImpossible(atom.not()) ? Formula.TRUE : isImpossible(atom) ? Formula.FALSE : atom;
            settled.put(atom, answer);
        }
        return answer;
    }

    public boolean proves(Formula claim) {
        return claim.isTrue() || excludes(claim.not());
    }

    /** Whether the condition is proved impossible. */
    public boolean excludes(Formula condition) {
        Formula simple = simplify(condition);
        return simple.isFalse() || isImpossible(simple);
    }

    private boolean isImpossible(Formula condition) {
        return outcome(condition).impossible();
    }

    /** Asks with the linear facts first, since a needless product can stall the prover. */
    public Prover.Outcome outcome(Formula condition) {
        if (condition.isLinear() && !facts.isLinear()) {
            Formula linear = Formula.all(
                    facts.conjuncts().stream().filter(Formula::isLinear).toList());
            if (prover.solve(linear.and(condition)).impossible()) {
                return Prover.Outcome.IMPOSSIBLE;
            }
        }
        return prover.solve(facts.and(condition));
    }

    /** Whether the value is proved not negative. The factors are tried one by one first, which is far easier. */
    public boolean provesNonnegative(Fraction value) {
        return value.isZero() || weakSign(value, false) > 0 || proves(Formula.nonnegative(value));
    }

    public boolean provesPositive(Fraction value) {
        return !value.isZero() && (weakSign(value, true) > 0 || proves(Formula.positive(value)));
    }

    /** The sign that the factors' signs give, or 0 if they give none. */
    private int weakSign(Fraction value, boolean strict) {
        if (value.isNumber() || (value.isPolynomial() && value.numerator().degree() == 1)) {
            return value.isNumber() ? value.number().signum() : 0;
        }
        Factors factors = Factors.of(value.numerator());
        List<Map.Entry<Polynomial, Integer>> all =
                new ArrayList<>(factors.powers().entrySet());
        all.addAll(value.denominator().entrySet());
        int sign = factors.unit().signum();
        for (Map.Entry<Polynomial, Integer> entry : all) {
            Fraction factor = Fraction.of(entry.getKey());
            if (strict && !excludes(Formula.zero(factor))) {
                return 0;
            } else if (entry.getValue() % 2 == 1 && !proves(Formula.nonnegative(factor))) {
                if (!proves(Formula.nonnegative(factor.negate()))) {
                    return 0;
                }
                sign = -sign;
            }
        }
        return sign;
    }

    /** An equivalent of the formula under the facts, without the parts that they make needless. */
    public Formula shorten(Formula formula) {
        if (formula.isTrue() || formula.isFalse()) {
            return formula;
        } else if (excludes(formula) || proves(formula)) {
            return excludes(formula) ? Formula.FALSE : Formula.TRUE;
        } else if (formula instanceof Formula.Atom atom) {
            return sharpen(atom);
        }
        boolean all = formula instanceof Formula.All;
        List<Formula> parts = new ArrayList<>(all ? formula.conjuncts() : formula.disjuncts());
        for (int i = parts.size() - 1; i >= 0; i--) {
            parts.set(i, and(others(parts, i, all)).shorten(parts.get(i)));
        }
        return all ? Formula.all(parts) : Formula.any(parts);
    }

    private static Formula others(List<Formula> parts, int position, boolean all) {
        List<Formula> others = new ArrayList<>(parts);
        others.remove(position);
        return all ? Formula.all(others) : Formula.any(others).not();
    }

    /** An inequality that can only hold with equality is better read as the equation. */
    private Formula sharpen(Formula.Atom atom) {
        boolean tight = atom.sign() == Formula.Sign.NONNEGATIVE && excludes(Formula.positive(atom.value()));
        return tight ? Formula.zero(atom.value()) : atom;
    }
}
