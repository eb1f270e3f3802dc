package org.doobsynth.engine.simulation;

import java.util.Optional;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.Report;

/**
 * What the runs say of one query.
 *
 * @param interval nothing if the runs that were cut short leave no estimate, or the numbers are too large
 * @param cutShort how many runs did not get as far as the query
 * @param treatment what those runs count for
 */
public record Estimate(Statement.Query query, Optional<Interval> interval, long cutShort, Treatment treatment) {
    /** An estimate, and its 95% confidence interval. */
    public record Interval(double value, double low, double high) {}

    /** What a run that is cut short counts for. It follows what the language says of runs that never end. */
    public enum Treatment {
        /** It adds 0 to a probability, and to a mean that does not mention {@code t}, if it hit the step cap. */
        ADDS_ZERO,
        /** It adds its time so far to a mean of {@code t} or of a power of it, which is then too low. */
        ADDS_TIME_SO_FAR,
        /** It leaves no estimate: of a variance, another mean with {@code t}, or a value after n iterations. */
        SPOILS
    }

    /** What the analysis says of the same query. */
    public Optional<Answer> answerIn(Report report) {
        return report.answers().stream()
                .filter(answer -> answer.query().equals(query.text()))
                .filter(answer -> answer.implicit() || answer.span().equals(query.span()))
                .findFirst();
    }
}
