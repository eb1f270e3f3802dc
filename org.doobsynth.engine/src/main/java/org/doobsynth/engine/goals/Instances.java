package org.doobsynth.engine.goals;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Setting;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.chart.Entry;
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
        return Setting.of(assumptions)
                .byCases(
                        setting -> {
                            Run run = through(loop, Set.of(), summaries, setting);
                            return work.apply(new Instances(run.instances(loop), run.starts(loop)));
                        },
                        failure)
                .stream()
                .map(Setting.Case::result)
                .toList();
    }

    /** Whether the parameters fix the state at this entry, and all runs that reach the loop do so in that state. */
    static boolean isOnlyStart(Entry entry, Summaries summaries, Setting setting) {
        if (entry.values().values().stream()
                .flatMap(value -> value.names().stream())
                .anyMatch(name -> !name.is(Symbol.Role.PARAMETER))) {
            return false;
        }
        try {
            Run run = through(entry.loop(), entry.needed(), summaries, setting);
            List<Path> starts = run.starts(entry.loop());
            return !starts.isEmpty()
                    && starts.stream().allMatch(start -> entry.needed().stream().allMatch(name -> run.executor()
                            .value(name, start)
                            .equals(entry.values().get(name))));
        } catch (Unsolved | Split undecided) {
            return false;
        }
    }

    /** The program as far as the end of the statement that holds the loop. */
    private static Run through(Statement.While loop, Set<String> needed, Summaries summaries, Setting setting) {
        List<Statement> body = summaries.vocabulary().program().body();
        int last = IntStream.range(0, body.size())
                .filter(i -> Program.flatten(List.of(body.get(i)))
                        .anyMatch(inner -> inner instanceof Statement.While it && it.number() == loop.number()))
                .findFirst()
                .orElseThrow();
        return summaries.run(body.subList(0, last + 1), needed, setting);
    }
}
