package org.doobsynth.engine.recheck;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Domain;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Parameter;
import org.doobsynth.engine.ir.Variable;
import org.doobsynth.engine.recurrence.Vocabulary;
import org.doobsynth.engine.symja.Terms;

/**
 * The names of one second check. A value mentions only parameters and fresh names, which no program can spell, so a
 * variable's id is free to stand for that variable in a certificate.
 */
final class Names {
    private static final char MARK = '\'';

    private final Vocabulary vocabulary;
    private final Map<String, Domain> domains = new HashMap<>();
    private final Map<String, Symbol.Role> roles = new HashMap<>();
    private final Map<String, Expr> start = new HashMap<>();
    private final Map<List<Object>, Expr.Name> samples = new HashMap<>();

    Names(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        for (Parameter parameter : vocabulary.program().parameters()) {
            domains.put(parameter.name(), parameter.domain());
            start.put(parameter.name(), new Expr.Name(parameter.name()));
        }
        for (Variable variable : vocabulary.program().variables()) {
            domains.put(variable.id(), variable.domain());
            start.put(variable.id(), fresh(variable.id(), variable.domain(), Symbol.Role.UNSET));
        }
        start.put(Expr.TIME.id(), Expr.number(0));
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    /** The state in which the program starts. It holds the parameters too. */
    Map<String, Expr> start() {
        return start;
    }

    /** Any value of a variable. */
    Expr.Name fresh(String variable) {
        return fresh(variable, domains.getOrDefault(variable, Domain.INTEGER), Symbol.Role.VARIABLE);
    }

    /** The name of a sample. One that is drawn in the same circumstances has the same, so that work can be shared. */
    Expr.Name sample(String variable, Domain domain, List<Object> circumstances) {
        return samples.computeIfAbsent(
                List.of(variable, domain, circumstances), key -> fresh(variable, domain, Symbol.Role.SAMPLE));
    }

    /** Whether none of the names is a variable of the program. */
    boolean areConstants(Set<String> ids) {
        return ids.stream()
                .allMatch(id -> roles.containsKey(id) || vocabulary.parameters().containsKey(id));
    }

    private Expr.Name fresh(String variable, Domain domain, Symbol.Role role) {
        String id = Variable.display(variable) + MARK + roles.size();
        domains.put(id, domain);
        roles.put(id, role);
        return new Expr.Name(id);
    }

    /** A name as the user knows it. */
    static String shown(String id) {
        return id.replaceAll(MARK + "\\d+", "");
    }

    /** What is not declared is {@code t} or the index of a series. */
    boolean isInteger(String id) {
        return domains.get(id) != Domain.REAL;
    }

    /** The name as the prover and the solver know it. */
    Fraction symbol(String id) {
        Fraction parameter = vocabulary.parameters().get(id);
        return parameter != null
                ? parameter
                : Symbol.named(roles.getOrDefault(id, Symbol.Role.AUXILIARY), id, "recheck", isInteger(id))
                        .value();
    }

    /** A formula from outside, folded, and with indices that no value can mention. */
    static Expr adopt(Expr expr) {
        return Terms.fold(renamed(expr, 0));
    }

    private static Expr renamed(Expr expr, int depth) {
        if (expr instanceof Expr.Series series) {
            Expr.Name index = new Expr.Name("#k" + depth);
            return new Expr.Series(
                    series.fold(),
                    Exprs.substitute(renamed(series.term(), depth + 1), Map.of(series.index(), index)),
                    index.id(),
                    renamed(series.from(), depth),
                    renamed(series.to(), depth));
        }
        return Exprs.mapChildren(expr, part -> renamed(part, depth));
    }
}
