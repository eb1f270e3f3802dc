package org.doobsynth.engine.recheck;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Setting;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.chart.Entry;
import org.doobsynth.engine.chart.Zones;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.logic.Conditions;
import org.doobsynth.engine.logic.Display;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Meaning;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.smt.Known;
import org.doobsynth.engine.smt.Prover;
import org.doobsynth.engine.summary.Summaries;

/** A {@link Visit} in the solver's terms. */
final class Translation {
    private final Names names;
    private final Set<String> changing;
    private final Setting setting;
    private final Entry entry;

    Translation(Visit visit, Names names, Summaries summaries, Prover prover) {
        this.names = names;
        this.changing = Visit.changing(visit.loop());
        Meaning constants = new Meaning(names::symbol);
        this.setting = Setting.of(new Known(prover, Formula.TRUE).and(constants.condition(Expr.all(visit.facts()))));
        Set<String> needed = new TreeSet<>(
                summaries.needed(visit.loop(), Expectation.union(visit.needed(), Set.of(Expr.TIME.id()))));
        Map<String, Fraction> values = new TreeMap<>(names.vocabulary().parameters());
        visit.entry().forEach((name, value) -> {
            if (needed.contains(name)) {
                values.put(name, plain(constants.number(value)));
            }
        });
        this.entry = new Entry(
                visit.loop(),
                new TreeMap<>(setting.values(values)),
                needed,
                "R" + visit.loop().number());
    }

    /** The one formula that a function has here. If that depends on the parameters, this throws a split. */
    Fraction plain(Piecewise function) {
        return function.flatMap((when, value) -> Piecewise.of(when.map(this::decided), value))
                .plain()
                .orElseThrow(() -> new Unsolved("a formula is defined by cases"));
    }

    private Formula decided(Formula.Atom atom) {
        return !Split.isOnParameters(atom) ? atom : Split.decide(atom, known()) ? Formula.TRUE : Formula.FALSE;
    }

    Entry entry() {
        return entry;
    }

    Known known() {
        return setting.known();
    }

    /** The meaning of a certificate's formulas, where some variables have the given values. */
    Meaning meaning(Map<String, Fraction> fixed) {
        return new Meaning(id -> fixed.getOrDefault(
                id,
                changing.contains(id)
                        ? names.vocabulary().variable(id, entry.scope()).value()
                        : entry.values().getOrDefault(id, names.symbol(id).substitute(setting.solved()))));
    }

    static Expr expr(Fraction value) {
        return Names.adopt(Display.unfactored(value));
    }

    static Expr expr(Formula formula) {
        return Names.adopt(Conditions.of(formula));
    }

    /** The program's own variables among those that a node fixes. */
    static Map<String, Expr> control(Node node, Zones zones) {
        Map<String, Expr> control = new HashMap<>();
        node.control().forEach((variable, value) -> control.put(variable, new Expr.Literal(value)));
        zones.variables().forEach(control::remove);
        return control;
    }
}
