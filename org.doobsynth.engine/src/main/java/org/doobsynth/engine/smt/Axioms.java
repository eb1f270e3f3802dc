package org.doobsynth.engine.smt;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.algebra.Polynomial;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Formula;

/** True facts about the products and functions in a formula. Without them, a function is an unknown constant. */
final class Axioms {
    private final SortedSet<Symbol> symbols = new TreeSet<>();
    private final List<Symbol> powers = new ArrayList<>();
    private final List<Formula> facts = new ArrayList<>();

    Axioms(Formula formula) {
        note(formula);
        formula.atoms().forEach(this::product);
    }

    Formula facts() {
        return Formula.all(facts);
    }

    /** The symbols of the formula and of the facts. */
    Set<Symbol> symbols() {
        return symbols;
    }

    private void note(Formula formula) {
        formula.atoms().forEach(atom -> atom.polynomial().symbols().forEach(this::note));
    }

    private void note(Symbol symbol) {
        if (!symbols.add(symbol) || symbol.isName()) {
            return;
        }
        Fraction value = symbol.value();
        List<Fraction> parts = Functions.parts(symbol);
        if (symbol.form() instanceof Symbol.Power) {
            power(value, parts.get(0), parts.get(1));
            List.copyOf(powers).forEach(other -> compare(symbol, other));
            powers.add(symbol);
        } else if (symbol.form() instanceof Symbol.Root root) {
            Polynomial square = value.numerator().times(value.numerator());
            state(
                    Formula.nonnegative(parts.get(0)),
                    Formula.nonnegative(value)
                            .and(new Formula.Atom(square.minus(root.radicand()).normal(), Formula.Sign.ZERO)));
        } else if (symbol.form() instanceof Symbol.Series series) {
            series(value, series);
        } else if (symbol.form() instanceof Symbol.Applied applied) {
            applied(symbol, applied.operation(), parts);
        }
    }

    /** The factors of a positive product have one sign. For integers, that is then rounded, which Z3 does not do. */
    private void product(Formula.Atom atom) {
        Rational constant = atom.polynomial().constantTerm();
        if (!atom.isInequality()
                || constant.signum() >= 0
                || atom.polynomial().degree() != 2
                || !atom.polynomial().isOverIntegers()) {
            return;
        }
        Polynomial product = atom.polynomial().plus(constant.negate());
        Monomial common = product.commonMonomial();
        if (common.degree() > 0) {
            Fraction one = common.symbol(0).value();
            Fraction other = Fraction.of(product.exactlyOver(one.numerator()).orElseThrow());
            state(
                    atom,
                    Formula.positive(one)
                            .and(Formula.positive(other))
                            .or(Formula.positive(one.negate()).and(Formula.positive(other.negate()))));
        }
    }

    private void power(Fraction value, Fraction base, Fraction exponent) {
        Formula started = Formula.positive(exponent);
        state(Formula.positive(base), Formula.positive(value));
        state(Formula.zero(base).not(), Formula.zero(value).not());
        state(Formula.zero(exponent).or(Formula.equal(base, Fraction.ONE)), Formula.equal(value, Fraction.ONE));
        state(Formula.equal(exponent, Fraction.ONE), Formula.equal(value, base));
        state(started.and(Formula.less(Fraction.ONE, base)), Formula.atMost(base, value));
        state(started.and(between(Fraction.ZERO, base, Fraction.ONE)), between(Fraction.ZERO, value, base));
        state(started.and(between(Fraction.of(-1), base, Fraction.ZERO)), between(base, value, base.negate()));
        state(
                started.and(Formula.atMost(base, Fraction.of(-1))),
                Formula.atMost(value, base).or(Formula.atMost(base.negate(), value)));
        if (base.equals(Fraction.of(-1))) {
            state(Formula.TRUE, Formula.equal(value, base).or(Formula.equal(value, Fraction.ONE)));
        }
    }

