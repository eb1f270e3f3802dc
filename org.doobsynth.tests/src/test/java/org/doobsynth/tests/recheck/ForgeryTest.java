package org.doobsynth.tests.recheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.doobsynth.engine.Analysis;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.chart.Lemmas;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.recheck.Certificate;
import org.doobsynth.engine.recheck.Oracle;
import org.doobsynth.engine.recheck.Outline;
import org.doobsynth.engine.recheck.SecondCheck;
import org.doobsynth.engine.recheck.Visit;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.Recheck;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Verdict;
import org.doobsynth.engine.smt.Prover;
import org.doobsynth.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** False certificates and false answers, each of which the second check must turn down. */
class ForgeryTest {
    private static final String TIME = Programs.RUIN + "query E[t];";
    private static final String PARAMETERS =
            "param a, b, n : int; param p : real; assume 0 < a < b && n >= 0 && 0 < p < 1;";

    /** Hands on what the solver says, but for the certificates. */
    private record Forger(Oracle solver, Forgery forgery) implements Oracle {
        @Override
        public Outline outline(Visit visit) {
            return solver.outline(visit);
        }

        @Override
        public Certificate certificate(Visit visit, Expr target, boolean bound) {
            return forgery.of(solver, visit, target);
        }

        @Override
        public Optional<Expr> submartingale(Visit visit) {
            return solver.submartingale(visit);
        }

        @Override
        public Optional<Expr> explosion(Visit visit, Expr target) {
            return solver.explosion(visit, target);
        }
    }

    private interface Forgery {
        Certificate of(Oracle solver, Visit visit, Expr target);
    }

    private static Report altered(String program, UnaryOperator<Certificate> change) {
        return Analysis.runAndRecheck(
                Programs.parse(program),
                new Budget(Duration.ofMinutes(5)),
                oracle -> new Forger(
                        oracle, (solver, visit, target) -> change.apply(solver.certificate(visit, target, false))));
    }

    private static Expr condition(String text) {
        return ((Statement.Assert) Programs.parse("param a, b, n, x, purse : int; param p : real; assert " + text + ";")
                        .body()
                        .get(0))
                .condition();
    }

    private static Expr number(String text) {
        return text.equals("inf") ? Expr.INFINITY : ((Expr.Comparison) condition(text + " == 0")).left();
    }

    private static Expr plus(Expr value, String text) {
        return new Expr.Arithmetic(Expr.Operator.ADD, value, number(text));
    }

    private static Certificate with(Certificate old, Outline outline) {
        return new Certificate(outline, old.value(), old.rule(), old.variant());
    }

    private static Certificate withInvariant(Certificate old, String invariant) {
        Outline outline = old.outline();
        List<Outline.State> states = outline.states().stream()
                .map(state -> new Outline.State(state.control(), state.zone(), condition(invariant), state.formula()))
                .toList();
        return with(old, new Outline(states, outline.atExit(), outline.grain(), outline.zones()));
    }

    private static void assertWithdrawn(Report report, String fault) {
        assertWithdrawn(report.answers().get(0), fault);
    }

    private static void assertWithdrawn(Answer answer, String fault) {
        assertThat(answer.recheck().orElseThrow())
                .isInstanceOfSatisfying(Recheck.Disagreed.class, disagreed -> assertThat(disagreed.reason())
                        .contains(fault));
        assertThat(answer.result()).isInstanceOfSatisfying(Result.Unknown.class, unknown -> assertThat(unknown.reason())
                .contains("bug in DoobSynth", fault));
    }

    @Test
    void aCertificateThatIsLeftAloneHolds() {
        assertThat(altered(TIME, same -> same).answers().get(0).recheck()).contains(new Recheck.Confirmed());
    }

    /** The first has a drift, and the second has none but misses the query at exit. Both are right on entry. */
    @ParameterizedTest
    @CsvSource({"x*(b - x)*(x - a)", "x - a"})
    void aWrongFormulaFails(String added) {
        assertWithdrawn(
                altered(TIME, old -> with(old, old.outline().with(state -> plus(state.formula(), added)))),
                "has no drift, and equals the query at exit");
    }

    @Test
    void aFormulaWithAPoleFails() {
        assertWithdrawn(
                altered(
                        TIME,
                        old -> with(old, old.outline().with(state -> plus(state.formula(), "(x - a)/(x - a) - 1")))),
                "never divides by zero");
    }

    @Test
    void aWrongValueFails() {
        assertWithdrawn(
                altered(
                        TIME,
                        old -> new Certificate(old.outline(), plus(old.value(), "1/b"), old.rule(), old.variant())),
                "has the stated value on entry");
    }

    @ParameterizedTest
    @CsvSource({"x <= a, is inductive", "x > a, is inductive", "false, holds on entry"})
    void aFalseInvariantFails(String invariant, String fault) {
        assertWithdrawn(altered(TIME, old -> withInvariant(old, invariant)), fault);
    }

    @Test
    void aMissingControlStateFails() {
        String program = "x := 0; while (x != 2) do x ~~ UnifInt(0, 2); end query E[t];";
        assertWithdrawn(
                altered(program, old -> {
                    Outline all = old.outline();
                    return with(old, new Outline(all.states().subList(0, 1), all.atExit(), all.grain(), all.zones()));
                }),
                "is inductive");
    }

