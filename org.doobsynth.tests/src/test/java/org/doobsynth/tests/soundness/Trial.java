package org.doobsynth.tests.soundness;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.Translation;
import org.doobsynth.engine.Analysis;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Domain;
import org.doobsynth.engine.ir.Parameter;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.report.Verdict;

/** A program and the engine's report on it. Its queries and assertions must stand at its end. */
record Trial(String text, Program program, Report report) {
    private static final Duration LIMIT = Duration.ofMillis(Long.getLong("soundness.millis", 1500));
    private static final int POINTS = 3;
    private static final List<Rational> INTEGERS =
            Stream.of(-1, 0, 1, 2, 3, 4, 6).map(Rational::of).toList();
    private static final List<Rational> REALS = Stream.of(0, 3, 4, 6, 8, 9, 12)
            .map(twelfths -> Rational.of(twelfths, 12))
            .toList();
    private static final Pattern GOAL = Pattern.compile("(?m)^ *(seed|hint|invariant|variant|query|assert) .*");

    static Translation translate(String text) {
        return Frontend.translate(Request.of(new Source("random.doob", text)));
    }

    /** The trial of a text, unless it is no valid program. */
    static Optional<Trial> of(String text) {
        return translate(text).program().map(program -> of(text, program)).filter(trial -> !trial.report.hasErrors());
    }

    static Trial of(String text, Program program) {
        return new Trial(text, program, Analysis.run(program, new Budget(LIMIT)));
    }

    /** What a result claims for certain: nothing, or bounds that are equal where it is exact. */
    static List<Result.Range> ranges(Result result) {
        if (result instanceof Result.Proved proved) {
            return proved.cases().stream()
                    .map(one -> new Result.Range(one.when(), Optional.of(one.value()), Optional.of(one.value())))
                    .toList();
        }
        return result instanceof Result.Bounded bounded ? bounded.cases() : List.of();
    }

    /** All that the audits find wrong, and each answer that does not read back as itself. */
    List<String> faults(List<Audit> audits) {
        return Stream.concat(audits.stream().flatMap(audit -> audit.faults().stream()), Reprint.faults(this).stream())
                .toList();
    }

    /** The audits at a few allowed points, and at each small point where a claim is said to fail. */
    List<Audit> audits() {
        Stream<Point> witnesses = report.obligations().stream()
                .flatMap(obligation -> obligation.verdict() instanceof Verdict.Refuted refuted
                        ? Stream.of(new Point(refuted.witness().parameters()))
                        : Stream.empty())
                .filter(point -> point.missing(program).isEmpty())
                .filter(point -> point.values().values().stream().allMatch(value -> value.bitLength() <= 3));
        return Stream.concat(points().stream(), witnesses.limit(1))
                .distinct()
                .map(point -> new Audit(this, point))
                .toList();
    }

    /** A few points that the assumptions allow, always the same for one text. The edges of the ranges are likely. */
    List<Point> points() {
        List<Point> grid = new ArrayList<>(List.of(Point.EMPTY));
        for (Parameter parameter : program.parameters()) {
            List<Point> fewer = List.copyOf(grid);
            grid.clear();
            for (Rational value : parameter.domain() == Domain.INTEGER ? INTEGERS : REALS) {
                fewer.forEach(point -> grid.add(point.with(parameter.name(), value)));
            }
        }
        Collections.shuffle(grid, new Random(text.hashCode()));
        return grid.stream().filter(this::allows).limit(POINTS).toList();
    }

    private boolean allows(Point point) {
        return Stream.concat(
                        program.assumptions().stream().map(Program.Assumption::condition), report.assumed().stream())
                .allMatch(new State(point.values())::holds);
    }

    /** Whether propagation leaves out the far end of a law, where the engine may find a real run. */
    boolean cutsLaws() {
        return text.contains("Geom(");
    }

    boolean endsWithLoop(int number) {
        return program.body().stream()
                .filter(statement -> !(statement instanceof Statement.Query || statement instanceof Statement.Assert))
                .reduce((earlier, later) -> later)
                .filter(last -> last instanceof Statement.While loop && loop.number() == number)
                .isPresent();
    }

    boolean readsTime() {
        return Pattern.compile("\\bt\\b")
                .matcher(GOAL.matcher(text).replaceAll(""))
                .find();
    }

    Stream<Obligation> obligations(Obligation.Kind kind) {
        return report.obligations().stream().filter(obligation -> obligation.kind() == kind);
    }

    Optional<Verdict> verdict(Claim claim) {
        return report.obligations().stream()
                .filter(obligation -> obligation.kind() != Obligation.Kind.CONDITION)
                .filter(obligation -> obligation.span().equals(claim.span()))
                .map(Obligation::verdict)
                .findFirst();
    }

    <T extends Statement> Optional<T> goal(Class<T> kind, Span span) {
        return program.body().stream()
                .filter(statement ->
                        kind.isInstance(statement) && statement.span().equals(span))
                .map(kind::cast)
                .findFirst();
    }
}
