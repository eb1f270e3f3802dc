package org.doobsynth.engine.checks;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.invariant.Grain;
import org.doobsynth.engine.invariant.Invariants;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Conditions;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.recurrence.Vocabulary;
import org.doobsynth.engine.report.Verdict;
import org.doobsynth.engine.smt.Known;

/** Decides properties, and keeps the inductive invariants that their proofs rest on. */
public final class Safety {
    /** More properties than this are proved one by one, each on its own variables. */
    private static final int MOST_TOGETHER = 16;

    private static final int MOST_SHORTENED = 24;

    private final Vocabulary vocabulary;
    private final Known known;
    private final List<Property> properties;
    private final Set<Induction> used = new LinkedHashSet<>();
    private final Map<List<Object>, Optional<Induction>> inductions = new HashMap<>();
    private final Map<List<Object>, Formula> descriptions = new HashMap<>();

    public Safety(Vocabulary vocabulary, Known known, List<Property> properties) {
        this.vocabulary = vocabulary;
        this.known = known;
        this.properties = properties;
    }

    public Verdict decide(Property property) {
        Optional<Induction> coarse = induction(property, Grain.COARSE);
        if (coarse.isPresent() && coarse.get().proves(property)) {
            return proved(property, coarse.get());
        }
        Optional<Verdict.Refuted> refuted = new Refuter(vocabulary, known)
                .refute(property, coarse.map(found -> found.suspects(property)).orElse(List.of()));
        if (refuted.isPresent()) {
            return refuted.get();
        } else if (coarse.isPresent() && coarse.get().provesWithEffort(property)) {
            return proved(property, coarse.get());
        }
        for (Grain grain : List.of(Grain.MEDIUM, Grain.FINE)) {
            Optional<Induction> finer = induction(property, grain).filter(found -> found.proves(property));
            if (finer.isPresent()) {
                return proved(property, finer.get());
            }
        }
        return new Verdict.Unknown(
                coarse.isEmpty()
                        ? "the program has too many paths for a proof, and no run that breaks it was found"
                        : "some state breaks the induction, but no real run"
                                + " was found to reach it; an invariant may help");
    }

    private Optional<Induction> induction(Property property, Grain grain) {
        Optional<Induction> together =
                properties.size() <= MOST_TOGETHER ? induction(properties, grain) : Optional.empty();
        return together.or(() -> induction(List.of(property), grain));
    }

    private Optional<Induction> induction(List<Property> wanted, Grain grain) {
        return inductions.computeIfAbsent(
                List.of(wanted.stream().map(properties::indexOf).toList(), grain), key -> {
                    try {
                        return Optional.of(new Induction(vocabulary, wanted, grain, known));
                    } catch (Unsolved tooLarge) {
                        return Optional.empty();
                    }
                });
    }

    private Verdict proved(Property property, Induction induction) {
        used.add(induction);
        if (!(property.place() instanceof Statement.While loop)) {
            return new Verdict.Proved("it holds in every reachable state", List.of());
        }
        return new Verdict.Proved(
                "it follows from an inductive invariant", shown(describe(induction, loop, node -> true)));
    }

    /** What holds at every test of a loop's guard. Those of all loops are inductive together. */
    public List<Expr> invariant(Statement.While loop) {
        return shown(describe(loop, node -> true));
    }

    /** What holds whenever a loop exits. */
    public Formula exitFacts(Statement.While loop) {
        return describe(loop, node -> !node.running());
    }

    private Formula describe(Statement.While loop, Predicate<Node> chosen) {
        if (used.isEmpty()) {
            induction(properties.size() <= MOST_TOGETHER ? properties : List.of(), Grain.COARSE)
                    .ifPresent(used::add);
        }
        return Formula.all(used.stream()
                .map(induction -> describe(induction, loop, chosen))
                .toList());
    }

    private Formula describe(Induction induction, Statement.While loop, Predicate<Node> chosen) {
        Invariants invariants = induction.invariants();
        List<Node> nodes = invariants.graph().nodes().stream()
                .filter(node -> node.loop().number() == loop.number())
                .filter(chosen)
                .toList();
        return descriptions.computeIfAbsent(List.of(invariants, nodes), key -> {
            Formula whole = invariants.describe(nodes);
            boolean plain = whole.atoms().stream()
                    .flatMap(atom -> atom.polynomial().symbols().stream())
                    .allMatch(symbol -> symbol.isName() || symbol.isInteger());
            return plain && whole.isLinear() && whole.atoms().size() <= MOST_SHORTENED && nodes.size() <= 4
                    ? known.shorten(whole)
                    : whole;
        });
    }

    /** A formula as a list of conditions. */
    public static List<Expr> shown(Formula formula) {
        List<Formula> simple = formula.facts().stream()
                .filter(Formula.Atom::isInequality)
                .map(Formula.class::cast)
                .toList();
        return Stream.concat(
                        Stream.of(Formula.all(simple)),
                        formula.conjuncts().stream().filter(part -> !simple.contains(part)))
                .filter(part -> !part.isTrue())
                .map(Conditions::of)
                .toList();
    }
}
