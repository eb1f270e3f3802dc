package org.doobsynth.tests.soundness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.doobsynth.engine.evaluation.Decimal;
import org.doobsynth.engine.evaluation.Evaluation;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.LoopFacts;
import org.doobsynth.engine.report.Martingale;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Termination;
import org.doobsynth.engine.report.Verdict;

/** Holds all that a report calls proved against the runs of its program, at one parameter point. */
final class Audit {
    private static final int NO_HORIZON = -1;

    private final Trial trial;
    private final Point point;
    private final Chain chain;
    private final List<String> faults = new ArrayList<>();
    private Propagation runs;
    private int sharp;

    Audit(Trial trial, Point point) {
        this.trial = trial;
        this.point = point;
        this.chain = new Chain(trial.program(), new State(point.values()), trial.readsTime());
        try {
            runs = new Propagation(chain, NO_HORIZON);
        } catch (State.Undefined illDefined) {
            if (trial.obligations(Obligation.Kind.CONDITION).allMatch(Audit::isProved)) {
                fault("a run meets " + illDefined.getMessage() + ", yet every condition is proved");
            }
            return;
        } catch (State.OutOfReach unchecked) {
            return;
        }
        trial.report().answers().forEach(this::answer);
        trial.obligations(Obligation.Kind.ASSERTION).forEach(this::assertion);
        trial.program().loops().forEach(loop -> loop.claims().forEach(claim -> claim(loop, claim)));
        trial.report().loops().forEach(this::facts);
        trial.report().martingales().forEach(this::martingale);
        boolean ends = trial.report().loops().stream()
                .allMatch(loop -> loop.termination().strength() != Termination.Strength.UNKNOWN);
        if (ends && !trial.report().loops().isEmpty() && runs.runsForever()) {
            fault("every loop is said to end, but some runs do not");
        }
    }

    List<String> faults() {
        return faults;
    }

    /** How many answers met an estimate narrow enough to have exposed them. */
    int sharp() {
        return sharp;
    }

    private void answer(Answer answer) {
        List<Result.Range> ranges = Trial.ranges(answer.result());
        Optional<Statement.Query> query = trial.goal(Statement.Query.class, answer.span());
        if (ranges.isEmpty() || query.isEmpty()) {
            return;
        }
        ranges = ranges.stream().filter(range -> isTrue(range.when())).toList();
        if (ranges.size() != 1) {
            fault(answer.query() + " has " + ranges.size() + " cases that apply");
            return;
        }
        Estimate truth = truth(query.get().quantity(), query.get().horizon());
        sharp += truth.isSharp() ? 1 : 0;
        if (!agrees(ranges.get(0), truth)) {
            fault("%s is said to lie in %s .. %s, but it is %s"
                    .formatted(
                            answer.query(),
                            shown(ranges.get(0).lower()),
                            shown(ranges.get(0).upper()),
                            truth));
        }
    }

    private Estimate truth(Expr.Quantity quantity, Optional<Expr> horizon) {
        try {
            return horizon.map(steps ->
                            new State(point.values()).value(steps).numerator().intValueExact())
                    .map(steps -> new Propagation(chain, steps))
                    .orElse(runs)
                    .of(quantity);
        } catch (State.Undefined meaningless) {
            return Estimate.UNDEFINED;
        } catch (State.OutOfReach unchecked) {
            return Estimate.ANYTHING;
        }
    }

    private boolean agrees(Result.Range range, Estimate truth) {
        Optional<Rational> low = range.lower().flatMap(this::fraction);
        Optional<Rational> high = range.upper().flatMap(this::fraction);
        if (truth.exact().isPresent() && low.isPresent() && high.isPresent()) {
            return low.get().compareTo(truth.exact().get()) <= 0
                    && truth.exact().get().compareTo(high.get()) <= 0;
        }
        return truth.meets(
                range.lower().map(bound -> number(bound, point)).orElse(Double.NEGATIVE_INFINITY),
                range.upper().map(bound -> number(bound, point)).orElse(Double.POSITIVE_INFINITY));
    }

    private void assertion(Obligation obligation) {
        Expr condition = trial.goal(Statement.Assert.class, obligation.span())
                .orElseThrow()
                .condition();
        if (isProved(obligation)
                && condition instanceof Expr.Comparison comparison
                && comparison.left() instanceof Expr.Quantity quantity
                && !Double.isNaN(number(comparison.right(), point))) {
            Optional<Expr> bound = Optional.of(comparison.right());
            Result.Range allowed = new Result.Range(
                    Expr.TRUE,
                    bound.filter(any -> !comparison.relation().holds(-1)),
                    bound.filter(any -> !comparison.relation().holds(1)));
            Estimate found = truth(quantity, Optional.empty());
            // What holds of every probability is no claim about this one, which may have no value.
            boolean anyChance = found.equals(Estimate.UNDEFINED) && quantity.statistic() == Expr.Statistic.PROBABILITY;
            Estimate truth = anyChance ? Estimate.between(0, 1) : found;
            if (!agrees(allowed, truth)) {
                fault("assert " + obligation.claim() + " is proved, but the quantity is " + truth);
            }
        }
    }

