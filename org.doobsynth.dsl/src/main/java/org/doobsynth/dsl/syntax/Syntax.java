package org.doobsynth.dsl.syntax;

import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.doobsynth.dsl.doob.Model;
import org.doobsynth.dsl.text.Edit;
import org.doobsynth.dsl.text.Fix;
import org.doobsynth.dsl.text.Problem;

/**
 * What the parser makes of .doob text.
 *
 * @param model absent if the text was refused unparsed; it has gaps if there are problems
 */
public record Syntax(String text, Tokens tokens, Optional<Model> model, List<Problem> problems) {
    private static final int MOST_PROBLEMS = 10;

    public static Syntax of(Injector language, String text) {
        Tokens tokens = Tokens.of(text);
        Optional<Problem> excess = Size.check(tokens);
        if (excess.isPresent()) {
            return new Syntax(text, tokens, Optional.empty(), List.of(excess.get()));
        }
        Parse parse = Parse.of(language, text);
        return new Syntax(text, tokens, parse.root().map(Model.class::cast), problems(language, text, parse));
    }

    /** Each fault is mended as the user would mend it before the next is sought, so that none is an echo. */
    private static List<Problem> problems(Injector language, String original, Parse first) {
        List<Problem> problems = new ArrayList<>();
        String text = original;
        int mendedUpTo = 0;
        Optional<Parse.Failure> failure = first.failure();
        while (failure.isPresent()) {
            Problem problem = SyntaxErrors.explain(Stumble.of(text, failure.get()));
            if (problem.offset() < mendedUpTo) {
                break;
            }
            problems.add(problem.movedBy(original.length() - text.length()));
            if (problem.fixes().isEmpty() || problems.size() == MOST_PROBLEMS) {
                break;
            }
            Fix fix = problem.fixes().get(0);
            Edit edit = fix.edits().get(0);
            text = fix.apply(text);
            mendedUpTo = edit.offset() + edit.text().length();
            failure = Parse.of(language, text).failure();
        }
        return List.copyOf(problems);
    }
}
