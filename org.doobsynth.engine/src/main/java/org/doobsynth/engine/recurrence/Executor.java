package org.doobsynth.engine.recurrence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Limits;
import org.doobsynth.engine.flow.Slice;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.ir.Domain;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Atoms;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Meaning;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.smt.Known;

/** Runs blocks on symbolic states. Only what the slice needs is computed, and paths that end alike are merged. */
public final class Executor {
    private static final int MOST_SYMBOLIC_MASSES = 12;

    private final Vocabulary vocabulary;
    private final Map<String, Fraction> constants;
    private final Slice slice;
    private final String scope;
    private final int listed;
    private final Known known;
    private final Visitor visitor;

    /** Decides what becomes of a path at a loop, and may watch the other statements. */
    public interface Visitor {
        /** The paths that go on past a loop, for a path that stands at the first test of its guard. */
        List<Path> loop(Statement.While loop, Path path, Executor executor);

        default void reach(Statement statement, Path path, Executor executor) {}
    }

    /**
     * @param constants the values of the names that the block does not set
     * @param scope tells this block's draws from those of other executions
     * @param listed a discrete sample with at most so many values gets a path for each
     */
    public Executor(
            Vocabulary vocabulary,
            Map<String, Fraction> constants,
            Slice slice,
            String scope,
            int listed,
            Known known,
            Visitor visitor) {
        this.vocabulary = vocabulary;
        this.constants = constants;
        this.slice = slice;
        this.scope = scope;
        this.listed = listed;
        this.known = known;
        this.visitor = visitor;
    }

    public Map<String, Fraction> constants() {
        return constants;
    }

    public Slice slice() {
        return slice;
    }

    public String scope() {
        return scope;
    }

    /** The symbol of a variable in this execution's scope. */
    public Symbol own(String variable) {
        return vocabulary.variable(variable, scope);
    }

    public Known known() {
        return known;
    }

    public Meaning meaning(Path path) {
        return vocabulary.meaning(path.state(), constants);
    }

    public Fraction value(String name, Path path) {
        return vocabulary.lookUp(name, path.state(), constants);
    }

    public Formula test(Expr condition, Path path) {
        return known.simplify(Atoms.linearised(meaning(path).condition(condition)));
    }

    /** Counts an iteration, and runs the body. */
    public List<Path> iterate(Statement.While loop, List<Path> paths) {
        return run(loop.body(), paths.stream().map(Executor::counted).toList());
    }

    private static Path counted(Path path) {
        Fraction time = path.state().get(Expr.TIME.id());
        return time == null ? path : path.setting(Map.of(Expr.TIME.id(), time.plus(1)));
    }

    public List<Path> run(List<Statement> block, List<Path> start) {
        List<Path> paths = start;
        int at = 0;
        while (at < block.size()) {
            int end = at;
            while (end < block.size() && block.get(end) instanceof Statement.Assign) {
                end++;
            }
            List<Statement> stretch = block.subList(at, Math.max(end, at + 1));
            List<Path> next = new ArrayList<>();
            for (Path path : paths) {
                known.budget().check();
                next.addAll(end > at ? assign(stretch, path) : step(stretch.get(0), path));
                if (next.size() > 16 * Limits.PATHS) {
                    throw Merging.tooManyPaths();
                }
            }
            at += stretch.size();
            paths = Merging.merge(next, slice.after(block.get(at - 1)), known);
        }
        return paths;
    }

    /** A stretch of assignments shares one copy of the state, until a value is defined by cases. */
    private List<Path> assign(List<Statement> stretch, Path start) {
        Map<String, Fraction> state = new HashMap<>(start.state());
        Path path = start.with(state);
        for (int at = 0; at < stretch.size(); at++) {
            Statement.Assign assign = (Statement.Assign) stretch.get(at);
            visitor.reach(assign, path, this);
            if (!slice.isRelevant(assign)) {
                continue;
            }
            List<Map.Entry<Formula, Map<String, Fraction>>> cases =
                    cases(assign, assign.targets(), assign.values(), path);
            if (cases.size() != 1 || !cases.get(0).getKey().isTrue()) {
                List<Statement> rest = stretch.subList(at + 1, stretch.size());
                return cases.stream()
                        .flatMap(
                                one -> assign(rest, path.setting(one.getValue()).where(one.getKey())).stream())
                        .toList();
            }
            state.putAll(cases.get(0).getValue());
        }
        return List.of(path);
    }

    private List<Map.Entry<Formula, Map<String, Fraction>>> cases(
            Statement statement, List<String> targets, List<Expr> values, Path path) {
        List<String> needed = new ArrayList<>();
        List<Expr> computed = new ArrayList<>();
        for (int i = 0; i < targets.size(); i++) {
            if (slice.after(statement).contains(targets.get(i))) {
                needed.add(targets.get(i));
                computed.add(values.get(i));
            }
        }
        List<Map.Entry<Formula, Map<String, Fraction>>> cases = new ArrayList<>();
        for (Case one : evaluate(computed, path)) {
            Map<String, Fraction> update = new HashMap<>();
            for (int i = 0; i < needed.size(); i++) {
                update.put(needed.get(i), one.values().get(i));
            }
            cases.add(Map.entry(one.when(), update));
        }
        return cases;
    }

    private record Case(Formula when, List<Fraction> values) {}

