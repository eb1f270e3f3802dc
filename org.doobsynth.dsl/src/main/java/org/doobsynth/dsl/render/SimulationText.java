package org.doobsynth.dsl.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.engine.evaluation.Decimal;
import org.doobsynth.engine.evaluation.Evaluation;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.simulation.Estimate;
import org.doobsynth.engine.simulation.Summary;

/** Each query's estimate and confidence interval, beside what is proved of it. */
public record SimulationText(Summary summary, Report report, Point point) {
    private static final int LONGEST_EXACT_VALUE = 24;

    public List<Line> lines(String title) {
        List<Line> lines = new ArrayList<>();
        lines.add(Line.of(title, Style.HEADING));
        lines.add(Line.of(count(summary.settings().runs()) + " runs" + (point.isEmpty() ? "" : " at " + point)
                + ", seed " + summary.settings().seed()));
        lines.add(Line.EMPTY);
        Table table = new Table();
        table.add(Stream.of("", "query", "estimate", "95% interval", "analysis")
                .map(text -> Line.of(text, Style.FAINT))
                .toList());
        for (Estimate estimate : summary.estimates()) {
            table.add(List.of(
                    TextReport.place(estimate.query().span()),
                    Line.of(Prose.oneLine(estimate.query().text())),
                    Line.of(value(estimate), Style.RESULT),
                    Line.of(interval(estimate)),
                    analysis(estimate)));
        }
        table.lines().forEach(line -> lines.add(line.indent(2)));
        for (String note : notes()) {
            lines.add(Line.EMPTY);
            lines.addAll(Prose.wrap(note, Style.OPEN));
        }
        return lines;
    }

    /** The estimate, to as many digits as its interval warrants. */
    public static String value(Estimate estimate) {
        boolean low = estimate.cutShort() > 0 && estimate.treatment() == Estimate.Treatment.ADDS_TIME_SO_FAR;
        return estimate.interval()
                .map(found -> (low ? "> " : "") + round(found.value(), found))
                .orElse("none");
    }

    public static String interval(Estimate estimate) {
        boolean low = estimate.cutShort() > 0 && estimate.treatment() == Estimate.Treatment.ADDS_TIME_SO_FAR;
        return estimate.interval()
                .map(found -> round(found.low(), found) + (low ? " or more" : " to " + round(found.high(), found)))
                .orElse("");
    }

    private static String round(double value, Estimate.Interval interval) {
        double width = interval.high() - interval.low();
        int digits = width == 0 || value == 0
                ? 12
                : 3 + (int) (Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(width)));
        BigDecimal rounded = new BigDecimal(value, new MathContext(Math.max(1, Math.min(15, digits))));
        rounded = width == 0 ? rounded.stripTrailingZeros() : rounded;
        return value == 0 || (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e12)
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    /** What the analysis says of the query at the point. */
    public Line analysis(Estimate estimate) {
        Optional<Result> result =
                estimate.answerIn(report).map(Answer::result).map(found -> Evaluation.at(found, point));
        if (result.isEmpty()) {
            return Line.of("not asked", Style.FAINT);
        }
        Status status = Status.of(result.get());
        String values = ResultText.ranges(result.get()).stream()
                .map(SimulationText::range)
                .collect(Collectors.joining());
        return Line.of(status.word(), status.style())
                .then(values)
                .then(isOutside(estimate) ? "  (outside the interval)" : "", Style.OPEN);
    }

    private static String range(Result.Range range) {
        return range.lower().equals(range.upper())
                ? range.lower().map(value -> " " + brief(value)).orElse("")
                : Stream.concat(
                                range.lower().stream().map(low -> " >= " + brief(low)),
                                range.upper().stream().map(high -> " <= " + brief(high)))
                        .collect(Collectors.joining(" and"));
    }

    private static String brief(Expr value) {
        return Printer.text(value).length() <= LONGEST_EXACT_VALUE
                ? ResultText.withDecimal(value)
                : Decimal.of(value).map(decimal -> "≈ " + decimal.text()).orElseGet(() -> Printer.text(value));
    }

    private boolean isOutside(Estimate estimate) {
        Optional<Decimal> exact =
                estimate.answerIn(report).flatMap(answer -> Evaluation.decimal(answer.result(), point));
        if (exact.isEmpty() || estimate.interval().isEmpty() || estimate.cutShort() > 0) {
            return false;
        }
        Estimate.Interval interval = estimate.interval().get();
        double rounding = 1e-12 * Math.abs(interval.value());
        return exact.get().value() < interval.low() - rounding || exact.get().value() > interval.high() + rounding;
    }

    /** What a reader must know to trust the figures. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        String ofAll = " of " + count(summary.settings().runs()) + " runs ";
        if (summary.capped() > 0) {
            notes.add(count(summary.capped()) + ofAll + "hit the cap of "
                    + count(summary.settings().stepCap())
                    + " steps. They count as runs that never end:"
                    + " they add 0 to probabilities and means, and their time so far to E[t]."
                    + " The interval of a probability allows for however they might have ended.");
        }
        if (summary.overflowed() > 0) {
            notes.add(count(summary.overflowed()) + ofAll + "were stopped, because a number grew too large.");
        }
        for (Estimate estimate : summary.estimates()) {
            if (estimate.interval().isEmpty()) {
                notes.add(Prose.oneLine(estimate.query().text()) + " has no estimate: "
                        + (estimate.cutShort() > 0
                                ? count(estimate.cutShort()) + ofAll + "were cut short before it."
                                : "its values are too large."));
            }
        }
        if (summary.estimates().stream().anyMatch(this::isOutside)) {
            notes.add("One interval in 20 misses the true value by chance,"
                    + " and more do where rare runs carry much of a mean. Try another seed, or more runs.");
        }
        return notes;
    }

    private static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
