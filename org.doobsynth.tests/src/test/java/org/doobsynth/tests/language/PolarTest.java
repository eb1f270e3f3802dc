package org.doobsynth.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.Translation;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.report.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolarTest {
    private static Translation translate(String text, String... queries) {
        return Frontend.translate(
                new Request(new Source("test.prob", text.replace('¶', '\n')), List.of(queries), List.of()));
    }

    private static String listing(String text, String... queries) {
        Translation translation = translate(text, queries);
        return Listing.block(translation
                .program()
                .orElseThrow(() -> new AssertionError(translation.diagnostics()))
                .body());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            x = -2**2 + 2**3**2       ¦ x := -2^2 + 2^(3^2)
            x = 2a**2 + 1/2a          ¦ x := 2*a^2 + 1/(2*a)
            x = 1e-2 + 5.             ¦ x := 1/100 + 5
            x = 1 {a} 2               ¦ x ~~ <1: a | 2: 1 - a>
            x = 1 {a} 2 {b} 3         ¦ x ~~ <1: a | 2: b | 3: 1 - a - b>
            x = 1 {a} 2 {b}           ¦ x ~~ <1: a | 2: b>
            x = Categorical(a, 1 - a) ¦ x ~~ <0: a | 1: 1 - a>
            x = DiscreteUniform(1, 6) ¦ x ~~ UnifInt(1, 6)
            x = Uniform(0, a)         ¦ x ~~ UnifReal(0, a)
            x = DistExp(1/a)          ¦ x ~~ Exponential(1/a)
            x = Laplace(a, 2)         ¦ x ~~ Laplace(a, 2)
            x = Gamma(2, 3)           ¦ x ~~ Gamma(2, 3)
            x = Beta(2, 3, a + 1)     ¦ x_drawn ~~ Beta(2, 3); x := (a + 1)*x_drawn
            """)
    void rightSidesKeepTheirMeaning(String line, String meaning) {
        assertThat(listing("while true:¶" + line + "¶end")).isEqualTo("while true {" + meaning + "}");
    }

    @Test
    void connectivesHaveOneRankAndGroupToTheRight() {
        assertThat(listing("while a > 0 && b > 0 || c > 0:¶x = 1¶end")).startsWith("while a > 0 && (b > 0 || c > 0)");
    }

    @Test
    void simultaneousDrawsReadTheOldState() {
        assertThat(listing("x = 0¶while true:¶x, y = x + 1, Normal(x, 1)¶end"))
                .endsWith("{y_drawn ~~ Normal(x, 1); x, y := x + 1, y_drawn}");
    }

    @Test
    void aVariableThatIsNotSetBeforeTheLoopStartsAtARealSymbol() {
        String text = "while x < m:¶d = Bernoulli(p)¶x = x + d¶end";
        assertThat(listing(text)).startsWith("x := x0; while");
        assertThat(listing(text, "E[d] after n")).startsWith("x := x0; d := d0; while");
        assertThat(translate(text).program().orElseThrow().parameters())
                .extracting(parameter -> parameter.name() + " " + parameter.domain())
                .containsExactly("m REAL", "p REAL", "x0 REAL");
    }

    @Test
    void aStartAvoidsAVariableOfItsName() {
        assertThat(listing("x0 = 5¶while true:¶x = x + x0¶end")).startsWith("x := x0_; x0 := 5");
    }

    @Test
    void theHorizonNeedsNoDeclarationAndDisplacesTheFilesOwnName() {
        String text = "x = 0¶while x < n:¶x = x + 1¶end";
        assertThat(translate(text, "E[x]").diagnostics()).isEmpty();
        Translation translation = translate(text, "E[x] after n");
        assertThat(translation.diagnostics())
                .extracting(Diagnostic::message)
                .singleElement()
                .asString()
                .contains("'n' is renamed to 'n_'");
        Program program = translation.program().orElseThrow();
        assertThat(program.parameters())
                .extracting(parameter -> parameter.name() + " " + parameter.domain())
                .containsExactly("n_ REAL", "n INTEGER");
        assertThat(program.assumptions())
                .extracting(assumption -> Printer.text(assumption.condition()))
                .containsExactly("n >= 0");
    }

    @Test
    void inAQueryTheCounterIsOurs() {
        assertThat(listing("while t > 0:¶t = t - 1¶end", "E[t]", "E[t_]"))
                .isEqualTo("t_ := t0; while t_ > 0 {t_ := t_ - 1}; query E[t]; query E[t_]");
    }

    @Test
    void declaredTypesBecomeInvariantsAtTheirLines() {
        Program program = translate(
                        "types¶k : FiniteRange(0, 3)¶c : Finite(0, 1)¶end¶k = 0¶while true:¶c = Bernoulli(1/2)¶end")
                .program()
                .orElseThrow();
        assertThat(program.loops().get(0).claims())
                .extracting(claim -> claim.span().line() + " " + claim.kind() + " " + claim.text())
                .containsExactly("2 INVARIANT 0 <= k <= 3 && k % 1 == 0", "3 INVARIANT t > 0 ==> c == 0 || c == 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            x = ⟦0⟧                                      ¦ syntax ¦ one 'while' loop
            ⟦while⟧ true:¶x = 1                          ¦ unclosed ¦ 'end'
            while ⟦true⟧¶x = 1¶end                       ¦ syntax ¦ ':'
            while x ⟦!⟧= 1:¶x = 1¶end                    ¦ wrong-operator ¦ '!(a == b)'
            while true:¶x = x ⟦^⟧ 2¶end                  ¦ wrong-operator ¦ '**'
            while true:¶⟦end⟧                            ¦ syntax ¦ empty
            while true:¶x = 1¶end¶⟦y⟧ = 2                ¦ syntax ¦ Nothing may follow
            while true:¶x = ⟦Sin⟧(y)¶end                 ¦ unsupported ¦ 'Sin'
            while true:¶x = ⟦TruncNormal⟧(0,1,2,3)¶end   ¦ unsupported ¦ 'TruncNormal'
            while true:¶x = ⟦pi⟧¶end                     ¦ unsupported ¦ 'pi'
            while true:¶x = 1 + ⟦Uniform(0, 1)⟧¶end      ¦ misplaced ¦ whole right side
            while true:¶⟦x, y = 1⟧¶end                   ¦ count-mismatch ¦ as many
            while true:¶x = Bernoulli(⟦3/2⟧)¶end         ¦ argument-out-of-range ¦ 3/2
            while true:¶x = ⟦1 {1/2} 2 {1/3}⟧¶end        ¦ weights-do-not-sum ¦ 5/6
            while ⟦x⟧:¶x = 1¶end                         ¦ type-mismatch ¦ condition
            while true:¶x = 1 {⟦a + b⟧} 2¶end            ¦ differs-from-polar ¦ brackets
            while true:¶⟦seed⟧ = 1¶end                   ¦ renamed ¦ 'seed_'
            """)
    void diagnosticsPointIntoTheFile(String program, String code, String words) {
        Marked.of(program).assertDiagnostic("test.prob", code, words);
    }

    @Test
    void theConversionIsReadableAndMeansTheSame() {
        Source source = new Source("walk.prob", Samples.POLAR);
        String converted = Frontend.convert(source).text().orElseThrow();
        assertThat(converted).isEqualTo("""
                // A walk with a coin
                // This file's 't' is renamed to 't_', since 't' is the iteration counter.
                param m, a, z0 : real;

                z := z0;
                c, x := 0, 0.1;
                while (x < m && !(c == 1)) do
                  c ~~ Bern(1/2);  // fair
                  y_drawn ~~ Normal(x, 1);
                  x_drawn ~~ Cat({x + 2*a: 1/4, x^2: 1/4, -x: 1 - 1/4 - 1/4});
                  y, x := y_drawn, x_drawn;
                  if (c == 1 || y > 0) then
                    z ~~ Cat({0: 1/2, 1: 1/2});
                  else
                    if (c != 1) then
                      t__drawn ~~ Beta(1, 2);
                      t_ := 3*t__drawn;
                    else
                      z := z - 1;
                    end
                  end
                end
                invariant c == 0 || c == 1;
                """);
        assertThat(Listing.of(converted)).isEqualTo(Listing.of(source));
    }
}
