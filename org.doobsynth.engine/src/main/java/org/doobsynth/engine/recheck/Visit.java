package org.doobsynth.engine.recheck;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.doobsynth.engine.flow.Requirement;
import org.doobsynth.engine.flow.Slice;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;

/**
 * A loop at a test of its guard that succeeds.
 *
 * @param entry the values of the parameters, and of the variables that the loop or what follows it reads
 * @param needed the variables that matter when it exits
 * @param facts what is known of the names in those values
 */
public record Visit(Statement.While loop, Map<String, Expr> entry, Set<String> needed, List<Expr> facts) {
    public Visit {
        entry = Map.copyOf(entry);
        needed = Set.copyOf(needed);
        facts = List.copyOf(facts);
    }

    /** The variables that the loop may change. */
    static Set<String> changing(Statement.While loop) {
        Set<String> changing = new TreeSet<>(Slice.assigned(loop.body()));
        changing.add(Expr.TIME.id());
        return changing;
    }

    /** Every name in the steps of a block and the claims of its loops, and the time. */
    static Set<String> mentioned(List<Statement> block) {
        Set<String> names = Expectation.union(Slice.assigned(block), Set.of(Expr.TIME.id()));
        Program.flatten(block)
                .filter(statement -> !(statement instanceof Statement.Query || statement instanceof Statement.Assert))
                .flatMap(statement -> statement instanceof Statement.While inner
                        ? Stream.concat(
                                Stream.of(inner.guard()),
                                inner.claims().stream().map(Claim::expr))
                        : Requirement.operands(statement).stream())
                .forEach(expr -> names.addAll(Exprs.names(expr)));
        return names;
    }
}
