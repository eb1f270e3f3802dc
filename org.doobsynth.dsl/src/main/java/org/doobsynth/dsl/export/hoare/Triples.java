package org.doobsynth.dsl.export.hoare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.report.Report;

/** The Hoare triples of one program: its assumptions, its commands, and what is claimed at each loop's exit. */
public final class Triples {
    private final Names names = new Names();
    private final List<Term.Var> parameters;
    private final List<Term.Var> state;
    private final Term precondition;
    private final Map<Integer, Term> invariants = new TreeMap<>();
    private final List<Lemma> lemmas;
    private final List<Command> body;

    private Triples(Program program, Report report, List<ExitClaim> claims) {
        Map<String, Sort> sorts = new LinkedHashMap<>();
        program.parameters().forEach(parameter -> sorts.put(parameter.name(), Sort.of(parameter.domain())));
        sorts.put(Expr.TIME.id(), Sort.INT);
        program.variables().forEach(variable -> sorts.put(variable.id(), Sort.of(variable.domain())));
        Terms terms = new Terms(named(sorts));
        List<Term.Var> declared = sorts.keySet().stream().map(terms::variable).toList();
        parameters = declared.subList(0, program.parameters().size());
        state = declared.subList(parameters.size(), declared.size());

        List<Expr> assumptions = new ArrayList<>();
        program.assumptions().forEach(assumption -> assumptions.add(assumption.condition()));
        assumptions.addAll(report.assumed());
        precondition = terms.all(assumptions);
        program.loops().forEach(loop -> invariants.put(loop.number(), Truth.TRUE));
        report.loops().forEach(facts -> invariants.put(facts.loop(), terms.all(facts.invariant())));
        lemmas = claims.stream()
                .map(claim -> new Lemma(
                        claim.name(),
                        claim.title(),
                        claim.loop(),
                        terms.of(claim.condition()),
                        terms.all(claim.guess())))
                .toList();
        body = new Lowering(names, terms, lemmas).program(program.body());
    }

    /** The program as an EasyCrypt module, with a lemma and its proof for each claim. */
    public static String easyCrypt(Program program, Report report, List<ExitClaim> claims) {
        return new EasyCryptFile(new Triples(program, report, claims)).text();
    }

    /** The program as an annotated WhyML function, with a check for each claim. */
    public static String why3(Program program, Report report, List<ExitClaim> claims) {
        return new Why3File(new Triples(program, report, claims)).text();
    }

    /** Names that can stay are handed out first, so that no respelt name takes their place. */
    private Map<String, Term.Var> named(Map<String, Sort> sorts) {
        Map<String, Term.Var> variables = new LinkedHashMap<>();
        sorts.entrySet().stream()
                .sorted(Map.Entry.comparingByKey((a, b) -> Boolean.compare(Names.isPlain(b), Names.isPlain(a))))
                .forEachOrdered(entry -> variables.put(entry.getKey(), names.fresh(entry.getKey(), entry.getValue())));
        return variables;
    }

    Names names() {
        return names;
    }

    List<Term.Var> parameters() {
        return parameters;
    }

    /** The program's own variables and {@code t}, without those that only carry a sample. */
    List<Term.Var> state() {
        return state;
    }

    Term precondition() {
        return precondition;
    }

    /** The invariant of each loop, by its number. */
    Map<Integer, Term> invariants() {
        return invariants;
    }

    List<Lemma> lemmas() {
        return lemmas;
    }

    List<Command> body() {
        return body;
    }

    List<Law> laws() {
        return Command.find(Command.Sample.class, body).stream()
                .map(Command.Sample::law)
                .distinct()
                .toList();
    }

    /** The number of arguments of each function that is left undefined. */
    Map<String, Integer> opaqueFunctions() {
        Map<String, Integer> arities = new TreeMap<>();
        subterms().forEach(term -> {
            if (term instanceof Term.Opaque call) {
                arities.put(call.name(), call.operands().size());
            }
        });
        return arities;
    }

    boolean uses(Op op) {
        return subterms().anyMatch(term -> term.is(op));
    }

    boolean usesReals() {
        return Stream.of(subterms(), parameters.stream(), state.stream())
                .flatMap(terms -> terms)
                .anyMatch(term -> term.sort() == Sort.REAL);
    }

    private Stream<Term> subterms() {
        return Stream.of(
                        Stream.of(precondition),
                        invariants.values().stream(),
                        lemmas.stream().flatMap(lemma -> Stream.of(lemma.condition(), lemma.guess())),
                        Command.terms(body))
                .flatMap(terms -> terms)
                .flatMap(Term::subterms);
    }
}
