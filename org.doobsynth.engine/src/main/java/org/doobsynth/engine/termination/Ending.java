package org.doobsynth.engine.termination;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Forms;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.report.Termination;

/**
 * What is proved of the time at which a loop exits or gets stuck for good.
 *
 * @param doubts conditions on the constants under which more could be proved
 */
public record Ending(Termination termination, List<Formula> doubts) {
    private static final List<Argument> STRONGEST_FIRST =
            List.of(new BoundedVariant(), new Ranking(), new Contraction(), new Recurrence(), new Hazard());

    public static Ending of(Chart chart) {
        if (!chart.isBodyCertain()) {
            return new Ending(unknown("a loop inside it is not known to end"), List.of());
        }
        Set<Formula> doubts = new LinkedHashSet<>();
        List<Fraction> forms = new ArrayList<>(Forms.all(chart));
        forms.add(Math.min(forms.size(), Forms.ofGuard(chart).size()), Fraction.ZERO);
        for (Argument argument : STRONGEST_FIRST) {
            Optional<Termination> given = argument instanceof Ranking ? GivenVariant.any(chart) : Optional.empty();
            if (given.isPresent()) {
                return new Ending(given.get(), List.of());
            }
            for (Fraction form : forms) {
                Optional<Termination> proof = Unsolved.search(() -> argument.with(form, chart, doubts));
                if (proof.isPresent()) {
                    boolean best = proof.get().strength().compareTo(Termination.Strength.ALL_MOMENTS) >= 0;
                    return new Ending(proof.get(), best ? List.of() : List.copyOf(doubts));
                }
            }
        }
        return new Ending(unknown("no variant or ranking function was found"), List.copyOf(doubts));
    }

    /** The strongest proof that rests on one variant alone. The form is the variant as a function of the data. */
    public static Ending by(Chart chart, Optional<Expr> variant, Optional<Fraction> form) {
        Optional<Termination> proof = variant.flatMap(given -> Unsolved.attempt(() -> GivenVariant.prove(given, chart)))
                .or(() -> STRONGEST_FIRST.stream()
                        .filter(argument -> form.isPresent() && chart.isBodyCertain())
                        .flatMap(argument ->
                                Unsolved.search(() -> argument.with(form.orElseThrow(), chart, new LinkedHashSet<>()))
                                        .stream())
                        .findFirst());
        return new Ending(proof.orElse(unknown("the variant does not show it")), List.of());
    }

    /** Whether almost every run that does not exit is caught for good, in a state or in an inner loop. */
    public static boolean exitsOrIsCaught(Chart chart) {
        return Stream.concat(Stream.of(Fraction.ZERO), Forms.all(chart).stream())
                .anyMatch(form -> Unsolved.search(() -> new BoundedVariant().with(form, chart, new HashSet<>()))
                        .isPresent());
    }

    public static Termination unknown(String reason) {
        return new Termination(
                Termination.Strength.UNKNOWN, reason, Optional.empty(), Optional.empty(), Optional.empty(), false);
    }

    /**
     * Whether a constant bounds the number of iterations, since an integer that is bounded below falls in every one.
     */
    public static boolean isCounted(Chart chart) {
        return Forms.all(chart).stream()
                .anyMatch(form -> form.isInteger()
                        && Bounds.isBoundedBelowWhileRunning(chart, form)
                        && chart.live().stream()
                                .flatMap(node -> chart.moves(node).stream())
                                .allMatch(move -> move.onward()
                                        .map(edge ->
                                                chart.region(edge).known().provesPositive(form.minus(move.after(form))))
                                        .orElse(true)));
    }

    public boolean gives(Termination.Strength wanted) {
        return termination.strength().compareTo(wanted) >= 0;
    }
}
