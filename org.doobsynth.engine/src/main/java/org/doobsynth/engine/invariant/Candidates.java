package org.doobsynth.engine.invariant;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Polynomial;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.recurrence.Draw;
import org.doobsynth.engine.recurrence.Sample;

/** Guesses inequalities and congruences from the program's own conditions, steps and starting values. */
final class Candidates {
    private static final int MOST = 160;
    private static final int MOST_EDGES = 200;

    private final Set<Symbol> symbols = new TreeSet<>();
    private final Set<Formula> found = new LinkedHashSet<>();
    private final Set<Symbol> tested = new HashSet<>();
    private final List<Edge> edges;

    private Candidates(Graph graph) {
        graph.nodes().forEach(node -> symbols.addAll(node.symbols()));
        this.edges = graph.edges().stream().limit(MOST_EDGES).toList();
    }

    /** The conditions are those that the nodes' guards state. */
    static List<Formula> of(Graph graph, Collection<Formula> conditions) {
        Candidates candidates = new Candidates(graph);
        candidates.guess(conditions);
        return candidates.found.stream().limit(MOST).toList();
    }

    private void guess(Collection<Formula> guards) {
        Set<Fraction> forms = new LinkedHashSet<>();
        Stream.concat(guards.stream(), edges.stream().map(edge -> edge.path()
                        .condition()
                        .and(edge.path().chance())))
                .flatMap(condition -> condition.atoms().stream())
                .filter(atom -> atom.polynomial().degree() <= 2)
                .forEach(atom -> forms.addAll(List.of(atom.value(), atom.value().negate())));
        forms.removeIf(form -> !form.dependsOn(symbols)
                || edges.stream().anyMatch(edge -> form.dependsOn(edge.path().drawn())));
        forms.forEach(this::around);
        forms.forEach(form -> tested.addAll(form.names()));
        for (Symbol symbol : symbols) {
            add(symbol.value());
            if (!symbol.id().equals(Expr.TIME.id())) {
                found.add(Formula.positive(symbol.value()));
                add(symbol.value().negate());
                add(Fraction.ONE.minus(symbol.value()));
            }
        }
        edges.forEach(this::assigned);
        edges.forEach(this::copied);
        found.removeIf(candidate -> candidate.isTrue() || candidate.isFalse());
    }

    /** A form stays near its threshold: it passes it by at most one step. */
    private void around(Fraction form) {
        add(form);
        add(form.plus(1));
        found.add(Formula.positive(form));
        for (Edge edge : edges) {
            if (edge.from().isPresent()) {
                extremes(form.substitute(edge.update()).minus(form), edge).forEach(step -> add(form.minus(step)));
            }
        }
    }

    /** A variable stays beyond a value that it is given, and a form beyond its value at the start. */
    private void assigned(Edge edge) {
        new TreeMap<>(edge.update()).forEach((symbol, value) -> {
            for (Fraction bound : extremes(value, edge)) {
                add(symbol.value().minus(bound));
                add(bound.minus(symbol.value()));
                congruence(symbol, bound, tested.contains(symbol));
            }
        });
        if (edge.from().isEmpty()) {
            List<Symbol> few =
                    symbols.stream().filter(edge.update()::containsKey).limit(4).toList();
            few.forEach(one -> few.stream().filter(other -> !other.equals(one)).forEach(other -> {
                Fraction gap = one.value().minus(other.value());
                extremes(gap.substitute(edge.update()), edge).forEach(start -> add(gap.minus(start)));
            }));
        }
    }

    /** A variable whose steps are all multiples of one constant stays on a lattice. */
    private void congruence(Symbol symbol, Fraction start, boolean isTested) {
        Set<Symbol> moving = new HashSet<>(symbols);
        edges.forEach(edge -> moving.addAll(edge.path().drawn()));
        List<Fraction> strides = new ArrayList<>();
        for (Edge edge : edges) {
            Fraction step = edge.update().getOrDefault(symbol, symbol.value()).minus(symbol.value());
            if (edge.from().isPresent() && !step.isZero()) {
                if (!step.isPolynomial()
                        || !step.names().stream().allMatch(name -> name.isInteger() || !moving.contains(name))) {
                    return;
                }
                strides.addAll(step.collect(moving).values());
            }
        }
        if (strides.isEmpty() || !start.isPolynomial()) {
            return;
        }
        Rational scale = strides.stream()
                .map(stride -> stride.numerator().content())
                .reduce((a, b) -> new Rational(
                        a.numerator()
                                .multiply(b.denominator())
                                .gcd(b.numerator().multiply(a.denominator())),
                        a.denominator().multiply(b.denominator())))
                .orElseThrow();
        Set<Polynomial> units =
                strides.stream().map(stride -> stride.numerator().normal()).collect(Collectors.toSet());
        Fraction spacing = Fraction.of(units.size() == 1 ? units.iterator().next() : Polynomial.ONE)
                .times(scale);
        if (!(spacing.equals(Fraction.ONE) && symbol.isInteger())
                && (isTested || (symbol.isInteger() && spacing.isNumber()))) {
            found.add(Formula.zero(
                    Functions.apply(Symbol.Operation.MODULO, symbol.value().minus(start), spacing)));
        }
    }

    /** What holds of a variable may hold of its copy, as history is. */
    private void copied(Edge edge) {
        new TreeMap<>(edge.update()).forEach((copy, value) -> {
            for (Symbol original : symbols) {
                if (!original.equals(copy) && value.equals(original.value())) {
                    List.copyOf(found).stream()
                            .filter(fact -> fact.dependsOn(Set.of(original)) && !fact.dependsOn(Set.of(copy)))
                            .limit(MOST)
                            .forEach(fact -> found.add(fact.substitute(Map.of(original, copy.value()))));
                }
            }
        });
    }

    /** The values that are constants once each sample is at an end of its range. */
    private List<Fraction> extremes(Fraction value, Edge edge) {
        List<Fraction> values = List.of(value);
        for (Draw draw : edge.path().draws()) {
            if (draw instanceof Sample sample
                    && value.dependsOn(sample.symbols())
                    && value.isPolynomialIn(sample.symbols())) {
                values = values.stream()
                        .flatMap(one -> Stream.concat(sample.lowest().stream(), sample.highest().stream())
                                .map(end -> one.substitute(sample.symbol(), end)))
                        .distinct()
                        .limit(8)
                        .toList();
            }
        }
        return values.stream()
                .filter(one ->
                        !one.dependsOn(symbols) && !one.dependsOn(edge.path().drawn()))
                .filter(one -> one.names().stream().noneMatch(name -> name.is(Symbol.Role.UNSET)))
                .toList();
    }

    private void add(Fraction nonnegative) {
        if (nonnegative.isPolynomial()) {
            found.add(Formula.nonnegative(nonnegative));
        }
    }
}
