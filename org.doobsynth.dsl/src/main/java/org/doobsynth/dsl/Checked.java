package org.doobsynth.dsl;

import java.util.List;
import java.util.Optional;
import org.doobsynth.dsl.lowering.Lowering;
import org.doobsynth.dsl.syntax.DeepStack;
import org.doobsynth.dsl.syntax.Syntax;
import org.doobsynth.dsl.syntax.Tokens;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Origin;
import org.doobsynth.dsl.text.Problem;
import org.doobsynth.dsl.validation.Semantics;
import org.doobsynth.dsl.validation.Validation;
import org.doobsynth.engine.ir.Program;

/**
 * A .doob text, parsed and validated.
 *
 * @param semantics absent if the text did not parse
 */
public record Checked(Syntax syntax, Optional<Semantics> semantics, List<Problem> problems) {
    public static Checked of(String text) {
        return DeepStack.call(() -> {
            Syntax syntax = Syntax.of(DoobStandaloneSetup.injector(), text);
            if (syntax.tokens().size() == 0) {
                Problem empty = new Problem(Code.EMPTY_FILE, 0, 0, "The file is empty but for comments.");
                return new Checked(syntax, Optional.empty(), List.of(empty));
            } else if (!syntax.problems().isEmpty()) {
                return new Checked(syntax, Optional.empty(), syntax.problems());
            }
            Semantics semantics = Semantics.of(syntax.model().orElseThrow());
            return new Checked(syntax, Optional.of(semantics), Validation.of(semantics, syntax.tokens()));
        });
    }

    /** A text that is left unread. */
    public static Checked unread(String text) {
        Syntax unread = new Syntax(text, new Tokens(List.of(), text.length()), Optional.empty(), List.of());
        return new Checked(unread, Optional.empty(), List.of());
    }

    /** The engine's program, unless there is an error. */
    public Optional<Program> program(Origin origin) {
        return semantics
                .filter(any -> problems.stream().noneMatch(Problem::isError))
                .map(valid -> DeepStack.call(() -> Lowering.of(valid, origin)));
    }
}
