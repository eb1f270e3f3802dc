package org.doobsynth.dsl.types;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.doobsynth.dsl.doob.Assignment;
import org.doobsynth.dsl.doob.Binary;
import org.doobsynth.dsl.doob.Call;
import org.doobsynth.dsl.doob.Chain;
import org.doobsynth.dsl.doob.Counter;
import org.doobsynth.dsl.doob.Declaration;
import org.doobsynth.dsl.doob.Denial;
import org.doobsynth.dsl.doob.Expression;
import org.doobsynth.dsl.doob.Group;
import org.doobsynth.dsl.doob.Iverson;
import org.doobsynth.dsl.doob.Model;
import org.doobsynth.dsl.doob.Reference;
import org.doobsynth.dsl.doob.SeriesIndex;
import org.doobsynth.dsl.doob.Signed;
import org.doobsynth.dsl.doob.Symbol;
import org.doobsynth.dsl.doob.Table;
import org.doobsynth.dsl.doob.TruthValue;
import org.doobsynth.dsl.doob.Word;
import org.doobsynth.dsl.scoping.Symbols;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.text.Limits;
import org.doobsynth.dsl.types.Type.Scalar;
import org.doobsynth.engine.ir.Domain;
import org.jspecify.annotations.Nullable;

/**
 * The type of each variable and expression. A variable's is the least that holds all that it is given, which is a
 * fixed point: {@code x := x + y} makes {@code x} real as soon as {@code y} is. Gaps in a model are unknown.
 */
public final class Types {
    private final Symbols symbols;
    private final Constants constants;
    private final Map<String, Type> variables = new HashMap<>();
    private Map<Expression, Type> known = new ConcurrentHashMap<>();

    public Types(Model model, Symbols symbols, Constants constants) {
        this.symbols = symbols;
        this.constants = constants;
        Set<Assignment> pending = new LinkedHashSet<>(Nodes.within(model, Assignment.class));
        Map<String, Set<Assignment>> readers = new HashMap<>();
        for (Assignment assignment : pending) {
            Nodes.within(assignment, Reference.class).forEach(reference -> symbols.variable(reference)
                    .ifPresent(name -> readers.computeIfAbsent(name, any -> new LinkedHashSet<>())
                            .add(assignment)));
        }
        while (!pending.isEmpty()) {
            Assignment assignment = pending.iterator().next();
            pending.remove(assignment);
            List<Type> given = given(assignment);
            for (int i = 0; i < Math.min(given.size(), assignment.getTargets().size()); i++) {
                String name = assignment.getTargets().get(i).getName();
                if (widen(name, given.get(i))) {
                    pending.addAll(readers.getOrDefault(name, Set.of()));
                }
            }
        }
    }

    private boolean widen(String name, Type given) {
        Type before = variable(name);
        Type after = before.join(given).orElse(before);
        // A tuple with an unknown entry is not kept, or one that holds itself would grow for ever.
        if (after.equals(before) || !isKnown(after)) {
            return false;
        }
        variables.put(name, after);
        known = new ConcurrentHashMap<>();
        return true;
    }

    private static boolean isKnown(Type type) {
        return type instanceof Type.Tuple tuple
                ? tuple.entries().stream().allMatch(Types::isKnown)
                : type != Scalar.UNKNOWN;
    }

    public Type variable(String name) {
        return variables.getOrDefault(name, Scalar.UNKNOWN);
    }

    /** The types of the values on the right. A sample of tuples is spread over several targets. */
    public List<Type> given(Assignment assignment) {
        List<Type> values = assignment.getValues().stream().map(this::of).toList();
        boolean spread = assignment.isSampled() && assignment.getTargets().size() > 1 && values.size() == 1;
        return spread && values.get(0) instanceof Type.Tuple tuple ? tuple.entries() : values;
    }

    public Type of(Symbol symbol) {
        if (symbol.eContainer() instanceof Declaration declaration) {
            return declaration.isInteger() ? Scalar.INTEGER : Scalar.REAL;
        }
        return symbol instanceof SeriesIndex ? Scalar.INTEGER : variable(symbol.getName());
    }

