package org.doobsynth.engine.algebra;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Rational;
import org.jspecify.annotations.Nullable;

/** An indeterminate of the polynomials: a name, or a function of names that is no polynomial. */
public final class Symbol implements Comparable<Symbol> {
    private final String key;
    private final Form form;
    private final boolean integer;
    private final Set<Symbol> names;

    /** What a symbol stands for. */
    public sealed interface Form {}

    /** What kind of thing a name is. */
    public enum Role {
        PARAMETER,
        VARIABLE,
        SAMPLE,
        /** The value of a variable that nothing has set. */
        UNSET,
        /** The index of a series, or an unknown of the engine's own. */
        AUXILIARY
    }

    /** A name. The id is the one that the IR uses. */
    public record Name(Role role, String id) implements Form {}

    /** A base to an integer exponent, which is one monomial or a large number. */
    public record Power(Fraction base, Polynomial exponent) implements Form {}

    /** The non-negative square root. */
    public record Root(Polynomial radicand) implements Form {}

    /** A finite sum or product, empty where {@code to < from}. */
    public record Series(Expr.Fold fold, Symbol index, Fraction term, Fraction from, Fraction to) implements Form {}

    /** Any other function. */
    public record Applied(Operation operation, List<Fraction> arguments) implements Form {}

    /** The functions that {@link Applied} can hold. */
    public enum Operation {
        MODULO,
        FLOOR,
        POWER,
        EXP,
        LOG,
        SIN,
        COS,
        ATAN
    }

    private Symbol(String key, Name name, boolean integer) {
        this.key = key;
        this.form = name;
        this.integer = integer;
        this.names = Set.of(this);
    }

    Symbol(Form form, boolean integer, List<Fraction> parts) {
        this.key = "~" + form;
        this.form = form;
        this.integer = integer;
        SortedSet<Symbol> free = new TreeSet<>();
        parts.forEach(part -> free.addAll(part.names()));
        if (form instanceof Series series) {
            free.remove(series.index());
        }
        this.names = Collections.unmodifiableSet(free);
    }

    /** A name. Two names are the same symbol if their role, id and scope agree. */
    public static Symbol named(Role role, String id, String scope, boolean integer) {
        return new Symbol(id + " " + role.ordinal() + scope + (integer ? "i" : "r"), new Name(role, id), integer);
    }

    public Form form() {
        return form;
    }

    public boolean isName() {
        return form instanceof Name;
    }

    public boolean is(Role role) {
        return form instanceof Name name && name.role() == role;
    }

    /** The id of a name. */
    public String id() {
        return ((Name) form).id();
    }

    /** Whether its value is certainly an integer. */
    public boolean isInteger() {
        return integer;
    }

    /** The names that its value depends on. */
    public Set<Symbol> names() {
        return names;
    }

    public boolean dependsOn(Set<Symbol> others) {
        if (isName()) {
            return others.contains(this);
        }
        return !Collections.disjoint(names, others);
    }

    public Fraction value() {
        return Fraction.of(Polynomial.of(Monomial.of(this), Rational.ONE));
    }

    @Override
    public int compareTo(Symbol other) {
        return key.compareTo(other.key);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Symbol symbol && key.equals(symbol.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    @Override
    public String toString() {
        return key;
    }
}
