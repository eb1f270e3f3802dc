package org.doobsynth.dsl.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.doobsynth.dsl.doob.Assignment;
import org.doobsynth.dsl.doob.Call;
import org.doobsynth.dsl.doob.Expression;
import org.doobsynth.dsl.doob.Row;
import org.doobsynth.dsl.doob.Table;
import org.doobsynth.dsl.doob.Word;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Limits;
import org.doobsynth.dsl.text.Problem;
import org.doobsynth.dsl.text.Spelling;
import org.doobsynth.dsl.types.Bound;
import org.doobsynth.dsl.types.Constants;
import org.doobsynth.dsl.types.Law;
import org.doobsynth.dsl.types.Type;
import org.doobsynth.dsl.types.Types;
import org.doobsynth.engine.ir.Rational;
import org.eclipse.xtext.validation.Check;

/** A sample comes from a known law, whose constant arguments are in range. */
public final class LawValidator extends DoobValidator {
    /** What other tools call our laws, where spelling alone would not lead there. */
    private static final Map<String, Law> OTHER_NAMES = Map.of(
            "flip", Law.BERNOULLI,
            "uniform", Law.UNIFORM_REAL,
            "discreteuniform", Law.UNIFORM_INTEGER,
            "gauss", Law.NORMAL,
            "gaussian", Law.NORMAL,
            "distexp", Law.EXPONENTIAL);

    @Check
    public void drawsFromALaw(Assignment assignment) {
        Expression right = assignment.getValues().get(0);
        if (assignment.isSampled() && !(right instanceof Call)) {
            report(
                    right,
                    Code.UNKNOWN_DISTRIBUTION,
                    "'~~' must be followed by one distribution, such as Bern(1/2), but " + Nodes.quoted(right)
                            + " is none.");
        }
    }

    @Check
    public void law(Call call) {
        if (isDrawn(call)) {
            Law.named(call.getFunction()).ifPresentOrElse(law -> arguments(law, call), () -> unknown(Nodes.head(call)));
        }
    }

    private void unknown(Token name) {
        List<String> spellings = Arrays.stream(Law.values()).map(Law::spelling).toList();
        String lower = name.text().toLowerCase(Locale.ROOT);
        Optional<String> meant = Optional.ofNullable(OTHER_NAMES.get(lower))
                .map(Law::spelling)
                .or(() -> Spelling.nearest(name.text(), spellings))
                .or(() -> spellings.stream()
                        .filter(spelling -> spelling.regionMatches(true, 0, lower, 0, 3))
                        .findFirst());
        String advice = meant.map(near -> "Did you mean '" + near + "'?")
                .orElse("There are " + String.join(", ", spellings) + ".");
        Problem problem =
                name.problem(Code.UNKNOWN_DISTRIBUTION, name.quoted() + " is an unknown distribution. " + advice);
        report(meant.map(problem::replacedBy).orElse(problem));
    }

    private void arguments(Law law, Call call) {
        List<Expression> arguments = call.getArguments();
        boolean fits =
                switch (law) {
                    case BERNOULLI -> bernoulli(arguments);
                    case CATEGORICAL -> categorical(arguments);
                    case MATCHES -> matches(arguments);
                    default -> named(law, call);
                };
        if (!fits) {
            String form =
                    switch (law) {
                        case BERNOULLI -> "a probability and, if wanted, two values: Bern(p) or Bern(p, {u, v})";
                        case CATEGORICAL -> "a table that gives each value its probability: " + law.signature();
                        default -> "the form " + law.signature();
                    };
            report(
                    call,
                    Code.WRONG_ARGUMENTS,
                    "These arguments do not fit '" + law.spelling() + "', which takes " + form + ".");
        }
    }

    private boolean bernoulli(List<Expression> arguments) {
        if (arguments.size() == 2 && arguments.get(1) instanceof Table table) {
            if (table.getRows().size() != 2 || table.getRows().stream().anyMatch(row -> row.getWeight() != null)) {
                return false;
            }
            alike(table);
        } else if (arguments.size() != 1) {
            return false;
        }
        expectWithin(arguments.get(0), Bound.PROBABILITY, "The probability of Bern");
        return isPlain(arguments.get(0));
    }