    public Type of(@Nullable Expression expression) {
        if (expression == null) {
            return Scalar.UNKNOWN;
        }
        Type type = known.get(expression);
        if (type == null) {
            type = constants
                    .of(expression)
                    .<Type>map(value -> number(value.isInteger()))
                    .orElseGet(() -> infer(expression));
            known.put(expression, type);
        }
        return type;
    }

    private Type infer(Expression expression) {
        if (expression instanceof Reference reference) {
            return symbols.of(reference).map(this::of).orElse(Scalar.UNKNOWN);
        } else if (expression instanceof Binary binary) {
            return binary(binary);
        } else if (expression instanceof Signed signed) {
            return closedOver(Collections.singletonList(signed.getOperand()));
        } else if (expression instanceof Group group) {
            List<Type> entries = group.getEntries().stream().map(this::of).toList();
            return entries.size() == 1 ? entries.get(0) : tuple(entries);
        } else if (expression instanceof Call call) {
            return Law.named(call.getFunction())
                    .map(law -> drawn(law, call.getArguments()))
                    .orElseGet(() -> function(call));
        } else if (expression instanceof Chain || expression instanceof Denial || expression instanceof TruthValue) {
            return Scalar.CONDITION;
        } else if (expression instanceof Word || expression instanceof Table) {
            return Scalar.UNKNOWN;
        }
        return number(expression instanceof Counter || expression instanceof Iverson);
    }

    private Type binary(Binary binary) {
        return switch (binary.getOperator()) {
            case AND, OR, IMPLIES -> Scalar.CONDITION;
            case ADD, SUBTRACT, MULTIPLY, MODULO -> closedOver(Arrays.asList(binary.getLeft(), binary.getRight()));
            case DIVIDE -> Scalar.REAL;
            case POWER ->
                binary.getRight() instanceof Counter
                                || constants
                                        .of(binary.getRight())
                                        .filter(Bound.COUNT::admits)
                                        .isPresent()
                        ? closedOver(Collections.singletonList(binary.getLeft()))
                        : Scalar.REAL;
        };
    }

    private Type function(Call call) {
        OptionalInt entry = Functions.projection(call);
        if (entry.isPresent()) {
            return call.getArguments().size() == 1
                            && of(call.getArguments().get(0)) instanceof Type.Tuple tuple
                            && entry.getAsInt() >= 1
                            && entry.getAsInt() <= tuple.entries().size()
                    ? tuple.entries().get(entry.getAsInt() - 1)
                    : Scalar.UNKNOWN;
        }
        return Functions.builtin(call)
                .map(function -> switch (function) {
                    case FLOOR, CEIL -> Scalar.INTEGER;
                    case ABS, MIN, MAX -> closedOver(call.getArguments());
                    default -> Scalar.REAL;
                })
                .orElse(Scalar.UNKNOWN);
    }

    private Type drawn(Law law, List<Expression> arguments) {
        for (Expression argument : arguments) {
            if (law == Law.MATCHES && argument instanceof Word word && word.getLetters() != null) {
                return tuple(
                        Collections.nCopies((int) letters(word).codePoints().count(), Scalar.INTEGER));
            } else if (law.family().isEmpty() && argument instanceof Table table) {
                return table.getRows().stream()
                        .map(row -> of(row.getValue()))
                        .reduce(Scalar.UNKNOWN, (all, next) -> all.join(next).orElse(all));
            }
        }
        return law.family()
                .<Type>map(family -> number(family.domain() == Domain.INTEGER))
                .orElse(law == Law.BERNOULLI ? Scalar.INTEGER : Scalar.UNKNOWN);
    }

    /** The word without its quotes. */
    public static String letters(Word word) {
        return word.getLetters().replace("\"", "");
    }

    /** The type of an operation that takes integers to integers. */
    private Type closedOver(List<Expression> operands) {
        return number(operands.stream().noneMatch(operand -> of(operand) == Scalar.REAL));
    }

    private static Type number(boolean integer) {
        return integer ? Scalar.INTEGER : Scalar.REAL;
    }

    private static Type tuple(List<Type> entries) {
        Type tuple = new Type.Tuple(entries);
        return entries.isEmpty() || tuple.width() > Limits.TUPLE_ENTRIES ? Scalar.UNKNOWN : tuple;
    }
}
