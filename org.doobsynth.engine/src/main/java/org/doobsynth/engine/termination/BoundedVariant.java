package org.doobsynth.engine.termination;

import java.util.Optional;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.logic.Display;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.report.Termination;

/**
 * If a value is bounded while the loop runs, and falls by a fixed amount or ends the loop with probability at least ε,
 * then a run of falls that is long enough ends it, and its time has geometric tails. With the value 0 this is the
 * argument for finitely many states, each with a path to an exit.
 */
final class BoundedVariant implements Argument {
    @Override
    public Optional<Termination> with(Fraction form, Chart chart, Set<Formula> doubts) {
        if (!chart.live().stream().allMatch(node -> chart.region(node).extent().isBounded(form))) {
            return Optional.empty();
        }
        Descent eventual = new Descent(chart, node -> form, chart::region);
        if (!eventual.withinFewIterations()) {
            return Optional.empty();
        }
        Descent direct = new Descent(chart, node -> form, chart::region);
        boolean each = direct.inEachIteration();
        Optional<Expr> epsilon = each ? direct.epsilon() : Optional.empty();
        if (form.isZero()) {
            String argument = each ? "each iteration may end it" : "finitely many states, each with a way out";
            return Optional.of(new Termination(
                    Termination.Strength.GEOMETRIC_TAILS,
                    argument,
                    Optional.empty(),
                    Optional.empty(),
                    epsilon,
                    false));
        }
        Optional<Fraction> floor =
                Bounds.lower(chart, form).map(low -> chart.known().provesNonnegative(low) ? Fraction.ZERO : low);
        Fraction variant = form.minus(floor.orElse(Fraction.ZERO));
        boolean own = chart.flow().entry().values().values().stream()
                .flatMap(value -> value.names().stream())
                .allMatch(name -> name.is(Symbol.Role.PARAMETER) || name.is(Symbol.Role.UNSET));
        return Optional.of(new Termination(
                Termination.Strength.GEOMETRIC_TAILS,
                "bounded variant",
                Optional.of(Display.expanded(variant, chart.varying())),
                Bounds.lower(chart, variant.negate()).map(bound -> Display.factored(bound.negate())),
                epsilon,
                each && own && floor.isPresent() && variant.isInteger()));
    }
}
