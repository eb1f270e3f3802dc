package org.doobsynth.engine.recurrence;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.flow.Counters;
import org.doobsynth.engine.ir.Domain;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Parameter;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Meaning;

/** The symbols of one program. */
public final class Vocabulary {
    private final Program program;
    private final Map<String, Fraction> parameters = new LinkedHashMap<>();
    private final Set<String> reals = new HashSet<>();
    private final Set<String> counters;
    private final IdentityHashMap<Statement, Integer> numbers = new IdentityHashMap<>();
    private final Map<List<String>, Symbol> variables = new HashMap<>();

    public Vocabulary(Program program) {
        this.program = program;
        this.counters = Counters.of(program);
        for (Parameter parameter : program.parameters()) {
            boolean integer = parameter.domain() == Domain.INTEGER;
            parameters.put(
                    parameter.name(),
                    Symbol.named(Symbol.Role.PARAMETER, parameter.name(), "", integer)
                            .value());
        }
        program.variables().stream().filter(v -> v.domain() == Domain.REAL).forEach(v -> reals.add(v.id()));
    }

    public Program program() {
        return program;
    }

    public Map<String, Fraction> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    /** Whether some guard reads {@code t}, which then steers like any other counter. */
    public boolean isTimed() {
        return program.loops().stream()
                .anyMatch(loop -> Exprs.names(loop.guard()).contains(Expr.TIME.id()));
    }

    public boolean isCounter(String variable) {
        return counters.contains(variable) || variable.equals(Expr.TIME.id());
    }

    /** A variable's value at some test of a guard. The scope tells one loop's symbols from another's. */
    public Symbol variable(String id, String scope) {
        return variables.computeIfAbsent(
                List.of(id, scope), key -> Symbol.named(Symbol.Role.VARIABLE, id, scope, !reals.contains(id)));
    }

    Symbol sample(Statement.Sample statement, String scope, boolean integer) {
        int number = numbers.computeIfAbsent(statement, key -> numbers.size());
        return Symbol.named(Symbol.Role.SAMPLE, statement.targets().get(0), scope + "#" + number, integer);
    }

    /** The meaning of expressions in a state. Names that the state lacks are looked up among the constants. */
    public Meaning meaning(Map<String, Fraction> state, Map<String, Fraction> constants) {
        return new Meaning(id -> lookUp(id, state, constants));
    }

    /** The meaning of expressions in which every variable stands for itself. */
    public Meaning generic() {
        return new Meaning(id -> parameters.containsKey(id)
                ? parameters.get(id)
                : variable(id, "").value());
    }

    public Fraction lookUp(String id, Map<String, Fraction> state, Map<String, Fraction> constants) {
        Fraction value = state.get(id);
        value = value != null ? value : constants.get(id);
        return value != null
                ? value
                : Symbol.named(Symbol.Role.UNSET, id, "", !reals.contains(id)).value();
    }
}
