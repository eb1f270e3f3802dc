package org.doobsynth.engine.goals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.bounds.Side;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Setting;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.cases.Unfolding;
import org.doobsynth.engine.flow.Requirement;
import org.doobsynth.engine.horizon.Horizon;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.ir.Variable;
import org.doobsynth.engine.logic.Definedness;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Meaning;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.recurrence.Draw;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.smt.Known;
import org.doobsynth.engine.summary.LoopAnalysis;
import org.doobsynth.engine.summary.LoopDraw;
import org.doobsynth.engine.summary.Run;
import org.doobsynth.engine.summary.Summaries;

/** Means at one place in the program, in one case of the parameters. A run that never ends adds 0. */
final class Means {
    static final String NEVER_SET = " is never set";
    private static final Expr ONE = Expr.number(1);

    private final Summaries summaries;
    private final List<Statement> before;
    private final Setting setting;

    Means(Summaries summaries, List<Statement> before, Setting setting) {
        this.summaries = summaries;
        this.before = before;
        this.setting = setting;
    }

    Known known() {
        return setting.known();
    }

    Run run(Expr quantity) {
        return summaries.run(before, Exprs.names(quantity), setting);
    }

    /** The loops before this place, inner ones too. */
    List<Statement.While> loops() {
        return Program.flatten(before)
                .filter(Statement.While.class::isInstance)
                .map(Statement.While.class::cast)
                .toList();
    }

    boolean isConstant(Expr expr) {
        return summaries.vocabulary().parameters().keySet().containsAll(Exprs.names(expr));
    }

    /** The value of an expression in the parameters. */
    Fraction constant(Expr expr) {
        return single(summaries
                .vocabulary()
                .meaning(Map.of(), setting.values(summaries.vocabulary().parameters()))
                .number(expr));
    }

    Fraction exact(Expr quantity) {
        return over(run(quantity), quantity, Draw::mean, true);
    }

    /** The probability that the program gets here. */
    Fraction mass() {
        return exact(ONE);
    }

    Optional<Fraction> bound(Expr quantity, Side side) {
        try {
            return Optional.of(over(
                    run(quantity), quantity, onLoops((loop, target) -> Piecewise.of(loop.bound(target, side))), true));
        } catch (Unsolved none) {
            return Optional.empty();
        }
    }

    /** What the mean is if the one loop has a finite mean time. */
    Optional<Fraction> conditional(Expr quantity) {
        Run run = run(quantity);
        if (isConstant(quantity)
                || run.paths().size() != run.loops().size()
                || run.paths().stream().anyMatch(path -> path.draws().size() != 1)) {
            return Optional.empty();
        }
        try {
            return Optional.of(over(
                    run,
                    quantity,
                    onLoops((loop, target) -> Piecewise.of(loop.meanIfTimeIsFinite(target)
                            .orElseThrow(() -> new Unsolved("no martingale has bounded steps")))),
                    false));
        } catch (Unsolved none) {
            return Optional.empty();
        }
    }

    /** The mean if the one loop is cut short after so many iterations. */
    Fraction after(Expr quantity, Fraction iterations) {
        return after(quantity, iterations, Horizon::mean);
    }

    /** The same by the seeds, for moments whose recurrence does not close. */
    Fraction afterBySeeds(Expr quantity, Fraction iterations) {
        return after(quantity, iterations, Horizon::asExit);
    }

    private interface Method {
        Piecewise mean(Horizon horizon, LoopAnalysis loop, Piecewise target, Fraction iterations);
    }

    private Fraction after(Expr quantity, Fraction iterations, Method method) {
        List<Statement.While> loops = loops();
        if (loops.size() > 1) {
            throw new Unsolved(
                    "\"after\" counts the iterations of one loop, and more than one comes before this query");
        }
        requireMeaningAtAnyHorizon(quantity);
        boolean unguarded = loops.stream().anyMatch(Statement.While::unguarded);
        if (unguarded && Split.decide(Formula.zero(iterations), known())) {
            List<Statement> rest = before.stream()
                    .filter(statement -> !(statement instanceof Statement.While))
                    .toList();
            if (rest.size() == before.size()) {
                throw new Unsolved("the loop stands in a branch, and its first iteration has no test");
            }
            return new Means(summaries, rest, setting).exact(quantity);
        }
        Run run = run(quantity);
        Horizon horizon = new Horizon(summaries);
        return over(
                run,
                quantity,
                onLoops((loop, target) -> method.mean(horizon, loop, target, iterations.plus(unguarded ? -1 : 0))),
                Mixture.Exits.CUT_SHORT,
                false);
    }

