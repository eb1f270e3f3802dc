package org.doobsynth.dsl.polar;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.doobsynth.dsl.polar.prob.Bracket;
import org.doobsynth.dsl.polar.prob.Decimal;
import org.doobsynth.dsl.polar.prob.Draw;
import org.doobsynth.dsl.polar.prob.Flag;
import org.doobsynth.dsl.polar.prob.Identifier;
import org.doobsynth.dsl.polar.prob.Infix;
import org.doobsynth.dsl.polar.prob.Prefix;
import org.doobsynth.dsl.polar.prob.Scaled;
import org.doobsynth.dsl.polar.prob.Side;
import org.doobsynth.dsl.polar.prob.Term;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Problem;
import org.doobsynth.dsl.types.Law;

/** Writes Polar's expressions and random right sides in our notation. */
final class Terms {
    private static final Map<String, String> OPERATORS = Map.of("**", "^", "*", "*", "/", "/", "/=", " != ");
    private static final Map<String, Law> LAWS = Map.of(
            "Bernoulli", Law.BERNOULLI,
            "Categorical", Law.CATEGORICAL,
            "DiscreteUniform", Law.UNIFORM_INTEGER,
            "Uniform", Law.UNIFORM_REAL,
            "Normal", Law.NORMAL,
            "Laplace", Law.LAPLACE,
            "DistExp", Law.EXPONENTIAL,
            "Gamma", Law.GAMMA,
            "Beta", Law.BETA);
    private static final Set<String> REFUSED = Set.of("Sin", "Cos", "Exp", "TruncNormal");
    private static final String QUIRK =
            "The last value gets what this weight leaves. Polar subtracts it without brackets, so its answers differ.";
    private static final int LARGEST_EXPONENT = 999;

    private final Transcript out;
    private final Naming naming;
    private final List<Problem> problems;

    Terms(Transcript out, Naming naming, List<Problem> problems) {
        this.out = out;
        this.naming = naming;
        this.problems = problems;
    }

    static boolean isRandom(Side side) {
        return side.getWeight() != null || side.getValue() instanceof Draw;
    }

    /** The third argument of Polar's Beta, which multiplies the sample. */
    static Optional<Term> scale(Side side) {
        return side.getWeight() == null
                        && side.getValue() instanceof Draw draw
                        && draw.getLaw().equals("Beta")
                        && draw.getArguments().size() == 3
                ? Optional.of(draw.getArguments().get(2))
                : Optional.empty();
    }

    void term(Term term) {
        out.from(term, () -> {
            if (term instanceof Identifier identifier) {
                out.write(naming.of(identifier.getName()));
            } else if (term instanceof Decimal decimal) {
                decimal(decimal);
            } else if (term instanceof Flag flag) {
                out.write(String.valueOf(flag.isValue()));
            } else if (term instanceof Bracket bracket) {
                bracketed(bracket.getInner(), true);
            } else if (term instanceof Prefix prefix) {
                out.write(prefix.getOperator());
                bracketed(prefix.getOperand(), prefix.getOperand() instanceof Scaled);
            } else if (term instanceof Scaled scaled) {
                term(scaled.getFactor());
                out.write("*");
                term(scaled.getOperand());
            } else if (term instanceof Infix infix) {
                infix(infix);
            } else if (term instanceof Draw draw && law(draw).isPresent()) {
                problems.add(
                        Nodes.problem(draw, Code.MISPLACED, "A draw must be the whole right side of an assignment."));
            }
        });
    }

    private void infix(Infix infix) {
        String operator = infix.getOperator();
        Term right = infix.getRight();
        term(infix.getLeft());
        out.write(OPERATORS.getOrDefault(operator, " " + operator + " "));
        boolean regrouped = operator.equals("&&") && hasOperator(right, "||");
        bracketed(right, regrouped || (right instanceof Scaled && hasOperator(infix, "/", "**")));
    }

    private void decimal(Decimal decimal) {
        String[] parts = decimal.getDigits().split("[eE]", -1);
        if (parts.length > 1 && new BigInteger(parts[1]).abs().compareTo(BigInteger.valueOf(LARGEST_EXPONENT)) > 0) {
            problems.add(Nodes.problem(
                    decimal, Code.TOO_LARGE, "The exponent of a number may be at most " + LARGEST_EXPONENT + "."));
        } else {
            out.write(new BigDecimal(decimal.getDigits()).toPlainString());
        }
    }

    void bracketed(Term term, boolean needed) {
        out.write(needed ? "(" : "");
        term(term);
        out.write(needed ? ")" : "");
    }

    static boolean hasOperator(Term term, String... operators) {
        return term instanceof Infix infix && Arrays.asList(operators).contains(infix.getOperator());
    }

    /** The distribution of a random side, without the scale of a Beta. */
    void distribution(Side side) {
        out.from(side, () -> {
            if (side.getWeight() != null) {
                choice(side);
            } else if (side.getValue() instanceof Draw draw) {
                List<Term> arguments = draw.getArguments()
                        .subList(
                                0,
                                scale(side).isPresent()
                                        ? 2
                                        : draw.getArguments().size());
                law(draw).ifPresent(law -> draw(law, arguments));
            }
        });
    }

    private Optional<Law> law(Draw draw) {
        Token name = Nodes.head(draw);
        if (REFUSED.contains(name.text())) {
            problems.add(name.problem(Code.UNSUPPORTED, "Polar's " + name.quoted() + " is not supported."));
        } else if (!LAWS.containsKey(name.text())) {
            String known = String.join(", ", new TreeSet<>(LAWS.keySet()));
            problems.add(name.problem(
                    Code.UNKNOWN_DISTRIBUTION,
                    name.quoted() + " is an unknown distribution. There are " + known + "."));
        }
        return Optional.ofNullable(LAWS.get(name.text()));
    }

    private void draw(Law law, List<Term> arguments) {
        boolean table = law == Law.CATEGORICAL;
        out.write(law.spelling() + (table ? "({" : "("));
        for (int i = 0; i < arguments.size(); i++) {
            out.write(i == 0 ? "" : ", ").write(table ? i + ": " : "");
            term(arguments.get(i));
        }
        out.write(table ? "})" : ")");
    }

    private void choice(Side first) {
        List<Side> options =
                Stream.iterate(first, Objects::nonNull, Side::getRest).toList();
        List<Term> weights =
                options.stream().map(Side::getWeight).filter(Objects::nonNull).toList();
        if (weights.size() < options.size()) {
            weights.stream()
                    .filter(weight -> hasOperator(weight, "+", "-"))
                    .forEach(weight -> problems.add(Nodes.problem(weight, Code.DIFFERS_FROM_POLAR, QUIRK)));
        }
        if (options.size() == 2 && weights.size() == 1) {
            out.write("Bern(");
            term(first.getWeight());
            out.write(", {");
            term(first.getValue());
            out.write(", ");
            term(options.get(1).getValue());
            out.write("})");
            return;
        }
        out.write("Cat({");
        for (Side option : options) {
            out.write(option.equals(first) ? "" : ", ");
            term(option.getValue());
            out.write(": ");
            if (option.getWeight() != null) {
                term(option.getWeight());
            } else {
                out.from(option, () -> rest(weights));
            }
        }
        out.write("})");
    }

    private void rest(List<Term> weights) {
        out.write("1");
        for (Term weight : weights) {
            out.write(" - ");
            bracketed(weight, hasOperator(weight, "+", "-"));
        }
    }
}
