package org.doobsynth.engine.summary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Limits;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Setting;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.chart.Entry;
import org.doobsynth.engine.chart.LoopFlow;
import org.doobsynth.engine.invariant.Invariants;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.logic.Conditions;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.recurrence.Draw;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.recurrence.Poles;
import org.doobsynth.engine.smt.Known;
import org.jspecify.annotations.Nullable;

/** The exit state of a loop that is entered, as one draw on a path. Runs that never end yield no outcome. */
public final class LoopDraw implements Draw {
    private static final int MOST_EXITS = 64;

    private final Summaries summaries;
    private final Entry entry;
    private final Path prefix;
    private final Known atFirst;
    private final Set<Symbol> symbols = new TreeSet<>();
    private @Nullable Formula support;

    LoopDraw(Summaries summaries, Entry entry, Path prefix, Known known) {
        this.summaries = summaries;
        this.entry = entry;
        this.prefix = prefix;
        this.atFirst = known;
        LoopFlow.changing(entry.loop()).stream()
                .filter(entry.needed()::contains)
                .forEach(variable -> symbols.add(summaries.vocabulary().variable(variable, entry.scope())));
    }

    /** The loops on some paths, each once. */
    public static List<LoopDraw> among(Stream<Path> paths) {
        return paths.flatMap(path -> path.draws().stream())
                .filter(LoopDraw.class::isInstance)
                .map(LoopDraw.class::cast)
                .distinct()
                .toList();
    }

    public Entry entry() {
        return entry;
    }

    /** The path that leads into the loop. */
    public Path prefix() {
        return prefix;
    }

    public LoopAnalysis analysis(Known known) {
        return summaries.analysis(entry, known.and(prefix.possible()));
    }

    @Override
    public Set<Symbol> symbols() {
        return symbols;
    }

    @Override
    public Set<Symbol> inputs() {
        Set<Symbol> inputs = prefix.possible().names();
        entry.values().values().forEach(value -> inputs.addAll(value.names()));
        return inputs;
    }

    @Override
    public Map<Symbol, Fraction> origins() {
        return symbols.stream().collect(Collectors.toMap(symbol -> symbol, symbol -> entry.values()
                .getOrDefault(symbol.id(), Fraction.ZERO)));
    }

    @Override
    public Formula support() {
        Formula known = support;
        if (known == null) {
            Invariants invariants = analysis(atFirst).coarse().invariants();
            List<Node> exits = invariants.graph().nodes().stream()
                    .filter(node -> !node.running())
                    .toList();
            Formula all = invariants.describe(exits);
            // With no exit there is nothing to say, and "false" would hide the runs that stay inside.
            known = exits.isEmpty() ? Formula.TRUE : exits.size() > MOST_EXITS ? Formula.all(all.facts()) : all;
            support = known;
        }
        return known;
    }

    @Override
    public boolean isCertain(Known known) {
        return analysis(known).endsAlmostSurely();
    }

    @Override
    public Piecewise mean(Piecewise function, Known known) {
        return average(function, known, (analysis, target) -> Piecewise.of(analysis.mean(target)));
    }

    /**
     * Applies a way of averaging to each part of a function that has its own condition on the constants. Where the work
     * depends on constants other than parameters, it is done case by case.
     */
    public Piecewise average(
            Piecewise function, Known known, BiFunction<LoopAnalysis, Piecewise, Piecewise> averaging) {
        Map<Formula, Piecewise> parts = new LinkedHashMap<>();
        Poles.cutOff(function, symbols, known).pieces().forEach((when, value) -> {
            Map<Boolean, List<Formula>> own =
                    when.conjuncts().stream().collect(Collectors.partitioningBy(part -> part.dependsOn(symbols)));
            parts.merge(
                    Formula.all(own.getOrDefault(false, List.of())),
                    Piecewise.of(Formula.all(own.getOrDefault(true, List.of())), value),
                    Piecewise::plus);
        });
        Setting setting = new Setting(Formula.TRUE, Map.of(), known.and(prefix.possible()), 0);
        Piecewise mean = Piecewise.sum(parts.entrySet().stream()
                .filter(part -> !setting.known().excludes(part.getKey()))
                .map(part -> byCases(setting, part.getValue(), averaging).where(part.getKey()))
                .toList());
        return Poles.cutOff(
                mean,
                Set.of(),
                known,
                defined -> !prefix.possible().isTrue() && setting.known().proves(defined));
    }

    private Piecewise byCases(
            Setting setting, Piecewise target, BiFunction<LoopAnalysis, Piecewise, Piecewise> averaging) {
        try {
            Entry there = new Entry(
                    entry.loop(), new TreeMap<>(setting.values(entry.values())), entry.needed(), entry.scope());
            return averaging
                    .apply(summaries.analysis(there, setting.known()), target.substitute(setting.solved()))
                    .where(setting.when());
        } catch (Split split) {
            if (Split.isOnParameters(split.condition())) {
                throw split;
            } else if (setting.depth() >= Limits.SPLITS / 2) {
                throw new Unsolved(
                        "it depends on whether " + Conditions.text(split.condition()) + " on entry to a loop");
            }
            return byCases(setting.and(split.condition()), target, averaging)
                    .plus(byCases(setting.and(split.condition().not()), target, averaging));
        }
    }
}
