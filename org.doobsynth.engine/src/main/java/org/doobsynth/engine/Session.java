package org.doobsynth.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.doobsynth.engine.budget.OutOfTime;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.chart.Lemmas;
import org.doobsynth.engine.checks.Assumptions;
import org.doobsynth.engine.checks.Property;
import org.doobsynth.engine.checks.Safety;
import org.doobsynth.engine.goals.Assertions;
import org.doobsynth.engine.goals.Endings;
import org.doobsynth.engine.goals.Martingales;
import org.doobsynth.engine.goals.Queries;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Conditions;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.recheck.Oracle;
import org.doobsynth.engine.recheck.SecondCheck;
import org.doobsynth.engine.recurrence.Vocabulary;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.Diagnostic;
import org.doobsynth.engine.report.LoopFacts;
import org.doobsynth.engine.report.Martingale;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Verdict;
import org.doobsynth.engine.smt.Known;
import org.doobsynth.engine.smt.Prover;
import org.doobsynth.engine.summary.Summaries;
import org.doobsynth.engine.termination.Ending;

/** The stages of one analysis, in order: assumptions, properties, variants, queries, assertions and seeds. */
final class Session {
    private static final String MEANINGLESS = "a condition that the program needs is not proved";

    private final Vocabulary vocabulary;
    private final Program program;
    private final Prover prover;
    private final Optional<UnaryOperator<Oracle>> courier;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Obligation> obligations = new ArrayList<>();
    private final List<Answer> answers = new ArrayList<>();
    private final List<Martingale> martingales = new ArrayList<>();

    /** Why no goal can be decided, if the assumptions themselves could not be read. */
    private Optional<String> blocked = Optional.empty();

    /** There is a second check if it has a courier. */
    Session(Vocabulary vocabulary, Prover prover, Optional<UnaryOperator<Oracle>> courier) {
        this.courier = courier;
        this.vocabulary = vocabulary;
        this.program = vocabulary.program();
        this.prover = prover;
    }

    Report report() {
        Assumptions assumptions = attempt(() -> Assumptions.of(vocabulary, prover), reason -> {
            blocked = Optional.of(reason);
            return new Assumptions(new Known(prover, Formula.TRUE), List.of(), List.of(), Optional.empty());
        });
        if (assumptions.contradiction().isPresent()) {
            return Report.of(List.of(assumptions.contradiction().get()));
        }
        Known known = assumptions.known();
        Map<Claim, Property> claims = new LinkedHashMap<>();
        eachClaim(
                Set.of(Claim.Kind.HINT, Claim.Kind.INVARIANT),
                (claim, loop) -> claims.put(claim, Property.of(claim, loop)));
        Safety safety = new Safety(
                vocabulary,
                known,
                Stream.concat(claims.values().stream(), assumptions.onState().stream())
                        .toList());
        List<Claim> proved = claims.entrySet().stream()
                .filter(claim -> decide(claim.getValue(), safety).verdict() instanceof Verdict.Proved)
                .map(Map.Entry::getKey)
                .toList();
        List<Obligation> conditions = assumptions.onState().stream()
                .map(property -> decide(property, safety))
                .toList();

        Summaries summaries = new Summaries(vocabulary, new Lemmas(proved));
        Endings endings = new Endings(summaries, known);
        boolean meaningful = conditions.stream().allMatch(condition -> condition.verdict() instanceof Verdict.Proved);
        eachClaim(
                Set.of(Claim.Kind.VARIANT),
                (variant, loop) -> obligations.add(new Obligation(
                        Obligation.Kind.VARIANT,
                        variant.span(),
                        variant.text(),
                        attempt(() -> resting(endings.variant(variant, loop), meaningful), Verdict.Unknown::new))));
        Queries queries = new Queries(summaries, known, conditions);
        answer(queries, new Assertions(queries, vocabulary, known));
        eachClaim(
                Set.of(Claim.Kind.SEED),
                (seed, loop) -> decompose(
                        seed, () -> Martingales.of(seed, loop, safety.exitFacts(loop), summaries, known), meaningful));
        martingales.addAll(queries.inferred(martingales));

        List<LoopFacts> loops = program.loops().stream()
                .map(loop -> new LoopFacts(
                        loop.number(),
                        loop.span(),
                        attempt(() -> safety.invariant(loop), reason -> List.of()),
                        attempt(() -> Safety.shown(safety.exitFacts(loop)), reason -> List.of()),
                        attempt(
                                () -> meaningful ? endings.termination(loop) : Ending.unknown(MEANINGLESS),
                                Ending::unknown)))
                .toList();
        if (courier.isPresent()) {
            try (SecondCheck check =
                    new SecondCheck(program, assumptions.implicit(), new Lemmas(proved), prover, courier.get())) {
                Review review = new Review(program, check, new Queries(summaries, known, conditions));
                answers.replaceAll(review::answer);
                obligations.replaceAll(review::obligation);
            }
        }
        obligations.sort(Comparator.comparingInt(obligation -> obligation.span().offset()));
        return new Report(diagnostics, assumptions.implicit(), loops, martingales, obligations, answers);
    }

