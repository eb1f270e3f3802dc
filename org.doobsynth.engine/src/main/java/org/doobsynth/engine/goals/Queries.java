package org.doobsynth.engine.goals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.engine.cases.Setting;
import org.doobsynth.engine.chart.Entry;
import org.doobsynth.engine.flow.Slice;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Conditions;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.Martingale;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.report.Step;
import org.doobsynth.engine.report.Verdict;
import org.doobsynth.engine.smt.Known;
import org.doobsynth.engine.summary.Proof;
import org.doobsynth.engine.summary.Summaries;

/** Answers queries. */
public final class Queries {
    private static final int MOST_IMPLICIT_VARIABLES = 12;

    private final Summaries summaries;
    private final Known assumptions;
    private final List<Obligation> conditions;
    private final Map<Expr, Martingale> inferred = new LinkedHashMap<>();
    private final IdentityHashMap<Answer, List<Proof>> proofs = new IdentityHashMap<>();

    /** The conditions are those on the state that the program needs. */
    public Queries(Summaries summaries, Known assumptions, List<Obligation> conditions) {
        this.summaries = summaries;
        this.assumptions = assumptions;
        this.conditions = conditions;
    }

    /** The natural queries for a program that has a loop and no goal. */
    public static List<Statement.Query> implicit(Program program) {
        boolean goals = program.loops().stream().anyMatch(loop -> !loop.claims().isEmpty())
                || program.body().stream()
                        .anyMatch(statement ->
                                statement instanceof Statement.Query || statement instanceof Statement.Assert);
        if (goals || program.loops().isEmpty()) {
            return List.of();
        }
        Span span = program.loops().stream()
                .map(Statement.While::span)
                .max(Comparator.comparingInt(at -> at.offset() + at.length()))
                .orElseThrow();
        Set<String> changing = program.loops().stream()
                .flatMap(loop -> Slice.assigned(loop.body()).stream())
                .collect(Collectors.toSet());
        Stream<Expr> variables = program.variables().stream()
                .filter(variable -> variable.past().isEmpty()
                        && changing.contains(variable.id())
                        && !variable.id().endsWith(")"))
                .limit(MOST_IMPLICIT_VARIABLES)
                .map(variable -> new Expr.Name(variable.id()));
        return Stream.concat(
                        Stream.of(new Expr.Quantity(Expr.Statistic.PROBABILITY, Expr.TRUE)),
                        Stream.concat(Stream.of(Expr.TIME), variables)
                                .map(value -> new Expr.Quantity(Expr.Statistic.MEAN, value)))
                .map(quantity -> new Statement.Query(quantity, Optional.empty(), Printer.text(quantity), span))
                .toList();
    }

    /** Of the natural queries, the mean at exit of a variable that may be unset, or of a program that never exits. */
    public static Predicate<Answer> needless(List<Answer> answers) {
        Result never = new Result.Proved(List.of(new Result.Case(Expr.TRUE, Expr.number(0))));
        boolean endless = !answers.isEmpty() && answers.get(0).result().equals(never);
        List<Answer> means = answers.stream().filter(Answer::implicit).skip(2).toList();
        return answer -> means.contains(answer)
                && (endless
                        || (answer.result() instanceof Result.Unknown unknown
                                && unknown.reason().contains(Means.NEVER_SET)));
    }

