package org.doobsynth.engine.symja;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.budget.Limits;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Printer;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.polynomials.longexponent.ExpVectorLong;
import org.matheclipse.core.polynomials.longexponent.ExprPolynomial;
import org.matheclipse.core.polynomials.longexponent.ExprPolynomialRing;

/**
 * The rational functions of some names, over Symja's polynomials. A denominator stays a product of the factors that
 * were divided by, so no greatest common divisor is ever needed, and each step is short enough to poll the budget.
 */
final class Field {
    private static final long MOST_PRODUCTS = 1_000_000;

    private final List<String> names;
    private final ExprPolynomialRing ring;
    private final Budget budget;

    /** The factors below the line are monic. */
    private record Quotient(ExprPolynomial top, Map<ExprPolynomial, Integer> bottom) {}

    /** The field of the names in an expression, which has only the four operations and small whole powers. */
    Field(Expr expr, Budget budget) {
        this.names = Exprs.names(expr).stream().sorted().toList();
        this.budget = budget;
        IASTAppendable symbols = F.ListAlloc(names.size() + 1);
        for (int i = 0; i <= names.size(); i++) {
            symbols.append(F.Dummy("v" + i));
        }
        this.ring = new ExprPolynomialRing(symbols);
    }

    static boolean isOperation(Expr expr) {
        return expr instanceof Expr.Negation
                || (expr instanceof Expr.Arithmetic e
                        && e.operator() != Expr.Operator.MODULO
                        && (e.operator() != Expr.Operator.POWER
                                || Terms.small(e.right(), Limits.DEGREE).isPresent()));
    }

    /** An expanded polynomial over a product. It is the literal 0 exactly if the function is zero. */
    Expr normal(Expr expr) {
        return expr(cancelled(of(expr)));
    }

    /** The numerator of the normal form, and its denominator. */
    List<Expr> parts(Expr expr) {
        Quotient value = cancelled(of(expr));
        return List.of(expr(value.top()), product(value.bottom()));
    }

    /** The terms of the normal form: each function with its number. */
    Map<Expr, Expr> terms(Expr expr) {
        Quotient value = cancelled(of(expr));
        Map<Expr, Expr> terms = new LinkedHashMap<>();
        value.top()
                .getMap()
                .forEach((powers, number) -> terms.put(
                        expr(cancelled(new Quotient(ring.valueOf(powers), value.bottom()))),
                        Terms.literal((IRational) number)));
        return terms;
    }

    /** A number, names and monic polynomials, each with its exponent, whose product is the function. */
    Map<Expr, Integer> factors(Expr expr) {
        Quotient value = cancelled(of(expr));
        Quotient inverse = reciprocal(value.top());
        Map<Expr, Integer> factors = new LinkedHashMap<>(Map.of(expr(inverse.top()), -1));
        inverse.bottom().forEach((factor, power) -> factors.merge(expr(factor), power, Integer::sum));
        value.bottom().forEach((factor, power) -> factors.merge(expr(factor), -power, Integer::sum));
        return factors;
    }

    /** The coefficient of each product of whole powers of some names, unless the function is no sum of such terms. */
    Optional<Map<Map<String, Integer>, Expr>> collect(Expr expr, Set<String> chosen) {
        Quotient value = cancelled(of(expr));
        Map<ExprPolynomial, Integer> bottom = new HashMap<>();
        Map<String, Integer> poles = new TreeMap<>();
        for (Map.Entry<ExprPolynomial, Integer> factor : value.bottom().entrySet()) {
            Expr shown = expr(factor.getKey());
            if (Collections.disjoint(Exprs.names(shown), chosen)) {
                bottom.put(factor.getKey(), factor.getValue());
            } else if (shown instanceof Expr.Name name) {
                poles.put(name.id(), -factor.getValue());
            } else {
                return Optional.empty();
            }
        }
        Map<Map<String, Integer>, ExprPolynomial> groups = new LinkedHashMap<>();
        value.top().getMap().forEach((powers, number) -> {
            long[] rest = powers.getVal().clone();
            Map<String, Integer> own = new TreeMap<>(poles);
            for (int i = 0; i < names.size(); i++) {
                if (chosen.contains(names.get(i))) {
                    own.merge(names.get(i), (int) rest[i], Integer::sum);
                    rest[i] = 0;
                }
            }
            own.values().removeIf(power -> power == 0);
            groups.merge(own, ring.valueOf(number, new ExpVectorLong(rest)), ExprPolynomial::sum);
        });
        Map<Map<String, Integer>, Expr> coefficients = new LinkedHashMap<>();
        groups.forEach((own, top) -> coefficients.put(own, expr(cancelled(new Quotient(top, bottom)))));
        return Optional.of(coefficients);
    }

