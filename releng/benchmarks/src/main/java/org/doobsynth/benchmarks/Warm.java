package org.doobsynth.benchmarks;

import java.time.Duration;
import java.util.Map;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.report.Verdict;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What JMH times. Each call starts from nothing, and a call that fails to prove its goals is no measurement. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the set-up.
public class Warm {
    private static final Duration LIMIT = Duration.ofMinutes(2);

    @Param
    public Workload workload;

    private Request request;
    private Program program;

    @Setup
    public void parse() {
        request = Request.of(new Source(workload.title(), workload.text()));
        program = Frontend.translate(request).program().orElseThrow();
        if (Workload.paper().contains(workload)
                && !(analysis().answers().get(0).result() instanceof Result.Proved proved
                        && facts().containsValue(proved.cases().get(0).value()))) {
            throw new IllegalStateException("the facts of " + workload.title() + " do not give its proved answer");
        }
    }

    /** From the parsed program to its martingales, their facts and the answer, with no proofs, as in the baseline. */
    @Benchmark
    public Map<Expr, Expr> facts() {
        return new PaperMethod(program).answers();
    }

    /** From the text to the report, with every proof. */
    @Benchmark
    public Report analysis() {
        Report report = Frontend.analyze(request, new Budget(LIMIT));
        if (report.answers().isEmpty()
                || !report.answers().stream().allMatch(answer -> answer.result() instanceof Result.Proved)
                || !report.obligations().stream().allMatch(each -> each.verdict() instanceof Verdict.Proved)) {
            throw new IllegalStateException(workload.title() + " is not solved");
        }
        return report;
    }
}
