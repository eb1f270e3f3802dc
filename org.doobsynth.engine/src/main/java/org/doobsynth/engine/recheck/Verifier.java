package org.doobsynth.engine.recheck;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.chart.Lemmas;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.symja.Terms;

/** Takes means across loops, each by a certificate that it asks for and verifies. */
final class Verifier {
    private static final int MOST_SPLITS = 12;

    private final Oracle oracle;
    private final Premises premises;
    private final Lemmas lemmas;
    private final Map<List<Object>, Pieces> means = new HashMap<>();
    private final Map<Visit, Outline> outlines = new HashMap<>();

    /** A function of a loop's variables, the visit in which it is wanted, and what is known there. */
    record Question(Visit visit, Pieces target, Facts facts) {}

    Verifier(Oracle oracle, Premises premises, Lemmas lemmas) {
        this.oracle = oracle;
        this.premises = premises;
        this.lemmas = lemmas;
    }

    Oracle oracle() {
        return oracle;
    }

    Premises premises() {
        return premises;
    }

    Iteration iteration(Question question, Outline outline) {
        return new Iteration(question.visit(), outline, lemmas, question.facts());
    }

    Expectation exact() {
        return crossing(question -> mean(question, Expr.Relation.EQUAL));
    }

    /** Means are monotone, so a bound at each loop gives a bound on the whole. */
    Expectation upper() {
        return crossing(question -> mean(question, Expr.Relation.AT_MOST));
    }

    /** Runs statements, and has the given function say what each loop makes of the mean of what follows it. */
    Expectation crossing(Function<Question, Pieces> across) {
        return crossing(across, true);
    }

    /** The same for a loop that is cut short, after which its exit facts need not hold. */
    Expectation cutting(Function<Question, Pieces> across) {
        return crossing(across, false);
    }

    private Expectation crossing(Function<Question, Pieces> across, boolean exits) {
        return new Expectation((loop, state, facts, after) -> byCases(facts, 0, there -> {
            Pieces target = target(new Visit(loop, state, after.reads(), there.conditions()), there, after, exits);
            Set<String> changing = Visit.changing(loop);
            return target.cells(there, comparison -> Collections.disjoint(Exprs.names(comparison), changing)).stream()
                    .map(cell -> byCases(
                                    cell.facts(),
                                    0,
                                    within -> across.apply(new Question(
                                            new Visit(
                                                    loop,
                                                    state,
                                                    needed(cell.function(), changing),
                                                    within.conditions()),
                                            cell.function(),
                                            within)))
                            .where(cell.sides()))
                    .reduce(Pieces.ZERO, Pieces::plus);
        }));
    }

    /** The mean of what follows a loop, as a function of its exit state. After a lone loop that seldom needs facts. */
    private Pieces target(Visit visit, Facts facts, Continuation after, boolean exits) {
        Map<String, Expr> exit = Iteration.anywhere(visit, facts.names());
        Function<Expr, Pieces> given = known -> known.equals(Expr.FALSE)
                ? Pieces.ZERO
                : Iteration.general(after.at(exit, facts.and(known)), visit, exit);
        if (!exits) {
            return given.apply(Expr.TRUE);
        }
        boolean lone = facts.names().vocabulary().program().loops().size() == 1;
        return (lone ? Unsolved.attempt(() -> given.apply(Expr.TRUE)) : Optional.<Pieces>empty())
                .orElseGet(() -> given.apply(Terms.at(
                        outline(new Question(visit, Pieces.ZERO, facts)).atExit(), exit)));
    }

    private static Set<String> needed(Pieces target, Set<String> changing) {
        return Exprs.names(target.expr()).stream().filter(changing::contains).collect(Collectors.toSet());
    }

    private static Pieces byCases(Facts facts, int depth, Function<Facts, Pieces> work) {
        try {
            return work.apply(facts);
        } catch (Oracle.Depends depends) {
            Expr condition = depends.condition();
            if (depth >= MOST_SPLITS || !facts.names().areConstants(Exprs.names(condition))) {
                throw new Unsolved("it depends on whether " + Names.shown(Printer.text(condition)));
            }
            return Fork.branch(
                    facts,
                    condition,
                    there -> byCases(there.and(condition), depth + 1, work),
                    there -> byCases(there.and(Terms.not(condition)), depth + 1, work));
        }
    }

    /** An outline whose invariants and exit facts are proved. */
    Outline outline(Question question) {
        Outline outline = outlines.get(question.visit());
        if (outline == null) {
            outline = oracle.outline(question.visit());
            requireInductive(iteration(question, outline));
            outlines.put(question.visit(), outline);
        }
        return outline;
    }

    private void requireInductive(Iteration iteration) {
        iteration.onEntry(position -> Pieces.ZERO);
        Continuation next = iteration.next(position -> Pieces.ZERO, Pieces.ZERO, Expr.Relation.EQUAL, exact());
        iteration.places().forEach(place -> next.at(place.state(), place.facts()));
    }

    Pieces mean(Question question, Expr.Relation relation) {
        if (question.target().equals(Pieces.ZERO)) {
            return Pieces.ZERO;
        }
        List<Object> key = List.of(question.visit(), question.target(), relation);
        Pieces mean = means.get(key);
        if (mean == null) {
            boolean bound = relation != Expr.Relation.EQUAL;
            Certificate certificate =
                    oracle.certificate(question.visit(), question.target().expr(), bound);
            verify(question, certificate, relation);
            mean = Pieces.of(certificate.value());
            means.put(key, mean);
        }
        return mean;
    }

    private void verify(Question question, Certificate certificate, Expr.Relation relation) {
        Iteration iteration = iteration(question, certificate.outline());
        String martingale = "the martingale of " + iteration.where();
        requireDrift(iteration, question.target(), relation, martingale);
        Pieces value = Pieces.of(certificate.value());
        requireDefined(value, question.facts(), "the value of " + martingale);
        Difference.require(
                question.facts(),
                iteration.onEntry(iteration::formula).minus(value),
                relation,
                () -> martingale + " has the stated value on entry");
        if (!premises.hold(question.visit(), certificate, question.target().expr())) {
            String failure = "the premises of the rule \"" + certificate.rule().title() + "\" do not follow for "
                    + martingale + " from its invariants and variant";
            // For a bound the solver stopped a process that differs from this one at exit.
            throw relation == Expr.Relation.EQUAL ? new Disagreement(failure) : new Unsolved(failure);
        }
    }

    /** The process that has the outline's formulas, and is the target at exit, has no drift or none upwards. */
    void requireDrift(Iteration iteration, Pieces target, Expr.Relation relation, String process) {
        Continuation next = iteration.next(iteration::formula, target, relation, exact());
        List<Iteration.Place> places = iteration.places();
        places.forEach(
                place -> requireDefined(iteration.formula(place.position()).at(place.state()), place.facts(), process));
        for (Iteration.Place place : places) {
            Difference.require(
                    place.facts(),
                    next.at(place.state(), place.facts())
                            .minus(iteration.formula(place.position()).at(place.state())),
                    relation,
                    () -> process
                            + (relation == Expr.Relation.EQUAL
                                    ? " has no drift, and equals the query at exit"
                                    : " drifts the right way, and bounds the query at exit"));
        }
    }

    static void requireDefined(Pieces function, Facts facts, String what) {
        Exprs.conjuncts(function.defined()).stream()
                .distinct()
                .forEach(condition -> facts.require(condition, () -> what + " never divides by zero"));
    }
}
