package org.doobsynth.engine.goals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.OutOfTime;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Extremes;
import org.doobsynth.engine.cases.Setting;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.logic.Conditions;
import org.doobsynth.engine.logic.Definedness;
import org.doobsynth.engine.logic.Display;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.smt.Known;

/** Joins the findings of all cases into one result, with as few and as short cases as they allow. */
final class Results {
    private static final List<Formula.Sign> STRONGEST_FIRST =
            List.of(Formula.Sign.ZERO, Formula.Sign.POSITIVE, Formula.Sign.NONNEGATIVE, Formula.Sign.NONZERO);

    private final Known assumptions;

    /** A finding, where it holds, and the cases that were merged into it. */
    private record Merged(Formula when, Finding finding) {}

    Results(Known assumptions) {
        this.assumptions = assumptions;
    }

    /** The open premises are those of the whole program, on which every finding rests. */
    Result of(List<Setting.Case<Finding>> findings, List<String> open) {
        List<Merged> cases = merge(withoutVanishingDenominators(findings));
        Optional<Merged> missing = cases.stream()
                .filter(one -> one.finding() instanceof Finding.Missing)
                .findFirst();
        if (missing.isPresent()) {
            return new Result.Unknown(explain(missing.get(), cases));
        }
        List<String> premises = new ArrayList<>(open);
        cases.stream()
                .filter(one -> one.finding() instanceof Finding.Conditional)
                .map(one -> ((Finding.Conditional) one.finding()).open()
                        + (one.when().isTrue() ? "" : " where " + Conditions.text(one.when())))
                .forEach(premises::add);
        if (cases.stream().anyMatch(one -> one.finding() instanceof Finding.Range)) {
            return premises.isEmpty()
                    ? new Result.Bounded(cases.stream().map(this::range).toList())
                    : new Result.Unknown(
                            "there are bounds, but they rest on what is not proved: " + String.join("; ", premises));
        }
        List<Result.Case> values = cases.stream()
                .map(one -> new Result.Case(Conditions.of(one.when()), value(one.finding())))
                .toList();
        return premises.isEmpty() ? new Result.Proved(values) : new Result.Conditional(values, premises);
    }

    /** Where a denominator with powers or series could not be proved non-zero, the other case says that it is. */
    private static List<Setting.Case<Finding>> withoutVanishingDenominators(List<Setting.Case<Finding>> findings) {
        Set<Formula> denominators = findings.stream()
                .filter(one -> one.result() instanceof Finding.Exact)
                .flatMap(one -> Definedness.of(((Finding.Exact) one.result()).value()).stream())
                .filter(condition -> condition.atoms().stream()
                        .anyMatch(atom -> !atom.polynomial().symbols().stream().allMatch(Symbol::isName)))
                .map(Formula::not)
                .collect(Collectors.toSet());
        return findings.stream()
                .filter(one -> one.result() instanceof Finding.Exact
                        || Collections.disjoint(one.setting().when().conjuncts(), denominators))
                .toList();
    }

    private String explain(Merged missing, List<Merged> cases) {
        String reason = ((Finding.Missing) missing.finding()).reason();
        if (cases.stream().allMatch(one -> one.finding() instanceof Finding.Missing)) {
            return reason;
        }
        return "where " + Conditions.text(missing.when()) + ", " + reason
                + cases.stream()
                        .filter(one ->
                                one.finding() instanceof Finding.Exact || one.finding() instanceof Finding.Infinite)
                        .map(one -> "; where " + Conditions.text(one.when()) + ", it is "
                                + Printer.text(value(one.finding())))
                        .collect(Collectors.joining());
    }

    private List<Merged> merge(List<Setting.Case<Finding>> findings) {
        List<Merged> merged = new ArrayList<>();
        List<Setting.Case<Finding>> generalFirst = findings.stream()
                .sorted(Comparator.comparingInt(one -> one.setting().solved().size()))
                .toList();
        for (Setting.Case<Finding> one : generalFirst) {
            int same = IntStream.range(0, merged.size())
                    .filter(i -> covers(merged.get(i).finding(), one))
                    .findFirst()
                    .orElse(-1);
            if (same < 0) {
                merged.add(new Merged(one.setting().when(), one.result()));
            } else {
                merged.set(
                        same,
                        new Merged(
                                merged.get(same).when().or(one.setting().when()),
                                merged.get(same).finding()));
            }
        }
        return merged.stream()
                .map(one -> new Merged(shorten(one.when()), one.finding()))
                .toList();
    }

    /** A conjunction of the signs that the condition fixes, if that says the same. */
    Formula shorten(Formula when) {
        try {
            if (assumptions.proves(when)) {
                return Formula.TRUE;
            }
            Formula hull = Formula.all(when.atoms().stream()
                    .flatMap(atom -> Stream.of(atom.value(), atom.value().negate()))
                    .flatMap(value -> Stream.of(
                            Formula.zero(value),
                            Formula.positive(value),
                            Formula.nonnegative(value),
                            Formula.zero(value).not()))
                    .distinct()
                    .filter(assumptions.and(when)::proves)
                    .sorted(Comparator.comparing(
                            fact -> fact instanceof Formula.Atom atom ? STRONGEST_FIRST.indexOf(atom.sign()) : 0))
                    .toList());
            return assumptions.shorten(assumptions.and(hull).proves(when) ? hull : assumptions.shorten(when));
        } catch (OutOfTime late) {
            return when;
        }
    }

    /** Whether a finding from another case is right in this one too. */
    private static boolean covers(Finding general, Setting.Case<Finding> special) {
        if (!(general instanceof Finding.Exact formula) || !(special.result() instanceof Finding.Exact value)) {
            return general.equals(special.result());
        }
        Setting setting = special.setting();
        try {
            return Definedness.of(formula.value()).stream()
                            .allMatch(condition -> setting.known().proves(condition.substitute(setting.solved())))
                    && formula.value().substitute(setting.solved()).equals(value.value());
        } catch (Unsolved | OutOfTime undefined) {
            return false;
        }
    }

    private static Expr value(Finding finding) {
        if (finding instanceof Finding.Conditional conditional) {
            return Display.factored(conditional.value());
        }
        return finding instanceof Finding.Exact exact
                ? Display.factored(Functions.forwards(exact.value()))
                : Expr.INFINITY;
    }

    private Result.Range range(Merged one) {
        Expr when = Conditions.of(one.when());
        if (one.finding() instanceof Finding.Range range) {
            Known known = assumptions.and(one.when());
            return new Result.Range(
                    when,
                    range.lower().isEmpty()
                            ? Optional.empty()
                            : Optional.of(Extremes.showGreatest(range.lower(), known)),
                    range.upper().isEmpty() ? Optional.empty() : Optional.of(Extremes.showLeast(range.upper(), known)));
        }
        return new Result.Range(when, Optional.of(value(one.finding())), Optional.of(value(one.finding())));
    }
}
