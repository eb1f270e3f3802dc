package org.doobsynth.engine.cases;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Limits;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.logic.Conditions;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.smt.Known;

/**
 * One case of the parameters.
 *
 * @param when the conditions that have been added to the assumptions
 * @param solved the parameters that equations determine, in terms of the others
 * @param known what is known of the others
 */
public record Setting(Formula when, Map<Symbol, Fraction> solved, Known known, int depth) {
    public static Setting of(Known assumptions) {
        return new Setting(Formula.TRUE, Map.of(), assumptions, 0).solving();
    }

    /** A piece of work's result in one case. */
    public record Case<T>(Setting setting, T result) {}

    /** Does the work in this case, or in each of the cases into which it splits. */
    public <T> List<Case<T>> byCases(Function<Setting, T> work, Function<Unsolved, T> failure) {
        try {
            return List.of(new Case<>(this, work.apply(this)));
        } catch (Unsolved unsolved) {
            return List.of(new Case<>(this, failure.apply(unsolved)));
        } catch (Split split) {
            if (depth >= Limits.SPLITS || !Split.isOnParameters(split.condition())) {
                return List.of(new Case<>(
                        this,
                        failure.apply(new Unsolved("it depends on whether " + Conditions.text(split.condition())))));
            }
            return Stream.of(split.condition(), split.condition().not())
                    .flatMap(condition -> and(condition).byCases(work, failure).stream())
                    .toList();
        }
    }

    public Setting and(Formula condition) {
        Formula added = known.shorten(condition);
        return new Setting(
                        when.and(added),
                        solved,
                        new Known(known.prover(), known.facts().and(added)),
                        depth + 1)
                .solving();
    }

    /** The value of each parameter in this case. */
    public Map<String, Fraction> values(Map<String, Fraction> parameters) {
        Map<String, Fraction> values = new HashMap<>(parameters);
        values.replaceAll((name, value) -> value.substitute(solved));
        return values;
    }

    private Setting solving() {
        for (Formula.Atom atom : known.facts().facts()) {
            for (Symbol name : atom.sign() == Formula.Sign.ZERO
                    ? atom.names().stream().sorted(Comparator.reverseOrder()).toList()
                    : List.<Symbol>of()) {
                Optional<Fraction> value =
                        Region.solve(atom.value(), name).filter(found -> !name.isInteger() || found.isInteger());
                if (value.isPresent()) {
                    Map<Symbol, Fraction> one = Map.of(name, value.get());
                    Map<Symbol, Fraction> all = new HashMap<>(solved);
                    all.replaceAll((other, old) -> old.substitute(one));
                    all.putAll(one);
                    return new Setting(
                                    when,
                                    all,
                                    new Known(known.prover(), known.facts().substitute(one)),
                                    depth)
                            .solving();
                }
            }
        }
        return this;
    }
}
