package org.doobsynth.engine.interpreter;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.ir.Domain;
import org.doobsynth.engine.ir.Rational;

/** Some values that a named law can take, and whether they are all of them. */
record Support(List<Rational> values, boolean complete) {
    private static final int LISTED = 24;
    private static final List<Rational> OFFSETS = Stream.of(0L, 2L, 4L, 1L, 6L, 20L, 2_000L, 2_000_000L)
            .map(halves -> Rational.of(halves, 2))
            .toList();

    /** The suggestions are values that are worth trying, where the law can take them. */
    static Support of(Distribution.Family family, List<Rational> arguments, Collection<Rational> suggestions) {
        Rational first = arguments.get(0);
        Rational last = arguments.get(arguments.size() - 1);
        Optional<Rational> zero = Optional.of(Rational.ZERO);
        Optional<Rational> none = Optional.empty();
        Optional<Rational> low =
                switch (family) {
                    case UNIFORM_INTEGER, UNIFORM_REAL -> Optional.of(first);
                    case BINOMIAL -> last.equals(Rational.ONE) ? Optional.of(first) : zero;
                    case NORMAL, LAPLACE -> last.signum() == 0 ? Optional.of(first) : none;
                    case POISSON, GEOMETRIC, EXPONENTIAL, GAMMA, BETA -> zero;
                };
        Optional<Rational> high =
                switch (family) {
                    case UNIFORM_INTEGER, UNIFORM_REAL -> Optional.of(last);
                    case BINOMIAL -> last.signum() == 0 ? zero : Optional.of(first);
                    case NORMAL, LAPLACE, POISSON -> last.signum() == 0 ? low : none;
                    case GEOMETRIC -> first.equals(Rational.ONE) ? zero : none;
                    case BETA -> Optional.of(Rational.ONE);
                    case EXPONENTIAL, GAMMA -> none;
                };
        boolean discrete = family.domain() == Domain.INTEGER;
        List<Rational> tried = new ArrayList<>();
        boolean complete = false;
        if (low.isPresent() && high.isPresent()) {
            Rational width = high.get().minus(low.get());
            OptionalInt steps = width.smallInteger(discrete ? LISTED : 0);
            complete = steps.isPresent();
            // The inside of an interval comes before its ends, which have probability zero.
            for (int i = 0; i <= steps.orElse(4); i++) {
                tried.add(low.get().plus(complete ? Rational.of(i) : width.times(Rational.of((i + 1) % 5, 4))));
            }
        }
        for (int i = 0; i < OFFSETS.size() && !complete && (discrete || high.isEmpty()); i++) {
            tried.add(low.orElse(first).plus(OFFSETS.get(i)));
            tried.add(high.orElse(first).minus(OFFSETS.get(i)));
        }
        tried.addAll(suggestions);
        return new Support(
                tried.stream()
                        .filter(value -> !discrete || value.isInteger())
                        .filter(value ->
                                low.orElse(value).compareTo(value) <= 0 && value.compareTo(high.orElse(value)) <= 0)
                        .distinct()
                        .toList(),
                complete);
    }
}
