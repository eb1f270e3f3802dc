package org.doobsynth.tests.soundness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.Martingale;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The hunt is only as good as its judge, so it is shown reports with true and with planted answers. */
class AuditTest {
    private static final Map<String, String> LOOPS = Map.of(
            "bounded", "x := 0; while (t < 4) do z ~~ Bern(1/3); x := x + z; end",
            "ruin", "x := 3; while (0 < x < 10) do z ~~ Bern(1/2, {-1, 1}); x := x + z; end",
            "recurrent", "x := 1; while (x > 0) do z ~~ Bern(1/2, {-1, 1}); x := x + z; end",
            "escaping", "x := 1; while (x > 0) do z ~~ Bern(3/4, {1, -1}); x := x + z; end",
            "doubling", "x := 0; y := 1; while (z < 0) do z ~~ Bern(1/2, {1, -1}); x := x + y*z; y := 2*y; end",
            "nested", "x := 2; while (x > 0) do j := 1; while (j > 0) do j ~~ Bern(1/2); end x := x - 1; end");

    @ParameterizedTest
    @CsvSource({
        "bounded, E[x], 4/3, 4/3 + 10^-30",
        "bounded, Var[x] after 3, 2/3, 8/9",
        "ruin, E[t], 21, 21.01",
        "ruin, P[x == 10], 3/10, 0.3001",
        "ruin, Var[x], 21, inf",
        "recurrent, E[t], inf, 20",
        "escaping, P[true], 1/3, 1",
        "escaping, E[t], inf, 2/3",
        "doubling, E[x], 1, 0",
        "doubling, E[y], inf, 4",
        "nested, E[t], 6, 4"
    })
    void aWrongValueIsCaughtAndTheRightOneIsNot(String loop, String query, String right, String wrong) {
        String text = LOOPS.get(loop) + "\nquery " + query + ";";

        assertThat(faultsOfAnswer(text, right)).isEmpty();
        assertThat(faultsOfAnswer(text, wrong)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "hint, x == 0 || x == 10, x == 0",
        "invariant, (x + t) % 2 == 1, 0 < x",
        "hint, t >= 3, t < 30",
        "variant, x, x - 2"
    })
    void aFalseClaimIsCaughtAndATrueOneIsNot(String keyword, String right, String wrong) {
        assertThat(faultsOfClaim(keyword + " " + right)).isEmpty();
        assertThat(faultsOfClaim(keyword + " " + wrong)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "ruin, x^2 - t, 100*P[x == 10] - E[t] == 9, 0",
        "ruin, x^2 - t, 100*P[x == 10] - E[t] == 9.1, 1",
        "ruin, x^2, E[x^2] == 30, 1",
        "doubling, x, E[x] == 0, 1"
    })
    void aDriftOrAFalseFactOfAMartingaleIsCaught(String loop, String martingale, String fact, int faults) {
        String text = LOOPS.get(loop) + "\nseed " + martingale + ";\nassert " + fact + ";";
        Program program = Trial.translate(text).program().orElseThrow();
        Claim seed = program.loops().get(0).claims().get(0);
        Expr equation = ((Statement.Assert) program.body().get(program.body().size() - 1)).condition();
        Stopping planted = new Stopping.Applies(Stopping.Rule.BOUNDED_INCREMENTS, List.of(), Optional.empty());
        Martingale claimed = new Martingale(
                seed.span(),
                1,
                false,
                seed.expr(),
                Expr.number(0),
                seed.expr(),
                Optional.of(equation),
                planted,
                List.of());
        Report report = new Report(List.of(), List.of(), List.of(), List.of(claimed), List.of(), List.of());

        assertThat(new Audit(new Trial(text, program, report), Point.EMPTY).faults())
                .hasSize(faults);
    }

    private static List<String> faultsOfAnswer(String text, String value) {
        Program program = Trial.translate(text).program().orElseThrow();
        Statement query = program.body().get(program.body().size() - 1);
        Statement claimed = Trial.translate("assert E[0] == " + value + ";")
                .program()
                .orElseThrow()
                .body()
                .get(0);
        Expr formula = ((Expr.Comparison) ((Statement.Assert) claimed).condition()).right();
        Result result = new Result.Proved(List.of(new Result.Case(Expr.TRUE, formula)));
        return faults(
                text, program, List.of(), List.of(new Answer(query.span(), "it", false, result, List.of(), List.of())));
    }

    private static List<String> faultsOfClaim(String goal) {
        String text = LOOPS.get("ruin") + "\n" + goal + ";";
        Program program = Trial.translate(text).program().orElseThrow();
        Claim claim = program.loops().get(0).claims().get(0);
        Obligation.Kind kind = Obligation.Kind.valueOf(claim.kind().name());
        Verdict proved = new Verdict.Proved("planted", List.of());
        return faults(text, program, List.of(new Obligation(kind, claim.span(), claim.text(), proved)), List.of());
    }

    private static List<String> faults(String text, Program program, List<Obligation> claims, List<Answer> answers) {
        Report report = new Report(List.of(), List.of(), List.of(), List.of(), claims, answers);
        return new Audit(new Trial(text, program, report), Point.EMPTY).faults();
    }
}
