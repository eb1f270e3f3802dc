package org.doobsynth.dsl.types;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What an expression stands for. */
public sealed interface Type {
    /** The scalars that a value of this type is split into. */
    int width();

    /** The type as a message names it. */
    String phrase();

    /** The least type that holds the values of both, if there is one. */
    default Optional<Type> join(Type other) {
        if (this == Scalar.UNKNOWN || other == Scalar.UNKNOWN || equals(other)) {
            return Optional.of(this == Scalar.UNKNOWN ? other : this);
        } else if (isNumber() && other.isNumber()) {
            return Optional.of(Scalar.REAL);
        } else if (this instanceof Tuple left
                && other instanceof Tuple right
                && left.entries.size() == right.entries.size()) {
            List<Type> joined = IntStream.range(0, left.entries.size())
                    .mapToObj(i -> left.entries.get(i).join(right.entries.get(i)))
                    .flatMap(Optional::stream)
                    .toList();
            return joined.size() == left.entries.size() ? Optional.of(new Tuple(joined)) : Optional.empty();
        }
        return Optional.empty();
    }

    default boolean isNumber() {
        return this == Scalar.INTEGER || this == Scalar.REAL;
    }

    /** The types with one value. */
    enum Scalar implements Type {
        /** Certainly an integer. Proofs rest on this, so any doubt makes a number real. */
        INTEGER("an integer"),
        REAL("a number"),
        CONDITION("a condition"),
        /** The type of something faulty, which fits everywhere so that the fault is reported once. */
        UNKNOWN("a value");

        private final String phrase;

        Scalar(String phrase) {
            this.phrase = phrase;
        }

        @Override
        public int width() {
            return 1;
        }

        @Override
        public String phrase() {
            return phrase;
        }
    }

    /** A fixed number of entries. */
    record Tuple(List<Type> entries) implements Type {
        public Tuple {
            entries = List.copyOf(entries);
        }

        @Override
        public int width() {
            return entries.stream().mapToInt(Type::width).sum();
        }

        @Override
        public String phrase() {
            return "a tuple of " + entries.size() + (entries.size() == 1 ? " entry" : " entries");
        }
    }
}
