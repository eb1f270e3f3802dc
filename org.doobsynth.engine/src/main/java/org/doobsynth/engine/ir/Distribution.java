package org.doobsynth.engine.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The law of a sample. Arguments may mention parameters and the state. */
public sealed interface Distribution {
    /** The law as a table, unless it is of a named family. */
    default Optional<Categorical> asTable() {
        if (this instanceof Matches matches) {
            return Optional.of(matches.table());
        }
        return this instanceof Categorical table ? Optional.of(table) : Optional.empty();
    }

    /** One row of a table: a value for each target of the sample, and their probability. */
    record Outcome(List<Expr> values, Expr probability) {
        public Outcome {
            values = List.copyOf(values);
        }
    }

    /** A table of outcomes, whose probabilities must lie in 0..1 and sum to 1: {@code Bern} and {@code Cat}. */
    record Categorical(List<Outcome> outcomes) implements Distribution {
        public Categorical {
            outcomes = List.copyOf(outcomes);
        }

        public static Categorical bernoulli(Expr probability, Expr success, Expr failure) {
            Expr rest = new Expr.Arithmetic(Expr.Operator.SUBTRACT, Expr.number(1), probability);
            return new Categorical(
                    List.of(new Outcome(List.of(success), probability), new Outcome(List.of(failure), rest)));
        }
    }

    /** One uniform letter of an alphabet; target {@code k} is 1 if it is letter {@code k} of the word. */
    record Matches(String word, Expr letters) implements Distribution {
        /** The same law as a table, with a last row for all the letters that the word lacks. */
        public Categorical table() {
            List<Outcome> rows = new ArrayList<>();
            Expr each = new Expr.Arithmetic(Expr.Operator.DIVIDE, Expr.number(1), letters);
            word.codePoints().distinct().forEach(letter -> rows.add(new Outcome(matches(letter), each)));
            Expr others = new Expr.Arithmetic(Expr.Operator.SUBTRACT, letters, Expr.number(rows.size()));
            rows.add(new Outcome(matches(-1), new Expr.Arithmetic(Expr.Operator.DIVIDE, others, letters)));
            return new Categorical(rows);
        }

        private List<Expr> matches(int letter) {
            return word.codePoints()
                    .mapToObj(own -> Expr.number(own == letter ? 1 : 0))
                    .toList();
        }
    }

    /** A scalar law of a named family. */
    record Named(Family family, List<Expr> arguments) implements Distribution {
        public Named {
            arguments = List.copyOf(arguments);
        }
    }

    /** The named families, with their spelling and their arguments in order. */
    enum Family {
        UNIFORM_INTEGER("UnifInt", Domain.INTEGER, "a", "b"),
        BINOMIAL("Binom", Domain.INTEGER, "n", "p"),
        POISSON("Poisson", Domain.INTEGER, "rate"),
        GEOMETRIC("Geom", Domain.INTEGER, "p"),
        UNIFORM_REAL("UnifReal", Domain.REAL, "a", "b"),
        NORMAL("Normal", Domain.REAL, "mean", "variance"),
        EXPONENTIAL("Exponential", Domain.REAL, "rate"),
        LAPLACE("Laplace", Domain.REAL, "location", "scale"),
        GAMMA("Gamma", Domain.REAL, "shape", "scale"),
        BETA("Beta", Domain.REAL, "a", "b");

        private final String spelling;
        private final Domain domain;
        private final String arguments;

        Family(String spelling, Domain domain, String... arguments) {
            this.spelling = spelling;
            this.domain = domain;
            this.arguments = String.join(",", arguments);
        }

        public String spelling() {
            return spelling;
        }

        public Domain domain() {
            return domain;
        }

        public List<String> argumentNames() {
            return List.of(arguments.split(","));
        }
    }
}
