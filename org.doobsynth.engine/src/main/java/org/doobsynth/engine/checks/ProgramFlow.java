package org.doobsynth.engine.checks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.flow.Continuation;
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

/** The whole program as steps from one test of a guard to the next, following what some properties mention. */
final class ProgramFlow implements Flow, Executor.Visitor {
    private final Vocabulary vocabulary;
    private final Executor executor;
    private final Map<Integer, Continuation> exits;
    private final List<Arrival> parked = new ArrayList<>();
    private BiConsumer<Statement, Path> watcher = (statement, path) -> {};

    ProgramFlow(Vocabulary vocabulary, List<Property> properties, Grain grain, Known known) {
        this.vocabulary = vocabulary;
        this.exits = Continuation.exits(vocabulary.program());
        Slice slice = new Slice(vocabulary.program().body(), Set.of(), observing(properties));
        this.executor = new Executor(vocabulary, vocabulary.parameters(), slice, "", grain.listed(), known, this);
    }

    static Slice.Observed observing(List<Property> properties) {
        return new Slice.Observed() {
            @Override
            public Set<String> before(Statement statement) {
                return names(statement, false);
            }

            @Override
            public Set<String> atExit(Statement.While loop) {
                return names(loop, true);
            }

            private Set<String> names(Statement place, boolean atExit) {
                return properties.stream()
                        .filter(property ->
                                property.isAt(place) && atExit == (property.moment() == Property.Moment.EXIT))
                        .flatMap(property -> Exprs.names(property.condition()).stream())
                        .collect(Collectors.toSet());
            }
        };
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
        parked.clear();
        executor.run(vocabulary.program().body(), List.of(Path.from(Map.of(Expr.TIME.id(), Fraction.ZERO))));
        return List.copyOf(parked);
    }

    @Override
    public List<Arrival> from(Node node) {
        parked.clear();
        List<Path> here = List.of(Path.from(node.state()));
        Continuation next = node.running()
                ? Continuation.into(node.loop())
                : Objects.requireNonNull(exits.get(node.loop().number()));
        List<Path> ends = node.running() ? executor.iterate(node.loop(), here) : executor.run(next.statements(), here);
        next.enclosing().ifPresent(loop -> ends.forEach(end -> parked.add(new Arrival(loop, end))));
        return List.copyOf(parked);
    }

    /**
     * For each path from a node, or from the start, that reaches a property's statement: where the property fails on
     * it.
     */
    List<Formula> failures(Optional<Node> from, Property property) {
        List<Formula> failures = new ArrayList<>();
        watcher = (statement, path) -> {
            if (property.isAt(statement)) {
                failures.add(path.possible()
                        .and(executor.test(property.condition(), path).not()));
            }
        };
        try {
            from.ifPresentOrElse(this::from, this::start);
        } finally {
            watcher = (statement, path) -> {};
        }
        return failures;
    }

    @Override
    public Set<String> variables(Statement.While loop, boolean running) {
        Set<String> names = new HashSet<>(
                running ? executor.slice().whileRunning(loop) : executor.slice().atHead(loop));
        names.removeAll(vocabulary.parameters().keySet());
        return names;
    }

    @Override
    public Symbol symbol(String variable) {
        return vocabulary.variable(variable, "");
    }

    @Override
    public List<Path> loop(Statement.While loop, Path path, Executor unused) {
        parked.add(new Arrival(loop, path));
        return List.of();
    }

    @Override
    public void reach(Statement statement, Path path, Executor unused) {
        watcher.accept(statement, path);
    }
}