    /** Probabilities that may be out of range make an argument about probabilities void. */
    private static Verdict resting(Verdict verdict, boolean meaningful) {
        return meaningful || !(verdict instanceof Verdict.Proved) ? verdict : new Verdict.Unknown(MEANINGLESS);
    }

    private void eachClaim(Set<Claim.Kind> kinds, BiConsumer<Claim, Statement.While> action) {
        program.loops().forEach(loop -> loop.claims().stream()
                .filter(claim -> kinds.contains(claim.kind()))
                .forEach(claim -> action.accept(claim, loop)));
    }

    private Obligation decide(Property property, Safety safety) {
        Obligation obligation = new Obligation(
                property.kind(),
                property.span(),
                property.text(),
                attempt(() -> safety.decide(property), Verdict.Unknown::new));
        obligations.add(obligation);
        return obligation;
    }

    private void answer(Queries queries, Assertions assertions) {
        List<Statement> body = program.body();
        for (int at = 0; at < body.size(); at++) {
            List<Statement> before = body.subList(0, at);
            if (body.get(at) instanceof Statement.Query query) {
                answer(query, before, false, queries);
            } else if (body.get(at) instanceof Statement.Assert assertion) {
                Verdict verdict = attempt(() -> assertions.decide(assertion, before), Verdict.Unknown::new);
                obligations.add(new Obligation(Obligation.Kind.ASSERTION, assertion.span(), assertion.text(), verdict));
            }
        }
        Queries.implicit(program).forEach(query -> answer(query, body, true, queries));
        answers.removeIf(Queries.needless(answers));
    }

    private void answer(Statement.Query query, List<Statement> before, boolean implicit, Queries queries) {
        answers.add(attempt(
                () -> queries.answer(query, before, implicit),
                reason -> new Answer(
                        query.span(), query.text(), implicit, new Result.Unknown(reason), List.of(), List.of())));
    }

    private void decompose(Claim seed, Supplier<Martingale> decomposition, boolean meaningful) {
        Optional<Martingale> found = attempt(() -> Optional.of(decomposition.get()), reason -> {
            diagnostics.add(new Diagnostic(
                    Diagnostic.Severity.WARNING,
                    "no-martingale",
                    seed.span(),
                    "The martingale of this seed is unknown: " + reason + "."));
            return Optional.empty();
        });
        found.map(one -> meaningful
                        ? one
                        : new Martingale(
                                one.span(),
                                one.loop(),
                                false,
                                one.seed(),
                                one.drift(),
                                one.martingale(),
                                Optional.empty(),
                                new Stopping.Open(MEANINGLESS),
                                one.derivation().subList(0, 2),
                                one.when()))
                .ifPresent(martingales::add);
    }

    private <T> T attempt(Supplier<T> work, Function<String, T> failure) {
        if (blocked.isPresent()) {
            return failure.apply(blocked.get());
        }
        try {
            prover.budget().check();
            return work.get();
        } catch (OutOfTime | Unsolved stop) {
            return failure.apply(String.valueOf(stop.getMessage()));
        } catch (Split split) {
            return failure.apply("it depends on whether " + Conditions.text(split.condition()));
        }
    }
}