    /** Answers a query that follows the given statements. */
    public Answer answer(Statement.Query query, List<Statement> before, boolean implicit) {
        List<Step> derivation = new ArrayList<>();
        List<Proof> used = new ArrayList<>();
        List<Map.Entry<Martingale, Formula>> found = new ArrayList<>();
        List<Setting.Case<Finding>> findings = find(
                query.quantity(),
                query.horizon(),
                before,
                (setting, steps) -> {
                    List<Proof> own = summaries.takeProofs();
                    List<Proof> told = worthTelling(own);
                    List<Entry> entries =
                            told.stream().map(Queries::entry).distinct().toList();
                    List<Entry> only = entries.stream()
                            .filter(entry -> Instances.isOnlyStart(entry, summaries, setting))
                            .toList();
                    if (!setting.when().isTrue()) {
                        derivation.add(Step.of("In the case", Conditions.of(setting.when())));
                    }
                    told.stream()
                            .flatMap(proof -> Derivations.of(proof).stream())
                            .distinct()
                            .forEach(derivation::add);
                    derivation.addAll(steps);
                    if (entries.size() > 1
                            || only.size() < entries.size()
                            || entries.stream().anyMatch(entry -> entry.loop().unguarded())) {
                        derivation.add(Step.of("The answer weights these values by the paths"
                                + " that lead into the loops and out of them."));
                    }
                    told.stream()
                            .filter(proof -> query.horizon().isEmpty() && entries(own, proof) == 1)
                            .flatMap(proof -> Derivations.inferred(proof, only.contains(entry(proof))).stream())
                            .forEach(martingale -> found.add(Map.entry(martingale, setting.when())));
                    used.addAll(told);
                },
                query.span());
        Result result = new Results(assumptions).of(findings, open(before, query.span()));
        if (result instanceof Result.Unknown) {
            return new Answer(query.span(), query.text(), implicit, result, List.of(), List.of());
        }
        found.forEach(one -> inferred.putIfAbsent(
                one.getKey().martingale(),
                one.getKey().onlyWhen(Conditions.of(new Results(assumptions).shorten(one.getValue())))));
        Answer answer = new Answer(
                query.span(),
                query.text(),
                implicit,
                result,
                used.stream().map(proof -> proof.rule().rule()).distinct().toList(),
                derivation);
        proofs.put(answer, used);
        return answer;
    }

    /** A constant martingale only says that the loop ends, which any other says too. */
    private static List<Proof> worthTelling(List<Proof> proofs) {
        return proofs.stream()
                .filter(proof -> proofs.size() == 1
                        || proof.target().dependsOn(proof.chart().varying()))
                .toList();
    }

    private static Entry entry(Proof proof) {
        return proof.chart().flow().entry();
    }

    /**
     * A martingale may hold only of the states that its own entry reaches, so it is shown only if there is no other.
     */
    private static long entries(List<Proof> proofs, Proof of) {
        return proofs.stream()
                .map(Queries::entry)
                .filter(entry -> entry.loop().number() == of.chart().loop().number())
                .map(Entry::values)
                .distinct()
                .count();
    }

    /** The martingales that the solver found for the answers so far, but for those that the user has written. */
    public List<Martingale> inferred(List<Martingale> written) {
        Set<String> shown =
                written.stream().map(one -> Printer.text(one.martingale())).collect(Collectors.toSet());
        return inferred.values().stream()
                .filter(one -> !shown.contains(Printer.text(one.martingale())))
                .toList();
    }

    /** The proofs that an answer rests on. */
    public List<Proof> proofs(Answer answer) {
        return proofs.getOrDefault(answer, List.of());
    }

    List<Setting.Case<Finding>> find(
            Expr.Quantity quantity,
            Optional<Expr> horizon,
            List<Statement> before,
            BiConsumer<Setting, List<Step>> done,
            Span goal) {
        Setting whole = Setting.of(assumptions);
        Optional<Obligation> broken = relevant(before, goal)
                .filter(condition -> condition.verdict() instanceof Verdict.Refuted)
                .findFirst();
        if (broken.isPresent()) {
            String reason = "on some runs the program has no meaning, since line "
                    + broken.get().span().line() + " needs that " + broken.get().claim();
            return List.of(new Setting.Case<>(whole, new Finding.Missing(reason)));
        }
        return whole.byCases(
                setting -> {
                    summaries.takeProofs();
                    Quantities quantities = new Quantities(new Means(summaries, before, setting));
                    Finding finding = horizon.isPresent()
                            ? quantities.after(quantity, horizon.get())
                            : quantities.atExit(quantity);
                    done.accept(setting, quantities.steps());
                    return finding;
                },
                unsolved -> new Finding.Missing(unsolved.reason()));
    }

    /** The conditions that a goal rests on, and that are neither proved nor refuted. */
    List<String> open(List<Statement> before, Span goal) {
        return relevant(before, goal)
                .filter(condition -> condition.verdict() instanceof Verdict.Unknown)
                .map(condition -> "on line " + condition.span().line() + ", " + condition.claim())
                .toList();
    }

    private Stream<Obligation> relevant(List<Statement> before, Span goal) {
        Set<Span> places = Program.flatten(before)
                .filter(statement -> !(statement instanceof Statement.Query || statement instanceof Statement.Assert))
                .map(Statement::span)
                .collect(Collectors.toSet());
        return conditions.stream()
                .filter(condition ->
                        places.contains(condition.span()) || condition.span().equals(goal));
    }
}
