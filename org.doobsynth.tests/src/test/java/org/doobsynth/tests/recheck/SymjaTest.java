package org.doobsynth.tests.recheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.doobsynth.tests.Programs.formula;

import java.time.Duration;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.budget.OutOfTime;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.symja.Symja;
import org.doobsynth.engine.symja.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymjaTest {
    private final Budget budget = new Budget(Duration.ofMinutes(5));
    private final Symja symja = new Symja(budget, name -> !name.equals("p"));

    private Symja.Reduced difference(String left, String right) {
        return symja.reduce(Terms.minus(Terms.fold(formula(left)), Terms.fold(formula(right))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1/(1 - p) - p/(1 - p) | 1",
                "(1/p - 1)^(a + 1) | (1 - p)^a*(1 - p)/p^(a + 1)",
                "(1 - p^2)^n | (1 - p)^n*(1 + p)^n",
                "12^n | 2^(2*n)*3^n",
                "(-1)^(2*n + a) | (-1)^(-a)",
                "2^(n/2)*2^(n/2) | 2^n",
                "((1 + sqrt(5))/2)^2 | (3 + sqrt(5))/2",
                "exp(p)^2*exp(-1) | exp(2*p - 1)",
                "(1/3)^(10^12 + 1) | 1/3*9^(-10^12/2)",
                "harmonic(n + 2) | harmonic(n) + 1/(n + 1) + 1/(n + 2)",
                "sum(2/(n - k), k, 0, n - 1) | 2*harmonic(n)",
                "prod(k + p, k, 1, n + 1) | (n + 1 + p)*prod(k + p + 1, k, 0, n - 1)"
            })
    void equalFormulasCancel(String left, String right) {
        assertThat(difference(left, right).value()).isEqualTo(Terms.ZERO);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sqrt(p^2) | p",
                "sqrt(a*b) | sqrt(a)*sqrt(b)",
                "(-1)^n | 1",
                "2^n | 2^a",
                "harmonic(n) | harmonic(n, 2)",
                "prod(2*k, k, 1, n) | 2*prod(k, k, 1, n)",
                "floor(n/2) | n/2"
            })
    void othersDoNot(String left, String right) {
        assertThat(difference(left, right).value()).isNotEqualTo(Terms.ZERO);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"p^(n - 1)*p | p^n | p != 0", "harmonic(n + 1) | harmonic(n) + 1/(n + 1) | 1 <= n + 1"})
    void aLawBringsItsProviso(String left, String right, String proviso) {
        assertThat(difference(left, right).provisos()).map(Printer::text).contains(proviso);
    }

    @Test
    void cancellingStopsTheArithmeticAndTheEvaluator() {
        Expr large = formula("(a + b + n + p)^900");
        budget.cancel();
        assertThatThrownBy(() -> symja.tidy(large)).isInstanceOf(OutOfTime.class);
        assertThatThrownBy(() -> symja.derivative(large, "p", 60, true)).isInstanceOf(OutOfTime.class);
    }
}
