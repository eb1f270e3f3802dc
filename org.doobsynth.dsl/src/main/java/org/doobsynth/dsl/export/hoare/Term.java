package org.doobsynth.dsl.export.hoare;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** A typed expression, with every conversion spelt out. */
sealed interface Term permits Truth, Term.Var, Term.Numeral, Term.Apply, Term.Opaque {
    Sort sort();

    default List<Term> operands() {
        return List.of();
    }

    /** A variable, by a name that both provers accept. */
    record Var(String name, Sort sort) implements Term {}

    /** A whole number, as an integer or as a real. */
    record Numeral(BigInteger value, Sort sort) implements Term {}

    record Apply(Op op, Sort sort, List<Term> operands) implements Term {}

    /** A real function that is left undefined, so a proof holds whatever it stands for. */
    record Opaque(String name, List<Term> operands) implements Term {
        @Override
        public Sort sort() {
            return Sort.REAL;
        }
    }

    static Term condition(Op op, Term... operands) {
        return new Apply(op, Sort.BOOL, List.of(operands));
    }

    /** An operation whose result has the sort of its last operand. */
    static Term operation(Op op, Term... operands) {
        return new Apply(op, operands[operands.length - 1].sort(), List.of(operands));
    }

    static Term all(List<Term> conditions) {
        return joined(Op.AND, Truth.TRUE, conditions);
    }

    static Term any(List<Term> conditions) {
        return joined(Op.OR, Truth.FALSE, conditions);
    }

    private static Term joined(Op connective, Term unit, List<Term> conditions) {
        List<Term> parts = conditions.stream()
                .flatMap(part -> part.is(connective) ? part.operands().stream() : Stream.of(part))
                .filter(part -> !part.equals(unit))
                .distinct()
                .toList();
        return parts.isEmpty() ? unit : parts.size() == 1 ? parts.get(0) : new Apply(connective, Sort.BOOL, parts);
    }

    default boolean is(Op op) {
        return this instanceof Apply apply && apply.op() == op;
    }

    /** The same number in the given sort. Only a real that is known to be whole is ever made an integer. */
    default Term as(Sort wanted) {
        if (sort() == wanted) {
            return this;
        } else if (this instanceof Numeral numeral) {
            return new Numeral(numeral.value(), wanted);
        }
        return new Apply(wanted == Sort.REAL ? Op.TO_REAL : Op.FLOOR, wanted, List.of(this));
    }

    /** This term and all that are inside it. */
    default Stream<Term> subterms() {
        return Stream.concat(Stream.of(this), operands().stream().flatMap(Term::subterms));
    }

    default List<Var> variables() {
        return subterms()
                .filter(Var.class::isInstance)
                .map(Var.class::cast)
                .distinct()
                .toList();
    }
}
