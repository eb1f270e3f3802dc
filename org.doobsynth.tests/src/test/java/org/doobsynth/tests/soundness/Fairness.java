package org.doobsynth.tests.soundness;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Rational;

/** The two things that a report says of a martingale: it has no drift, and its mean at exit is its value on entry. */
final class Fairness {
    private static final int DIGITS = 12;

    private Fairness() {}

    static boolean isFair(Expr formula, Propagation.Visit visit) {
        Rational now = visit.state().value(formula);
        double drift = 0;
        double size = 0;
        for (Chain.Edge edge : visit.node().edges()) {
            Rational step =
                    edge.target().state.at(visit.time() + 1).value(formula).minus(now);
            drift += Mass.rounded(step.times(edge.probability()));
            size += Mass.rounded(step.abs().times(edge.probability()));
        }
        return !(Math.abs(drift) > 1e-6 * size);
    }

    /** Whether an equation that is linear in some quantities fails by more than their estimates allow. */
    static boolean isOff(Expr fact, Function<Expr.Quantity, Estimate> truth, Point point) {
        Expr.Comparison equation = (Expr.Comparison) fact;
        Expr gap = new Expr.Arithmetic(Expr.Operator.SUBTRACT, equation.left(), equation.right());
        Map<Expr.Quantity, Estimate> estimates =
                quantities(gap).distinct().collect(Collectors.toMap(quantity -> quantity, truth));
        if (!estimates.values().stream().allMatch(estimate -> Double.isFinite(estimate.high() - estimate.low()))) {
            return false;
        }
        double atLows =
                Audit.number(with(gap, quantity -> estimates.get(quantity).low()), point);
        double play = 1e-6;
        for (Expr.Quantity raised : estimates.keySet()) {
            Expr moved = with(
                    gap,
                    quantity -> quantity.equals(raised)
                            ? estimates.get(quantity).high()
                            : estimates.get(quantity).low());
            play += Math.abs(Audit.number(moved, point) - atLows)
                    + 1e-6 * Math.abs(estimates.get(raised).low());
        }
        return Math.abs(atLows) > play;
    }

    private static Stream<Expr.Quantity> quantities(Expr expr) {
        return expr instanceof Expr.Quantity quantity
                ? Stream.of(quantity)
                : Exprs.children(expr).stream().flatMap(Fairness::quantities);
    }

    private static Expr with(Expr expr, ToDoubleFunction<Expr.Quantity> values) {
        if (expr instanceof Expr.Quantity quantity) {
            BigInteger digits = BigDecimal.valueOf(values.applyAsDouble(quantity))
                    .movePointRight(DIGITS)
                    .toBigInteger();
            return new Expr.Literal(new Rational(digits, BigInteger.TEN.pow(DIGITS)));
        }
        return Exprs.mapChildren(expr, part -> with(part, values));
    }
}
