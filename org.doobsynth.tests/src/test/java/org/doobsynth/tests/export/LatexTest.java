package org.doobsynth.tests.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.export.Export;
import org.doobsynth.dsl.export.Format;
import org.doobsynth.dsl.export.latex.Tex;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.LoopFacts;
import org.doobsynth.engine.report.Martingale;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.report.Step;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Termination;
import org.doobsynth.engine.report.Verdict;
import org.doobsynth.engine.report.Witness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LatexTest {
    private static final String AWKWARD = "\\end{document} $ & # ^ _ % ~ { [a] < ε ≤ “é” 字 😀";
    private static final Span LINE = new Span(7, 1, 0, 0);

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
                    a*(b - a)                 # a\\,(b - a)
                    -a/b + 2*3                # -\\frac{a}{b} + 2 \\cdot 3
                    (a/b)^(n - 1)             # \\left(\\frac{a}{b}\\right)^{n - 1}
                    (-a)^2 - -b               # (-a)^{2} - (-b)
                    (a^b)^n                   # (a^{b})^{n}
                    a + b % n                 # a + (b \\bmod n)
                    sum(1/k, k, 1, n)*a       # \\left(\\sum_{k = 1}^{n} \\frac{1}{k}\\right)\\,a
                    harmonic(n, 2)^2          # (H_{n}^{(2)})^{2}
                    sqrt(abs(a))              # \\sqrt{\\left|a\\right|}
                    [0 < a < b || !(a == n)]  # [(0 < a < b) \\lor \\lnot (a = n)]
                    """)
    void formulasKeepTheirMeaning(String text, String latex) {
        assertThat(Tex.formula(parsed(text))).isEqualTo(latex);
    }

    @ParameterizedTest
    @CsvSource({
        "match10[-1]@2, \\mathit{match}_{10}[-1]",
        "pi_2(s), \\pi_{2}(s)",
        "my_x, \\mathit{my\\_x}",
        "θ1, {\\theta}_{1}",
        "é, \\acute{e}",
        "字, '\\langle\\mathrm{5B57}\\rangle '"
    })
    void namesAreSetAsMathematics(String id, String latex) {
        assertThat(Tex.formula(new Expr.Name(id))).isEqualTo(latex);
    }

    @Test
    void aFractionWiderThanALineIsSetSoThatItMayBreak() {
        assertThat(Tex.formula(parsed("(" + "a*b + ".repeat(15) + "1)/n"))).endsWith(" + 1) / (n)");
    }

    @Test
    void theSectionShowsTheProgramAndEveryKindOfResult() {
        assertThat(section())
                .isASCII()
                .containsOnlyOnce("\\end{document}")
                .containsSubsequence(
                        "\\section{",
                        "\\doobline{2}{0}{x\\ :=\\ 1;}",
                        "also need $a < b$",
                        "has geometric tails (bounded variant)",
                        "is \\emph{refuted}",
                        "draw $z = -1$; then $x = 0$",
                        "rule of \\emph{bounded increments}",
                        "Suppose that $a < b$.",
                        "No stopping rule applies",
                        "\\doobshow{$\\displaystyle \\frac{a}{b}$\\quad if $a < b$}",
                        "at least $\\displaystyle 0$ and at most $\\displaystyle \\frac{a}{b}$",
                        "These premises are open: the loop ends.",
                        "is \\emph{unknown}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"section", "\\documentclass{article}\\begin{document}\\input{section}End.\\end{document}"})
    void theSectionCompilesAloneAndInAPaper(String input, @TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("section.tex"), section());
        ProcessBuilder latex = new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-jobname=paper", input)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile());
        try {
            assertThat(latex.start().waitFor())
                    .as(Files.readString(folder.resolve("output")))
                    .isZero();
        } catch (IOException missing) {
            assumeTrue(false, "pdflatex is not on the PATH");
        }
        assertThat(folder.resolve("paper.pdf")).isNotEmptyFile();
    }

    private static Expr parsed(String text) {
        Specimen specimen = Specimen.of("param a, b, n : int; assert E[0] == " + text + ";");
        return ((Expr.Comparison) ((Statement.Assert) specimen.program().body().get(0)).condition()).right();
    }

    private static String section() {
        Specimen specimen = Specimen.of(new Source("a_b & c.doob", "// " + AWKWARD + "\nx := 1;\n"));
        return Export.of(Format.LATEX, specimen.source(), specimen.program(), report())
                .text();
    }

    private static Report report() {
        Expr ratio = parsed("a/b");
        Expr below = ((Expr.Indicator) parsed("[a < b]")).condition();
        Optional<Expr> some = Optional.of(ratio);
        List<Step> steps = List.of(Step.of("[first] " + AWKWARD), Step.of("It follows that", ratio));
        Termination end =
                new Termination(Termination.Strength.GEOMETRIC_TAILS, "bounded variant", some, some, some, true);
        Witness.Frame frame =
                new Witness.Frame(List.of(new Witness.Draw("z", Rational.of(-1), LINE)), Map.of("x", Rational.ZERO));
        Verdict refuted = new Verdict.Refuted(AWKWARD, new Witness(Map.of("θ", Rational.of(1, 2)), List.of(frame)));
        Stopping applies = new Stopping.Applies(Stopping.Rule.BOUNDED_INCREMENTS, steps, some);
        List<Result.Case> cases =
                List.of(new Result.Case(below, ratio), new Result.Case(new Expr.Not(below), Expr.INFINITY));
        List<Result> results = List.of(
                new Result.Proved(cases),
                new Result.Bounded(List.of(new Result.Range(Expr.TRUE, Optional.of(Expr.number(0)), some))),
                new Result.Conditional(cases, List.of("the loop ends")),
                new Result.Unknown(AWKWARD));
        return new Report(
                List.of(),
                List.of(below),
                List.of(new LoopFacts(1, LINE, List.of(below), List.of(below), end)),
                List.of(
                        new Martingale(LINE, 1, false, ratio, ratio, ratio, Optional.of(below), applies, List.of()),
                        new Martingale(LINE, 1, true, ratio, ratio, ratio, some, new Stopping.Open(AWKWARD), steps)
                                .onlyWhen(below)),
                List.of(new Obligation(Obligation.Kind.HINT, LINE, "x % 2 == 0 && y_1^2 > 0", refuted)),
                results.stream()
                        .map(result -> new Answer(LINE, "E[t]", false, result, List.of(), steps))
                        .toList());
    }
}
