package org.doobsynth.engine.symja;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.budget.Limits;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Rational;

/** Symja's algebra on the expressions of the IR, for one analysis on one thread. */
public final class Symja {
    private static final int LARGEST_TRIAL_DIVISOR = 20_000;
    private static final int MOST_FACTORED_LENGTH = 400;
    private static final int HIGHEST_ORDER = 64;

    private final Budget budget;
    private final Predicate<String> integers;
    private final Map<List<Object>, Expr> answers = new HashMap<>();

    /** A value that equals another wherever that has a value and the provisos hold. */
    public record Reduced(Expr value, List<Expr> provisos) {}

    /** {@code coefficient * z^degree * ratio^z}, where {@code ratio} is {@code exp(rate)}. */
    public record Term(Expr coefficient, int degree, Expr ratio, Expr rate) {}

    /** A sum of terms that equals a value wherever the provisos hold. */
    public record Expansion(List<Term> terms, List<Expr> provisos) {}

    /** Waits until Symja is loaded. The predicate says which names stand for integers. */
    public Symja(Budget budget, Predicate<String> integers) {
        this.budget = budget;
        this.integers = integers;
        Kernel.awaitLoading(budget);
    }

    /** Starts to load Symja in the background. */
    public static void warmUp() {
        Kernel.start();
    }

    Field field(Expr rational) {
        return new Field(rational, budget);
    }

