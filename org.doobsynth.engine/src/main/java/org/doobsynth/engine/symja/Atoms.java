package org.doobsynth.engine.symja;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.doobsynth.engine.budget.Limits;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Rational;

/**
 * Writes an expression as a rational function of names and atoms, so that what is equal cancels. An atom is a power, a
 * series or another function. The laws that relate them hold only under provisos, which are collected.
 */
final class Atoms {
    private static final Expr EULER = new Expr.Call(Expr.Builtin.EXP, List.of(Terms.ONE));
    private static final Expr MINUS_ONE = Expr.number(-1);
    private static final int NEAR = 200;

    private final Symja symja;
    private final Ranges ranges;
    private final Map<Expr, Expr> names = new HashMap<>();
    private final Map<String, Expr> meanings = new HashMap<>();
    private final Map<String, Root> roots = new LinkedHashMap<>();
    private final Map<List<Expr>, BigInteger> denominators = new HashMap<>();
    private final List<Expr> hugeExponents = new ArrayList<>();
    private final Set<Expr> provisos = new LinkedHashSet<>();
    private boolean refined;

    /** This power of an atom has this value. */
    private record Root(int degree, Expr value) {}

    Atoms(Symja symja, int depth) {
        this.symja = symja;
        this.ranges = new Ranges(symja, depth);
    }

    Set<Expr> provisos() {
        return provisos;
    }

    /** An atom may turn out too coarse for a later part, as {@code 2^x} is for {@code 2^(x/2)}. Then it starts anew. */
    Expr reduce(Expr expr) {
        Expr rational;
        do {
            refined = false;
            provisos.clear();
            rational = rational(expr);
        } while (refined);
        return normal(rational);
    }

    /** The expression with each atom put back. */
    Expr restore(Expr rational) {
        return Terms.at(rational, meanings);
    }

    private Expr normal(Expr rational) {
        Expr value = symja.field(rational).normal(rational);
        List<String> latestFirst = new ArrayList<>(roots.keySet());
        Collections.reverse(latestFirst);
        for (String name : latestFirst) {
            if (Exprs.names(value).contains(name)) {
                List<Expr> parts = symja.field(value).parts(value);
                Expr lower = Terms.over(lowered(parts.get(0), name), parts.get(1));
                value = symja.field(lower).normal(lower);
            }
        }
        return value;
    }

    private Expr lowered(Expr polynomial, String name) {
        Root root = Objects.requireNonNull(roots.get(name));
        return symja.field(polynomial).collect(polynomial, Set.of(name)).orElseThrow().entrySet().stream()
                .map(term -> {
                    int power = term.getKey().getOrDefault(name, 0);
                    return Terms.times(
                            Terms.times(term.getValue(), Terms.power(root.value(), Expr.number(power / root.degree()))),
                            Terms.power(new Expr.Name(name), Expr.number(power % root.degree())));
                })
                .reduce(Terms.ZERO, Terms::plus);
    }

    private Expr rational(Expr expr) {
        if (expr instanceof Expr.Literal || expr instanceof Expr.Name) {
            return expr;
        } else if (Field.isOperation(expr)) {
            return Exprs.mapChildren(expr, this::rational);
        } else if (expr instanceof Expr.Series series) {
            Ranges.Unfolded unfolded = ranges.unfold(series, provisos);
            refined |= unfolded.narrowed();
            Expr core = unfolded.core()
                    .map(shared -> Terms.times(rational(unfolded.scale()), atom(shared)))
                    .orElse(series.fold() == Expr.Fold.SUM ? Terms.ZERO : Terms.ONE);
            Expr rest = rational(unfolded.rest());
            return series.fold() == Expr.Fold.SUM ? Terms.plus(core, rest) : Terms.times(core, rest);
        } else if (expr instanceof Expr.Arithmetic || expr instanceof Expr.Call) {
            Expr function = Terms.fold(Exprs.mapChildren(expr, part -> restore(normal(rational(part)))));
            if (function instanceof Expr.Literal || function instanceof Expr.Name || Field.isOperation(function)) {
                return rational(function);
            } else if (function instanceof Expr.Arithmetic e && e.operator() == Expr.Operator.POWER) {
                return power(e.left(), e.right());
            } else if (function instanceof Expr.Call e) {
                Expr argument = e.arguments().get(0);
                if (e.function() == Expr.Builtin.EXP) {
                    return power(EULER, argument);
                } else if (Set.of(Expr.Builtin.FLOOR, Expr.Builtin.CEIL).contains(e.function())
                        && symja.isInteger(argument)) {
                    return rational(argument);
                } else if (e.function() == Expr.Builtin.CEIL) {
                    return rational(Terms.negate(Terms.call(Expr.Builtin.FLOOR, Terms.negate(argument))));
                }
            }
            return atom(function);
        }
        return atom(expr);
    }

    private Expr atom(Expr meaning) {
        return names.computeIfAbsent(meaning, key -> {
            meanings.put("#" + names.size(), meaning);
            return new Expr.Name("#" + names.size());
        });
    }

