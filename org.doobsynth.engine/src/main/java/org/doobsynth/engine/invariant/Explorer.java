package org.doobsynth.engine.invariant;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.recurrence.Path;

/**
 * Enumerates the control states. Every variable starts as a control variable; one that takes too many values, or a
 * symbolic one, becomes data, and the enumeration starts again.
 */
public final class Explorer {
    private static final int MOST_BITS = 64;

    private final Flow flow;
    private final Grain grain;
    private final Set<String> data = new HashSet<>();
    private final Map<List<Object>, Node> nodes = new LinkedHashMap<>();
    private final Map<String, Set<Rational>> values = new TreeMap<>();
    private final Map<List<Object>, List<String>> variables = new HashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Deque<Node> open = new ArrayDeque<>();

    private Explorer(Flow flow, Grain grain) {
        this.flow = flow;
        this.grain = grain;
        if (grain.mostValues(true) == 0 || !flow.vocabulary().isTimed()) {
            data.add(Expr.TIME.id());
        }
    }

    public static Graph explore(Flow flow, Grain grain) {
        Explorer explorer = new Explorer(flow, grain);
        while (!explorer.attempt()) {
            flow.executor().known().budget().check();
        }
        return new Graph(List.copyOf(explorer.nodes.values()), explorer.edges);
    }

    private boolean attempt() {
        nodes.clear();
        values.clear();
        edges.clear();
        open.clear();
        boolean stable = follow(Optional.empty(), flow.start());
        while (stable && !open.isEmpty()) {
            Node node = open.removeFirst();
            stable = follow(Optional.of(node), flow.from(node));
        }
        return stable;
    }

    private boolean follow(Optional<Node> from, List<Flow.Arrival> arrivals) {
        int demoted = data.size();
        for (Flow.Arrival arrival : arrivals) {
            Formula guard = flow.executor().test(arrival.loop().guard(), arrival.path());
            if (from.isPresent() && !guard.atoms().isEmpty() && !rulesOut(arrival.path(), guard)) {
                demoteOpenEnded(arrival.loop().guard(), arrival.path());
            }
            link(from, arrival, true, guard);
            link(from, arrival, false, guard.not());
        }
        if (data.size() == demoted && nodes.size() > grain.mostStates()) {
            data.add(Collections.max(values.entrySet(), Comparator.comparingInt(entry -> entry.getValue()
                            .size()))
                    .getKey());
        }
        return data.size() == demoted;
    }

    /** A counter that is compared with something symbolic has no last value. */
    private void demoteOpenEnded(Expr condition, Path path) {
        if (condition instanceof Expr.Logic || condition instanceof Expr.Not) {
            Exprs.children(condition).forEach(part -> demoteOpenEnded(part, path));
        } else if (Exprs.names(condition).stream()
                .anyMatch(name -> !flow.executor().value(name, path).isNumber())) {
            Exprs.names(condition).stream().filter(flow.vocabulary()::isCounter).forEach(data::add);
        }
    }

    private void link(Optional<Node> from, Flow.Arrival arrival, boolean running, Formula test) {
        if (rulesOut(arrival.path(), test)) {
            return;
        }
        Statement.While loop = arrival.loop();
        SortedMap<String, Rational> control = new TreeMap<>();
        SortedMap<String, Symbol> symbols = new TreeMap<>();
        Map<Symbol, Fraction> update = new HashMap<>();
        for (String variable : variables(loop, running)) {
            Fraction value = flow.executor().value(variable, arrival.path());
            if (isControl(variable, value, loop, running)) {
                control.put(variable, value.number());
            } else {
                symbols.put(variable, flow.symbol(variable));
                update.put(flow.symbol(variable), value);
            }
        }
        Node to = nodes.computeIfAbsent(List.of(loop.number(), running, control.toString()), key -> {
            open.addLast(new Node(nodes.size(), loop, running, control, symbols));
            return open.getLast();
        });
        edges.add(new Edge(from, to, arrival.path(), test, update));
    }

    private static boolean rulesOut(Path path, Formula test) {
        return test.and(path.condition()).isFalse()
                || (!test.isTrue()
                        && path.condition().conjuncts().containsAll(test.not().conjuncts()));
    }

    private List<String> variables(Statement.While loop, boolean running) {
        return variables.computeIfAbsent(
                List.of(loop.number(), running),
                key -> flow.variables(loop, running).stream().sorted().toList());
    }

    private boolean isControl(String variable, Fraction value, Statement.While loop, boolean running) {
        if (data.contains(variable)
                || (!running
                        && (!value.isNumber() || !flow.variables(loop, true).contains(variable)))) {
            return false;
        }
        boolean counter = flow.vocabulary().isCounter(variable);
        boolean steers = Exprs.names(loop.guard()).contains(variable) || grain != Grain.FINE;
        int most = (steers ? grain : Grain.MEDIUM).mostValues(counter);
        if (value.isNumber() && value.number().bitLength() <= MOST_BITS) {
            Set<Rational> seen = values.computeIfAbsent(variable, key -> new HashSet<>());
            seen.add(value.number());
            if (seen.size() <= most) {
                return true;
            }
        }
        data.add(variable);
        return false;
    }
}
