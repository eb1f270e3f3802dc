package org.doobsynth.engine.simulation;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.simulation.Terms.Term;
import org.jspecify.annotations.Nullable;

/** Turns statements into actions on a run. The actions hold no state, so threads may share them. */
final class Machine {
    private static final double ROUNDING = 1e-9;

    private final Terms terms;
    private final Map<Integer, Long> horizons;

    /** The horizons give, by a loop's number, the count of iterations after which it is cut. */
    Machine(Terms terms, Map<Integer, Long> horizons) {
        this.terms = terms;
        this.horizons = horizons;
    }

    Consumer<Run> block(List<Statement> statements) {
        List<Consumer<Run>> actions = statements.stream().map(this::action).toList();
        return run -> {
            for (int i = 0; i < actions.size(); i++) {
                try {
                    actions.get(i).accept(run);
                } catch (ArithmeticException e) {
                    throw new RunFailure(
                            "In a run, at t = " + run.time() + ": " + e.getMessage() + ".",
                            statements.get(i).span());
                }
            }
        };
    }

    private Consumer<Run> action(Statement statement) {
        if (statement instanceof Statement.Assign assign) {
            return assignment(assign.targets(), assign.values());
        } else if (statement instanceof Statement.Sample sample) {
            return sample(sample.targets(), sample.distribution());
        } else if (statement instanceof Statement.If branch) {
            return either(terms.condition(branch.condition()), branch.then(), branch.otherwise());
        } else if (statement instanceof Statement.Choice choice) {
            Term chance = terms.number(choice.probability());
            return either(run -> run.random.nextDouble() < probability(chance, run), choice.left(), choice.right());
        } else if (statement instanceof Statement.While loop) {
            return loop(loop);
        } else if (statement instanceof Statement.Query query) {
            Term value = terms.number(query.quantity().operand());
            return run -> run.observer.atQuery(query, value.in(run));
        }
        return run -> {};
    }

    private Consumer<Run> either(Predicate<Run> test, List<Statement> then, List<Statement> otherwise) {
        Consumer<Run> first = block(then);
        Consumer<Run> second = block(otherwise);
        return run -> (test.test(run) ? first : second).accept(run);
    }

    private Consumer<Run> loop(Statement.While loop) {
        Predicate<Run> guard = terms.condition(loop.guard());
        Consumer<Run> body = block(loop.body());
        long horizon = horizons.getOrDefault(loop.number(), Long.MAX_VALUE);
        return run -> {
            for (long done = 0; done < horizon; done++) {
                if (done > 0 || !loop.unguarded()) {
                    run.observer.atTest(loop.number(), run);
                    if (!guard.test(run)) {
                        break;
                    }
                }
                run.observer.atIteration(loop.number(), run);
                run.beginIteration();
                body.accept(run);
            }
            run.observer.atExit(loop.number());
        };
    }

    private Consumer<Run> assignment(List<String> targets, List<Expr> values) {
        int[] slots = targets.stream().mapToInt(terms::slot).toArray();
        Reading[] readings = values.stream().map(this::reading).toArray(Reading[]::new);
        if (slots.length == 1) {
            return run -> run.slots[slots[0]] = readings[0].in(run);
        }
        return run -> {
            @Nullable Scalar[] results = new Scalar[slots.length];
            for (int i = 0; i < slots.length; i++) {
                results[i] = readings[i].in(run);
            }
            for (int i = 0; i < slots.length; i++) {
                run.slots[slots[i]] = results[i];
            }
        };
    }

    /** A value to store, which is none where history is shifted from a variable that is not set yet. */
    private interface Reading {
        @Nullable
        Scalar in(Run run);
    }

    private Reading reading(Expr value) {
        if (value instanceof Expr.Name name && terms.isVariable(name)) {
            int slot = terms.slot(name.id());
            return run -> run.slots[slot];
        }
        return terms.number(value)::in;
    }

    private Consumer<Run> sample(List<String> targets, Distribution law) {
        if (law instanceof Distribution.Named named) {
            int slot = terms.slot(targets.get(0));
            List<Term> arguments = named.arguments().stream().map(terms::number).toList();
            return run -> run.slots[slot] = Samplers.draw(
                    named.family(), arguments.stream().map(term -> term.in(run)).toList(), run.random);
        }
        List<Distribution.Outcome> rows =
                (law instanceof Distribution.Matches word ? word.table() : (Distribution.Categorical) law).outcomes();
        Term[] chances =
                rows.stream().map(row -> terms.number(row.probability())).toArray(Term[]::new);
        List<Consumer<Run>> outcomes =
                rows.stream().map(row -> assignment(targets, row.values())).toList();
        return run -> outcomes.get(choose(chances, run)).accept(run);
    }

    private static int choose(Term[] chances, Run run) {
        double uniform = run.random.nextDouble();
        double total = 0;
        int chosen = 0;
        for (int row = 0; row < chances.length; row++) {
            double chance = probability(chances[row], run);
            chosen = chance > 0 && total <= uniform ? row : chosen;
            total += chance;
        }
        if (Math.abs(total - 1) > ROUNDING) {
            throw new ArithmeticException("the probabilities sum to " + (float) total + ", not to 1");
        }
        return chosen;
    }

    private static double probability(Term term, Run run) {
        double chance = term.in(run).toDouble();
        if (chance < 0 || chance > 1) {
            throw new ArithmeticException("the probability " + (float) chance + " is not between 0 and 1");
        }
        return chance;
    }
}