    /** The laws of powers hold of a base that is not zero if the exponents are whole, and else of a positive one. */
    private Expr power(Expr base, Expr exponent) {
        if (base.equals(Terms.ZERO)) {
            return atom(Terms.power(base, exponent));
        }
        Expr rationalExponent = normal(rational(exponent));
        Map<Expr, Expr> terms = symja.field(rationalExponent).terms(rationalExponent);
        boolean whole = terms.entrySet().stream()
                .allMatch(term -> symja.isInteger(restore(term.getKey())) && symja.isInteger(term.getValue()));
        Map<Expr, Integer> factors = base.equals(EULER) ? Map.of(EULER, 1) : factors(base, whole);
        if (!base.equals(EULER) && !exponent.equals(Terms.over(Terms.ONE, Expr.number(2)))) {
            provisos.add(Terms.compare(base, whole ? Expr.Relation.UNEQUAL : Expr.Relation.GREATER, Terms.ZERO));
        }
        Expr product = Terms.ONE;
        for (Map.Entry<Expr, Integer> factor : factors.entrySet()) {
            for (Map.Entry<Expr, Expr> term : terms.entrySet()) {
                Expr times = Terms.times(Expr.number(factor.getValue()), term.getValue());
                product = Terms.times(product, raised(factor.getKey(), restore(term.getKey()), times));
            }
        }
        return product;
    }

    /** Under a broken exponent only positive numbers are split off, since other factors may have either sign. */
    private Map<Expr, Integer> factors(Expr base, boolean whole) {
        Expr rational = normal(rational(base));
        Map<Expr, Integer> factors = new LinkedHashMap<>();
        Map<Expr, Integer> parts = symja.factors(rational);
        Expr rest = rational;
        for (Map.Entry<Expr, Integer> part : parts.entrySet()) {
            if (whole
                    || (part.getKey() instanceof Expr.Literal && !part.getKey().equals(MINUS_ONE))) {
                factors.put(restore(part.getKey()), part.getValue());
                rest = Terms.over(rest, Terms.power(part.getKey(), Expr.number(part.getValue())));
            }
        }
        factors.put(whole ? Terms.ONE : restore(normal(rest)), 1);
        factors.remove(Terms.ONE);
        return factors;
    }

    /** The factor to the power {@code times * shape}. */
    private Expr raised(Expr factor, Expr shape, Expr times) {
        if (factor instanceof Expr.Call exp && exp.function() == Expr.Builtin.EXP && !factor.equals(EULER)) {
            return power(EULER, Terms.times(exp.arguments().get(0), Terms.times(times, shape)));
        }
        boolean constant = shape.equals(Terms.ONE) && !factor.equals(EULER);
        Rational count = ((Expr.Literal) times).value();
        if (constant && Terms.small(times, Limits.DEGREE).isPresent()) {
            return Terms.power(rational(factor), times);
        } else if (factor.equals(MINUS_ONE) && count.isInteger()) {
            return !count.numerator().testBit(0) ? Terms.ONE : constant ? factor : sign(shape);
        } else if (constant && count.isInteger()) {
            return huge(factor, times);
        }
        BigInteger known = denominators.computeIfAbsent(List.of(factor, shape), key -> count.denominator());
        BigInteger common = known.divide(known.gcd(count.denominator())).multiply(count.denominator());
        denominators.put(List.of(factor, shape), common);
        refined |= !common.equals(known);
        Expr unit = new Expr.Literal(Rational.of(common));
        Expr steps = Terms.times(times, unit);
        if (Terms.small(steps, Limits.DEGREE).isEmpty()) {
            return atom(meaning(factor, Terms.times(times, shape)));
        }
        Optional<Root> root = constant && Terms.small(unit, NEAR).isPresent()
                ? Optional.of(new Root(common.intValue(), rational(factor)))
                : Optional.empty();
        Expr.Name atom = (Expr.Name) atom(meaning(factor, Terms.over(shape, unit)));
        root.ifPresent(relation -> roots.put(atom.id(), relation));
        return Terms.power(atom, steps);
    }

    private static Expr meaning(Expr factor, Expr exponent) {
        return factor.equals(EULER)
                ? new Expr.Call(Expr.Builtin.EXP, List.of(exponent))
                : new Expr.Arithmetic(Expr.Operator.POWER, factor, exponent);
    }

    private Expr sign(Expr exponent) {
        Expr.Name atom = (Expr.Name) atom(meaning(MINUS_ONE, exponent));
        if (symja.isInteger(exponent)) {
            roots.put(atom.id(), new Root(2, Terms.ONE));
        }
        return atom;
    }

    /** A power that is too large to write out shares its atom with those near a multiple of its exponent. */
    private Expr huge(Expr factor, Expr exponent) {
        for (Expr known : hugeExponents) {
            Expr half = Terms.over(Terms.ONE, Expr.number(2));
            Expr times = Terms.call(Expr.Builtin.FLOOR, Terms.plus(Terms.over(exponent, known), half));
            Expr rest = Terms.minus(exponent, Terms.times(times, known));
            if (Terms.small(rest, Limits.DEGREE).isPresent()
                    && Terms.small(times, Limits.DEGREE).isPresent()) {
                return Terms.times(
                        Terms.power(atom(meaning(factor, known)), times), Terms.power(rational(factor), rest));
            }
        }
        Expr size = Terms.call(Expr.Builtin.ABS, exponent);
        hugeExponents.add(size);
        hugeExponents.sort(Comparator.comparing(known -> ((Expr.Literal) known).value()));
        refined = true;
        return huge(factor, exponent);
    }
}
