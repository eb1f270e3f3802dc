package org.doobsynth.engine.flow;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.ir.Variable;

/** Finds the variables that add to their own value. They tend to take many values, so they are best kept symbolic. */
public final class Counters {
    private Counters() {}

    public static Set<String> of(Program program) {
        Map<String, String> bases = new HashMap<>();
        program.variables()
                .forEach(
                        v -> bases.put(v.id(), v.past().map(Variable.Past::base).orElse(v.id())));
        Set<String> counters = new HashSet<>();
        Program.flatten(program.body()).forEach(statement -> {
            if (statement instanceof Statement.Assign assign) {
                for (int i = 0; i < assign.targets().size(); i++) {
                    String target = assign.targets().get(i);
                    if (adds(assign.values().get(i), name -> target.equals(bases.get(name)))) {
                        counters.add(target);
                    }
                }
            }
        });
        return counters;
    }

    private static boolean adds(Expr value, Predicate<String> self) {
        if (!(value instanceof Expr.Arithmetic sum) || Printer.level(sum) != Printer.Level.SUM) {
            return false;
        }
        List<Expr> added = sum.operator() == Expr.Operator.ADD ? List.of(sum.left(), sum.right()) : List.of(sum.left());
        return added.stream()
                .anyMatch(term -> (term instanceof Expr.Name name && self.test(name.id())) || adds(term, self));
    }
}
