package org.doobsynth.dsl.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.doobsynth.dsl.export.hoare.ExitClaim;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Verdict;

/** Chooses what a prover is asked: every hint or, in a program that has none, the exit facts of every loop. */
final class HintSelection {
    private record Hint(Statement.While loop, Claim claim) {}

    private final Report report;
    private final List<ExitClaim> claims = new ArrayList<>();
    private final List<Goal> goals = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    HintSelection(Program program, Report report) {
        this.report = report;
        program.loops().stream()
                .flatMap(loop -> claims(loop, Claim.Kind.HINT).stream().map(claim -> new Hint(loop, claim)))
                .sorted(Comparator.comparingInt(hint -> hint.claim().span().offset()))
                .forEachOrdered(hint -> addHint(hint.loop(), hint.claim()));
        if (program.loops().isEmpty()) {
            notes.add("The program has no loop, so the file has nothing to prove.");
        } else if (goals.isEmpty()) {
            notes.add("The program has no hints, so the file proves the exit facts that the analysis used.");
            program.loops().forEach(this::addExitFacts);
        }
    }

    List<ExitClaim> claims() {
        return List.copyOf(claims);
    }

    List<Goal> goals() {
        return List.copyOf(goals);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    private void addHint(Statement.While loop, Claim hint) {
        String name = "hint_" + (goals.size() + 1);
        String title = "The hint on line " + hint.span().line();
        List<Expr> guess = List.of();
        if (is(Verdict.Refuted.class, hint)) {
            title += " is refuted, so the prover will reject it";
            notes.add(title + ".");
        } else if (!is(Verdict.Proved.class, hint)) {
            title += " is not proved: its invariant is a guess that may need strengthening";
            notes.add(title + ".");
            guess = guess(loop, hint);
        }
        claims.add(new ExitClaim(name, title + ".", loop.number(), hint.expr(), guess));
        goals.add(new Goal(name, hint.span(), hint.text()));
    }

    /** The user's undecided invariants, and the least that any invariant which gives the hint must say. */
    private List<Expr> guess(Statement.While loop, Claim hint) {
        List<Expr> guess = new ArrayList<>();
        claims(loop, Claim.Kind.INVARIANT).stream()
                .filter(claim -> !is(Verdict.Proved.class, claim) && !is(Verdict.Refuted.class, claim))
                .forEach(claim -> guess.add(claim.expr()));
        guess.add(Expr.any(List.of(loop.guard(), hint.expr())));
        return guess;
    }

    private void addExitFacts(Statement.While loop) {
        Expr facts = report.loops().stream()
                .filter(found -> found.loop() == loop.number())
                .map(found -> Expr.all(found.exitFacts()))
                .filter(found -> !found.equals(Expr.TRUE))
                .findFirst()
                .orElseGet(() -> new Expr.Not(loop.guard()));
        String name = "exit_" + loop.number();
        String title = "The exit facts of the loop on line " + loop.span().line() + ".";
        claims.add(new ExitClaim(name, title, loop.number(), facts, List.of()));
        goals.add(new Goal(name, loop.span(), Printer.text(facts)));
    }

    private static List<Claim> claims(Statement.While loop, Claim.Kind kind) {
        return loop.claims().stream().filter(claim -> claim.kind() == kind).toList();
    }

    private boolean is(Class<? extends Verdict> outcome, Claim claim) {
        Optional<Obligation> obligation = report.obligations().stream()
                .filter(found -> found.kind() != Obligation.Kind.CONDITION)
                .filter(found -> found.span().equals(claim.span()))
                .findFirst();
        return obligation.map(Obligation::verdict).filter(outcome::isInstance).isPresent();
    }
}
