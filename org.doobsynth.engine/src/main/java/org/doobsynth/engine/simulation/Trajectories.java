package org.doobsynth.engine.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;

/**
 * Follows an expression through runs, from the first test of one loop's guard. Equal settings give the same runs,
 * whatever is followed.
 *
 * @param settings how many runs, and their seed
 * @param loop the loop's number; an inner loop is followed the first time that it is entered
 * @param tests how many tests of the guard to follow a run for, after the first
 * @param stride how many tests lie between two recorded values
 */
public record Trajectories(Program program, Point point, Settings settings, int loop, long tests, long stride) {
    /** The value of the expression at one test of the guard, counted from 0. */
    public record Mark(long test, double value) {}

    /**
     * The marks of each run that reaches the loop: at every stride, and at the run's last test. There are none if
     * the expression has no value in some run.
     */
    public List<List<Mark>> of(Expr expr, Budget budget) {
        Terms terms = new Terms(point);
        Map<Integer, Terms.Term> pasts = new LinkedHashMap<>();
        Terms.Term value = terms.number(withoutPasts(expr, terms, pasts));
        List<Statement> body = program.body().stream()
                .filter(statement -> !(statement instanceof Statement.Query))
                .toList();
        Consumer<Run> action = new Machine(terms, Map.of()).block(body);
        SplittableRandom source = new SplittableRandom(settings.seed());
        List<List<Mark>> paths = new ArrayList<>();
        for (long i = 0; i < settings.runs(); i++) {
            Follower follower = new Follower(value, pasts);
            Run run = new Run(terms.size(), source.split()::nextLong, follower, settings.stepCap(), budget);
            pasts.keySet().forEach(slot -> run.slots[slot] = Scalar.zero());
            try {
                action.accept(run);
            } catch (CutShort e) {
                if (e.reason() == CutShort.Cause.OVERFLOW) {
                    return List.of();
                }
            } catch (RunFailure e) {
                return List.of();
            }
            follower.finish(paths);
        }
        return paths;
    }

    /** Each {@code past(e)} becomes a variable, to which every test adds {@code e}. */
    private static Expr withoutPasts(Expr expr, Terms terms, Map<Integer, Terms.Term> pasts) {
        if (expr instanceof Expr.Call call && call.function() == Expr.Builtin.PAST) {
            String name = "past#" + pasts.size();
            pasts.put(
                    terms.slot(name),
                    terms.number(new Expr.Arithmetic(
                            Expr.Operator.ADD,
                            new Expr.Name(name),
                            call.arguments().get(0))));
            return new Expr.Name(name);
        }
        return Exprs.mapChildren(expr, child -> withoutPasts(child, terms, pasts));
    }

    private final class Follower implements Run.Observer {
        private final Terms.Term value;
        private final Map<Integer, Terms.Term> pasts;
        private final List<Mark> marks = new ArrayList<>();
        private long test;

        Follower(Terms.Term value, Map<Integer, Terms.Term> pasts) {
            this.value = value;
            this.pasts = pasts;
        }

        @Override
        public void atTest(int number, Run run) {
            if (number != loop) {
                return;
            }
            if (!marks.isEmpty() && (test - 1) % stride != 0) {
                marks.remove(marks.size() - 1);
            }
            marks.add(new Mark(test, value.in(run).toDouble()));
            if (test++ == tests) {
                throw new CutShort(CutShort.Cause.SEEN_ENOUGH);
            }
        }

        @Override
        public void atIteration(int number, Run run) {
            if (number == loop && test > 0) {
                pasts.forEach((slot, sum) -> run.slots[slot] = sum.in(run));
            }
        }

        @Override
        public void atExit(int number) {
            if (number == loop) {
                throw new CutShort(CutShort.Cause.SEEN_ENOUGH);
            }
        }

        void finish(List<List<Mark>> paths) {
            if (!marks.isEmpty()) {
                paths.add(marks);
            }
        }
    }
}