    private List<Case> evaluate(List<Expr> exprs, Path path) {
        Meaning meaning = meaning(path);
        List<Case> cases = List.of(new Case(Formula.TRUE, new ArrayList<>()));
        for (Expr expr : exprs) {
            Piecewise value = meaning.number(expr).flatMap(Executor::unwrapped);
            Optional<Fraction> plain = value.plain();
            if (plain.isPresent()) {
                cases.forEach(one -> one.values().add(plain.get()));
                continue;
            }
            List<Case> split = new ArrayList<>();
            for (Case one : cases) {
                value.cases().forEach((when, there) -> {
                    Formula both = one.when().and(known.simplify(when));
                    if (!both.isFalse()) {
                        split.add(new Case(both, new ArrayList<>(one.values())));
                        split.get(split.size() - 1).values().add(there);
                    }
                });
            }
            if (split.size() > Limits.PATHS) {
                throw Merging.tooManyPaths();
            }
            cases = split;
        }
        return cases;
    }

    /** A remainder by a symbolic divisor is linear as long as it wraps round at most once, as on a cycle. */
    private static Piecewise unwrapped(Formula when, Fraction value) {
        for (Symbol symbol : value.isNumber() ? Set.<Symbol>of() : value.symbols()) {
            if (symbol.form() instanceof Symbol.Applied applied
                    && applied.operation() == Symbol.Operation.MODULO
                    && !applied.arguments().get(1).isNumber()) {
                Fraction divisor = applied.arguments().get(1);
                Piecewise cases = Piecewise.ZERO;
                List<Formula> near = new ArrayList<>();
                for (int turns = -1; turns <= 1; turns++) {
                    Fraction rest = applied.arguments().get(0).plus(divisor.times(Rational.of(turns)));
                    near.add(Formula.nonnegative(rest).and(Formula.less(rest, divisor)));
                    cases = cases.plus(Piecewise.of(near.get(turns + 1), value.substitute(symbol, rest)));
                }
                return cases.plus(Piecewise.of(Formula.any(near).not(), value)).where(when);
            }
        }
        return Piecewise.of(when, value);
    }

    private List<Path> step(Statement statement, Path path) {
        visitor.reach(statement, path, this);
        if (statement instanceof Statement.While loop) {
            List<Path> entering = loop.unguarded() ? iterate(loop, List.of(path)) : List.of(path);
            return entering.stream()
                    .flatMap(entry -> visitor.loop(loop, entry, this).stream())
                    .toList();
        } else if (!slice.isRelevant(statement)) {
            return List.of(path);
        }
        List<Path> ends = new ArrayList<>();
        if (statement instanceof Statement.If branch) {
            Formula test = test(branch.condition(), path);
            ends.addAll(run(branch.then(), feasible(path.where(test))));
            ends.addAll(run(branch.otherwise(), feasible(path.where(test.not()))));
        } else if (statement instanceof Statement.Choice choice) {
            for (Case one : evaluate(List.of(choice.probability()), path)) {
                Fraction left = one.values().get(0);
                ends.addAll(run(choice.left(), weighted(path.where(one.when()), left)));
                ends.addAll(run(choice.right(), weighted(path.where(one.when()), Fraction.ONE.minus(left))));
            }
        } else if (statement instanceof Statement.Sample sample) {
            sample.distribution().asTable().ifPresent(table -> ends.addAll(choose(sample, table, path)));
            if (sample.distribution() instanceof Distribution.Named law) {
                evaluate(law.arguments(), path)
                        .forEach(one -> ends.addAll(draw(sample, law.family(), one.values(), path.where(one.when()))));
            }
        }
        return ends;
    }

    private static List<Path> feasible(Path path) {
        return path.condition().isFalse() || path.chance().isFalse() ? List.of() : List.of(path);
    }

    private List<Path> weighted(Path path, Fraction probability) {
        return feasible(path.weighted(probability, known.simplify(Formula.positive(probability)), known));
    }

    private List<Path> choose(Statement.Sample sample, Distribution.Categorical table, Path path) {
        List<Path> ends = new ArrayList<>();
        for (Distribution.Outcome row : table.outcomes()) {
            for (Case weight : evaluate(List.of(row.probability()), path)) {
                for (Path chosen :
                        weighted(path.where(weight.when()), weight.values().get(0))) {
                    cases(sample, sample.targets(), row.values(), path)
                            .forEach(one -> ends.addAll(
                                    feasible(chosen.setting(one.getValue()).where(one.getKey()))));
                }
            }
        }
        return ends;
    }

    private List<Path> draw(Statement.Sample sample, Distribution.Family family, List<Fraction> arguments, Path path) {
        String target = sample.targets().get(0);
        Sample drawn =
                Sample.of(vocabulary.sample(sample, scope, family.domain() == Domain.INTEGER), family, arguments);
        Optional<Map<Fraction, Fraction>> masses = drawn.masses(
                drawn.last().isNumber() || family != Distribution.Family.BINOMIAL
                        ? listed
                        : Math.min(listed, MOST_SYMBOLIC_MASSES));
        if (masses.isEmpty()) {
            Path from = path.chance().isTrue()
                    ? path
                    : path.where(Poles.away(Moments.mean(drawn, drawn.value(), known), Set.of(), known, any -> true));
            return feasible(from.setting(Map.of(target, drawn.value())).drawing(drawn));
        }
        List<Path> ends = new ArrayList<>();
        masses.get().forEach((value, mass) -> ends.addAll(weighted(path.setting(Map.of(target, value)), mass)));
        return ends;
    }
}