    private boolean categorical(List<Expression> arguments) {
        if (arguments.size() != 1
                || !(arguments.get(0) instanceof Table table)
                || table.getRows().stream().anyMatch(row -> row.getWeight() == null)) {
            return false;
        }
        alike(table);
        table.getRows().forEach(row -> expectWithin(row.getWeight(), Bound.PROBABILITY, "Each probability of Cat"));
        List<Rational> constant = table.getRows().stream()
                .flatMap(row -> constant(row.getWeight()).stream())
                .toList();
        Rational sum = Rational.ZERO;
        for (Rational weight : constant) {
            sum = sum.plus(weight);
            if (sum.bitLength() > Constants.MOST_BITS) {
                report(
                        table,
                        Code.TOO_LARGE,
                        "The common denominator of these probabilities is too large to add them.");
                return true;
            }
        }
        int excess = sum.compareTo(Rational.ONE);
        if (excess > 0 || (excess < 0 && constant.size() == table.getRows().size())) {
            String reach =
                    constant.size() == table.getRows().size() ? "they sum to " : "the constant ones already sum to ";
            report(
                    table,
                    Code.WEIGHTS_DO_NOT_SUM,
                    "The probabilities of Cat must sum to 1, but " + reach + Nodes.shortened(sum.toString()) + ".");
        }
        return true;
    }

    private void alike(Table table) {
        Type first = type(table.getRows().get(0).getValue());
        table.getRows().stream()
                .map(Row::getValue)
                .filter(value -> first.join(type(value)).isEmpty())
                .findFirst()
                .ifPresent(value -> report(
                        value,
                        Code.TYPE_MISMATCH,
                        "The values of a distribution must have one type, but the first is " + first.phrase() + " and "
                                + Nodes.quoted(value) + " is " + type(value).phrase() + "."));
    }

    private boolean matches(List<Expression> arguments) {
        if (arguments.size() != 2 || !(arguments.get(0) instanceof Word word) || !isPlain(arguments.get(1))) {
            return false;
        }
        Expression alphabet = arguments.get(1);
        long length = Types.letters(word).codePoints().count();
        long distinct = Types.letters(word).codePoints().distinct().count();
        if (length == 0 || length > Limits.TUPLE_ENTRIES) {
            report(
                    word,
                    Code.ARGUMENT_OUT_OF_RANGE,
                    "The word may not be empty, nor have more than " + Limits.TUPLE_ENTRIES + " letters.");
        } else if (constant(alphabet)
                .filter(size -> size.compareTo(Rational.of(distinct)) < 0)
                .isPresent()) {
            report(
                    alphabet,
                    Code.ARGUMENT_OUT_OF_RANGE,
                    "The word has " + distinct + " distinct letters, so the alphabet must have at least " + distinct
                            + ".");
        } else {
            expectWithin(alphabet, Bound.INTEGER, "The number of letters in the alphabet");
        }
        return true;
    }

    private boolean named(Law law, Call call) {
        List<Expression> arguments = call.getArguments();
        if (arguments.size() != law.bounds().size() || !arguments.stream().allMatch(LawValidator::isPlain)) {
            return false;
        }
        for (int i = 0; i < arguments.size(); i++) {
            Bound bound = law.bounds().get(i);
            String name = law.family().orElseThrow().argumentNames().get(i);
            String noun = bound.isProbability() ? "probability " : name.length() == 1 ? "argument " : "";
            expectWithin(arguments.get(i), bound, "The " + noun + name + " of " + law.signature());
        }
        if (law == Law.UNIFORM_INTEGER || law == Law.UNIFORM_REAL) {
            boolean closed = law == Law.UNIFORM_INTEGER;
            constant(arguments.get(0))
                    .flatMap(low -> constant(arguments.get(1)).map(low::compareTo))
                    .filter(order -> order > 0 || (order == 0 && !closed))
                    .ifPresent(order -> report(
                            call,
                            Code.ARGUMENT_OUT_OF_RANGE,
                            "The range of " + Nodes.quoted(call) + " is empty: its lower bound must be "
                                    + (closed ? "at most" : "less than") + " its upper bound."));
        }
        return true;
    }

    private static boolean isPlain(Expression argument) {
        return !(argument instanceof Table) && !(argument instanceof Word);
    }
}
