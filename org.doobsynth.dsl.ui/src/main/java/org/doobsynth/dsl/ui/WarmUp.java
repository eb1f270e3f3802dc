package org.doobsynth.dsl.ui;

import java.time.Duration;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.ui.sheet.Typesetter;
import org.doobsynth.engine.budget.Budget;

/** Loads the parser, the engine and the typesetter while the window opens, so that the first answer comes with it. */
public final class WarmUp {
    private static final String PROGRAM = """
            x := 1;
            while (0 < x < 3) do
              z ~~ Bern(1/2, {-1, 1});
              x := x + z;
            end
            query E[t];
            """;

    private WarmUp() {}

    public static void run() {
        Frontend.analyze(Request.of(new Source("warm-up.doob", PROGRAM)), new Budget(Duration.ofSeconds(10)));
        Typesetter.warmUp();
    }
}
