package org.doobsynth.engine.smt;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Formula;
import org.jspecify.annotations.Nullable;

/**
 * Z3, for one analysis on one thread. It starts when first needed. Each question has a budget of Z3's own steps, so
 * the answers do not depend on the speed of the machine.
 */
public final class Prover implements AutoCloseable {
    private static final int LINEAR_STEPS = 3_000_000;
    private static final int NONLINEAR_STEPS = 200_000;

    /** Some of Z3's non-linear routines count no steps. */
    private static final long MOST_MILLISECONDS = 3_000;

    private final Budget budget;
    private final boolean asks;
    private final Map<Formula, Outcome> known = new HashMap<>();
    private final Solutions solutions = new Solutions();
    private @Nullable Session session;

    /**
     * What is known of a formula. Only "impossible" is a proof: functions are known by a few axioms alone, so a point
     * is a guess.
     */
    public record Outcome(boolean impossible, Optional<Map<Symbol, Rational>> point) {
        static final Outcome IMPOSSIBLE = new Outcome(true, Optional.empty());
        static final Outcome UNDECIDED = new Outcome(false, Optional.empty());
    }

    private record Session(Context z3, Encoding exact, Encoding relaxed, Solver linear) {}

    public Prover(Budget budget) {
        this(budget, true);
    }

    private Prover(Budget budget, boolean asks) {
        this.budget = budget;
        this.asks = asks;
        budget.onCancel(this::interrupt);
    }

    /** A prover that never starts Z3, for work that is algebra alone. */
    public static Prover idle(Budget budget) {
        return new Prover(budget, false);
    }

    /** Loads the native library, which takes a while. */
    public static void load() {
        new Context().close();
    }

    public Budget budget() {
        return budget;
    }

    public Outcome solve(Formula formula) {
        budget.check();
        if (formula.isFalse() || formula.isTrue()) {
            return formula.isFalse() ? Outcome.IMPOSSIBLE : new Outcome(false, Optional.of(Map.of()));
        }
        Outcome outcome = known.get(formula);
        if (outcome == null && Intervals.clash(formula)) {
            return Outcome.IMPOSSIBLE;
        } else if (!asks) {
            return Outcome.UNDECIDED;
        } else if (outcome == null) {
            try {
                outcome = decide(Lattices.spanned(formula));
            } catch (Z3Exception interrupted) {
                outcome = Outcome.UNDECIDED;
            }
            budget.check();
            known.put(formula, outcome);
        }
        return outcome;
    }

    /** Guesses an inductive invariant for each location, that excludes the failures. The caller must check it. */
    public Map<Integer, Formula> strengthen(Horn problem) {
        try {
            Context z3 = session().z3();
            return new Spacer(z3, problem).solve(limits(z3, LINEAR_STEPS));
        } catch (Z3Exception | Unsolved beyondSpacer) {
            budget.check();
            return Map.of();
        }
    }

    private Outcome decide(Formula formula) {
        Axioms axioms = new Axioms(formula);
        Formula whole = formula.and(axioms.facts());
        Optional<Map<Symbol, Rational>> earlier = solutions.satisfying(whole, axioms.symbols());
        if (earlier.isPresent()) {
            return new Outcome(false, earlier);
        }
        Outcome outcome = ask(whole, axioms);
        outcome.point().ifPresent(solutions::remember);
        return outcome;
    }

    private Outcome ask(Formula whole, Axioms axioms) {
        Session open = session();
        if (whole.isLinear()) {
            open.linear().push();
            try {
                return check(open.linear(), open.exact(), whole, axioms.symbols());
            } finally {
                open.linear().pop();
            }
        }
        Solver real = open.z3().mkSolver(open.z3().mkTactic("qfnra-nlsat"));
        real.setParameters(limits(open.z3(), NONLINEAR_STEPS));
        Outcome relaxed = check(real, open.relaxed(), whole, axioms.symbols());
        boolean faithful = axioms.symbols().stream().noneMatch(Encoding::isRemainderByNumber);
        if (relaxed.impossible() || (faithful && relaxed.point().isPresent())) {
            return relaxed;
        }
        Solver mixed = open.z3().mkSimpleSolver();
        Params limits = limits(open.z3(), NONLINEAR_STEPS);
        // In here, cylindrical decomposition heeds no limit, and may never return even at the second degree.
        limits.add("arith.nl.nra", false);
        mixed.setParameters(limits);
        return check(mixed, open.exact(), whole, axioms.symbols());
    }

    private static Outcome check(Solver solver, Encoding encoding, Formula formula, Set<Symbol> symbols) {
        solver.add(new BoolExpr[] {encoding.formula(formula)});
        Status status = solver.check();
        if (status == Status.SATISFIABLE) {
            return new Outcome(false, encoding.point(solver.getModel(), symbols));
        }
        return status == Status.UNSATISFIABLE ? Outcome.IMPOSSIBLE : Outcome.UNDECIDED;
    }

    private Params limits(Context z3, int steps) {
        Params limits = z3.mkParams();
        limits.add("rlimit", steps);
        limits.add(
                "timeout", (int) Math.min(MOST_MILLISECONDS, budget.remaining().toMillis() + 1));
        return limits;
    }

    private synchronized Session session() {
        if (session == null) {
            Context z3 = new Context();
            Solver linear = z3.mkSimpleSolver();
            Params limit = z3.mkParams();
            limit.add("rlimit", LINEAR_STEPS);
            linear.setParameters(limit);
            session = new Session(z3, new Encoding(z3, false), new Encoding(z3, true), linear);
        }
        return session;
    }

    private synchronized void interrupt() {
        if (session != null) {
            session.z3().interrupt();
        }
    }

    @Override
    public synchronized void close() {
        if (session != null) {
            session.z3().close();
            session = null;
        }
    }
}
