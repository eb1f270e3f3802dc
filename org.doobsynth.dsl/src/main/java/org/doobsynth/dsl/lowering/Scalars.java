package org.doobsynth.dsl.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.doobsynth.dsl.doob.Loop;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.types.Type;
import org.doobsynth.dsl.types.Types;
import org.doobsynth.dsl.validation.Semantics;
import org.doobsynth.engine.ir.Domain;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Variable;

/** Splits the variables of a valid model, and their history, into the engine's scalars. */
final class Scalars {
    private final Types types;
    private final Map<Loop, Integer> numbers = new HashMap<>();

    Scalars(Semantics semantics) {
        this.types = semantics.types();
        Nodes.within(semantics.model(), Loop.class).forEach(loop -> numbers.put(loop, numbers.size() + 1));
    }

    int number(Loop loop) {
        return Objects.requireNonNull(numbers.get(loop));
    }

    List<Variable> of(String name) {
        return split(name, types.variable(name));
    }

    /** The scalars that hold a variable's value so many iterations back, where 0 is its latest value. */
    List<Variable> of(String name, Loop loop, int back) {
        return of(name).stream()
                .map(scalar -> back == 0 ? scalar : scalar.history(back, number(loop)))
                .toList();
    }

    private static List<Variable> split(String id, Type type) {
        if (type instanceof Type.Tuple tuple) {
            return IntStream.range(0, tuple.entries().size())
                    .mapToObj(i -> split(
                            "pi_" + (i + 1) + "(" + id + ")", tuple.entries().get(i)))
                    .flatMap(List::stream)
                    .toList();
        }
        boolean integer = type == Type.Scalar.INTEGER || type == Type.Scalar.CONDITION;
        return List.of(Variable.plain(id, integer ? Domain.INTEGER : Domain.REAL));
    }

    static List<String> ids(List<Variable> scalars) {
        return scalars.stream().map(Variable::id).toList();
    }

    static List<Expr> reads(List<Variable> scalars) {
        return scalars.stream().<Expr>map(scalar -> new Expr.Name(scalar.id())).toList();
    }
}
