package org.doobsynth.dsl.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.syntax.Slips;
import org.doobsynth.dsl.syntax.Tokens;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Limits;
import org.doobsynth.dsl.text.Problem;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.ecore.EObject;

/** Runs every validator over a model. */
public final class Validation {

    private static final List<DoobValidator> VALIDATORS = List.of(
            new NameValidator(),
            new PlacementValidator(),
            new TypeValidator(),
            new CallValidator(),
            new LawValidator());

    private Validation() {}

    /** The faults, in the order of the text. Where there are too many, warnings are the first to go. */
    public static List<Problem> of(Semantics semantics, Tokens tokens) {
        List<Problem> found = new ArrayList<>();
        Map<Object, Object> context =
                new HashMap<>(Map.of(DoobValidator.Run.class, new DoobValidator.Run(semantics, found)));
        for (EObject part : Nodes.within(semantics.model(), EObject.class)) {
            if (found.size() < Limits.PROBLEMS) {
                VALIDATORS.forEach(validator -> validator.validate(part, new BasicDiagnostic(), context));
            }
        }
        return Stream.of(
                        found,
                        semantics.initialisation().problems(),
                        semantics.history().problems())
                .flatMap(List::stream)
                .map(problem -> blameDecimalComma(problem, tokens))
                .distinct()
                .sorted(Comparator.comparing((Problem problem) -> !problem.isError())
                        .thenComparingInt(Problem::offset))
                .limit(Limits.PROBLEMS)
                .sorted(Comparator.comparingInt(Problem::offset))
                .toList();
    }

    /** {@code 0,5} parses as two values, and shows up as one value too many. */
    private static Problem blameDecimalComma(Problem problem, Tokens tokens) {
        if (problem.code() != Code.COUNT_MISMATCH && problem.code() != Code.WRONG_ARGUMENTS) {
            return problem;
        }
        return IntStream.range(tokens.indexAt(problem.offset()), tokens.indexAt(problem.offset() + problem.length()))
                .mapToObj(at -> Slips.decimalComma(tokens, at))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(problem);
    }
}