    private void compare(Symbol one, Symbol other) {
        List<Fraction> mine = Functions.parts(one);
        List<Fraction> theirs = Functions.parts(other);
        if (mine.get(0).equals(theirs.get(0))) {
            Fraction gap = mine.get(1).minus(theirs.get(1));
            Fraction rise = one.value().minus(other.value());
            Formula growing = Formula.less(Fraction.ONE, mine.get(0));
            Formula shrinking = Formula.positive(mine.get(0)).and(Formula.less(mine.get(0), Fraction.ONE));
            state(Formula.zero(gap), Formula.zero(rise));
            state(
                    growing.and(Formula.positive(gap)).or(shrinking.and(Formula.positive(gap.negate()))),
                    Formula.positive(rise));
            state(
                    shrinking.and(Formula.positive(gap)).or(growing.and(Formula.positive(gap.negate()))),
                    Formula.positive(rise.negate()));
        }
    }

    /** A series of positive terms is positive. The prover may choose the index, so it would choose a bad term. */
    private void series(Fraction value, Symbol.Series series) {
        Symbol index = Symbol.named(Symbol.Role.AUXILIARY, "k", "#witness of " + value, true);
        Formula counterexample = between(series.from(), index.value(), series.to())
                .and(Formula.positive(series.term().substitute(series.index(), index.value()))
                        .not()
                        .or(Formula.any(series.term().denominator().keySet().stream()
                                .map(factor ->
                                        Formula.zero(Fraction.of(factor).substitute(series.index(), index.value())))
                                .toList())));
        Formula empty = Formula.less(series.to(), series.from());
        state(empty, Formula.equal(value, series.fold() == Expr.Fold.SUM ? Fraction.ZERO : Fraction.ONE));
        state(counterexample.not().and(empty.not()), Formula.positive(value));
        if (value.equals(Functions.harmonic(series.to(), 1))) {
            Fraction log = Functions.apply(Symbol.Operation.LOG, series.to());
            state(empty.not(), between(Fraction.ONE, value, series.to().plus(1).times(Rational.of(1, 2))));
            if (symbols.containsAll(log.symbols())) {
                state(empty.not(), between(log, value, log.plus(1)));
            }
        } else if (value.equals(Functions.harmonic(series.to(), 2))) {
            state(empty.not(), between(Fraction.ONE, value, Fraction.of(Rational.of(329, 200))));
        }
    }

    private void applied(Symbol symbol, Symbol.Operation operation, List<Fraction> parts) {
        Fraction value = symbol.value();
        Fraction first = parts.get(0);
        switch (operation) {
            case FLOOR -> state(Formula.TRUE, Formula.atMost(value, first).and(Formula.less(first, value.plus(1))));
            case MODULO -> {
                Fraction divisor = parts.get(1);
                Fraction quotient = Symbol.named(Symbol.Role.AUXILIARY, "q", "#quotient of " + symbol, true)
                        .value();
                state(Formula.positive(divisor), Formula.nonnegative(value).and(Formula.less(value, divisor)));
                first.symbols().forEach(this::note);
                if (!Encoding.isRemainderByNumber(symbol)) {
                    state(
                            Formula.positive(divisor),
                            Formula.equal(first, quotient.times(divisor).plus(value)));
                }
            }
            case EXP -> {
                state(Formula.TRUE, Formula.positive(value).and(Formula.atMost(first.plus(1), value)));
                state(Formula.positive(first.negate()), Formula.less(value, Fraction.ONE));
            }
            case POWER -> {
                state(Formula.positive(first), Formula.positive(value));
                state(Formula.zero(first).and(Formula.positive(parts.get(1))), Formula.zero(value));
                state(Formula.zero(parts.get(1)), Formula.equal(value, Fraction.ONE));
            }
            case SIN, COS -> state(Formula.TRUE, between(Fraction.of(-1), value, Fraction.ONE));
            case LOG -> state(Formula.positive(first), Formula.atMost(value, first.plus(-1)));
            case ATAN -> state(Formula.TRUE, between(Fraction.of(-2), value, Fraction.of(2)));
        }
    }

    private static Formula between(Fraction low, Fraction value, Fraction high) {
        return Formula.atMost(low, value).and(Formula.atMost(value, high));
    }

    private void state(Formula premise, Formula conclusion) {
        Formula fact = premise.implies(conclusion);
        facts.add(fact);
        note(fact);
    }
}
