package org.doobsynth.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.syntax.Tokens;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.engine.report.Diagnostic;
import org.doobsynth.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DiagnosticsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            x := ⟦a⟧¶y := 2;                                   ¦ missing-semicolon ¦ semicolon
            param a : ⟦int⟧¶x := a;                            ¦ missing-semicolon ¦ semicolon
            x := 1; { x := ⟦2⟧ } [1/2] { skip; }               ¦ missing-semicolon ¦ semicolon
            x ⟦=⟧ 1;                                           ¦ wrong-operator ¦ To assign, write ':='
            z ⟦=⟧ Bern(1/2);                                   ¦ wrong-operator ¦ write '~~'
            z ⟦~⟧ Bern(1/2);                                   ¦ wrong-operator ¦ write '~~'
            x := 2⟦**⟧3;                                       ¦ wrong-operator ¦ write '^'
            x := 2⟦²⟧;                                         ¦ wrong-operator ¦ write '^2'
            x := 1; x ⟦+⟧= 1;                                  ¦ wrong-operator ¦ x := x + ...
            x := 1; if (x ⟦:=⟧ 0) then skip; end               ¦ wrong-operator ¦ write '=='
            x := ⟦0,5⟧;                                        ¦ decimal-comma ¦ '0.5'
            x := ⟦1,000⟧;                                      ¦ decimal-comma ¦ or '1000'
            z ~~ Bern(⟦0,5⟧);                                  ¦ decimal-comma ¦ '0.5'
            z ~~ Cat({0: ⟦0,5⟧, 1: 0,5});                      ¦ decimal-comma ¦ '0.5'
            param p : real; assume p < ⟦0,5⟧;                  ¦ decimal-comma ¦ '0.5'
            x := 1; y := ⟦2x⟧;                                 ¦ missing-operator ¦ '2*x'
            x := 1; y := ⟦x⟧(x + 1);                           ¦ missing-operator ¦ 'x*(...)'
            x := ⟦1e⟧-3;                                       ¦ syntax ¦ no exponent part
            ⟦While⟧ (true) do skip; end                        ¦ misspelt-keyword ¦ lower case
            ⟦whlie⟧ (true) do skip; end                        ¦ misspelt-keyword ¦ Did you mean 'while'?
            while (true) do skip; ⟦END⟧¶query E[t];            ¦ misspelt-keyword ¦ 'end'
            param a : ⟦integer⟧;                               ¦ misspelt-keyword ¦ 'int'
            while (true) ⟦skip⟧; end                           ¦ syntax ¦ Expected 'do'
            if (true) then skip; ⟦elif⟧ (true) then skip; end  ¦ syntax ¦ 'else if'
            x := 1 ⟦+⟧¶query E[x];                             ¦ syntax ¦ Expected a value
            { skip; } ⟦{⟧ skip; }                              ¦ syntax ¦ a probability in square brackets
            x := 1; ⟦end⟧                                      ¦ syntax ¦ closes nothing
            x := 1;¶⟦while⟧ (x > 0) do¶x := 0;¶query E[t];     ¦ unclosed ¦ no matching 'end'
            while (true) do¶  ⟦if⟧ (true) then¶    skip;¶end   ¦ unclosed ¦ no matching 'end'
            while ⟦(⟧true do skip; end                         ¦ unclosed ¦ not closed before 'do'
            x := 1; ⟦/*⟧ remark                                ¦ unclosed ¦ comment
            x := 1 ⟦@⟧ 2;                                      ¦ unexpected-character ¦ U+0040
            param ⟦t⟧ : int;                                   ¦ reserved-word ¦ iteration counter
            x, ⟦hint⟧ := 1, 2;                                 ¦ reserved-word ¦ reserved
            x := ⟦variant⟧ + 1;                                ¦ reserved-word ¦ reserved
            while (true) do¶⟦end⟧ := 1;¶end                    ¦ reserved-word ¦ reserved
            """)
    void syntaxErrorsNameTheirCause(String program, String code, String words) {
        Marked.of(program).assertDiagnostic("test.doob", code, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            x := ⟦step⟧;                                       ¦ undeclared-name ¦ 'step' is not declared
            total := 1; query E[⟦totl⟧];                       ¦ undeclared-name ¦ Did you mean 'total'?
            assert sum(k, k, 1, ⟦k⟧) > 0;                      ¦ undeclared-name ¦ 'k'
            param a : int; param ⟦a⟧ : real;                   ¦ duplicate-name ¦ already declared
            x, ⟦x⟧ := 1, 2;                                    ¦ duplicate-name ¦ twice
            param n : int; ⟦n⟧ := 1;                           ¦ parameter-assigned ¦ parameter
            ⟦t⟧ := 1;                                          ¦ counter-assigned ¦ iteration counter
            x := ⟦x⟧ + 1;                                      ¦ read-before-write ¦ before it is set
            if (true) then y := 1; end query E[⟦y⟧];           ¦ read-before-write ¦ not every path
            while (true) do x := ⟦y⟧; y := 1; end              ¦ read-before-write ¦ before it is set
            while (⟦z⟧ > 0) do { z := 1; } [1/2] { skip; } end ¦ read-before-write ¦ not every path
            while (⟦z⟧ != 0) do z ~~ Bern(1/2); end            ¦ unguarded-iteration ¦ no test
            x := 1; assume ⟦x⟧ > 0;                            ¦ not-a-parameter ¦ only of parameters
            x := 1; assert ⟦x⟧ > 0;                            ¦ not-a-parameter ¦ inside E[...]
            while (true) do skip; end query E[t] after ⟦t⟧;    ¦ not-a-parameter ¦ 'after'
            x := 1; while (true) do x := ⟦x[-2]⟧; end          ¦ history-too-short ¦ 'x[-2]'
            x := 1; while (⟦x[-1]⟧ > 0) do x := 0; end         ¦ history-too-short ¦ needs 2
            x := 1; while (true) do skip; end seed ⟦x[-1]⟧;    ¦ history-too-short ¦ needs 2
            x[0] := 1; x[2] := 1; while (true) do x := ⟦x[-2]⟧; end ¦ history-too-short ¦ there is 1
            while (true) do z := 1; y := ⟦z[-1]⟧; end          ¦ history-too-short ¦ there are 0
            x := 1; while (true) do x := ⟦x[t - 1]⟧; end       ¦ history-index ¦ negative index
            x[⟦1/2⟧] := 1;                                     ¦ history-index ¦ constant integer
            x := 1; y := ⟦x[-1]⟧;                              ¦ history-misplaced ¦ only a loop
            while (true) do ⟦x[1]⟧ := 1; end                   ¦ history-misplaced ¦ before a loop
            param a : int; while (⟦a[-1]⟧ > 0) do skip; end    ¦ history-misplaced ¦ parameter
            while (true) do x := ⟦t⟧[-1]; end                  ¦ history-misplaced ¦ no history
            x[1] := 1; ⟦x⟧ := 2;                               ¦ history-overwritten ¦ still that of 'x[1]'
            x := 1; while ⟦(x + 1)⟧ do skip; end               ¦ type-mismatch ¦ must be a condition
            x := 1 + ⟦true⟧;                                   ¦ type-mismatch ¦ must be a number
            x := (1, 2); ⟦x⟧ := 3;                             ¦ type-mismatch ¦ a tuple of 2 entries
            x := 1; ⟦x⟧ := (x, x);                             ¦ type-mismatch ¦ a tuple of 2 entries
            query P[⟦(1, 2) == 1⟧];                            ¦ type-mismatch ¦ compares
            query P[⟦t⟧];                                      ¦ type-mismatch ¦ must be a condition
            x := pi_1(⟦3⟧);                                    ¦ type-mismatch ¦ needs a tuple
            z ~~ Bern(1/2, {1, ⟦(1, 2)⟧});                     ¦ type-mismatch ¦ one type
            param r : real; z ~~ UnifInt(0, ⟦r⟧);              ¦ type-mismatch ¦ must be an integer
            ⟦x, y := 1;⟧                                       ¦ count-mismatch ¦ 2 variables
            s := (1, 2); x := ⟦pi_3(s)⟧;                       ¦ projection-out-of-range ¦ 2 entries
            x := ⟦1/(2 - 2)⟧;                                  ¦ division-by-zero ¦ division by zero
            x := ⟦0^-1⟧;                                       ¦ division-by-zero ¦ division by zero
            assert ⟦sqr⟧(2) > 1;                               ¦ unknown-function ¦ 'sqrt'
            z ~~ ⟦Bernouli⟧(1/2);                              ¦ unknown-distribution ¦ Did you mean 'Bern'?
            z ~~ ⟦3⟧;                                          ¦ unknown-distribution ¦ one distribution
            z ~~ ⟦Normal(0)⟧;                                  ¦ wrong-arguments ¦ Normal(mean, variance)
            z ~~ ⟦Bern(1/2, {1, 2, 3})⟧;                       ¦ wrong-arguments ¦ two values
            z ~~ Bern(⟦-1/2⟧);                                 ¦ argument-out-of-range ¦ between 0 and 1, but it is -1/2
            { skip; } [⟦1.5⟧] { skip; }                        ¦ argument-out-of-range ¦ 3/2
            z ~~ Geom(⟦0⟧);                                    ¦ argument-out-of-range ¦ above 0
            z ~~ Binom(⟦1/2⟧, 1/2);                            ¦ argument-out-of-range ¦ an integer
            z ~~ Gamma(1, ⟦0⟧);                                ¦ argument-out-of-range ¦ scale
            z ~~ ⟦UnifInt(3, 1)⟧;                              ¦ argument-out-of-range ¦ empty
            z ~~ UnifMatches("ABC", ⟦2⟧);                      ¦ argument-out-of-range ¦ 3 distinct letters
            z ~~ Cat(⟦{0: 1/2, 1: 1/3}⟧);                      ¦ weights-do-not-sum ¦ 5/6
            x := ⟦Bern⟧(1/2);                                  ¦ misplaced ¦ '~~'
            x := ⟦sqrt⟧(2);                                    ¦ misplaced ¦ cannot compute
            x := ⟦inf⟧;                                        ¦ misplaced ¦ infinity
            while (true) do ⟦query⟧ E[t]; end                  ¦ misplaced ¦ outside all loops
            while (true) do skip; end skip; ⟦hint⟧ true;       ¦ misplaced ¦ follow the 'end'
            query E[⟦E[t]⟧];                                   ¦ misplaced ¦ not inside another
            query E[t] after ⟦3⟧;                              ¦ misplaced ¦ no loop
            query ⟦E[t]/2⟧;                                    ¦ bad-query ¦ nothing around it
            query ⟦E⟧(t);                                      ¦ bad-query ¦ square brackets
            query ⟦Pr⟧[true];                                  ¦ bad-query ¦ P[...]
            """)
    void brokenRulesNameTheirCause(String program, String code, String words) {
        Marked.of(program).assertDiagnostic("test.doob", code, words);
    }

    @Test
    void everyReservedWordSaysSoWhenItIsUsedAsAName() {
        for (String word : Tokens.RESERVED) {
            for (String use : List.of(
                    "%s := 1;", "param %s : int;", "x := 1;\n%s ~~ Bern(1/2);", "%s[0] := 1;", "%s, x := 1, 2;")) {
                assertThat(diagnostics(use.formatted(word)))
                        .as(use, word)
                        .first()
                        .extracting(Diagnostic::message)
                        .asString()
                        .contains("'" + word + "'", "reserved");
            }
        }
    }

    @Test
    void oneSyntaxErrorNeitherHidesTheNextNorEchoes() {
        assertThat(diagnostics("x = 1\nWhile (x > 0) do\n  x := 2x;\nend\n"))
                .extracting(found -> found.span().line() + ":" + found.span().column() + " " + found.code())
                .containsExactly(
                        "1:3 wrong-operator", "1:5 missing-semicolon", "2:1 misspelt-keyword", "3:8 missing-operator");
    }

    @ParameterizedTest
    @EnumSource
    void theManualListsEveryCode(Code code) throws IOException {
        assertThat(Files.readString(Repository.ROOT.resolve("docs/language.md")))
                .contains("| `" + code.id() + "` |");
    }

    private static List<Diagnostic> diagnostics(String text) {
        return Frontend.translate(Request.of(new Source("test.doob", text))).diagnostics();
    }
}
