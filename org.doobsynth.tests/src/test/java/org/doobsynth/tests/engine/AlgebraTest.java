package org.doobsynth.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.doobsynth.engine.algebra.Factors;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.LinearSystem;
import org.doobsynth.engine.algebra.Polynomial;
import org.doobsynth.engine.algebra.Roots;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Rational;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** The exact arithmetic, against plain numbers. Each repetition's number is its seed. */
class AlgebraTest {
    private static final Symbol X = Symbol.named(Symbol.Role.PARAMETER, "x", "", true);
    private static final Symbol Y = Symbol.named(Symbol.Role.PARAMETER, "y", "", true);
    private static final Map<Symbol, Fraction> POINT = Map.of(X, Fraction.of(1_009), Y, Fraction.of(-77_003));

    private static Fraction polynomial(Random random) {
        return IntStream.range(0, 3)
                .mapToObj(term -> X.value()
                        .pow(random.nextInt(3))
                        .times(Y.value().pow(term))
                        .times(Rational.of(1 + random.nextInt(5), random.nextBoolean() ? 2 : -3)))
                .reduce(Fraction.ZERO, Fraction::plus);
    }

    private static Fraction fraction(Random random) {
        return polynomial(random).over(polynomial(random));
    }

    private static Rational at(Fraction value) {
        return value.substitute(POINT).number();
    }

    @RepeatedTest(25)
    void fractionsComputeAsTheirValuesDo(RepetitionInfo run) {
        Random random = new Random(run.getCurrentRepetition());
        Fraction a = fraction(random);
        Fraction b = fraction(random);

        assertThat(at(a.plus(b))).isEqualTo(at(a).plus(at(b)));
        assertThat(at(a.times(b))).isEqualTo(at(a).times(at(b)));
        assertThat(at(a.over(b).pow(-2))).isEqualTo(at(b).over(at(a)).pow(2));
        assertThat(a.plus(b).minus(b)).isEqualTo(a);
    }

    @RepeatedTest(25)
    void factorsMultiplyBack(RepetitionInfo run) {
        Random random = new Random(run.getCurrentRepetition());
        Polynomial product = polynomial(random).times(polynomial(random).pow(2)).numerator();

        Factors factors = Factors.of(product);

        assertThat(factors.powers().values()).anyMatch(power -> power >= 2);
        assertThat(factors.powers().entrySet().stream()
                        .map(factor -> factor.getKey().pow(factor.getValue()))
                        .reduce(Polynomial.of(factors.unit()), Polynomial::times))
                .isEqualTo(product);
    }

    @RepeatedTest(50)
    void longFractionsAreInLowestTerms(RepetitionInfo run) {
        Random random = new Random(run.getCurrentRepetition());
        BigInteger common = new BigInteger(random.nextInt(900), random).add(BigInteger.ONE);
        BigInteger top = new BigInteger(random.nextInt(3_000), random).multiply(common);
        BigInteger bottom = new BigInteger(random.nextInt(3_000), random)
                .add(BigInteger.ONE)
                .multiply(common);

        assertThat(new Rational(top.negate(), bottom).denominator()).isEqualTo(bottom.divide(top.gcd(bottom)));
    }

    @RepeatedTest(10)
    void aLinearSystemGivesBackTheSolutionThatItWasMadeFrom(RepetitionInfo run) {
        Random random = new Random(run.getCurrentRepetition());
        List<Fraction> unknowns = List.of(polynomial(random), polynomial(random));
        LinearSystem system = new LinearSystem(new Budget(Duration.ofMinutes(5)));
        for (int row = 0; row < 3; row++) {
            Fraction first = polynomial(random);
            Fraction second = polynomial(random);
            Fraction sum = first.times(unknowns.get(0)).plus(second.times(unknowns.get(1)));
            system.add(Map.of(0, first, 1, second, LinearSystem.CONSTANT, sum.negate()));
        }

        assertThat(system.solution()).contains(Map.of(0, unknowns.get(0), 1, unknowns.get(1)));
        system.add(Map.of(0, Fraction.ONE));
        assertThat(system.solution()).isEmpty();
    }

    @Test
    void theGoldenRatioSolvesItsEquation() {
        Fraction golden = Roots.sqrt(Fraction.of(5)).plus(1).times(Rational.of(1, 2));

        assertThat(golden.inverse()).isEqualTo(golden.plus(-1));
    }

    @Test
    void aSeriesKeepsItsIndexApartFromOneThatIsPutIntoIt() {
        Symbol k = Functions.index(0);
        Fraction inner = Functions.harmonic(X.value(), 1).substitute(X, k.value());

        Fraction sum = Functions.series(Expr.Fold.SUM, k, inner, Fraction.ONE, Y.value());

        assertThat(sum.substitute(Y, Fraction.of(3)).number()).isEqualTo(Rational.of(13, 3));
    }
}
