package org.doobsynth.engine.logic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Polynomial;
import org.doobsynth.engine.algebra.Substitution;
import org.doobsynth.engine.algebra.Symbol;

/** A condition in negation normal form. The factories fold what is evidently true or false. */
@SuppressWarnings("ClassInitializationDeadlock") // Only this interface's own methods make an All or an Any.
public sealed interface Formula {
    Formula TRUE = new All(Set.of());
    Formula FALSE = new Any(Set.of());

    /** How a polynomial compares with zero. */
    enum Sign {
        ZERO,
        NONZERO,
        POSITIVE,
        NONNEGATIVE;

        public boolean holds(int sign) {
            return switch (this) {
                case ZERO -> sign == 0;
                case NONZERO -> sign != 0;
                case POSITIVE -> sign > 0;
                case NONNEGATIVE -> sign >= 0;
            };
        }
    }

    /** A sign condition on a primitive polynomial. Over the integers it is never strict. */
    record Atom(Polynomial polynomial, Sign sign) implements Formula {
        public Fraction value() {
            return Fraction.of(polynomial);
        }

        public boolean isInequality() {
            return sign == Sign.POSITIVE || sign == Sign.NONNEGATIVE;
        }
    }

    /** A conjunction. */
    record All(Set<Formula> parts) implements Formula {}

    /** A disjunction. */
    record Any(Set<Formula> parts) implements Formula {}

    static Formula zero(Fraction value) {
        return Atoms.of(value, Sign.ZERO);
    }

    static Formula positive(Fraction value) {
        return Atoms.of(value, Sign.POSITIVE);
    }

    static Formula nonnegative(Fraction value) {
        return Atoms.of(value, Sign.NONNEGATIVE);
    }

    static Formula equal(Fraction left, Fraction right) {
        return zero(left.minus(right));
    }

    static Formula atMost(Fraction left, Fraction right) {
        return nonnegative(right.minus(left));
    }

    static Formula less(Fraction left, Fraction right) {
        return positive(right.minus(left));
    }

    static Formula all(Collection<? extends Formula> parts) {
        return join(parts, true);
    }

    static Formula any(Collection<? extends Formula> parts) {
        return join(parts, false);
    }

    private static Formula join(Collection<? extends Formula> parts, boolean all) {
        Set<Formula> flat = new LinkedHashSet<>();
        for (Formula part : parts) {
            if (all ? part.isFalse() : part.isTrue()) {
                return part;
            }
            flat.addAll(all ? part.conjuncts() : part.disjuncts());
        }
        if (flat.size() == 1) {
            return flat.iterator().next();
        }
        for (Formula part : flat) {
            if (part instanceof Atom && flat.contains(part.not())) {
                return all ? FALSE : TRUE;
            }
        }
        return all ? new All(flat) : new Any(flat);
    }

    default boolean isTrue() {
        return this instanceof All all && all.parts().isEmpty();
    }

    default boolean isFalse() {
        return this instanceof Any any && any.parts().isEmpty();
    }

    default Set<Formula> conjuncts() {
        return this instanceof All all ? all.parts() : Set.of(this);
    }

    default Set<Formula> disjuncts() {
        return this instanceof Any any ? any.parts() : Set.of(this);
    }

    default Formula and(Formula other) {
        return isTrue() ? other : other.isTrue() ? this : all(List.of(this, other));
    }

    default Formula or(Formula other) {
        return isFalse() ? other : other.isFalse() ? this : any(List.of(this, other));
    }

    default Formula implies(Formula other) {
        return not().or(other);
    }

    default Formula not() {
        if (this instanceof Atom atom) {
            return Atoms.opposite(atom);
        }
        Set<Formula> opposites = new LinkedHashSet<>();
        (this instanceof All ? conjuncts() : disjuncts()).forEach(part -> opposites.add(part.not()));
        return this instanceof All ? new Any(opposites) : new All(opposites);
    }

    /** The formula with each atom replaced by its image. */
    default Formula map(Function<Atom, Formula> image) {
        if (this instanceof Atom atom) {
            return image.apply(atom);
        }
        List<Formula> parts = new ArrayList<>();
        for (Formula part : this instanceof All ? conjuncts() : disjuncts()) {
            Formula mapped = part.map(image);
            if (this instanceof All ? mapped.isFalse() : mapped.isTrue()) {
                return mapped;
            }
            parts.add(mapped);
        }
        return join(parts, this instanceof All);
    }

    default Formula substitute(Map<Symbol, Fraction> values) {
        if (values.isEmpty()) {
            return this;
        }
        Substitution substitution = new Substitution(values);
        return map(atom -> atom.polynomial().dependsOn(values.keySet())
                ? Atoms.of(substitution.apply(atom.polynomial()), atom.sign())
                : atom);
    }

    /** The atoms, in order of appearance. */
    default Set<Atom> atoms() {
        if (this instanceof Atom atom) {
            return Set.of(atom);
        }
        Set<Atom> atoms = new LinkedHashSet<>();
        (this instanceof All ? conjuncts() : disjuncts()).forEach(part -> atoms.addAll(part.atoms()));
        return atoms;
    }

    /** The conjuncts that are atoms. */
    default List<Atom> facts() {
        return conjuncts().stream()
                .filter(Atom.class::isInstance)
                .map(Atom.class::cast)
                .toList();
    }

    default SortedSet<Symbol> names() {
        SortedSet<Symbol> names = new TreeSet<>();
        atoms().forEach(atom -> names.addAll(atom.polynomial().names()));
        return names;
    }

    default boolean isLinear() {
        return atoms().stream().allMatch(atom -> atom.polynomial().degree() <= 1);
    }

    default boolean dependsOn(Set<Symbol> names) {
        return atoms().stream().anyMatch(atom -> atom.polynomial().dependsOn(names));
    }
}
