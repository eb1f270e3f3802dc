package org.doobsynth.dsl.render;

import java.util.Locale;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Verdict;

/** The outcome of a goal, in one word. */
public enum Status {
    PROVED(Style.GOOD),
    BOUNDED(Style.GOOD),
    CONDITIONAL(Style.OPEN),
    UNKNOWN(Style.OPEN),
    REFUTED(Style.BAD);

    private final Style style;

    Status(Style style) {
        this.style = style;
    }

    public static Status of(Result result) {
        if (result instanceof Result.Proved) {
            return PROVED;
        } else if (result instanceof Result.Bounded) {
            return BOUNDED;
        }
        return result instanceof Result.Conditional ? CONDITIONAL : UNKNOWN;
    }

    public static Status of(Verdict verdict) {
        return verdict instanceof Verdict.Proved ? PROVED : verdict instanceof Verdict.Refuted ? REFUTED : UNKNOWN;
    }

    public static Status of(Stopping stopping) {
        return stopping instanceof Stopping.Applies ? PROVED : UNKNOWN;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Style style() {
        return style;
    }
}
