package org.doobsynth.engine.goals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Setting;
import org.doobsynth.engine.checks.Points;
import org.doobsynth.engine.flow.Requirement;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Display;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Meaning;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.recurrence.Vocabulary;
import org.doobsynth.engine.report.Verdict;
import org.doobsynth.engine.report.Witness;
import org.doobsynth.engine.smt.Known;

/** Decides assertions from the answers to the quantities in them. A bounded answer counts as any value in its range. */
public final class Assertions {
    private final Queries queries;
    private final Vocabulary vocabulary;
    private final Known assumptions;

    /** One case of the parameters, with a finding for each quantity. */
    private record Combination(Formula when, Map<Expr.Quantity, Finding> findings) {}

    public Assertions(Queries queries, Vocabulary vocabulary, Known assumptions) {
        this.queries = queries;
        this.vocabulary = vocabulary;
        this.assumptions = assumptions;
    }

    /** Decides an assertion that follows the given statements. */
    public Verdict decide(Statement.Assert assertion, List<Statement> before) {
        List<String> open = new ArrayList<>(queries.open(before, assertion.span()));
        if (!open.isEmpty()) {
            return new Verdict.Unknown("it rests on what is not proved: " + String.join("; ", open));
        }
        for (Combination combination : combinations(assertion, before)) {
            try {
                Optional<Verdict> verdict = decide(assertion, combination);
                if (verdict.isPresent() && verdict.get() instanceof Verdict.Refuted) {
                    return verdict.get();
                }
                verdict.ifPresent(unknown -> open.add(unknown.reason()));
            } catch (Unsolved unsolved) {
                open.add(unsolved.reason());
            }
        }
        return open.isEmpty()
                ? new Verdict.Proved("it follows from the answers, for all allowed parameter values", List.of())
                : new Verdict.Unknown(open.get(0));
    }

    private List<Combination> combinations(Statement.Assert assertion, List<Statement> before) {
        List<Combination> combinations = List.of(new Combination(Formula.TRUE, Map.of()));
        for (Expr.Quantity quantity :
                quantities(assertion.condition()).distinct().toList()) {
            List<Combination> more = new ArrayList<>();
            for (Setting.Case<Finding> one :
                    queries.find(quantity, Optional.empty(), before, (setting, steps) -> {}, assertion.span())) {
                for (Combination earlier : combinations) {
                    Map<Expr.Quantity, Finding> findings = new LinkedHashMap<>(earlier.findings());
                    findings.put(quantity, one.result());
                    more.add(new Combination(earlier.when().and(one.setting().when()), findings));
                }
            }
            combinations = more.stream()
                    .filter(combination -> !assumptions.excludes(combination.when()))
                    .toList();
        }
        return combinations;
    }

    /** The quantities that an assertion compares. */
    public static Stream<Expr.Quantity> quantities(Expr expr) {
        return expr instanceof Expr.Quantity quantity
                ? Stream.of(quantity)
                : Exprs.children(expr).stream().flatMap(Assertions::quantities);
    }

    /** Nothing if the assertion holds throughout the case. */
    private Optional<Verdict> decide(Statement.Assert assertion, Combination combination) {
        Setting setting = Setting.of(assumptions).and(combination.when());
        List<Formula> ranges = new ArrayList<>();
        Map<String, Fraction> parameters = setting.values(vocabulary.parameters());
        Meaning meaning = new Meaning(
                id -> Optional.ofNullable(parameters.get(id))
                        .orElseThrow(() -> new Unsolved(id + " stands outside every quantity")),
                quantity -> Piecewise.of(value(quantity, combination, ranges).substitute(setting.solved())));
        Expr finite = withoutInfinity(assertion.condition(), combination);
        Formula defined = Formula.all(Requirement.of(finite, assertion.span()).stream()
                .map(need -> meaning.condition(need.condition()))
                .toList());
        Formula claim = meaning.condition(finite);
        Formula within = Formula.all(ranges).substitute(setting.solved());
        Known known = setting.known().and(within);
        if (known.proves(defined)
                && (claim.conjuncts().stream().allMatch(part -> isEvident(part, known)) || known.proves(claim))) {
            return Optional.empty();
        }
        Points points = new Points(vocabulary, assumptions);
        Known nothing = new Known(assumptions.prover(), Formula.TRUE);
        Optional<Verdict> refuted = Stream.<Supplier<List<Points.Point>>>of(
                        () -> points.where(combination.when().and(within).and(claim.not())).stream()
                                .toList(),
                        () -> points.various(combination.when()),
                        () -> points.grid().toList())
                .flatMap(some -> some.get().stream())
                .filter(point -> failsAt(
                        points.values(point), combination.when(), within.implies(defined.and(claim.not())), nothing))
                .findFirst()
                .map(point -> new Verdict.Refuted(
                        reason(combination, points.values(point)), new Witness(point.parameters(), List.of())));
        return refuted.or(() -> Optional.of(new Verdict.Unknown(combination.findings().entrySet().stream()
                .filter(found -> found.getValue() instanceof Finding.Missing)
                .map(found ->
                        Printer.text(found.getKey()) + " is unknown: " + ((Finding.Missing) found.getValue()).reason())
                .findFirst()
                .orElse("the answers neither imply it nor rule it out, as far as the prover can tell"))));
    }

