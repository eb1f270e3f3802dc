package org.doobsynth.engine.report;

import java.util.Optional;
import org.doobsynth.engine.ir.Expr;

/**
 * What is proved of a loop's end, and by which argument.
 *
 * @param argument a short name, like "bounded variant", or the reason why nothing is proved
 * @param variant the variant or ranking function, if the argument has one
 * @param upper a bound on a bounded variant, whose least value is 0
 * @param epsilon the least probability, or the least mean amount, of its fall
 * @param writable whether the variant, as a {@code variant} goal, would be proved
 */
public record Termination(
        Strength strength,
        String argument,
        Optional<Expr> variant,
        Optional<Expr> upper,
        Optional<Expr> epsilon,
        boolean writable) {
    /** What is known of the number of iterations, weakest first. */
    public enum Strength {
        UNKNOWN("is not known to end"),
        ALMOST_SURE("ends almost surely"),
        FINITE_MEAN("ends in finite mean time"),
        ALL_MOMENTS("ends, and its time has all moments"),
        GEOMETRIC_TAILS("ends, and its time has geometric tails");

        private final String phrase;

        Strength(String phrase) {
            this.phrase = phrase;
        }

        /** The words that follow "the loop". */
        public String phrase() {
            return phrase;
        }
    }
}