    @ParameterizedTest
    @CsvSource({"b", "x - x"})
    void aVariantThatDoesNotFallFails(String variant) {
        assertWithdrawn(
                altered(
                        TIME,
                        old -> new Certificate(old.outline(), old.value(), old.rule(), Optional.of(number(variant)))),
                "do not follow");
    }

    @Test
    void onlyTheNamedRuleIsTried() {
        assertWithdrawn(
                altered(
                        TIME,
                        old -> new Certificate(
                                old.outline(), old.value(), Stopping.Rule.BOUNDED_MARTINGALE, old.variant())),
                "the premises of the rule \"bounded martingale\"");
    }

    @Test
    void aWrongCertificateOfAnInnerLoopFails() {
        String program = PARAMETERS + "i := 0; while (i < n) do ok := 0;\n"
                + "while (ok == 0) do ok ~~ Bern(p); end i := i + 1; end query E[t];";
        Report report = Analysis.runAndRecheck(
                Programs.parse(program),
                new Budget(Duration.ofMinutes(5)),
                oracle -> new Forger(oracle, (solver, visit, target) -> {
                    Certificate old = solver.certificate(visit, target, false);
                    return visit.loop().number() == 1
                            ? old
                            : with(old, old.outline().with(state -> plus(state.formula(), "1")));
                }));
        assertWithdrawn(report, "the loop on line 2");
    }

    @Test
    void anAssertionFallsWithTheAnswerThatItRestsOn() {
        Report report = altered(
                Programs.RUIN + "assert E[t] <= b^2; assert a < b;",
                old -> new Certificate(old.outline(), plus(old.value(), "1"), old.rule(), old.variant()));
        assertThat(report.obligations().get(0).verdict())
                .isInstanceOfSatisfying(Verdict.Unknown.class, unknown -> assertThat(unknown.reason())
                        .contains("E[t]", "bug in DoobSynth"));
        assertThat(report.obligations().get(1).verdict()).isInstanceOf(Verdict.Proved.class);
    }

    /** The outcome for an answer that prints this value for the last statement of the program. */
    private static Answer claim(String text, String value, UnaryOperator<Oracle> courier) {
        Program program = Programs.parse(text);
        List<Statement> before = program.body().subList(0, program.body().size() - 1);
        Statement.Query query = (Statement.Query) program.body().get(before.size());
        Result result = new Result.Proved(List.of(new Result.Case(Expr.TRUE, number(value))));
        try (Prover prover = new Prover(new Budget(Duration.ofMinutes(5)));
                SecondCheck check = new SecondCheck(program, List.of(), Lemmas.NONE, prover, courier)) {
            return check.recheck(
                    new Answer(query.span(), query.text(), false, result, List.of(), List.of()), query, before);
        }
    }

    private static Answer claimOfMartingale(
            String program, String martingale, String variant, String value, Stopping.Rule rule) {
        return claim(
                program,
                value,
                oracle -> new Forger(
                        oracle,
                        (solver, visit, target) -> new Certificate(
                                solver.outline(visit).with(state -> number(martingale)),
                                number(value),
                                rule,
                                Optional.of(number(variant)))));
    }

    /** The purse is a martingale and starts at 0, but it is 1 at every exit. */
    @ParameterizedTest
    @EnumSource(Stopping.Rule.class)
    void noRuleStopsTheDoublingBet(Stopping.Rule rule) {
        String program = """
                purse, bet := 0, 1;
                while (bet > 0) do
                  won ~~ Bern(1/2);
                  purse := purse + bet*(2*won - 1);
                  bet := 2*bet*(1 - won);
                end
                query E[purse];
                """;
        assertWithdrawn(claimOfMartingale(program, "purse", "0", "0", rule), "do not follow");
    }

    /** The position is a martingale and starts at a, but it is 0 at every exit. */
    @ParameterizedTest
    @EnumSource(Stopping.Rule.class)
    void noRuleStopsTheFairWalkWithOneBarrier(Stopping.Rule rule) {
        String program = PARAMETERS + "x := a; while (x > 0) do z ~~ Bern(1/2, {-1, 1}); x := x + z; end query E[x];";
        assertWithdrawn(claimOfMartingale(program, "x", "x", "a", rule), "do not follow");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x := a; while (0 < x < b) do z ~~ Bern(1/2, {-1, 1}); x := x + z; end query E[t]; | a*b",
                "x := 0; while (x < n) do z ~~ Bern(1/(x + 1)); x := x + z; end query E[t]; | n*harmonic(n)",
                "x := 1; while (t < n) do z ~~ Bern(p); x := x*z; end query E[x]; | p^(n + 1)",
                "z ~~ Geom(p); query Var[z]; | (1 - p)/p",
                "x := 0; while (true) do z ~~ Bern(p); x := x + z; end query E[x] after n; | n*(p + (n - 1)*(n - 2))"
            })
    void aWrongPrintedValueFails(String program, String value) {
        assertWithdrawn(claim(PARAMETERS + program, value, same -> same), "the printed value");
    }

    @ParameterizedTest
    @CsvSource({"E[t]", "E[2^(-t)]", "Var[t]"})
    void aFiniteMeanIsNotConfirmedToBeInfinite(String query) {
        String program = PARAMETERS + "x := 0; while (x == 0) do x ~~ Bern(p); end query " + query + ";";
        assertThat(claim(program, "inf", same -> same).recheck().orElseThrow()).isNotEqualTo(new Recheck.Confirmed());
    }
}
