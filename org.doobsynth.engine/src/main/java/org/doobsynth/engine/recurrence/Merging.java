package org.doobsynth.engine.recurrence;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.budget.Limits;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.smt.Known;
import org.jspecify.annotations.Nullable;

/** Forgets what no longer matters on each path, and joins the paths that then end alike. */
final class Merging {
    private Merging() {}

    private record Ending(Formula condition, List<Draw> draws, Map<String, Fraction> state) {
        /** States often differ by a permutation of their values, which the hash of a map would not tell apart. */
        @Override
        public int hashCode() {
            int hash = condition.hashCode();
            for (Map.Entry<String, Fraction> entry : state.entrySet()) {
                hash += entry.getKey().hashCode() * ((entry.getValue().hashCode() * 0x9E3779B9) >>> 7);
            }
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Ending ending
                    && condition.equals(ending.condition)
                    && draws.equals(ending.draws)
                    && state.equals(ending.state);
        }
    }

    static List<Path> merge(List<Path> paths, Set<String> needed, Known known) {
        Map<Ending, Path> merged = new LinkedHashMap<>();
        for (Path whole : paths) {
            Map<String, Fraction> state = new HashMap<>(whole.state());
            state.keySet().retainAll(needed);
            Path path = withoutSpentSamples(whole.with(state), known);
            merged.merge(new Ending(path.condition(), path.draws(), state), path, Merging::either);
        }
        if (merged.size() > Limits.PATHS) {
            throw tooManyPaths();
        }
        return List.copyOf(merged.values());
    }

    static Unsolved tooManyPaths() {
        return new Unsolved("one iteration passes the limit of " + Limits.PATHS + " distinct paths");
    }

    private static Path either(Path one, Path other) {
        Fraction total = one.probability().plus(other.probability());
        Formula chance =
                total.isNumber() ? Formula.positive(total) : one.chance().or(other.chance());
        return new Path(one.condition(), total, chance, one.draws(), one.state());
    }

    /** A sample that only decided a branch, by a threshold that is a constant, is a coin. */
    private static Path withoutSpentSamples(Path start, Known known) {
        Path path = start;
        for (int i = start.draws().size() - 1; i >= 0; i--) {
            if (start.draws().get(i) instanceof Sample sample && isSpent(sample, path)) {
                path = asCoin(sample, path, known).orElse(path);
            }
        }
        return path;
    }

    private static boolean isSpent(Sample sample, Path path) {
        return path.state().values().stream().noneMatch(value -> value.dependsOn(sample.symbols()))
                && path.draws().stream().noneMatch(draw -> draw.inputs().contains(sample.symbol()))
                && !path.probability().dependsOn(sample.symbols())
                && !path.chance().dependsOn(sample.symbols());
    }

    private static Optional<Path> asCoin(Sample sample, Path path, Known known) {
        Map<Boolean, List<Formula>> parts = path.condition().conjuncts().stream()
                .collect(Collectors.partitioningBy(part -> part.dependsOn(sample.symbols())));
        Formula decided = Formula.all(parts.getOrDefault(true, List.of()));
        Optional<Fraction> mass;
        try {
            mass = sample.mean(Piecewise.of(decided, Fraction.ONE), known).plain();
        } catch (Unsolved noClosedForm) {
            return Optional.empty();
        }
        // A branch of probability zero still counts for hints, so it keeps its sample.
        return mass.filter(known::provesPositive)
                .map(positive -> new Path(
                        Formula.all(parts.getOrDefault(false, List.of())),
                        path.probability().times(positive),
                        path.chance(),
                        path.draws().stream()
                                .filter(draw -> !draw.equals(sample))
                                .toList(),
                        path.state()));
    }
}
