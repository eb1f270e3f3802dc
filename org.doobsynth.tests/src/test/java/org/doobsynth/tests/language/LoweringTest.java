package org.doobsynth.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.Translation;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Domain;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.ir.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoweringTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            9 - 4 + 1     ¦ 6
            3/4*8         ¦ 6
            2^3^2 - -1    ¦ 513
            -2^2          ¦ -4
            2^-1          ¦ 1/2
            (-7) % 3      ¦ 2
            0.07 + .03    ¦ 1/10
            2·3×4 − 1     ¦ 23
            (-1)^(10^30)  ¦ 1
            30000000000^2 ¦ 900000000000000000000
            """)
    void arithmeticIsThatOfSchool(String constant, String value) {
        assertThat(Frontend.number(constant)).map(Rational::toString).contains(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a", "1/0", "1, 2", "1; y := 2", "10^10^10", "true"})
    void onlyAConstantIsANumber(String text) {
        assertThat(Frontend.number(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            a > 0 || b > 0 && !a == 1            ¦ (a > 0) || ((b > 0) && (!(a == 1)))
            a > 0 ==> b > 0 ==> a > b || a == 1  ¦ a > 0 ==> (b > 0 ==> (a > b || a == 1))
            0 < a <= b                           ¦ 0 < a && a <= b
            ¬ a = 1 ∧ a ≠ 2 ∨ a ≤ 3 ⇒ a ≥ 4      ¦ !(a == 1) && a != 2 || a <= 3 ==> a >= 4
            not a = 1 and a > 2 or false         ¦ !(a == 1) && a > 2 || false
            (a, b) == (1, 2)                     ¦ a == 1 && b == 2
            (a, b) != (1, 2)                     ¦ a != 1 || b != 2
            π_2((a, b)) == π₁((1, 2))            ¦ b == 1
            """)
    void conditionsGroupAsTheirBracketedForms(String written, String explicit) {
        assertThat(Listing.tree(program("param a, b : int; assume " + written + ";")))
                .isEqualTo(Listing.tree(program("param a, b : int; assume " + explicit + ";")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            x := n*n - 3 + [p > 0] + t;              ¦ INTEGER
            x := 4/2 + n % 3 + n^2 + 2^t;            ¦ INTEGER
            x ~~ Binom(n, p);                        ¦ INTEGER
            x ~~ Cat({1: p, n: 1 - p});              ¦ INTEGER
            x := p > 0;                              ¦ INTEGER
            x := pi_1((n, p));                       ¦ INTEGER
            x := n/2;                                ¦ REAL
            x := 2^n;                                ¦ REAL
            x := n^-1;                               ¦ REAL
            x := n^(1/2);                            ¦ REAL
            x := -p % 2;                             ¦ REAL
            x := n*0.5;                              ¦ REAL
            x ~~ Bern(p, {1, 1/2});                  ¦ REAL
            x ~~ Exponential(1);                     ¦ REAL
            x := pi_2((n, p));                       ¦ REAL
            x, y, z := 0, 0, 0; while (true) do x := y[-1]; y := z; z := z/2; end ¦ REAL
            """)
    void aVariableIsAnIntegerOnlyIfAllThatItIsGivenCertainlyIs(String statements, Domain domain) {
        assertThat(program("param n : int; param p : real; " + statements).variables())
                .contains(Variable.plain("x", domain));
    }

    @Test
    void theHighestIndexIsTheValueOnEntry() {
        assertThat(Listing.of("x[0] := 3; x[1] := x + 1; while (x > 0) do x := x[-1] + x[-2]; end seed x[-1];"))
                .isEqualTo("x := 3; x[-1], x := x, x + 1; "
                        + "while x > 0 {x[-2], x[-1] := x[-1], x; x := x[-1] + x[-2]} SEED x[-1]");
        assertThat(Listing.of("x := 3; x[-1] := 2; x[-2] := 1; while (x > x[-1]) do skip; end"))
                .isEqualTo("x := 3; x[-1] := 2; while x > x[-1] {x[-1] := x}");
    }

    @Test
    void initialHistoryMayBeRandom() {
        assertThat(Listing.of("x[0] ~~ Geom(1/2); x[1] ~~ Geom(1/3); while (x > x[-1]) do skip; end"))
                .startsWith("x ~~ Geom(1/2); x[-1] := x; x ~~ Geom(1/3); while");
        assertThat(Listing.of("x := 0; { x[1] := 1; } [1/2] { x[1] := 2; } while (x > x[-1]) do skip; end"))
                .startsWith("x := 0; {x[-1], x := x, 1} [1/2] {x[-1], x := x, 2}; while");
    }

    @Test
    void eachLoopHasItsOwnHistory() {
        Program program = program("""
                x := 0;
                while (x < 9) do
                  x[1] := x[-1];
                  while (x > x[-1]) do x := 0; end
                end
                """);
        assertThat(program.variables()).extracting(Variable::id).containsExactly("x", "x[-1]", "x[-1]@2");
        Statement.Assign start =
                (Statement.Assign) program.loops().get(0).body().get(1);
        assertThat(start.targets()).containsExactly("x[-1]@2", "x");
        assertThat(start.values()).containsExactly(new Expr.Name("x"), new Expr.Name("x[-1]"));
        assertThat(Exprs.names(program.loops().get(1).guard())).containsExactly("x", "x[-1]@2");
    }

    @Test
    void historyPassesALoopThatLeavesItAlone() {
        Program program = program("x[0] := 1; x[1] := 2; while (t < 3) do skip; end while (x > x[-1]) do skip; end");
        assertThat(((Statement.Assign) program.body().get(1)).targets()).containsExactly("x[-1]@2", "x");
    }

    @Test
    void aGuardOnWhatOnlyTheBodySetsSkipsItsFirstTest() {
        assertThat(Listing.of("x := 0; while (z > x[-1]) do z ~~ Bern(1/3); end query E[z];"))
                .isEqualTo("x := 0; do-while z > x[-1] {x[-1] := x; z ~~ <1: 1/3 | 0: 1 - 1/3>}; query E[z]");
    }

    @Test
    void tuplesAreSplitIntoScalars() {
        assertThat(Listing.of("s := (1, (2, 3)); u := pi_2(s); a, b ~~ Bern(1/2, {u, (4, 5)});"))
                .isEqualTo("pi_1(s), pi_1(pi_2(s)), pi_2(pi_2(s)) := 1, 2, 3; "
                        + "pi_1(u), pi_2(u) := pi_1(pi_2(s)), pi_2(pi_2(s)); "
                        + "a, b ~~ <pi_1(u), pi_2(u): 1/2 | 4, 5: 1 - 1/2>");
        assertThat(Listing.of("s ~~ UnifMatches(\"AB\", 26);")).isEqualTo("pi_1(s), pi_2(s) ~~ AB of 26");
    }

    @Test
    void aConditionIsStoredAsZeroOrOne() {
        assertThat(Listing.of("b := true; while (b) do b := t < 3; end"))
                .isEqualTo("b := 1; while b == 1 {b := [t < 3]}");
    }

    @Test
    void namesAreSpecialOnlyBeforeTheirBracket() {
        assertThat(Listing.of("E, sum, Bern := 1, 2, 3; while (E[-1] > P) do P := sum; end query E[E + E[-1]];"))
                .endsWith("query E[E + E[-1]]");
    }

    @Test
    void goalsKeepTheirTextAndPlace() {
        Program program = program("while (true) do skip; end\nquery  E[t /* steps */ + 1]\n after 3;\nhint t ≥ 0;");
        Statement.Query query = (Statement.Query) program.body().get(1);
        assertThat(query.text()).isEqualTo("E[t + 1] after 3");
        assertThat(query.span()).isEqualTo(new Span(2, 1, 26, 37));
        assertThat(program.loops().get(0).claims())
                .singleElement()
                .extracting(Claim::text)
                .isEqualTo("t ≥ 0");
    }

    @Test
    void threadsDoNotDisturbOneAnother() {
        String alone = Listing.of(Samples.EVERYTHING);
        assertThat(IntStream.range(0, 40)
                        .parallel()
                        .mapToObj(any -> Listing.of(Samples.EVERYTHING))
                        .distinct())
                .containsExactly(alone);
    }

    private static Program program(String text) {
        Translation translation = Frontend.translate(Request.of(new Source("test.doob", text)));
        return translation.program().orElseThrow(() -> new AssertionError(translation.diagnostics()));
    }
}
