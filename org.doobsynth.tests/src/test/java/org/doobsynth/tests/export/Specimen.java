package org.doobsynth.tests.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.export.Export;
import org.doobsynth.dsl.export.Format;
import org.doobsynth.dsl.export.Goal;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.report.LoopFacts;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Termination;
import org.doobsynth.engine.report.Verdict;
import org.doobsynth.tests.Repository;

/** A program to export. Its false hints are on the lines that end in "// false". */
record Specimen(Source source, Program program) {
    static final Path FOLDER = Repository.ROOT.resolve("org.doobsynth.tests/src/test/resources/export");

    static Specimen of(Source source) {
        return new Specimen(
                source, Frontend.translate(Request.of(source)).program().orElseThrow());
    }

    static Specimen of(String text) {
        return of(new Source("specimen.doob", text));
    }

    static Specimen named(String name) throws IOException {
        return of(Source.read(FOLDER.resolve(name + ".doob")));
    }

    static List<Specimen> in(Path folder) throws IOException {
        List<Specimen> specimens = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".doob"))
                    .sorted()
                    .toList()) {
                specimens.add(of(Source.read(file)));
            }
        }
        return specimens;
    }

    static Budget ampleTime() {
        return new Budget(Duration.ofMinutes(10));
    }

    /** The export that rests on the engine's invariants. */
    Export analysed(Format format) {
        return Export.of(format, source, program, Frontend.analyze(Request.of(source), ampleTime()));
    }

    /** The export of an analysis that believed the program's own invariants and hints, which only a prover checks. */
    Export believed(Format format) {
        List<Obligation> hints = program.loops().stream()
                .flatMap(loop -> claims(loop, Claim.Kind.HINT))
                .map(hint -> new Obligation(
                        Obligation.Kind.HINT, hint.span(), hint.text(), new Verdict.Proved("believed", List.of())))
                .toList();
        List<LoopFacts> loops = program.loops().stream().map(Specimen::believed).toList();
        return Export.of(format, source, program, new Report(List.of(), List.of(), loops, List.of(), hints, List.of()));
    }

    private static LoopFacts believed(Statement.While loop) {
        List<Expr> invariant =
                claims(loop, Claim.Kind.INVARIANT).map(Claim::expr).toList();
        Termination unknown = new Termination(
                Termination.Strength.UNKNOWN, "not asked", Optional.empty(), Optional.empty(), Optional.empty(), false);
        return new LoopFacts(loop.number(), loop.span(), invariant, invariant, unknown);
    }

    private static Stream<Claim> claims(Statement.While loop, Claim.Kind kind) {
        return loop.claims().stream().filter(claim -> claim.kind() == kind);
    }

    boolean hasHints() {
        return program.loops().stream()
                .anyMatch(loop -> claims(loop, Claim.Kind.HINT).findAny().isPresent());
    }

    boolean isTrue(Goal goal) {
        return !source.lines().text(goal.span().line()).endsWith("// false");
    }

    @Override
    public String toString() {
        return Path.of(source.name()).getFileName().toString();
    }
}
