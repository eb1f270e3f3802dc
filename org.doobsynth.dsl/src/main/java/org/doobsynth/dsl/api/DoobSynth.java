package org.doobsynth.dsl.api;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.Translation;
import org.doobsynth.dsl.supervision.Supervisor;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.report.Report;

/**
 * Analyses programs. An instance is immutable, and may be used by several threads at once.
 *
 * <pre>{@code
 * Report report = new DoobSynth().withQuery("Var[t]").analyze(Path.of("ruin.doob"));
 * }</pre>
 *
 * <p>A fault in a program is never an exception: it is among the report's diagnostics.
 */
public final class DoobSynth {
    /** The time limit of each analysis, unless {@link #withTimeout} sets another. */
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(60);

    private final Duration timeout;
    private final List<String> queries;
    private final List<String> assumptions;
    private final boolean recheck;

    /** An analyser with the default time limit, which adds nothing to the programs. */
    public DoobSynth() {
        this(DEFAULT_TIMEOUT, List.of(), List.of(), false);
    }

    private DoobSynth(Duration timeout, List<String> queries, List<String> assumptions, boolean recheck) {
        this.timeout = timeout;
        this.queries = queries;
        this.assumptions = assumptions;
        this.recheck = recheck;
    }

    /** Bounds each analysis. The goals that are left when the time runs out are unknown. */
    public DoobSynth withTimeout(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new IllegalArgumentException("the time limit must be positive");
        }
        return new DoobSynth(limit, queries, assumptions, recheck);
    }

    /** Adds a query, like {@code E[t]}, at the end of each program. */
    public DoobSynth withQuery(String query) {
        return new DoobSynth(timeout, append(queries, query), assumptions, recheck);
    }

    /** Adds an assumption on the parameters, like {@code p < 1/2}, to each program. */
    public DoobSynth withAssumption(String condition) {
        return new DoobSynth(timeout, queries, append(assumptions, condition), recheck);
    }

    /**
     * Has each answer checked a second time, within the same time limit. {@link
     * org.doobsynth.engine.report.Answer#recheck} gives the outcome, and an answer that the check faults is unknown.
     */
    public DoobSynth withRecheck() {
        return new DoobSynth(timeout, queries, assumptions, true);
    }

    /** Analyses the text of a {@code .doob} program. If the calling thread is interrupted, all goals are unknown. */
    public Report analyze(String text) {
        return analyze(new Source("program.doob", text));
    }

    /**
     * Analyses a {@code .doob} file, or a {@code .prob} file in Polar's language.
     *
     * @throws IOException if the file cannot be read
     */
    public Report analyze(Path file) throws IOException {
        return analyze(Source.read(file));
    }

    private Report analyze(Source source) {
        Translation translation = Supervisor.translate(new Request(source, queries, assumptions));
        return Supervisor.analyze(translation, new Budget(timeout), recheck);
    }

    private static List<String> append(List<String> list, String last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
