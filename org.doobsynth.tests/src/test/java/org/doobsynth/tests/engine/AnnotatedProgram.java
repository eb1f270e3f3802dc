package org.doobsynth.tests.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.doobsynth.engine.evaluation.Decimal;
import org.doobsynth.engine.evaluation.Evaluation;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.report.Verdict;
import org.doobsynth.tests.Programs;

/**
 * A program whose comments say what is true of its goals.
 *
 * <table>
 *   <tr><td>{@code //= e}<td>the query is proved to be {@code e}, or the seed's martingale is {@code e}
 *   <tr><td>{@code //= proved}, {@code //= refuted}<td>the outcome of a claim
 *   <tr><td>{@code //? e}<td>the truth, which need not be found; {@code undefined} if any value is false
 *   <tr><td>{@code //~ lo .. hi ; v, w}<td>bounds at least so tight, around the true value at each point
 *   <tr><td>{@code //@ a=3 b=10}<td>a point at which answers are compared
 * </table>
 */
public record AnnotatedProgram(String text) {
    private static final Pattern NOTE = Pattern.compile("(.*?)//([=?~@]) *(.*)");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*(\\[-\\d+])?(?![\\p{L}\\d_(])");

    private record Note(int line, String goal, String mark, String text) {}

    private record Interval(double low, double high) {}

    private List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher note = NOTE.matcher(lines.get(i));
            if (note.matches()) {
                notes.add(new Note(
                        i + 1,
                        note.group(1).strip(),
                        note.group(2),
                        note.group(3).strip()));
            }
        }
        return notes;
    }

    private List<Point> points() {
        List<Point> points = notes().stream()
                .filter(note -> note.mark().equals("@"))
                .map(note -> Point.parse(List.of(note.text().split(" +"))))
                .toList();
        return points.isEmpty() ? List.of(Point.EMPTY) : points;
    }

    /** Where the report falls short of the comments. A false claim starts with "WRONG". */
    public List<String> faults(Report report) {
        if (report.hasErrors()) {
            return List.of(report.diagnostics().toString());
        }
        return notes().stream()
                .filter(note -> !note.mark().equals("@"))
                .flatMap(note -> fault(note, report).map(fault -> fault + ", for " + note.goal()).stream())
                .toList();
    }

    private Optional<String> fault(Note note, Report report) {
        if (note.goal().startsWith("query")) {
            return ofQuery(
                    note, at(note, report.answers(), answer -> answer.span()).result());
        } else if (note.goal().startsWith("seed")) {
            return ofMartingale(
                    note, at(note, report.martingales(), found -> found.span()).martingale());
        }
        Verdict verdict = at(note, report.obligations(), claim -> claim.span()).verdict();
        if (verdict instanceof Verdict.Unknown) {
            return note.mark().equals("?") ? Optional.empty() : Optional.of("unknown: " + verdict.reason());
        }
        String outcome = verdict instanceof Verdict.Proved ? "proved" : "refuted";
        return outcome.equals(note.text()) ? Optional.empty() : Optional.of("WRONG: " + outcome);
    }

    private static <T> T at(Note note, List<T> entries, Function<T, Span> span) {
        return entries.stream()
                .filter(entry -> span.apply(entry).line() == note.line())
                .findFirst()
                .orElseThrow(() -> new AssertionError("the report says nothing of " + note.goal()));
    }

    private Optional<String> ofQuery(Note note, Result result) {
        List<Point> points = points();
        Optional<String> shortfall = Optional.empty();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            String[] parts = note.text().split(";|\\.\\.");
            boolean bounds = note.mark().equals("~");
            double truth = bounds ? Double.parseDouble(parts[2].split(",")[i]) : value(note.text(), point);
            double slack = bounds ? 1e-6 : 1e-10;
            List<Interval> claims = claims(Evaluation.at(result, point));
            if (claims.stream().anyMatch(it -> !(atMost(it.low(), truth, slack) && atMost(truth, it.high(), slack)))) {
                return Optional.of("WRONG at " + point + ": " + claims + " but the truth is " + truth);
            }
            boolean enough = bounds
                    ? claims.stream()
                            .anyMatch(it -> atMost(value(parts[0], point), it.low(), slack)
                                    && atMost(it.high(), value(parts[1], point), slack))
                    : note.mark().equals("?") || (result instanceof Result.Proved && !claims.isEmpty());
            if (!enough) {
                shortfall = Optional.of(result instanceof Result.Unknown why ? why.reason() : "only " + claims);
            }
        }
        return shortfall;
    }

    private static List<Interval> claims(Result result) {
        if (result instanceof Result.Proved proved) {
            return proved.cases().stream()
                    .map(one -> new Interval(value(one.value()), value(one.value())))
                    .toList();
        }
        return result instanceof Result.Bounded bounded
                ? bounded.cases().stream()
                        .map(one -> new Interval(
                                one.lower().map(AnnotatedProgram::value).orElse(Double.NEGATIVE_INFINITY),
                                one.upper().map(AnnotatedProgram::value).orElse(Double.POSITIVE_INFINITY)))
                        .toList()
                : List.of();
    }

    private static boolean atMost(double low, double high, double slack) {
        return low <= high || low - high <= slack * Math.min(Math.abs(low), Math.abs(high)) + 1e-300;
    }

    private static Optional<String> ofMartingale(Note note, Expr found) {
        String gap = NAME.matcher("(" + Printer.text(found) + ") - (" + note.text() + ")")
                .replaceAll(name -> String.valueOf(2 + new Random(name.group().hashCode()).nextInt(1_000)));
        return value(gap, Point.EMPTY) == 0 ? Optional.empty() : Optional.of("the martingale " + Printer.text(found));
    }

    private static double value(String formula, Point point) {
        return switch (formula.strip()) {
            case "undefined" -> Double.NaN;
            case "inf" -> Double.POSITIVE_INFINITY;
            case "-inf" -> Double.NEGATIVE_INFINITY;
            default -> value(Evaluation.at(parse(formula, point), point).orElseThrow());
        };
    }

    private static Expr parse(String formula, Point point) {
        String declarations = point.values().entrySet().stream()
                .map(it -> "param " + it.getKey() + (it.getValue().isInteger() ? " : int; " : " : real; "))
                .collect(Collectors.joining());
        Program program = Programs.parse(declarations + "assert " + formula + " == 0;");
        return ((Expr.Comparison) ((Statement.Assert) program.body().get(0)).condition()).left();
    }

    private static double value(Expr constant) {
        if (constant instanceof Expr.Negation negation) {
            return -value(negation.operand());
        }
        return constant.equals(Expr.INFINITY)
                ? Double.POSITIVE_INFINITY
                : Decimal.of(constant)
                        .orElseThrow(() -> new AssertionError("no number: " + Printer.text(constant)))
                        .value();
    }
}
