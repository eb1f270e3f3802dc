package org.doobsynth.tests.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doobsynth.tests.Programs.condition;
import static org.doobsynth.tests.Programs.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.render.DiagnosticText;
import org.doobsynth.dsl.render.Line;
import org.doobsynth.dsl.render.TextReport;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.Martingale;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Verdict;
import org.doobsynth.engine.report.Witness;
import org.doobsynth.tests.Programs;
import org.junit.jupiter.api.Test;

class TextReportTest {
    private static final Span LINE = new Span(9, 1, 80, 5);

    private static Report report(List<Obligation> obligations, Result... results) {
        List<Answer> answers = List.of(results).stream()
                .map(result -> new Answer(LINE, "E[t]", false, result, List.of(), List.of()))
                .toList();
        return new Report(List.of(), List.of(), List.of(), List.of(), obligations, answers);
    }

    @Test
    void eachKindOfResultSaysWhatItIs() {
        Report report = report(
                List.of(),
                new Result.Proved(List.of(
                        new Result.Case(condition("a > 0"), formula("a/4")),
                        new Result.Case(condition("a <= 0"), formula("0")))),
                new Result.Bounded(
                        List.of(new Result.Range(Expr.TRUE, Optional.of(formula("1")), Optional.of(formula("b"))))),
                new Result.Conditional(List.of(new Result.Case(Expr.TRUE, formula("2/3"))), List.of("the loop ends")),
                new Result.Unknown("no seed was found"));
        assertThat(Line.text(new TextReport(false, Point.parse(List.of("a=3"))).lines("f.doob", report)))
                .isEqualTo("""
                        f.doob

                        Answers
                          line 9  proved       E[t] = a/4  when a > 0
                                                    = 0    when a <= 0
                                                    = 3/4 = 0.75  at a = 3
                          line 9  bounded      E[t] >= 1
                                                    <= b
                          line 9  conditional  E[t] = 2/3 ≈ 0.666666666667
                                               not proved: the loop ends
                          line 9  unknown      E[t]
                                               no seed was found
                        """);
    }

    @Test
    void aMartingaleSaysWhenItIsOne() {
        Martingale always = new Martingale(
                LINE,
                1,
                false,
                formula("a"),
                formula("0"),
                formula("a"),
                Optional.empty(),
                new Stopping.Applies(Stopping.Rule.BOUNDED_MARTINGALE, List.of(), Optional.empty()),
                List.of());
        assertThat(text(always)).doesNotContain("when");
        assertThat(text(always.onlyWhen(condition("p != 1/2")))).contains("from the seed a\n          when p != 1/2\n");
    }

    private static String text(Martingale martingale) {
        Report report = new Report(List.of(), List.of(), List.of(), List.of(martingale), List.of(), List.of());
        return Line.text(new TextReport(false, Point.EMPTY).lines("f", report));
    }

    @Test
    void aLongRunIsShortenedUnlessExplained() {
        List<Witness.Frame> run = IntStream.range(0, 50)
                .mapToObj(t -> new Witness.Frame(
                        List.of(new Witness.Draw("z", Rational.ONE, LINE)), Map.of("t", Rational.of(t))))
                .toList();
        Verdict refuted = new Verdict.Refuted("it fails at exit", new Witness(Map.of("b", Rational.of(49)), run));
        Report report = report(List.of(new Obligation(Obligation.Kind.HINT, LINE, "x == 0", refuted)));
        assertThat(Line.text(new TextReport(false, Point.EMPTY).lines("f", report)))
                .containsSubsequence(
                        "refuted  hint x == 0", "a real run shows it at b = 49", "40 more rows", "49  z = 1")
                .doesNotContain("25  z");
        assertThat(Line.text(new TextReport(true, Point.EMPTY).lines("f", report)))
                .contains("25  z");
    }

    @Test
    void positionsLinkToTheSource() {
        List<Line> lines = new TextReport(false, Point.EMPTY).lines("f", report(List.of(), new Result.Unknown("")));
        assertThat(lines.stream().flatMap(line -> line.pieces().stream()).filter(piece -> piece.link()
                        .equals(LINE)))
                .extracting(Line.Piece::text)
                .containsExactly("line 9");
    }

    @Test
    void theCaretStaysUnderItsWordAfterTabsAndInLongLines() {
        for (String before : List.of("\t\tx := ", "x := " + "1 + ".repeat(200))) {
            String text = before + "nope;";
            List<Line> lines = DiagnosticText.of(
                    new Source("f", text), Programs.translate(text).diagnostics());
            assertThat(lines.get(2).text().indexOf("^^^^"))
                    .isEqualTo(lines.get(1).text().indexOf("nope"));
            assertThat(lines.get(1).width()).isLessThan(125);
        }
    }
}
