package org.doobsynth.tests.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doobsynth.tests.Programs.condition;
import static org.doobsynth.tests.Programs.formula;

import java.util.List;
import java.util.Optional;
import org.doobsynth.engine.evaluation.Decimal;
import org.doobsynth.engine.evaluation.Evaluation;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.report.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluationTest {
    private static Point point(String settings) {
        return Point.parse(List.of(settings));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    a*(b - a)                         | a=3 b=10 | 21
                    a*(b - a)                         | a=3      | 3*(b - 3)
                    a*(b - a)                         | a=1      | b - 1
                    1/(1 - p)                         | p=0.1    | 10/9
                    n*harmonic(n)                     | n=6      | 147/10
                    harmonic(n, 2)                    | n=3      | 49/36
                    sum(k*prod(j, j, 1, k), k, 1, n)  | n=4      | 119
                    sum(1/(k*n), k, 1, n)             | n=0      | 0
                    sqrt(p) + p^(3/2)                 | p=4/9    | 26/27
                    1 + sqrt(a)                       | a=2      | 1 + sqrt(2)
                    [a > 0]*(1/a)                     | a=0      | 0
                    min(a, sqrt(10)) + max(a, b)      | a=3 b=5  | 8
                    a % b + floor(p) + ceil(p)        | a=-7 b=3 p=-1/2 | 1
                    (-1)^n                            | n=10^30  | 1
                    p^n                               | p=1/2 n=10^12 | (1/2)^1000000000000
                    a*inf + 1                         | a=-2     | -inf
                    """)
    void computesWhatIsRationalAndKeepsTheRestExact(String text, String settings, String expected) {
        assertThat(Evaluation.at(formula(text), point(settings)).map(Printer::text))
                .contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    n/7                          | n=1      | 0.142857142857
                    n/4                          | n=10^20  | 2.5e19
                    sqrt(n)                      | n=2      | 1.41421356237
                    exp(n) + log(n + 1)          | n=1      | 3.41142900902
                    4*atan(n)                    | n=1      | 3.14159265359
                    sin(n)^2 + cos(n)^2          | n=5      | 1
                    sqrt(n)^2 - n                | n=2      | 0
                    floor(sqrt(n)^2)             | n=3      | 3
                    1 - (1 - 1/n)^n              | n=10^12  | 0.632120558829
                    1 - (1 - 1/n)^n              | n=10^100 | 0.632120558829
                    1 - (1 - 1/n)^100000         | n=10^300 | 1e-295
                    (1/2)^n                      | n=10^12  | 1.04425072693e-301029995664
                    (1 - 2^n)/(1 - 2^(n + 1))    | n=10^12  | 0.5
                    harmonic(n)                  | n=10^12  | 28.2082367808
                    harmonic(n, 2)               | n=10^15  | 1.64493406685
                    sum(1/(k*(k + 1)), k, 1, n)  | n=9999   | 0.9999
                    prod(exp(1/n), k, 1, n)      | n=20     | 2.71828182846
                    inf - n                      | n=1      | inf
                    """)
    void givesTwelveRightDigits(String text, String settings, String expected) {
        assertThat(Evaluation.at(formula(text), point(settings))
                        .flatMap(Decimal::of)
                        .map(Decimal::text))
                .contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    1/(a - 1)             | a=1
                    a^-1                  | a=0
                    sqrt(a)               | a=-1
                    log(a)                | a=0
                    1/(sqrt(a)^2 - a)     | a=2
                    inf - a*inf           | a=1
                    a^a^a                 | a=100
                    sum(1/k, k, 1, n)     | n=10^12
                    a + b                 | a=1
                    """)
    void givesNoDecimalRatherThanAWrongOne(String text, String settings) {
        assertThat(Evaluation.at(formula(text), point(settings)).flatMap(Decimal::of))
                .isEmpty();
    }

    @Test
    void saysWhetherADecimalIsExact() {
        assertThat(Decimal.of(formula("3/10"))).contains(new Decimal("0.3", 0.3, true));
        assertThat(Decimal.of(formula("1/3")).orElseThrow().exact()).isFalse();
    }

    @Test
    void neverComputesACaseThatThePointRulesOut() {
        Result result = new Result.Proved(List.of(
                new Result.Case(condition("p != 1/2"), formula("a/(2*p - 1)")),
                new Result.Case(condition("p == 1/2 && a > 0"), formula("a^2"))));
        assertThat(Evaluation.decimal(result, point("p=1/2 a=3")).map(Decimal::text))
                .contains("9");
        assertThat(Evaluation.at(result, point("p=1/2")))
                .isEqualTo(new Result.Proved(List.of(new Result.Case(condition("a > 0"), formula("a^2")))));
        assertThat(Evaluation.at(result, point("p=1/2 a=0"))).isInstanceOf(Result.Unknown.class);
    }

    @Test
    void boundsStayBounds() {
        Result result =
                new Result.Bounded(List.of(new Result.Range(Expr.TRUE, Optional.of(formula("2*a")), Optional.empty())));
        assertThat(Evaluation.at(result, point("a=4")))
                .isEqualTo(new Result.Bounded(
                        List.of(new Result.Range(Expr.TRUE, Optional.of(Expr.number(8)), Optional.empty()))));
        assertThat(Evaluation.decimal(result, point("a=4"))).isEmpty();
    }
}
