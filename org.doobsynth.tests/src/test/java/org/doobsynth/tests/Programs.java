package org.doobsynth.tests;

import java.time.Duration;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.Translation;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.report.Report;

/** Programs and formulas from their text. */
public final class Programs {
    public static final String RUIN = """
            param a, b : int;
            assume 0 < a < b;
            x := a;
            while (0 < x < b) do
              z ~~ Bern(1/2, {-1, 1});
              x := x + z;
            end
            """;

    private Programs() {}

    public static Translation translate(String text) {
        return Frontend.translate(Request.of(new Source("test.doob", text)));
    }

    public static Program parse(String text) {
        Translation translation = translate(text);
        return translation.program().orElseThrow(() -> new AssertionError(translation.diagnostics()));
    }

    /** The report, with time enough for a slow machine. */
    public static Report analyse(String text) {
        return Frontend.analyze(translate(text), new Budget(Duration.ofMinutes(5)));
    }

    /** A formula in the integers a, b and n and the real p. */
    public static Expr formula(String text) {
        return ((Expr.Comparison) condition(text + " == 0")).left();
    }

    public static Expr condition(String text) {
        return ((Statement.Assert) parse("param a, b, n : int; param p : real; assert " + text + ";")
                        .body()
                        .get(0))
                .condition();
    }
}
