package org.doobsynth.dsl.polar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.doobsynth.dsl.polar.prob.Arm;
import org.doobsynth.dsl.polar.prob.Conditional;
import org.doobsynth.dsl.polar.prob.Identifier;
import org.doobsynth.dsl.polar.prob.Line;
import org.doobsynth.dsl.polar.prob.Script;
import org.doobsynth.dsl.polar.prob.Update;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.syntax.Tokens;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Problem;
import org.eclipse.emf.ecore.EObject;

/** Sorts the names of a Polar program into variables and parameters, and gives each a name that .doob allows. */
final class Naming {
    /** The name that a query may use for the number of iterations without declaring it. */
    static final String HORIZON = "n";

    private static final Set<String> CONSTANTS = Set.of("e", "pi", "I", "oo", "inf", "zoo", "nan");

    private final Map<String, Identifier> firstUses = new LinkedHashMap<>();
    private final Set<String> variables = new HashSet<>();
    private final Set<String> taken = new HashSet<>(Tokens.RESERVED);
    private final Map<String, String> renamed = new HashMap<>();
    private final Set<String> setBeforeLoop = new HashSet<>();
    private final Map<Identifier, String> starts = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final boolean horizon;

    /** @param goals the queries and assumptions that will be put to the program */
    Naming(Script script, List<String> goals) {
        Nodes.within(script, Identifier.class).forEach(use -> firstUses.putIfAbsent(use.getName(), use));
        Nodes.within(script, Update.class)
                .forEach(update -> update.getTargets().forEach(target -> variables.add(target.getName())));
        taken.addAll(firstUses.keySet());
        List<List<String>> words = goals.stream()
                .map(goal ->
                        Tokens.of(goal).withComments().stream().map(Token::text).toList())
                .toList();
        this.horizon = words.stream()
                .anyMatch(goal -> goal.contains("after") && goal.lastIndexOf(HORIZON) > goal.indexOf("after"));
        firstUses.forEach(this::admit);

        Set<String> readUnset = new HashSet<>();
        trace(script.getSetup(), setBeforeLoop, readUnset);
        read(script.getLoop().getGuard(), setBeforeLoop, readUnset);
        trace(script.getLoop().getBody().getLines(), new HashSet<>(setBeforeLoop), readUnset);
        Set<String> asked = words.stream().flatMap(List::stream).collect(Collectors.toSet());
        // A start that nothing can see is left out, since it would only make an integer variable real.
        firstUses.forEach((name, use) -> {
            boolean seen = !setBeforeLoop.contains(name) && (asked.contains(of(name)) || asked.contains(name + "0"));
            if (variables.contains(name) && (readUnset.contains(name) || seen)) {
                boolean shared = firstUses.containsKey(name + "0") && !variables.contains(name + "0");
                starts.put(use, shared ? name + "0" : fresh(name + "0"));
            }
        });
    }

    private void admit(String name, Identifier use) {
        if (CONSTANTS.contains(name) && !variables.contains(name)) {
            problems.add(Nodes.problem(
                    use,
                    Code.UNSUPPORTED,
                    "Polar's constant '" + name
                            + "' is not supported: use a fraction, or a parameter of another name."));
        } else if (Tokens.RESERVED.contains(name) || (horizon && name.equals(HORIZON))) {
            renamed.put(name, fresh(name));
            String role = name.equals("t")
                    ? "the iteration counter"
                    : name.equals(HORIZON) ? "the number of iterations after 'after'" : "a reserved word";
            problems.add(Nodes.problem(
                    use,
                    Code.RENAMED,
                    "This file's '" + name + "' is renamed to '" + of(name) + "', since '" + name + "' is " + role
                            + "."));
        }
    }

    private static void trace(List<Line> lines, Set<String> set, Set<String> readUnset) {
        for (Line line : lines) {
            if (line instanceof Update update) {
                update.getSides().forEach(side -> read(side, set, readUnset));
                update.getTargets().forEach(target -> set.add(target.getName()));
            } else if (line instanceof Conditional conditional) {
                Set<String> onAllPaths = new HashSet<>(set);
                if (conditional.getOtherwise() != null) {
                    trace(conditional.getOtherwise().getLines(), onAllPaths, readUnset);
                }
                for (Arm arm : conditional.getArms()) {
                    Set<String> onThisPath = new HashSet<>(set);
                    read(arm.getCondition(), set, readUnset);
                    trace(arm.getBody().getLines(), onThisPath, readUnset);
                    onAllPaths.retainAll(onThisPath);
                }
                set.addAll(onAllPaths);
            }
        }
    }

    private static void read(EObject part, Set<String> set, Set<String> readUnset) {
        Nodes.within(part, Identifier.class).stream()
                .map(Identifier::getName)
                .filter(name -> !set.contains(name))
                .forEach(readUnset::add);
    }

    String of(String name) {
        return renamed.getOrDefault(name, name);
    }

    /** A name like this one that nothing else has. */
    String fresh(String wanted) {
        String name = wanted;
        for (int attempt = 1; !taken.add(name); attempt++) {
            name = wanted + "_" + (attempt == 1 ? "" : attempt);
        }
        return name;
    }

    /** The parameters, each with the first use of the name that gives rise to it. */
    Map<String, Identifier> parameters() {
        Map<String, Identifier> parameters = new LinkedHashMap<>();
        firstUses.forEach((name, use) -> {
            if (!variables.contains(name)) {
                parameters.put(of(name), use);
            }
        });
        starts.forEach((use, start) -> parameters.putIfAbsent(start, use));
        return parameters;
    }

    /** For the first use of each variable with a symbolic start, the parameter that it starts at. */
    Map<Identifier, String> starts() {
        return starts;
    }

    /** Whether a variable has no value until the loop's body gives it one. */
    boolean isUnsetOnEntry(String name) {
        return variables.contains(name) && !setBeforeLoop.contains(name) && !starts.containsKey(firstUses.get(name));
    }

    boolean hasHorizon() {
        return horizon;
    }

    List<Problem> problems() {
        return problems;
    }
}