    /** Whether the form of the expression shows that it is an integer. */
    public boolean isInteger(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return literal.value().isInteger();
        } else if (expr instanceof Expr.Name name) {
            return integers.test(name.id());
        } else if (expr instanceof Expr.Call call) {
            return call.function() == Expr.Builtin.FLOOR || call.function() == Expr.Builtin.CEIL;
        } else if (expr instanceof Expr.Arithmetic e && e.operator() == Expr.Operator.POWER) {
            return isInteger(e.left()) && Terms.small(e.right(), Limits.DEGREE).orElse(-1) >= 0;
        }
        return (expr instanceof Expr.Negation
                        || (expr instanceof Expr.Arithmetic e && e.operator() != Expr.Operator.DIVIDE))
                && Exprs.children(expr).stream().allMatch(this::isInteger);
    }

    /** A normal form by the four operations alone, in which any other function is equal only to itself. */
    public Expr tidy(Expr expr) {
        if (expr instanceof Expr.Literal || expr instanceof Expr.Name) {
            return expr;
        }
        Map<Expr, String> names = new HashMap<>();
        Expr rational = opaque(expr, names);
        Map<String, Expr> meanings = new HashMap<>();
        names.forEach((meaning, name) -> meanings.put(name, meaning));
        return Exprs.substitute(field(rational).normal(rational), meanings);
    }

    private static Expr opaque(Expr expr, Map<Expr, String> names) {
        if (expr instanceof Expr.Literal || expr instanceof Expr.Name) {
            return expr;
        }
        return Field.isOperation(expr)
                ? Exprs.mapChildren(expr, part -> opaque(part, names))
                : new Expr.Name(names.computeIfAbsent(expr, key -> "#" + names.size()));
    }

    /** A normal form by the laws of powers and series too. It is the literal 0 if all cancels. */
    public Reduced reduce(Expr expr) {
        Atoms atoms = new Atoms(this, 0);
        Expr value = atoms.restore(atoms.reduce(expr));
        return new Reduced(value, List.copyOf(atoms.provisos()));
    }

    /** The coefficient of each product of powers of the names, if the value is a polynomial in them. */
    public Optional<Map<Map<String, Integer>, Expr>> coefficients(Expr expr, Set<String> chosen) {
        Map<Expr, String> names = new HashMap<>();
        Expr rational = opaque(expr, names);
        Map<String, Expr> meanings = new HashMap<>();
        names.forEach((meaning, name) -> meanings.put(name, meaning));
        Optional<Map<Map<String, Integer>, Expr>> terms = field(rational).collect(rational, chosen);
        terms.ifPresent(all -> all.replaceAll((powers, coefficient) -> Exprs.substitute(coefficient, meanings)));
        return terms.filter(all -> all.entrySet().stream()
                .allMatch(term -> term.getKey().values().stream().allMatch(power -> power > 0)
                        && Collections.disjoint(Exprs.names(term.getValue()), chosen)));
    }

    /** The value as a sum of polynomials times exponentials in one name, if it is one. */
    public Optional<Expansion> expand(Expr expr, String name) {
        Optional<Map<Map<String, Integer>, Expr>> polynomial = coefficients(expr, Set.of(name));
        List<Term> terms = new ArrayList<>();
        if (polynomial.isPresent()) {
            polynomial
                    .get()
                    .forEach(
                            (powers, c) -> terms.add(new Term(c, powers.getOrDefault(name, 0), Terms.ONE, Terms.ZERO)));
            return Optional.of(new Expansion(terms, List.of()));
        }
        Atoms atoms = new Atoms(this, 0);
        Expr rational = atoms.reduce(expr);
        Set<String> moving = Exprs.names(rational).stream()
                .filter(atom -> Exprs.names(atoms.restore(new Expr.Name(atom))).contains(name))
                .collect(Collectors.toSet());
        Optional<Map<Map<String, Integer>, Expr>> collected = field(rational).collect(rational, moving);
        for (Map.Entry<Map<String, Integer>, Expr> part :
                collected.orElse(Map.of()).entrySet()) {
            Optional<Term> term = Optional.of(new Term(
                    atoms.restore(part.getValue()), part.getKey().getOrDefault(name, 0), Terms.ONE, Terms.ZERO));
            for (Map.Entry<String, Integer> atom : part.getKey().entrySet()) {
                if (!atom.getKey().equals(name)) {
                    term = term.flatMap(
                            sofar -> times(sofar, atoms.restore(new Expr.Name(atom.getKey())), atom.getValue(), name));
                }
            }
            if (term.isEmpty() || term.get().degree() < 0) {
                return Optional.empty();
            }
            terms.add(term.get());
        }
        return collected.map(found -> new Expansion(terms, List.copyOf(atoms.provisos())));
    }

    /** A term times a power of an atom, if that is an exponential in the name. */
    private Optional<Term> times(Term term, Expr atom, int power, String name) {
        List<Expr> parts = Exprs.children(atom);
        boolean natural = atom instanceof Expr.Call call && call.function() == Expr.Builtin.EXP;
        if (!natural
                && !(atom instanceof Expr.Arithmetic e
                        && e.operator() == Expr.Operator.POWER
                        && !Exprs.names(e.left()).contains(name))) {
            return Optional.empty();
        }
        Expr slope =
                tidy(Terms.times(Expr.number(power), Terms.over(parts.get(parts.size() - 1), new Expr.Name(name))));
        Expr ratio = natural ? Terms.call(Expr.Builtin.EXP, slope) : Terms.power(parts.get(0), slope);
        Expr rate = natural ? slope : Terms.times(slope, Terms.call(Expr.Builtin.LOG, parts.get(0)));
        return Exprs.names(slope).contains(name)
                ? Optional.empty()
                : Optional.of(new Term(
                        term.coefficient(),
                        term.degree(),
                        tidy(Terms.times(term.ratio(), ratio)),
                        tidy(Terms.plus(term.rate(), rate))));
    }

    /** The derivative of the given order. If it is logarithmic, each step is multiplied by the name. */
    public Expr derivative(Expr function, String name, int order, boolean logarithmic) {
        return order == 0
                ? function
                : ask(List.of(function, name, order, logarithmic), order, () -> new Evaluator()
                        .derivative(function, name, order, logarithmic));
    }

    /** The polynomial {@code 1^power + ... + last^power}, whose steps are those powers at negative values too. */
    public Expr sumOfPowers(int power, Expr last) {
        return power == 0
                ? last
                : Terms.at(
                        ask(List.of(power), power, () -> new Evaluator().sumOfPowers(power, "n")), Map.of("n", last));
    }

    private Expr ask(List<Object> question, int order, Callable<Expr> work) {
        if (order > HIGHEST_ORDER) {
            throw new Unsolved("it needs a moment of an order above " + HIGHEST_ORDER);
        }
        return answers.computeIfAbsent(question, key -> Kernel.call(budget, work));
    }

    /** Primes, -1 and monic polynomials, each with its exponent, whose product is the rational function. */
    Map<Expr, Integer> factors(Expr rational) {
        Map<Expr, Integer> factors = new LinkedHashMap<>();
        field(rational).factors(rational).forEach((factor, power) -> {
            boolean simple = factor instanceof Expr.Literal
                    || factor instanceof Expr.Name
                    || Printer.text(factor).length() > MOST_FACTORED_LENGTH;
            Expr product = simple ? factor : ask(List.of(factor), 0, () -> new Evaluator().factored(factor));
            Expr check = Terms.minus(product, factor);
            split(field(check).normal(check).equals(Terms.ZERO) ? product : factor, power, factors);
        });
        factors.values().removeIf(power -> power == 0);
        return factors;
    }

    private void split(Expr product, int power, Map<Expr, Integer> factors) {
        if (product instanceof Expr.Arithmetic e && e.operator() == Expr.Operator.MULTIPLY) {
            split(e.left(), power, factors);
            split(e.right(), power, factors);
        } else if (product instanceof Expr.Arithmetic e && e.operator() == Expr.Operator.POWER) {
            split(e.left(), power * Terms.small(e.right(), Limits.DEGREE).orElseThrow(), factors);
        } else {
            field(product).factors(product).forEach((factor, times) -> {
                if (factor instanceof Expr.Literal number) {
                    factors.merge(Expr.number(-1), number.value().signum() < 0 ? power * times : 0, Integer::sum);
                    primes(number.value().numerator().abs(), power * times, factors);
                    primes(number.value().denominator(), -power * times, factors);
                } else {
                    factors.merge(factor, power * times, Integer::sum);
                }
            });
        }
    }

    /** What has no small divisor stays whole, since factoring it could take for ever. */
    private void primes(BigInteger number, int power, Map<Expr, Integer> factors) {
        BigInteger rest = number;
        for (int trial = 2; trial <= LARGEST_TRIAL_DIVISOR && !rest.equals(BigInteger.ONE); trial++) {
            budget.check();
            while (rest.mod(BigInteger.valueOf(trial)).signum() == 0) {
                rest = rest.divide(BigInteger.valueOf(trial));
                factors.merge(Expr.number(trial), power, Integer::sum);
            }
        }
        if (!rest.equals(BigInteger.ONE)) {
            factors.merge(new Expr.Literal(Rational.of(rest)), power, Integer::sum);
        }
    }
}
