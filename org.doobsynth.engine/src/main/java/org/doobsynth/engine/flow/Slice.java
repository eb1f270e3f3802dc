package org.doobsynth.engine.flow;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;

/**
 * The variables that matter at each statement, given those that matter at the end. Every loop matters, since it
 * may not end.
 */
public final class Slice {
    private final IdentityHashMap<Statement, Set<String>> after = new IdentityHashMap<>();
    private final IdentityHashMap<Statement, Boolean> relevant = new IdentityHashMap<>();
    private final IdentityHashMap<Statement, Set<String>> running = new IdentityHashMap<>();
    private final IdentityHashMap<Statement, Set<String>> head = new IdentityHashMap<>();
    private final Observed observed;

    /** What is read besides the end state. */
    public interface Observed {
        Observed NOTHING = new Observed() {};

        /** The names read just before a statement; for a loop, at every test of its guard. */
        default Set<String> before(Statement statement) {
            return Set.of();
        }

        /** The names read when a loop exits. */
        default Set<String> atExit(Statement.While loop) {
            return Set.of();
        }
    }

    public Slice(List<Statement> block, Set<String> atEnd, Observed observed) {
        this.observed = observed;
        before(block, atEnd);
    }

    public Observed observed() {
        return observed;
    }

    public boolean isRelevant(Statement statement) {
        return relevant.getOrDefault(statement, false);
    }

    public Set<String> after(Statement statement) {
        return after.getOrDefault(statement, Set.of());
    }

    /** What matters at a test of the guard, before its outcome is known. */
    public Set<String> atHead(Statement.While loop) {
        return head.getOrDefault(loop, Set.of());
    }

    /** What matters at a test of the guard that succeeds. */
    public Set<String> whileRunning(Statement.While loop) {
        return running.getOrDefault(loop, Set.of());
    }

    /** The variables that a block may set. */
    public static Set<String> assigned(List<Statement> block) {
        return Program.flatten(block)
                .flatMap(statement -> targets(statement).stream())
                .collect(Collectors.toSet());
    }

    private static List<String> targets(Statement statement) {
        if (statement instanceof Statement.Assign assign) {
            return assign.targets();
        }
        return statement instanceof Statement.Sample sample ? sample.targets() : List.of();
    }

    private Set<String> before(List<Statement> block, Set<String> atEnd) {
        Set<String> needed = atEnd;
        for (int i = block.size() - 1; i >= 0; i--) {
            Statement statement = block.get(i);
            after.put(statement, needed);
            needed = before(statement, needed);
        }
        return needed;
    }

    private Set<String> before(Statement statement, Set<String> later) {
        if (statement instanceof Statement.While loop) {
            return beforeLoop(loop, later);
        }
        Set<String> needed = new HashSet<>(later);
        List<Expr> read = Requirement.operands(statement);
        boolean matters;
        if (statement instanceof Statement.If branch) {
            matters = branches(branch.then(), branch.otherwise(), needed);
        } else if (statement instanceof Statement.Choice choice) {
            matters = branches(choice.left(), choice.right(), needed);
        } else {
            matters = needed.removeAll(Set.copyOf(targets(statement)));
        }
        for (int i = 0; matters && i < read.size(); i++) {
            if (!(statement instanceof Statement.Assign assign)
                    || later.contains(assign.targets().get(i))) {
                needed.addAll(Exprs.names(read.get(i)));
            }
        }
        needed.addAll(observed.before(statement));
        relevant.put(statement, matters);
        return needed;
    }

    private boolean branches(List<Statement> left, List<Statement> right, Set<String> needed) {
        Set<String> later = Set.copyOf(needed);
        needed.clear();
        needed.addAll(before(left, later));
        needed.addAll(before(right, later));
        return Stream.concat(left.stream(), right.stream())
                .anyMatch(statement ->
                        isRelevant(statement) || !observed.before(statement).isEmpty());
    }

    private Set<String> beforeLoop(Statement.While loop, Set<String> later) {
        Set<String> tested = new HashSet<>(Exprs.names(loop.guard()));
        tested.addAll(observed.before(loop));
        Set<String> atHead = new HashSet<>(later);
        atHead.addAll(tested);
        atHead.addAll(observed.atExit(loop));
        Set<String> entering = before(loop.body(), Set.copyOf(atHead));
        while (atHead.addAll(entering)) {
            entering = before(loop.body(), Set.copyOf(atHead));
        }
        tested.addAll(entering);
        running.put(loop, tested);
        head.put(loop, atHead);
        relevant.put(loop, true);
        return loop.unguarded() ? entering : atHead;
    }
}
