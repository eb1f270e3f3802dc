package org.doobsynth.engine.recheck;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.chart.Lemmas;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.symja.Terms;

/**
 * One iteration from each state of an {@link Outline}. Wherever a run lands, it is proved to meet the invariant of that
 * place, so a mean taken here from the entry and from every state also shows the invariants to be inductive.
 */
final class Iteration {
    private final Visit visit;
    private final Outline outline;
    private final Lemmas lemmas;
    private final Facts facts;
    private final Map<String, Expr> anywhere;
    private final Set<String> controlling;
    private final Map<Map<String, Expr>, List<Integer>> byControl = new HashMap<>();

    /** A state of the outline by its position, the values of the variables in it, and all that is known there. */
    record Place(int position, Map<String, Expr> state, Facts facts) {}

    Iteration(Visit visit, Outline outline, Lemmas lemmas, Facts facts) {
        this.visit = visit;
        this.outline = outline;
        this.lemmas = lemmas;
        this.facts = facts;
        this.anywhere = anywhere(visit, facts.names());
        this.controlling = outline.states().stream()
                .flatMap(state -> state.control().keySet().stream())
                .collect(Collectors.toSet());
        for (int i = 0; i < outline.states().size(); i++) {
            byControl
                    .computeIfAbsent(outline.states().get(i).control(), key -> new ArrayList<>())
                    .add(i);
        }
    }

    /** The entry, with a fresh name for each variable that the loop changes. */
    static Map<String, Expr> anywhere(Visit visit, Names names) {
        Map<String, Expr> state = new HashMap<>(visit.entry());
        Visit.changing(visit.loop()).forEach(variable -> state.put(variable, names.fresh(variable)));
        return state;
    }

    /** A function of those fresh names, as one of the variables. */
    static Pieces general(Pieces function, Visit visit, Map<String, Expr> anywhere) {
        Map<String, Expr> back = new HashMap<>();
        Visit.changing(visit.loop())
                .forEach(variable -> back.put(
                        ((Expr.Name) Objects.requireNonNull(anywhere.get(variable))).id(), new Expr.Name(variable)));
        return function.at(back);
    }

    Pieces general(Pieces function) {
        return general(function, visit, anywhere);
    }

    String where() {
        return "the loop on line " + visit.loop().span().line();
    }

    List<Place> places() {
        List<Place> places = new ArrayList<>();
        for (Outline.State own : outline.states()) {
            Map<String, Expr> state = new HashMap<>(anywhere);
            state.putAll(own.control());
            Expr known = Terms.and(
                    Terms.and(own.invariant(), own.zone()),
                    Names.adopt(visit.loop().guard()));
            places.add(new Place(places.size(), state, facts.and(Terms.at(known, state))));
        }
        return places;
    }

    /** The recorded formula of the state at a position. */
    Pieces formula(int position) {
        return Pieces.of(outline.states().get(position).formula());
    }

    Pieces onEntry(IntFunction<Pieces> formulas) {
        return running(visit.entry(), facts.and(assumed(true, visit.entry())), formulas, "holds on entry");
    }

    /**
     * The mean after one iteration of a process that has the formulas while the loop runs, and is the target at exit.
     * With the relation {@code AT_MOST} the result is only no less than that.
     */
    Continuation next(IntFunction<Pieces> formulas, Pieces target, Expr.Relation relation, Expectation expectation) {
        Set<String> reads = anywhere.keySet();
        Continuation landing = new Continuation(
                reads,
                (state, before) -> Fork.each(
                        List.of(Terms.at(Names.adopt(visit.loop().guard()), state)),
                        before,
                        (guard, there) -> land(guard.get(0), state, there, formulas, target, relation)));
        return expectation.iteration(visit.loop(), landing);
    }

    private Pieces land(
            Expr guard,
            Map<String, Expr> state,
            Facts before,
            IntFunction<Pieces> formulas,
            Pieces target,
            Expr.Relation relation) {
        Supplier<Pieces> onward =
                () -> running(state, before.and(guard).and(assumed(true, state)), formulas, "is inductive");
        if (!before.allows(Terms.not(guard))) {
            return onward.get();
        }
        Facts ended = before.and(Terms.not(guard)).and(assumed(false, state));
        ended.require(Terms.at(outline.atExit(), state), () -> "the exit facts of " + where() + " hold");
        Pieces atExit = target.at(state);
        if (!before.allows(guard)) {
            return atExit;
        }
        // A formula that meets the target at exit is carried across the guard, so no sample has to be cut there.
        Pieces goingOn = onward.get();
        boolean carried = Unsolved.attempt(() -> goingOn.isDefined(ended)
                        && Difference.doubt(ended, atExit.minus(goingOn), relation)
                                .isEmpty())
                .orElse(false);
        return carried ? goingOn : goingOn.where(List.of(guard)).plus(atExit.where(List.of(Terms.not(guard))));
    }

    private Expr assumed(boolean running, Map<String, Expr> state) {
        return Terms.at(Names.adopt(Expr.all(lemmas.at(visit.loop(), running))), state);
    }

    private Pieces running(Map<String, Expr> state, Facts there, IntFunction<Pieces> formulas, String claim) {
        Map<String, Expr> control = new HashMap<>(state);
        control.keySet().retainAll(controlling);
        List<Integer> candidates = control.values().stream().allMatch(Expr.Literal.class::isInstance)
                ? byControl.getOrDefault(control, List.of())
                : IntStream.range(0, outline.states().size()).boxed().toList();
        return firstOf(candidates, state, there, formulas, () -> "the invariant of " + where() + " " + claim);
    }

    private Pieces firstOf(
            List<Integer> candidates,
            Map<String, Expr> state,
            Facts there,
            IntFunction<Pieces> formulas,
            Supplier<String> claim) {
        if (candidates.isEmpty()) {
            there.require(Expr.FALSE, claim);
            return Pieces.ZERO;
        }
        Outline.State first = outline.states().get(candidates.get(0));
        Expr within = first.control().entrySet().stream()
                .map(fixed -> Terms.compare(new Expr.Name(fixed.getKey()), Expr.Relation.EQUAL, fixed.getValue()))
                .reduce(first.zone(), Terms::and);
        return Fork.branch(
                there,
                Terms.at(within, state),
                inside -> {
                    inside.require(Terms.at(first.invariant(), state), claim);
                    return formulas.apply(candidates.get(0)).at(state);
                },
                outside -> firstOf(candidates.subList(1, candidates.size()), state, outside, formulas, claim));
    }
}
