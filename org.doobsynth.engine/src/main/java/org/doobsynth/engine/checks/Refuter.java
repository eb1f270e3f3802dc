package org.doobsynth.engine.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.doobsynth.engine.flow.Slice;
import org.doobsynth.engine.interpreter.Evaluator;
import org.doobsynth.engine.interpreter.Interpreter;
import org.doobsynth.engine.interpreter.Search;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.recurrence.Vocabulary;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Verdict;
import org.doobsynth.engine.smt.Known;

/** Looks for a run, at some allowed parameter values, on which a claim fails. */
public final class Refuter {
    /** The iterations of a first look at each point, and of a longer one. */
    private static final List<Integer> EFFORTS = List.of(60, 1_500);

    private static final int LONG_LOOKS = 3;

    private final Vocabulary vocabulary;
    private final Known known;
    private final Points points;

    public Refuter(Vocabulary vocabulary, Known known) {
        this.vocabulary = vocabulary;
        this.known = known;
        this.points = new Points(vocabulary, known);
    }

    /** The suspects are conditions under which a proof failed. Their solutions are tried first. */
    Optional<Verdict.Refuted> refute(Property property, List<Formula> suspects) {
        return search(property, suspects, new Search.Failure() {
            @Override
            public Optional<String> at(Interpreter.Test test, Interpreter interpreter) {
                Evaluator state = interpreter.at(test.state());
                boolean due = property.isAt(test.loop())
                        && (property.moment() == Property.Moment.EVERY_TEST
                                || !state.holds(test.loop().guard()));
                String reason = property.moment() == Property.Moment.EXIT
                        ? "it is false at the exit of this run"
                        : "it is false at the end of this run";
                return due && !state.holds(property.condition()) ? Optional.of(reason) : Optional.empty();
            }

            @Override
            public Optional<String> of(Interpreter.Fault fault) {
                boolean same = fault.requirement().condition().equals(property.condition())
                        && fault.requirement().span().equals(property.span());
                return same ? Optional.of("it is false when this run reaches the statement") : Optional.empty();
            }
        });
    }

    public Optional<Verdict.Refuted> refuteVariant(Claim variant, Statement.While loop) {
        Property watched = new Property(
                loop,
                Property.Moment.EVERY_TEST,
                variant.expr(),
                Obligation.Kind.VARIANT,
                variant.text(),
                variant.span());
        return search(watched, List.of(), new Search.Failure() {
            @Override
            public Optional<String> at(Interpreter.Test test, Interpreter interpreter) {
                return watched.isAt(test.loop()) && interpreter.at(test.state()).holds(loop.guard())
                        ? fault(variant.expr(), test, interpreter)
                        : Optional.empty();
            }
        });
    }

    private static Optional<String> fault(Expr variant, Interpreter.Test test, Interpreter interpreter) {
        Rational value = interpreter.at(test.state()).number(variant);
        if (!value.isInteger() || value.signum() < 0) {
            return Optional.of("at the end of this run the guard holds and it is " + value + ", which is "
                    + (value.isInteger() ? "negative" : "no integer"));
        }
        Interpreter.Outcomes next = interpreter.iterate(test);
        boolean stalls = next.isComplete()
                && next.tests().stream()
                        .allMatch(after -> after.loop().number() == test.loop().number()
                                && interpreter
                                        .at(after.state())
                                        .holds(test.loop().guard())
                                && interpreter.at(after.state()).number(variant).compareTo(value) >= 0);
        return stalls
                ? Optional.of("at the end of this run it is " + value
                        + ", and no outcome of the next iteration lowers it or ends the loop")
                : Optional.empty();
    }

    private Optional<Verdict.Refuted> search(Property property, List<Formula> suspects, Search.Failure failure) {
        Program program = vocabulary.program();
        Slice slice = new Slice(program.body(), Set.of(), ProgramFlow.observing(List.of(property)));
        Set<String> relevant = program.loops().stream()
                .flatMap(loop -> slice.atHead(loop).stream())
                .collect(Collectors.toSet());
        Search search = new Search(program, relevant, failure, known.budget());
        List<Points.Point> tried = new ArrayList<>();
        Function<Points.Point, Optional<Verdict.Refuted>> glance = point -> {
            boolean fresh = !tried.contains(point) && tried.add(point);
            return fresh ? search.at(point.parameters(), point.samples(), EFFORTS.get(0)) : Optional.empty();
        };
        return suspects.stream()
                .limit(12)
                .flatMap(suspect -> points.where(suspect).flatMap(glance).stream())
                .findFirst()
                .or(() -> points.various(Formula.TRUE).stream()
                        .flatMap(point -> glance.apply(point).stream())
                        .findFirst())
                .or(() -> tried.stream()
                        .limit(LONG_LOOKS)
                        .flatMap(point -> search.at(point.parameters(), point.samples(), EFFORTS.get(1)).stream())
                        .findFirst());
    }
}