    /** What is proved of the state at a real exit does not hold of a loop that is cut short. */
    private void requireMeaningAtAnyHorizon(Expr quantity) {
        Stream<Requirement> later = Program.flatten(before)
                .dropWhile(statement -> !(statement instanceof Statement.While))
                .filter(statement -> !(statement instanceof Statement.Query || statement instanceof Statement.Assert))
                .filter(statement -> loops().stream()
                        .flatMap(loop -> Program.flatten(List.of(loop)))
                        .noneMatch(statement::equals))
                .flatMap(statement -> Requirement.of(statement).stream());
        Meaning anywhere = summaries.vocabulary().generic();
        Known always = known().and(Formula.nonnegative(
                summaries.vocabulary().variable(Expr.TIME.id(), "").value()));
        Stream.concat(later, loops().isEmpty() ? Stream.empty() : Requirement.of(quantity, Span.NONE).stream())
                .filter(need ->
                        !always.proves(anywhere.condition(need.condition()).substitute(setting.solved())))
                .findFirst()
                .ifPresent(need -> {
                    throw new Unsolved("it needs " + Printer.text(need.condition()) + ", so that " + need.meaning()
                            + ", and that is not proved of a loop that is cut short");
                });
        // A power of a positive number is positive, so by Tonelli's theorem only its exponent needs moments.
        Expr signed = quantity instanceof Expr.Arithmetic power
                        && power.operator() == Expr.Operator.POWER
                        && isConstant(power.left())
                        && known().provesPositive(constant(power.left()))
                ? power.right()
                : quantity;
        if (!new AllMoments(summaries.vocabulary()).hold(before, signed)) {
            throw new Unsolved("its moments do not close, since the program computes"
                    + " something other than a polynomial of a sample with infinitely many values");
        }
    }

    private static Path.Averaging onLoops(BiFunction<LoopAnalysis, Piecewise, Piecewise> averaging) {
        return (draw, function, known) ->
                draw instanceof LoopDraw loop ? loop.average(function, known, averaging) : draw.mean(function, known);
    }

    private Fraction over(Run run, Expr quantity, Path.Averaging averaging, boolean checked) {
        return over(run, quantity, averaging, Mixture.Exits.REAL, checked);
    }

    private Fraction over(Run run, Expr quantity, Path.Averaging averaging, Mixture.Exits exits, boolean checked) {
        Mixture mixture = new Mixture(known(), exits);
        run.paths().stream()
                .filter(path -> !path.draws().isEmpty() || !known().excludes(path.possible()))
                .forEach(path -> mixture.add(path, run.value(quantity, path)));
        Piecewise sum = mixture.mean(averaging);
        if (checked) {
            mixture.requireIntegrable();
        }
        Fraction mean = Unfolding.align(single(sum), known());
        mean.names().stream()
                .filter(name -> !name.is(Symbol.Role.PARAMETER))
                .findFirst()
                .ifPresent(unset -> {
                    throw new Unsolved("on some runs " + Variable.display(unset.id()) + NEVER_SET);
                });
        if (!Definedness.of(mean).stream()
                .filter(Split::isOnParameters)
                .allMatch(condition -> Split.decide(condition, known()))) {
            throw new Unsolved("its formula divides by zero here");
        }
        return mean;
    }

    /**
     * The one formula that a function of the parameters has in this case. If there are several, this throws a split.
     */
    private Fraction single(Piecewise function) {
        Fraction sum = Fraction.ZERO;
        for (Map.Entry<Formula, Fraction> piece : function.pieces().entrySet()) {
            if (!Split.isOnParameters(piece.getKey())
                    && !known().proves(piece.getKey())
                    && !known().excludes(piece.getKey())) {
                throw new Unsolved("it depends on a variable that" + NEVER_SET + " on some runs");
            }
            sum = Split.decide(piece.getKey(), known()) ? sum.plus(piece.getValue()) : sum;
        }
        return sum;
    }
}
