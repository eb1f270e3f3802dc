package org.doobsynth.engine.smt;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Model;
import com.microsoft.z3.RatNum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Polynomial;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Formula;

/** Formulas as terms of Z3. Every symbol is a constant, save that {@code %} by a number is Z3's own. */
final class Encoding {
    private final Context z3;
    private final boolean relaxed;
    private final Map<Symbol, ArithExpr<?>> symbols = new HashMap<>();
    private final Map<Formula, BoolExpr> formulas = new HashMap<>();

    /** A relaxed encoding forgets that integers are integers. */
    Encoding(Context z3, boolean relaxed) {
        this.z3 = z3;
        this.relaxed = relaxed;
    }

    BoolExpr formula(Formula formula) {
        BoolExpr known = formulas.get(formula);
        if (known == null) {
            known = formula instanceof Formula.Atom atom
                    ? atom(atom)
                    : formula instanceof Formula.All all
                            ? z3.mkAnd(each(all.parts()))
                            : z3.mkOr(each(formula.disjuncts()));
            formulas.put(formula, known);
        }
        return known;
    }

    private BoolExpr[] each(Set<Formula> parts) {
        return parts.stream().map(this::formula).toArray(BoolExpr[]::new);
    }

    private BoolExpr atom(Formula.Atom atom) {
        boolean integer = !relaxed && atom.polynomial().isOverIntegers();
        ArithExpr<?> value = polynomial(atom.polynomial(), integer);
        ArithExpr<?> zero = number(Rational.ZERO, integer);
        return switch (atom.sign()) {
            case ZERO -> z3.mkEq(value, zero);
            case NONZERO -> z3.mkNot(z3.mkEq(value, zero));
            case POSITIVE -> z3.mkGt(value, zero);
            case NONNEGATIVE -> z3.mkGe(value, zero);
        };
    }

    private ArithExpr<?> polynomial(Polynomial polynomial, boolean integer) {
        List<ArithExpr<?>> terms = new ArrayList<>();
        polynomial.terms().forEach((monomial, coefficient) -> {
            List<ArithExpr<?>> factors = new ArrayList<>();
            if (monomial.degree() == 0 || !coefficient.equals(Rational.ONE)) {
                factors.add(number(coefficient, integer));
            }
            for (int i = 0; i < monomial.size(); i++) {
                ArithExpr<?> symbol = symbol(monomial.symbol(i));
                boolean widen = !integer && symbol instanceof IntExpr;
                factors.addAll(
                        Collections.nCopies(monomial.power(i), widen ? z3.mkInt2Real((IntExpr) symbol) : symbol));
            }
            terms.add(factors.size() == 1 ? factors.get(0) : z3.mkMul(factors.toArray(ArithExpr<?>[]::new)));
        });
        return terms.size() == 1 ? terms.get(0) : z3.mkAdd(terms.toArray(ArithExpr<?>[]::new));
    }

    private ArithExpr<?> number(Rational value, boolean integer) {
        return integer ? z3.mkInt(value.toString()) : z3.mkReal(value.toString());
    }

    ArithExpr<?> symbol(Symbol symbol) {
        ArithExpr<?> known = symbols.get(symbol);
        if (known == null) {
            if (!relaxed && isRemainderByNumber(symbol)) {
                List<Fraction> parts = Functions.parts(symbol);
                known = z3.mkMod(
                        (IntExpr) polynomial(parts.get(0).numerator(), true),
                        z3.mkInt(parts.get(1).number().toString()));
            } else {
                String name = "s" + symbols.size() + (relaxed ? "r" : "");
                known = symbol.isInteger() && !relaxed ? z3.mkIntConst(name) : z3.mkRealConst(name);
            }
            symbols.put(symbol, known);
        }
        return known;
    }

    static boolean isRemainderByNumber(Symbol symbol) {
        return symbol.isInteger()
                && symbol.form() instanceof Symbol.Applied applied
                && applied.operation() == Symbol.Operation.MODULO
                && applied.arguments().get(1).isNumber()
                && applied.arguments().get(1).number().signum() > 0;
    }

    /** The symbols' values in a model, unless one is irrational, or is no integer and should be. */
    Optional<Map<Symbol, Rational>> point(Model model, Set<Symbol> wanted) {
        Map<Symbol, Rational> point = new TreeMap<>();
        for (Symbol symbol : wanted) {
            Optional<Rational> value = numeral(model.eval(symbol(symbol), true));
            if (value.isEmpty() || (symbol.isInteger() && !value.get().isInteger())) {
                return Optional.empty();
            }
            point.put(symbol, value.get());
        }
        return Optional.of(point);
    }

    static Optional<Rational> numeral(com.microsoft.z3.Expr<?> term) {
        if (term instanceof IntNum integer) {
            return Optional.of(Rational.of(integer.getBigInteger()));
        }
        return term instanceof RatNum ratio
                ? Optional.of(new Rational(ratio.getBigIntNumerator(), ratio.getBigIntDenominator()))
                : Optional.empty();
    }
}
