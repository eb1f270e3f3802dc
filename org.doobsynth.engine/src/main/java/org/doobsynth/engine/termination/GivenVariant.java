package org.doobsynth.engine.termination;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Extremes;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.flow.Requirement;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.report.Termination;

/**
 * The user's variant: while the guard holds it is an integer in {@code 0..K}, and each iteration lowers it or ends the
 * loop with probability at least ε. The premises are those of {@link BoundedVariant}.
 */
public final class GivenVariant {
    private GivenVariant() {}

    static Optional<Termination> any(Chart chart) {
        return chart.loop().claims().stream()
                .filter(claim -> claim.kind() == Claim.Kind.VARIANT)
                .flatMap(claim -> Unsolved.attempt(() -> prove(claim.expr(), chart)).stream())
                .findFirst();
    }

    /**
     * The proof, with {@code K} and ε in terms of the parameters alone. Otherwise it throws the premise that is open.
     */
    public static Termination prove(Expr variant, Chart chart) {
        if (!chart.isBodyCertain()) {
            throw new Unsolved("a loop inside this one is not known to end");
        }
        Set<Symbol> varying = new HashSet<>(chart.varying());
        chart.flow().entry().values().values().forEach(value -> varying.addAll(value.names()));
        varying.removeIf(name -> name.is(Symbol.Role.PARAMETER));
        Map<Node, Region> regions = new HashMap<>();
        Map<Node, Fraction> values = new HashMap<>();
        List<Fraction> uppers = new ArrayList<>();
        for (Node node : chart.running()) {
            Region region = varying.equals(chart.varying())
                    ? chart.region(node)
                    : new Region(chart.region(node).known(), varying);
            Fraction value = chart.value(variant, node)
                    .plain()
                    .orElseThrow(() -> new Unsolved("it is defined by cases on unbounded data"));
            if (!Requirement.of(variant, Span.NONE).stream().allMatch(need -> region.known()
                    .proves(chart.flow().executor().test(need.condition(), Path.from(node.state()))))) {
                throw new Unsolved("it is not known to have a value in every state");
            } else if (!value.isInteger() && !region.known().proves(Formula.equal(value, Functions.floor(value)))) {
                throw new Unsolved("it is not known to be an integer");
            } else if (!region.known().provesNonnegative(value)) {
                throw new Unsolved("it is not known to stay at 0 or above");
            } else if (region.extent().upper(value).isEmpty()
                    && !region.extent().isBounded(value)) {
                throw new Unsolved("no upper bound on it was found");
            }
            region.extent().upper(value).ifPresent(uppers::add);
            regions.put(node, region);
            values.put(node, value);
        }
        Descent descent = new Descent(
                chart,
                node -> Objects.requireNonNull(values.get(node)),
                node -> Objects.requireNonNull(regions.get(node)));
        if (!descent.inEachIteration()) {
            throw new Unsolved("it is not known to fall with probability at least some ε > 0 from every state");
        }
        boolean shown = !uppers.isEmpty() && uppers.size() == values.size();
        return new Termination(
                Termination.Strength.GEOMETRIC_TAILS,
                "bounded variant",
                Optional.of(variant),
                shown ? Optional.of(Extremes.showGreatest(uppers, chart.known())) : Optional.empty(),
                descent.epsilon(),
                true);
    }
}
