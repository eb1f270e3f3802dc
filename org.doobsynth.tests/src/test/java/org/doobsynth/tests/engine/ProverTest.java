package org.doobsynth.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Atoms;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.smt.Horn;
import org.doobsynth.engine.smt.Known;
import org.doobsynth.engine.smt.Prover;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ProverTest {
    private static final Symbol X = Symbol.named(Symbol.Role.VARIABLE, "x", "", false);
    private static final Symbol N = Symbol.named(Symbol.Role.VARIABLE, "n", "", true);

    private final Budget budget = new Budget(Duration.ofMinutes(5));
    private final Prover prover = new Prover(budget);

    @AfterEach
    void close() {
        prover.close();
    }

    @Test
    void twoBoundsClashWithoutZ3ExactlyIfNoValueMeetsBoth() {
        List<Formula> bounds = new ArrayList<>();
        for (Formula.Sign sign : Formula.Sign.values()) {
            for (int slope : List.of(-2, 1)) {
                IntStream.of(-1, 0, 2)
                        .forEach(offset -> bounds.add(
                                Atoms.of(X.value().times(Rational.of(slope)).plus(offset), sign)));
            }
        }
        for (Formula one : bounds) {
            for (Formula other : bounds) {
                boolean met = IntStream.rangeClosed(-12, 12)
                        .anyMatch(quarters -> Atoms.holds(one.and(other), Map.of(X, Rational.of(quarters, 4))));

                assertThat(Prover.idle(budget).solve(one.and(other)).impossible())
                        .as("%s and %s", one, other)
                        .isEqualTo(!met);
            }
        }
    }

    @Test
    void aValueOnALatticeIsRounded() {
        Fraction half = Fraction.of(Rational.of(1, 2));
        Formula onLattice = Formula.zero(Functions.apply(Symbol.Operation.MODULO, X.value(), half));
        Known known = new Known(prover, onLattice.and(Formula.less(N.value(), X.value())));

        assertThat(known.proves(Formula.atMost(N.value().plus(half), X.value())))
                .isTrue();
        assertThat(known.proves(Formula.atMost(N.value().plus(1), X.value()))).isFalse();
    }

    @Test
    void aPowerIsKnownByItsAxiomsAlone() {
        Fraction power = Functions.power(Fraction.of(2), N.value());
        Known known = new Known(prover, Formula.positive(N.value()));

        assertThat(known.proves(Formula.atMost(Fraction.of(2), power))).isTrue();
        assertThat(known.proves(Formula.atMost(Fraction.of(3), power))).isFalse();
    }

    @Test
    void spacersInvariantSeparatesTheStartFromTheFailure() {
        Horn counting = new Horn(
                Map.of(0, List.of(N)),
                List.of(
                        new Horn.Clause(Horn.OUTSIDE, Formula.TRUE, 0, Map.of(N, Fraction.of(5))),
                        new Horn.Clause(0, Formula.TRUE, 0, Map.of(N, N.value().plus(1))),
                        new Horn.Clause(0, Formula.zero(N.value()), Horn.OUTSIDE, Map.of())));

        Formula invariant = prover.strengthen(counting).get(0);

        assertThat(Atoms.holds(invariant, Map.of(N, Rational.of(5)))).isTrue();
        assertThat(Atoms.holds(invariant, Map.of(N, Rational.ZERO))).isFalse();
    }
}
