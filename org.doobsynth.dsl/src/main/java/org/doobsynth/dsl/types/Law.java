package org.doobsynth.dsl.types;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.doobsynth.engine.ir.Distribution.Family;
import org.jspecify.annotations.Nullable;

/** The distributions that a program can name, with the range of each argument. */
public enum Law {
    BERNOULLI("Bern", "p"),
    CATEGORICAL("Cat", "{v: p, ...}"),
    MATCHES("UnifMatches", "\"WORD\", L"),
    UNIFORM_INTEGER(Family.UNIFORM_INTEGER, Bound.INTEGER, Bound.INTEGER),
    BINOMIAL(Family.BINOMIAL, Bound.COUNT, Bound.PROBABILITY),
    POISSON(Family.POISSON, Bound.NOT_NEGATIVE),
    GEOMETRIC(Family.GEOMETRIC, Bound.POSITIVE_PROBABILITY),
    UNIFORM_REAL(Family.UNIFORM_REAL, Bound.NONE, Bound.NONE),
    NORMAL(Family.NORMAL, Bound.NONE, Bound.NOT_NEGATIVE),
    EXPONENTIAL(Family.EXPONENTIAL, Bound.POSITIVE),
    LAPLACE(Family.LAPLACE, Bound.NONE, Bound.POSITIVE),
    GAMMA(Family.GAMMA, Bound.POSITIVE, Bound.POSITIVE),
    BETA(Family.BETA, Bound.POSITIVE, Bound.POSITIVE);

    private final String spelling;
    private final String arguments;
    private final @Nullable Family family;
    private final ImmutableList<Bound> bounds;

    Law(String spelling, String arguments) {
        this.spelling = spelling;
        this.arguments = arguments;
        this.family = null;
        this.bounds = ImmutableList.of();
    }

    Law(Family family, Bound... bounds) {
        this.spelling = family.spelling();
        this.arguments = String.join(", ", family.argumentNames());
        this.family = family;
        this.bounds = ImmutableList.copyOf(bounds);
    }

    public static Optional<Law> named(@Nullable String spelling) {
        return Arrays.stream(values())
                .filter(law -> law.spelling.equals(spelling))
                .findFirst();
    }

    public String spelling() {
        return spelling;
    }

    public String signature() {
        return spelling + "(" + arguments + ")";
    }

    /** The engine's family, for a law whose arguments are all plain numbers. */
    public Optional<Family> family() {
        return Optional.ofNullable(family);
    }

    public List<Bound> bounds() {
        return bounds;
    }
}
