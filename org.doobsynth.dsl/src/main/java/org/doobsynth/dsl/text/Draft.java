package org.doobsynth.dsl.text;

import java.util.List;
import java.util.Optional;
import org.doobsynth.engine.ir.Span;

/**
 * The .doob text that stands for a user's file, which is the file's own text unless it had to be converted.
 *
 * @param text absent if a problem is an error
 * @param problems placed in the user's file
 */
public record Draft(Optional<String> text, Origin origin, List<Problem> problems) {
    public Draft {
        problems = List.copyOf(problems);
    }

    public static Draft refused(Problem reason) {
        return new Draft(Optional.empty(), (offset, length) -> Span.NONE, List.of(reason));
    }
}