    private void claim(Statement.While loop, Claim claim) {
        Predicate<Propagation.Visit> holds =
                switch (claim.kind()) {
                    case HINT -> visit -> visit.node().iterates || visit.state().holds(claim.expr());
                    case INVARIANT -> visit -> visit.state().holds(claim.expr());
                    case VARIANT -> visit -> !visit.node().iterates || falls(claim.expr(), visit);
                    case SEED -> visit -> true;
                };
        Verdict verdict = trial.verdict(claim).orElse(null);
        if (verdict instanceof Verdict.Proved) {
            require(loop.number(), claim.kind() + " " + claim.text(), holds);
        } else if (verdict instanceof Verdict.Refuted refuted
                && claim.kind() != Claim.Kind.VARIANT
                && !trial.cutsLaws()
                && refuted.witness().parameters().equals(point.values())
                && refuted.witness().run().size() < runs.visitedTime()
                && visits(loop.number()).allMatch(holds)) {
            fault(claim.kind() + " " + claim.text() + " is refuted, but no run that short breaks it");
        }
    }

    private boolean falls(Expr variant, Propagation.Visit visit) {
        Rational now = visit.state().value(variant);
        return now.isInteger()
                && now.signum() >= 0
                && visit.node().edges().stream()
                        .map(Chain.Edge::target)
                        .anyMatch(
                                next -> next.loop.number() != visit.node().loop.number()
                                        || !next.iterates
                                        || next.state
                                                        .at(visit.time() + 1)
                                                        .value(variant)
                                                        .compareTo(now)
                                                < 0);
    }

    private void facts(LoopFacts facts) {
        for (Expr fact : facts.invariant()) {
            require(facts.loop(), "the invariant " + Printer.text(fact), visit -> visit.state()
                    .holds(fact));
        }
        for (Expr fact : facts.exitFacts()) {
            Predicate<Propagation.Visit> holds =
                    visit -> visit.node().iterates || visit.state().holds(fact);
            require(facts.loop(), "the exit fact " + Printer.text(fact), holds);
        }
    }

    /** With one loop, an edge is an iteration. If nothing follows the loop, its exit is the end of the program. */
    private void martingale(Martingale found) {
        if (!isTrue(found.when())) {
            return;
        }
        Expr formula = found.martingale();
        if (trial.program().loops().size() == 1) {
            require(
                    1,
                    "the martingale " + Printer.text(formula),
                    visit -> !visit.node().iterates || Fairness.isFair(formula, visit));
        }
        found.fact()
                .filter(fact -> found.stopping() instanceof Stopping.Applies && trial.endsWithLoop(found.loop()))
                .filter(fact -> Fairness.isOff(fact, quantity -> truth(quantity, Optional.empty()), point))
                .ifPresent(fact -> fault("optional stopping is said to give " + Printer.text(fact)));
    }

    /** A state at which the property has no value, because it reads what is unset or irrational, is passed over. */
    private void require(int loop, String what, Predicate<Propagation.Visit> property) {
        Predicate<Propagation.Visit> fails = visit -> {
            try {
                return !property.test(visit);
            } catch (State.Undefined | State.OutOfReach beyondUs) {
                return false;
            }
        };
        visits(loop)
                .filter(fails)
                .findFirst()
                .ifPresent(visit -> fault(what + " of loop " + loop + " fails at " + visit.state()));
    }

    private Stream<Propagation.Visit> visits(int loop) {
        return runs.visits().stream().filter(visit -> visit.node().loop.number() == loop);
    }

    private static boolean isProved(Obligation obligation) {
        return obligation.verdict() instanceof Verdict.Proved;
    }

    private boolean isTrue(Expr condition) {
        return Evaluation.at(condition, point).equals(Optional.of(Expr.TRUE));
    }

    private Optional<Rational> fraction(Expr formula) {
        try {
            return Optional.of(new State(point.values()).value(formula));
        } catch (State.Undefined | State.OutOfReach irrational) {
            return Optional.empty();
        }
    }

    /** The value of an answer's formula, which is not a number if it divides by zero there. */
    static double number(Expr formula, Point point) {
        Optional<Expr> value = Evaluation.at(formula, point);
        if (value.equals(Optional.of(Expr.INFINITY))) {
            return Double.POSITIVE_INFINITY;
        } else if (value.equals(Optional.of(new Expr.Negation(Expr.INFINITY)))) {
            return Double.NEGATIVE_INFINITY;
        }
        return value.flatMap(Decimal::of).map(Decimal::value).orElse(Double.NaN);
    }

    private String shown(Optional<Expr> bound) {
        return bound.map(formula -> Printer.text(formula) + " (" + number(formula, point) + ")")
                .orElse("none");
    }

    private void fault(String what) {
        faults.add(point.isEmpty() ? what : "at " + point + ", " + what);
    }
}
