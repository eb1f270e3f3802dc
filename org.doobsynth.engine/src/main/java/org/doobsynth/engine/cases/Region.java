package org.doobsynth.engine.cases;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.smt.Known;
import org.jspecify.annotations.Nullable;

/** A set of states, given by facts. The names that are not varying are constants throughout a run of the loop. */
public final class Region {
    private static final int MOST_PARTS = 512;

    private final Known known;
    private final Set<Symbol> varying;
    private @Nullable Map<Symbol, Fraction> solved;
    private @Nullable Extent extent;

    public Region(Known known, Set<Symbol> varying) {
        this.known = known;
        this.varying = varying;
    }

    public Known known() {
        return known;
    }

    public Set<Symbol> varying() {
        return varying;
    }

    public Region and(Formula fact) {
        return fact.isTrue() ? this : new Region(known.and(fact), varying);
    }

    /** The states and draws of the runs that take a path from here. */
    public Region along(Path path) {
        if (path.draws().isEmpty()) {
            return and(path.possible());
        }
        Set<Symbol> more = new HashSet<>(varying);
        more.addAll(path.drawn());
        return new Region(known.and(path.possible()), more);
    }

    public Extent extent() {
        if (extent == null) {
            extent = new Extent(known, varying);
        }
        return extent;
    }

    /** The value of a name at which an expression is zero, if the name occurs once, with a number before it. */
    public static Optional<Fraction> solve(Fraction expression, Symbol name) {
        Fraction slope = expression.coefficient(name);
        Fraction rest = expression.minus(slope.times(name.value()));
        return slope.isNumber() && !slope.isZero() && !rest.dependsOn(Set.of(name))
                ? Optional.of(rest.over(slope).negate())
                : Optional.empty();
    }

    /** The varying names that the equations of the region determine, in terms of the others. */
    public Map<Symbol, Fraction> solved() {
        Map<Symbol, Fraction> all = solved;
        if (all == null) {
            all = new HashMap<>();
            // Where equations overlap, the latest is the one that singles this region out.
            List<Formula.Atom> latestFirst = new ArrayList<>(known.facts().facts());
            Collections.reverse(latestFirst);
            for (Formula.Atom atom : latestFirst) {
                if (atom.sign() == Formula.Sign.ZERO && atom.dependsOn(varying)) {
                    eliminate(atom.value(), all);
                }
            }
            solved = all;
        }
        return all;
    }

    private void eliminate(Fraction equation, Map<Symbol, Fraction> all) {
        Fraction rest = equation.substitute(all);
        // An integer is replaced only by an integer, so that its powers keep their normal form.
        rest.names().stream()
                .filter(varying::contains)
                .flatMap(name -> solve(rest, name).map(value -> Map.entry(name, value)).stream())
                .min(Comparator.comparing((Map.Entry<Symbol, Fraction> way) ->
                                way.getKey().isInteger() && !way.getValue().isInteger())
                        .thenComparing(way -> way.getKey().id().equals(Expr.TIME.id()))
                        .thenComparing(way -> equation.dependsOn(Set.of(way.getKey())) ? 0 : 1))
                .ifPresent(way -> {
                    all.replaceAll((name, old) -> old.substitute(way.getKey(), way.getValue()));
                    all.put(way.getKey(), way.getValue());
                });
    }

    /** An equal value, in terms of the free names. */
    public Fraction reduce(Fraction value) {
        return value.substitute(solved());
    }

    /** The parts of this region that are not proved empty, within each of which every condition is decided. */
    public List<Part> partition(Collection<Formula> conditions) {
        List<Part> parts = new ArrayList<>();
        Map<Formula, Formula> open = new LinkedHashMap<>();
        conditions.forEach(condition -> open.put(condition, known.simplify(condition)));
        partition(open, parts);
        return parts;
    }

    /** A region, and those of some conditions that hold throughout it. The others fail throughout it. */
    public record Part(Region region, Set<Formula> holding) {
        /** The value here of a function whose conditions are among those. */
        public Fraction value(Piecewise function) {
            Fraction sum = Fraction.ZERO;
            for (Map.Entry<Formula, Fraction> piece : function.pieces().entrySet()) {
                sum = holding.contains(piece.getKey()) ? sum.plus(piece.getValue()) : sum;
            }
            return sum;
        }
    }

    private void partition(Map<Formula, Formula> open, List<Part> parts) {
        Optional<Formula.Atom> next =
                open.values().stream().flatMap(rest -> rest.atoms().stream()).findFirst();
        if (next.isEmpty()) {
            parts.add(new Part(
                    this,
                    open.entrySet().stream()
                            .filter(entry -> entry.getValue().isTrue())
                            .map(Map.Entry::getKey)
                            .collect(Collectors.toSet())));
            if (parts.size() > MOST_PARTS) {
                throw new Unsolved("one iteration passes the limit of " + MOST_PARTS + " cases of the state");
            }
            return;
        }
        for (Formula side : List.of(next.get(), next.get().not())) {
            if (!known.excludes(side)) {
                Formula opposite = side.not();
                Map<Formula, Formula> rest = new LinkedHashMap<>(open);
                rest.replaceAll((condition, left) -> left.map(
                        atom -> atom.equals(side) ? Formula.TRUE : atom.equals(opposite) ? Formula.FALSE : atom));
                and(side).and(tightened((Formula.Atom) side)).partition(rest, parts);
            }
        }
    }

    /** The equation that an inequality amounts to here, if it does. */
    private Formula tightened(Formula.Atom atom) {
        boolean tight = atom.sign() == Formula.Sign.NONNEGATIVE
                && atom.dependsOn(varying)
                && known.excludes(Formula.positive(atom.value()));
        return tight ? Formula.zero(atom.value()) : Formula.TRUE;
    }

    /** The regions in which a function has one formula, each with that formula reduced. */
    public List<Map.Entry<Region, Fraction>> values(Piecewise function) {
        return partition(function.pieces().keySet()).stream()
                .map(part -> Map.entry(part.region(), part.region().reduce(part.value(function))))
                .toList();
    }
}