    private Quotient of(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return new Quotient(ring.valueOf(Terms.number(literal)), Map.of());
        } else if (expr instanceof Expr.Name name) {
            return new Quotient(variable(names.indexOf(name.id())), Map.of());
        } else if (expr instanceof Expr.Negation negation) {
            return negate(of(negation.operand()));
        }
        Expr.Arithmetic e = (Expr.Arithmetic) expr;
        return switch (e.operator()) {
            case ADD -> plus(of(e.left()), of(e.right()));
            case SUBTRACT -> plus(of(e.left()), negate(of(e.right())));
            case MULTIPLY -> times(of(e.left()), of(e.right()));
            case DIVIDE -> times(of(e.left()), inverse(e.right()));
            case POWER, MODULO -> power(e.left(), exponent(e));
        };
    }

    private Quotient inverse(Expr expr) {
        if (expr instanceof Expr.Arithmetic e && e.operator() == Expr.Operator.MULTIPLY) {
            return times(inverse(e.left()), inverse(e.right()));
        } else if (expr instanceof Expr.Arithmetic e && e.operator() == Expr.Operator.POWER) {
            return power(e.left(), -exponent(e));
        }
        Quotient value = cancelled(of(expr));
        return times(reciprocal(value.top()), new Quotient(raised(ring.getOne(), value.bottom(), Map.of()), Map.of()));
    }

    private static int exponent(Expr.Arithmetic power) {
        return Terms.small(power.right(), Limits.DEGREE).orElseThrow();
    }

    private Quotient reciprocal(ExprPolynomial polynomial) {
        if (polynomial.isZERO()) {
            throw new Unsolved("a formula divides by zero");
        }
        ExpVectorLong common =
                polynomial.getMap().keySet().stream().reduce(ExpVectorLong::gcd).orElseThrow();
        Map<ExprPolynomial, Integer> bottom = new HashMap<>();
        for (int i : common.dependencyOnVariables()) {
            bottom.put(variable(i), (int) common.getVal(i));
        }
        IExpr scale = polynomial.leadingBaseCoefficient().inverse();
        ExprPolynomial rest = polynomial.multiply(scale, common.negate());
        if (!rest.isONE()) {
            bottom.put(rest, 1);
        }
        return new Quotient(ring.valueOf(scale), bottom);
    }

    private ExprPolynomial variable(int position) {
        return ring.valueOf(new ExpVectorLong(ring.nvar, position, 1));
    }

    private Quotient power(Expr base, int exponent) {
        Quotient factor = exponent < 0 ? inverse(base) : of(base);
        Quotient product = new Quotient(ring.getOne(), Map.of());
        for (int i = 0; i < Math.abs(exponent); i++) {
            product = times(product, factor);
        }
        return product;
    }

    private static Quotient negate(Quotient value) {
        return new Quotient(value.top().negate(), value.bottom());
    }

    private Quotient plus(Quotient a, Quotient b) {
        budget.check();
        Map<ExprPolynomial, Integer> bottom = new HashMap<>(a.bottom());
        b.bottom().forEach((factor, power) -> bottom.merge(factor, power, Math::max));
        return new Quotient(raised(a.top(), bottom, a.bottom()).sum(raised(b.top(), bottom, b.bottom())), bottom);
    }

    private ExprPolynomial raised(
            ExprPolynomial top, Map<ExprPolynomial, Integer> wanted, Map<ExprPolynomial, Integer> present) {
        ExprPolynomial product = top;
        for (Map.Entry<ExprPolynomial, Integer> factor : wanted.entrySet()) {
            for (int i = present.getOrDefault(factor.getKey(), 0); i < factor.getValue(); i++) {
                product = times(product, factor.getKey());
            }
        }
        return product;
    }

    private Quotient times(Quotient a, Quotient b) {
        Map<ExprPolynomial, Integer> bottom = new HashMap<>(a.bottom());
        b.bottom().forEach((factor, power) -> bottom.merge(factor, power, Integer::sum));
        return new Quotient(times(a.top(), b.top()), bottom);
    }

    private ExprPolynomial times(ExprPolynomial a, ExprPolynomial b) {
        if ((long) a.length() * b.length() > MOST_PRODUCTS) {
            throw new Unsolved("its formulas are too large for Symja");
        }
        ExprPolynomial longer = a.length() < b.length() ? b : a;
        ExprPolynomial product = ring.getZero().copy();
        (a.length() < b.length() ? a : b).getMap().forEach((powers, number) -> {
            budget.check();
            product.doAddTo(longer.multiply(number, powers));
        });
        return product;
    }

    private Quotient cancelled(Quotient value) {
        ExprPolynomial top = value.top();
        Map<ExprPolynomial, Integer> bottom = new HashMap<>();
        for (ExprPolynomial factor : sorted(value.bottom())) {
            int power = value.bottom().getOrDefault(factor, 0);
            for (Optional<ExprPolynomial> less = divided(top, factor);
                    power > 0 && less.isPresent();
                    less = divided(top, factor)) {
                top = less.get();
                power--;
            }
            if (power > 0) {
                bottom.put(factor, power);
            }
        }
        return new Quotient(top, bottom);
    }

    /** Long division, given up at the first term that leaves a remainder. */
    private Optional<ExprPolynomial> divided(ExprPolynomial dividend, ExprPolynomial monic) {
        ExprPolynomial rest = dividend.copy();
        ExprPolynomial quotient = ring.getZero().copy();
        while (!rest.isZERO()) {
            budget.check();
            if (!rest.leadingExpVectorLong().multipleOf(monic.leadingExpVectorLong())) {
                return Optional.empty();
            }
            ExpVectorLong powers = rest.leadingExpVectorLong().subtract(monic.leadingExpVectorLong());
            IExpr number = rest.leadingBaseCoefficient();
            quotient.doAddTo(number, powers);
            rest.doAddTo(monic.multiply(number.negate(), powers));
        }
        return Optional.of(quotient);
    }

    private List<ExprPolynomial> sorted(Map<ExprPolynomial, Integer> factors) {
        return factors.keySet().stream()
                .sorted(Comparator.comparing(ExprPolynomial::totalDegree)
                        .reversed()
                        .thenComparing(factor -> Printer.text(expr(factor))))
                .toList();
    }

    private Expr expr(Quotient value) {
        return Terms.over(expr(value.top()), product(value.bottom()));
    }

    private Expr product(Map<ExprPolynomial, Integer> factors) {
        return sorted(factors).stream()
                .map(factor -> Terms.power(expr(factor), Expr.number(factors.getOrDefault(factor, 0))))
                .reduce(Terms.ONE, Terms::times);
    }

    private Expr expr(ExprPolynomial polynomial) {
        List<Expr> terms = new ArrayList<>();
        polynomial.getMap().forEach((powers, number) -> {
            Expr term = Terms.literal((IRational) number);
            for (int i : powers.dependencyOnVariables()) {
                term = Terms.times(term, Terms.power(new Expr.Name(names.get(i)), Expr.number(powers.getVal(i))));
            }
            terms.add(term);
        });
        return sum(terms);
    }

    /** A balanced tree, which takes less work to add up again. */
    private static Expr sum(List<Expr> terms) {
        int half = terms.size() / 2;
        return half == 0
                ? terms.stream().findFirst().orElse(Terms.ZERO)
                : Terms.plus(sum(terms.subList(0, half)), sum(terms.subList(half, terms.size())));
    }
}