    private static boolean isEvident(Formula claim, Known known) {
        return claim instanceof Formula.Atom atom
                && atom.isInequality()
                && (atom.sign() == Formula.Sign.POSITIVE
                        ? known.provesPositive(atom.value())
                        : known.provesNonnegative(atom.value()));
    }

    private static boolean failsAt(Map<Symbol, Fraction> point, Formula when, Formula failure, Known nothing) {
        try {
            return nothing.proves(when.substitute(point)) && nothing.proves(failure.substitute(point));
        } catch (Unsolved noValue) {
            return false;
        }
    }

    private static String reason(Combination combination, Map<Symbol, Fraction> point) {
        String values = combination.findings().entrySet().stream()
                .map(found -> Printer.text(found.getKey())
                        + (found.getValue() instanceof Finding.Exact exact
                                ? " is " + Display.text(exact.value().substitute(point))
                                : found.getValue() instanceof Finding.Infinite ? " is inf" : " is within its bounds"))
                .collect(Collectors.joining(" and "));
        return values.isEmpty() ? "it is false" : "it is false where " + values;
    }

    private static Fraction value(Expr.Quantity quantity, Combination combination, List<Formula> ranges) {
        Finding finding = combination.findings().get(quantity);
        if (finding instanceof Finding.Exact exact) {
            return exact.value();
        } else if (finding instanceof Finding.Missing missing && quantity.statistic() != Expr.Statistic.PROBABILITY) {
            throw new Unsolved(Printer.text(quantity) + " is unknown: " + missing.reason());
        }
        Fraction unknown = Symbol.named(Symbol.Role.AUXILIARY, Printer.text(quantity), "", false)
                .value();
        if (quantity.statistic() == Expr.Statistic.PROBABILITY) {
            ranges.add(Formula.nonnegative(unknown).and(Formula.atMost(unknown, Fraction.ONE)));
        } else if (!(finding instanceof Finding.Range)) {
            throw new Unsolved(Printer.text(quantity)
                    + (finding instanceof Finding.Infinite
                            ? " is inf, and stands inside arithmetic"
                            : " is only conditional"));
        }
        if (finding instanceof Finding.Range range) {
            range.lower().forEach(bound -> ranges.add(Formula.atMost(bound, unknown)));
            range.upper().forEach(bound -> ranges.add(Formula.atMost(unknown, bound)));
        }
        return unknown;
    }

    /** Decides the comparisons that have an infinite side. */
    private static Expr withoutInfinity(Expr expr, Combination combination) {
        if (expr instanceof Expr.Comparison comparison) {
            int left = infinity(comparison.left(), combination);
            int right = infinity(comparison.right(), combination);
            if (left == 0 && right == 0) {
                return expr;
            }
            Stream.of(comparison.left(), comparison.right())
                    .filter(side -> infinity(side, combination) == 0)
                    .flatMap(Assertions::quantities)
                    .forEach(quantity -> {
                        Finding finding = combination.findings().get(quantity);
                        if (!(finding instanceof Finding.Exact)
                                && !(finding instanceof Finding.Range range
                                        && !range.upper().isEmpty()
                                        && !range.lower().isEmpty())) {
                            throw new Unsolved(Printer.text(quantity) + " is not known to be finite");
                        }
                    });
            return new Expr.Truth(comparison.relation().holds(Integer.compare(left, right)));
        }
        return expr instanceof Expr.Logic || expr instanceof Expr.Not
                ? Exprs.mapChildren(expr, part -> withoutInfinity(part, combination))
                : expr;
    }

    private static int infinity(Expr side, Combination combination) {
        if (side instanceof Expr.Negation negation) {
            return -infinity(negation.operand(), combination);
        }
        return side instanceof Expr.Infinity
                        || (side instanceof Expr.Quantity quantity
                                && combination.findings().get(quantity) instanceof Finding.Infinite)
                ? 1
                : 0;
    }
}
