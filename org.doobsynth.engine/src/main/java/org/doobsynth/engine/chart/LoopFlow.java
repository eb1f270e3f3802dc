package org.doobsynth.engine.chart;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.flow.Slice;
import org.doobsynth.engine.invariant.Flow;
import org.doobsynth.engine.invariant.Grain;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.recurrence.Executor;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.recurrence.Vocabulary;
import org.doobsynth.engine.smt.Known;

/** The iterations of one loop. A loop inside it is a single draw, which the visitor supplies. */
public final class LoopFlow implements Flow {
    private final Vocabulary vocabulary;
    private final Entry entry;
    private final Lemmas lemmas;
    private final Executor executor;
    private final boolean nested;
    private final Grain grain;
    private final Zones zones;
    private final Set<String> running = new HashSet<>();
    private final Set<String> ended = new HashSet<>();

    public LoopFlow(
            Vocabulary vocabulary,
            Entry entry,
            Slice.Observed observed,
            Lemmas lemmas,
            Grain grain,
            Known known,
            Executor.Visitor visitor,
            Zones zones) {
        this.grain = grain;
        this.zones = zones;
        this.vocabulary = vocabulary;
        this.entry = entry;
        this.lemmas = lemmas;
        this.nested = entry.loop().hasInnerLoop();
        Slice slice = new Slice(List.of(entry.loop()), entry.needed(), observed);
        Set<String> changing = changing(entry.loop());
        slice.whileRunning(entry.loop()).stream().filter(changing::contains).forEach(running::add);
        slice.atHead(entry.loop()).stream().filter(changing::contains).forEach(ended::add);
        running.addAll(zones.variables());
        ended.addAll(zones.variables());
        Map<String, Fraction> constants = new HashMap<>(entry.values());
        constants.keySet().removeAll(changing);
        this.executor = new Executor(vocabulary, constants, slice, entry.scope(), grain.listed(), known, visitor);
    }

    /** The variables that a loop may change. */
    public static Set<String> changing(Statement.While loop) {
        Set<String> changing = new HashSet<>(Slice.assigned(loop.body()));
        changing.add(Expr.TIME.id());
        return changing;
    }

    public Grain grain() {
        return grain;
    }

    public Zones zones() {
        return zones;
    }

    public Entry entry() {
        return entry;
    }

    @Override
    public Vocabulary vocabulary() {
        return vocabulary;
    }

    @Override
    public Executor executor() {
        return executor;
    }

    @Override
    public List<Arrival> start() {
        return List.of(new Arrival(entry.loop(), zones.enter(Path.from(entry.values()), executor)));
    }

    @Override
    public List<Arrival> from(Node node) {
        if (!node.running()) {
            return List.of();
        }
        Path start = Path.from(node.state());
        if (nested) {
            // An inner loop is summarised before this one's invariants are known, but the guard is.
            start = new Path(
                    Formula.TRUE, Fraction.ONE, executor.test(entry.loop().guard(), start), List.of(), start.state());
        }
        return executor.iterate(entry.loop(), List.of(start)).stream()
                .flatMap(path -> splitByChance(path, node))
                .flatMap(path ->
                        zones.listing().split(path, executor.test(entry.loop().guard(), path), executor).stream())
                .flatMap(path -> zones.split(path, executor).stream())
                .map(path -> new Arrival(entry.loop(), path))
                .toList();
    }

    /** Where the guard tests a fresh draw, and not the state, its outcome is a branch like any other. */
    private Stream<Path> splitByChance(Path path, Node node) {
        Stream<Path> paths = Stream.of(path);
        if (!path.draws().isEmpty()) {
            Set<Symbol> stateful = node.symbols();
            path.draws().stream()
                    .filter(draw -> !Collections.disjoint(draw.inputs(), stateful))
                    .forEach(draw -> stateful.addAll(draw.symbols()));
            for (Formula.Atom atom : executor.test(entry.loop().guard(), path).atoms()) {
                if (atom.dependsOn(path.drawn()) && !atom.dependsOn(stateful)) {
                    paths = paths.flatMap(one -> Stream.of(one.where(atom), one.where(atom.not())));
                }
            }
        }
        return paths;
    }

    @Override
    public Set<String> variables(Statement.While loop, boolean isRunning) {
        return isRunning ? running : ended;
    }

    @Override
    public Symbol symbol(String variable) {
        return vocabulary.variable(variable, entry.scope());
    }

    @Override
    public Formula lemmas(Node node) {
        Fraction start = entry.values().get(Expr.TIME.id());
        Formula timed = start == null || !node.data().containsKey(Expr.TIME.id())
                ? Formula.TRUE
                : Formula.atMost(
                        start.plus(node.running() ? 0 : 1),
                        symbol(Expr.TIME.id()).value());
        return timed.and(hints(node)).and(zones.at(node));
    }

    /** The user's proved claims, as far as they speak of what this flow follows. */
    Formula hints(Node node) {
        Set<String> tracked = variables(node.loop(), node.running());
        return Formula.all(lemmas.at(node.loop(), node.running()).stream()
                .filter(lemma -> Exprs.names(lemma).stream()
                        .allMatch(name ->
                                tracked.contains(name) || executor.constants().containsKey(name)))
                .map(lemma -> executor.test(lemma, Path.from(node.state())))
                .toList());
    }
}
