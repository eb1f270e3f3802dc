package org.doobsynth.dsl.editor;

import java.util.List;
import org.doobsynth.dsl.types.Law;

/** What the words of the language mean, for hovers and proposals. */
final class Glossary {
    private Glossary() {}

    /** One sentence, or nothing for a word that needs none. */
    static String keyword(String word) {
        return switch (word) {
            case "param" -> "Declares symbolic constants. Answers are formulas in them.";
            case "assume" -> "States what the parameters satisfy.";
            case "while" -> "Repeats the body while the guard holds.";
            case "if" -> "Branches on a condition.";
            case "skip" -> "Does nothing.";
            case "seed" -> "Shows the Doob martingale of an expression, and what optional stopping makes of it.";
            case "hint" -> "Claims a condition whenever the loop exits. It is checked before it is used.";
            case "invariant" -> "Claims a condition at every test of the guard. It need not be inductive.";
            case "variant" -> "Claims a bounded natural number that each iteration has a fair chance to lower.";
            case "query" -> "Asks for a mean, a probability or a variance at this place.";
            case "assert" -> "Claims a comparison of means, probabilities, variances and parameters.";
            case "after" -> "Asks for the value after so many iterations, or at exit if that comes first.";
            case "t" -> "The number of iterations that all loops have begun.";
            case "inf" -> "Infinity.";
            case "E" -> "The mean of a number.";
            case "P" -> "The probability of a condition.";
            case "Var" -> "The variance of a number.";
            case "sum" -> "The sum of a term as its index runs between two ends.";
            case "prod" -> "The product of a term as its index runs between two ends.";
            default -> "";
        };
    }

    /** The meaning of a law, and then its moments. */
    static List<String> law(Law law) {
        return switch (law) {
            case BERNOULLI ->
                List.of(
                        "1 with probability p, else 0.",
                        moments("p", "p*(1 - p)"),
                        "Bern(p, {u, v}) is u with probability p, else v.",
                        moments("p*u + (1 - p)*v", "p*(1 - p)*(u - v)^2"));
            case CATEGORICAL ->
                List.of(
                        "Each value v with its probability p. The probabilities sum to 1.",
                        moments("the sum of p*v", "the sum of p*(v - mean)^2"));
            case MATCHES ->
                List.of(
                        "One uniform letter out of L, as a tuple whose entry k is 1 if it is letter k of the word.",
                        moments("1/L", "(L - 1)/L^2, in each entry"));
            case UNIFORM_INTEGER ->
                List.of(
                        "Each integer from a to b, both included, is as likely.",
                        moments("(a + b)/2", "((b - a + 1)^2 - 1)/12"));
            case BINOMIAL -> List.of("The successes in n trials of probability p.", moments("n*p", "n*p*(1 - p)"));
            case POISSON -> List.of("The number of rare events that come at this rate.", moments("rate", "rate"));
            case GEOMETRIC ->
                List.of("The failures before the first success of probability p.", moments("(1 - p)/p", "(1 - p)/p^2"));
            case UNIFORM_REAL ->
                List.of("Uniform on the real numbers from a to b.", moments("(a + b)/2", "(b - a)^2/12"));
            case NORMAL ->
                List.of(
                        "The normal law. The second argument is the variance, not the standard deviation.",
                        "The first argument is the mean.");
            case EXPONENTIAL ->
                List.of("The wait for an event that comes at this rate.", moments("1/rate", "1/rate^2"));
            case LAPLACE ->
                List.of("Exponential tails on both sides of the location.", moments("location", "2*scale^2"));
            case GAMMA ->
                List.of(
                        "The gamma law. The second argument is the scale, not the rate.",
                        moments("shape*scale", "shape*scale^2"));
            case BETA ->
                List.of(
                        "The beta law on the numbers from 0 to 1.",
                        moments("a/(a + b)", "a*b/((a + b)^2*(a + b + 1))"));
        };
    }

    private static String moments(String mean, String variance) {
        return "Mean: " + mean + ". Variance: " + variance + ".";
    }
}
