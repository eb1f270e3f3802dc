package org.doobsynth.engine.goals;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Setting;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.smt.Known;
import org.doobsynth.engine.summary.LoopAnalysis;
import org.doobsynth.engine.summary.Run;
import org.doobsynth.engine.summary.Summaries;

/**
 * All the ways in which a loop is entered, over all cases of the parameters.
 *
 * @param starts the state at each arrival, before any iteration, for a loop that is inside no other
 */
public record Instances(List<LoopAnalysis> analyses, List<Path> starts) {
    /** Does some work on the instances in each case of the parameters that it needs. */
    public static <T> List<T> each(
            Statement.While loop,
            Summaries summaries,
            Known assumptions,
            Function<Instances, T> work,
            Function<Unsolved, T> failure) {
        List<Statement> body = summaries.vocabulary().program().body();
        int last = IntStream.range(0, body.size())
                .filter(i -> Program.flatten(List.of(body.get(i)))
                        .anyMatch(inner -> inner instanceof Statement.While it && it.number() == loop.number()))
                .findFirst()
                .orElseThrow();
        return Setting.of(assumptions)
                .byCases(
                        setting -> {
                            Run run = summaries.run(body.subList(0, last + 1), Set.of(), setting);
                            List<Path> starts = run.arrivals().stream()
                                    .filter(arrival -> arrival.loop().number() == loop.number())
                                    .map(Run.Arrival::path)
                                    .toList();
                            return work.apply(new Instances(run.instances(loop), starts));
                        },
                        failure)
                .stream()
                .map(Setting.Case::result)
                .toList();
    }
}
