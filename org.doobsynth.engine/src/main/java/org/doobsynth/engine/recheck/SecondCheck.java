package org.doobsynth.engine.recheck;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.doobsynth.engine.budget.OutOfTime;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.chart.Lemmas;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.recurrence.Vocabulary;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.Recheck;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.smt.Prover;
import org.doobsynth.engine.symja.Symja;

/** Rechecks the answers about one program, with a prover of its own. */
public final class SecondCheck implements AutoCloseable {
    private static final String BUG = "the second check disagrees, so the answer is withdrawn: %s."
            + " This is a bug in DoobSynth; please report it with the program";

    private final Names names;
    private final Expr assumptions;
    private final Prover prover;
    private final List<Verifier> verifiers;

    /**
     * @param assumed the conditions on the parameters that the program needs and does not state
     * @param lemmas the user's proved claims, which are assumed only where a certificate cannot do without them
     * @param solving the prover that the solver may use to write certificates
     * @param courier what stands between the solver and this check
     */
    public SecondCheck(
            Program program, List<Expr> assumed, Lemmas lemmas, Prover solving, UnaryOperator<Oracle> courier) {
        this.names = new Names(new Vocabulary(program));
        this.assumptions = Expr.all(
                Stream.concat(program.assumptions().stream().map(Program.Assumption::condition), assumed.stream())
                        .toList());
        this.prover = new Prover(solving.budget());
        this.verifiers = Stream.of(Lemmas.NONE, lemmas)
                .distinct()
                .map(some -> new Verifier(
                        courier.apply(new SolverOracle(names, some, solving)), new Premises(names, some, prover), some))
                .toList();
    }

    /** Starts to load Symja in the background. */
    public static void warmUp() {
        Symja.warmUp();
    }

    /** The answer with the outcome of its check. It is unknown if the check disagrees. */
    public Answer recheck(Answer answer, Statement.Query query, List<Statement> before) {
        if (answer.result() instanceof Result.Unknown) {
            return answer;
        } else if (answer.result() instanceof Result.Conditional) {
            return answer.with(new Recheck.Skipped("it rests on what is not proved"));
        }
        String obstacle = "";
        for (Verifier verifier : verifiers) {
            try {
                confirm(answer.result(), query, new Claimed(verifier, query.quantity(), before));
                return answer.with(new Recheck.Confirmed());
            } catch (Disagreement disagreement) {
                String what = String.valueOf(disagreement.getMessage());
                return new Answer(
                                answer.span(),
                                answer.query(),
                                answer.implicit(),
                                new Result.Unknown(BUG.formatted(what)),
                                List.of(),
                                List.of())
                        .with(new Recheck.Disagreed(what));
            } catch (Unsolved | OutOfTime stop) {
                obstacle = Names.shown(String.valueOf(stop.getMessage()));
            } catch (RuntimeException | LinkageError failure) {
                // The analysis is done, and a fault here is no reason to lose it.
                obstacle = "it failed with " + failure + "; please report that with the program";
            }
        }
        return answer.with(new Recheck.Skipped(obstacle));
    }

    private void confirm(Result result, Statement.Query query, Claimed claimed) {
        Symja symja = new Symja(prover.budget(), names::isInteger);
        Facts assumed = new Facts(names, symja, prover).and(Names.adopt(assumptions));
        List<Result.Range> cases = result instanceof Result.Proved proved
                ? proved.cases().stream()
                        .map(one -> new Result.Range(one.when(), Optional.of(one.value()), Optional.of(one.value())))
                        .toList()
                : ((Result.Bounded) result).cases();
        for (Result.Range one : cases) {
            Facts facts = assumed.and(Names.adopt(one.when()));
            Optional<Expr> lower = one.lower().map(Names::adopt);
            Optional<Expr> upper = one.upper().map(Names::adopt);
            if (query.horizon().isPresent()) {
                claimed.after(Names.adopt(query.horizon().get()), lower.orElseThrow(), facts);
            } else if (lower.isPresent() && lower.equals(upper)) {
                claimed.exact(lower.get(), facts);
            } else {
                lower.ifPresent(bound -> claimed.bound(bound, false, facts));
                upper.ifPresent(bound -> claimed.bound(bound, true, facts));
            }
        }
    }

    @Override
    public void close() {
        prover.close();
    }
}
