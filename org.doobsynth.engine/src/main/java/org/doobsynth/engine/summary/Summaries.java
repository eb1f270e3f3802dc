package org.doobsynth.engine.summary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.cases.Setting;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.chart.Entry;
import org.doobsynth.engine.chart.Lemmas;
import org.doobsynth.engine.chart.LoopFlow;
import org.doobsynth.engine.chart.Zones;
import org.doobsynth.engine.flow.Slice;
import org.doobsynth.engine.invariant.Grain;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.recurrence.Executor;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.recurrence.Vocabulary;
import org.doobsynth.engine.smt.Known;

/** Summarises the loops of one program as draws, and shares the work on each between all who ask. */
public final class Summaries implements Executor.Visitor {
    private final Vocabulary vocabulary;
    private final Lemmas lemmas;
    private final Map<List<Object>, LoopAnalysis> analyses = new HashMap<>();
    private final Set<Proof> used = new LinkedHashSet<>();

    /** The variables of the user's claims are followed, so that the claims can be used. */
    private final Slice.Observed observed = new Slice.Observed() {
        @Override
        public Set<String> before(Statement statement) {
            return statement instanceof Statement.While loop
                    ? names(loop, Set.of(Claim.Kind.SEED, Claim.Kind.VARIANT))
                    : Set.of();
        }

        @Override
        public Set<String> atExit(Statement.While loop) {
            return names(loop, Set.of(Claim.Kind.HINT));
        }
    };

    public Summaries(Vocabulary vocabulary, Lemmas lemmas) {
        this.vocabulary = vocabulary;
        this.lemmas = lemmas;
    }

    private static Set<String> names(Statement.While loop, Set<Claim.Kind> kinds) {
        return loop.claims().stream()
                .filter(claim -> kinds.contains(claim.kind()))
                .flatMap(claim -> Exprs.names(claim.expr()).stream())
                .collect(Collectors.toSet());
    }

    /** The variables that matter at the tests of a loop's guard, given those that matter after it. */
    public Set<String> needed(Statement.While loop, Set<String> after) {
        return new Slice(List.of(loop), after, observed).atHead(loop);
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** The paths through some statements from the start of the program, as far as the given variables go. */
    public Run run(List<Statement> block, Set<String> needed, Setting setting) {
        Set<String> all = new HashSet<>(needed);
        all.add(Expr.TIME.id());
        List<Run.Arrival> arrivals = new ArrayList<>();
        Executor.Visitor recording = new Executor.Visitor() {
            @Override
            public List<Path> loop(Statement.While loop, Path path, Executor executor) {
                Formula guard = executor.test(loop.guard(), path);
                if (Split.isOnParameters(guard)
                        && Split.isOnParameters(path.condition())
                        && Split.decide(path.condition().and(path.chance()), executor.known())) {
                    return summarise(
                            loop, path, Split.decide(guard, executor.known()) ? Formula.TRUE : Formula.FALSE, executor);
                }
                return summarise(loop, path, guard, executor);
            }

            @Override
            public void reach(Statement statement, Path path, Executor executor) {
                if (statement instanceof Statement.While loop) {
                    arrivals.add(new Run.Arrival(loop, path));
                }
            }
        };
        Executor executor = new Executor(
                vocabulary,
                setting.values(vocabulary.parameters()),
                new Slice(block, all, observed),
                "",
                Grain.COARSE.listed(),
                setting.known(),
                recording);
        return new Run(
                executor, executor.run(block, List.of(Path.from(Map.of(Expr.TIME.id(), Fraction.ZERO)))), arrivals);
    }

    @Override
    public List<Path> loop(Statement.While loop, Path path, Executor executor) {
        return summarise(loop, path, executor.test(loop.guard(), path), executor);
    }

    private List<Path> summarise(Statement.While loop, Path arrival, Formula guard, Executor executor) {
        Path path = arrival.likely();
        List<Path> ends = new ArrayList<>();
        Known here = executor.known().and(path.possible());
        if (!here.excludes(guard)) {
            Set<String> needed = new TreeSet<>(executor.slice().atHead(loop));
            Map<String, Fraction> values = new TreeMap<>();
            needed.forEach(name -> values.put(name, executor.value(name, path)));
            vocabulary.parameters().keySet().forEach(name -> values.put(name, executor.value(name, path)));
            Entry entry = new Entry(loop, values, needed, executor.scope() + "L" + loop.number());
            LoopDraw draw = new LoopDraw(this, entry, path.where(guard), executor.known());
            Map<String, Fraction> state = new HashMap<>(path.state());
            draw.symbols().forEach(symbol -> state.put(symbol.id(), symbol.value()));
            ends.add(path.where(guard).drawing(draw).with(state));
        }
        if (!here.proves(guard)) {
            ends.add(path.where(guard.not()));
        }
        return ends;
    }

    /** The analysis of a loop from an entry, given what is known of the constants. */
    public LoopAnalysis analysis(Entry entry, Known known) {
        List<Object> key = List.of(entry.scope(), entry.values(), entry.needed(), known.facts());
        return analyses.computeIfAbsent(key, same -> new LoopAnalysis(this, entry, known));
    }

    public LoopFlow flow(Entry entry, Grain grain, Known known) {
        return flow(entry, grain, known, Zones.NONE);
    }

    public LoopFlow flow(Entry entry, Grain grain, Known known, Zones zones) {
        return new LoopFlow(vocabulary, entry, observed, lemmas, grain, known, this, zones);
    }

    void use(Proof proof) {
        used.add(proof);
    }

    /** The proofs that have been used since the last call, in order. */
    public List<Proof> takeProofs() {
        List<Proof> proofs = List.copyOf(used);
        used.clear();
        return proofs;
    }
}
