package org.doobsynth.engine.goals;

import java.util.List;
import org.doobsynth.engine.algebra.Fraction;

/** What is known of a quantity in one case of the parameters. */
sealed interface Finding {
    /** Its value. */
    record Exact(Fraction value) implements Finding {}

    /** It is {@code inf}. */
    record Infinite() implements Finding {}

    /** It is at least each lower bound, and at most each upper one. */
    record Range(List<Fraction> lower, List<Fraction> upper) implements Finding {}

    /** Its value, if the open premise holds. */
    record Conditional(Fraction value, String open) implements Finding {}

    /** Nothing, for this reason. */
    record Missing(String reason) implements Finding {}
}
