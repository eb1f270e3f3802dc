package org.doobsynth.engine.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.recurrence.Executor;
import org.doobsynth.engine.recurrence.Path;

/**
 * Thresholds that cut the data into zones, each of which then counts as a control state and has its own formula.
 *
 * @param partitions for each threshold, conditions of which exactly one holds
 * @param listing the variables of which each value is a zone
 */
public record Zones(List<List<Formula>> partitions, Listing listing) {
    public static final Zones NONE = new Zones(List.of(), Listing.NONE);

    private static final int MOST_THRESHOLDS = 2;
    private static final int MOST_NODES = 12;
    private static final int MOST_RESIDUES = 12;

    /** The linear conditions on the data that a chart's branches and a target test. */
    public static Zones of(Chart chart, Piecewise target) {
        Set<Symbol> foreign = new HashSet<>(chart.varying());
        foreign.removeAll(chart.data());
        List<Formula> conditions = new ArrayList<>(target.pieces().keySet());
        chart.live().forEach(node -> chart.moves(node).forEach(move -> {
            conditions.add(move.path().condition());
            chart.guard(node).atoms().stream()
                    .filter(atom -> atom.sign() == Formula.Sign.NONZERO)
                    .forEach(conditions::add);
            foreign.addAll(move.path().drawn());
        }));
        Map<Set<Formula>, List<Formula>> partitions = new LinkedHashMap<>();
        for (Formula.Atom atom : conditions.stream()
                .flatMap(condition -> condition.atoms().stream())
                .toList()) {
            atom.polynomial().symbols().stream()
                    .filter(symbol -> symbol.dependsOn(chart.data()) && !symbol.dependsOn(foreign))
                    .map(Zones::residues)
                    .filter(sides -> sides.size() > 1 && chart.live().size() <= MOST_NODES)
                    .forEach(sides -> partitions.putIfAbsent(Set.copyOf(sides), sides));
            if (atom.isLinear()
                    && atom.dependsOn(chart.data())
                    && !atom.dependsOn(foreign)
                    && atom.value().isPolynomialIn(chart.data())) {
                List<Formula> sides = atom.isInequality()
                        ? List.of(atom, atom.not())
                        : List.of(
                                Formula.positive(atom.value()),
                                Formula.zero(atom.value()),
                                Formula.positive(atom.value().negate()));
                if (chart.live().size() <= MOST_NODES
                        && sides.stream().noneMatch(side -> holdsThroughout(chart, side))) {
                    partitions.putIfAbsent(Set.copyOf(sides), sides);
                }
            }
        }
        return partitions.size() > MOST_THRESHOLDS ? NONE : new Zones(List.copyOf(partitions.values()), Listing.NONE);
    }

    /** If the symbol is the remainder of an integer by a small number, that it is 0, that it is 1, and so on. */
    public static List<Formula> residues(Symbol symbol) {
        int modulus = symbol.isInteger()
                        && symbol.form() instanceof Symbol.Applied applied
                        && applied.operation() == Symbol.Operation.MODULO
                ? applied.arguments().get(1).smallInteger(MOST_RESIDUES).orElse(0)
                : 0;
        return IntStream.range(0, modulus)
                .mapToObj(residue -> Formula.equal(symbol.value(), Fraction.of(residue)))
                .toList();
    }

    private static boolean holdsThroughout(Chart chart, Formula side) {
        return chart.live().stream().allMatch(node -> chart.region(node).known().proves(side));
    }

    /** The variables that record the zone. No name of the language looks like them. */
    public List<String> variables() {
        return IntStream.range(0, partitions.size()).mapToObj(i -> "zone " + i).toList();
    }

    /** What the zone of a node says of the data. */
    public Formula at(Node node) {
        List<Formula> sides = new ArrayList<>();
        for (int i = 0; i < partitions.size(); i++) {
            Rational side = node.control().get(variables().get(i));
            sides.add(
                    side == null
                            ? Formula.TRUE
                            : partitions.get(i).get(side.numerator().intValue()));
        }
        return Formula.all(sides);
    }

    /** The entry with its zone recorded. If that depends on the constants, this throws a split. */
    Path enter(Path entry, Executor executor) {
        Path path = entry;
        for (int i = 0; i < partitions.size(); i++) {
            List<Formula> sides = sides(i, entry, executor);
            int side = 0;
            while (side < sides.size() - 1 && !Split.decide(sides.get(side), executor.known())) {
                side++;
            }
            path = marked(path, i, side);
        }
        return path;
    }

    /** One path for each zone in which a path may end. */
    List<Path> split(Path whole, Executor executor) {
        List<Path> paths = List.of(whole);
        for (int i = 0; i < partitions.size(); i++) {
            List<Formula> sides = sides(i, whole, executor);
            List<Path> next = new ArrayList<>();
            for (Path path : paths) {
                for (int side = 0; side < sides.size(); side++) {
                    next.add(marked(path.where(sides.get(side)), i, side));
                }
            }
            paths = next;
        }
        return paths;
    }

    private List<Formula> sides(int threshold, Path path, Executor executor) {
        Map<Symbol, Fraction> state = new HashMap<>();
        partitions.get(threshold).forEach(side -> side.names().stream()
                .filter(name -> name.is(Symbol.Role.VARIABLE) && name.equals(executor.own(name.id())))
                .forEach(name -> state.put(name, executor.value(name.id(), path))));
        return partitions.get(threshold).stream()
                .map(side -> side.substitute(state))
                .toList();
    }

    private Path marked(Path path, int threshold, int side) {
        return path.setting(Map.of(variables().get(threshold), Fraction.of(side)));
    }
}
