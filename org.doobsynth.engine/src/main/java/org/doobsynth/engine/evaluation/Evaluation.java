package org.doobsynth.engine.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.report.Result;

/**
 * Evaluates formulas at a point. What is rational becomes one number. The rest stays an exact formula, like
 * {@code 1 + sqrt(2)} or one in the parameters that have no value, and {@link Decimal} approximates it.
 */
public final class Evaluation {
    private Evaluation() {}

    /** The expression at the point, or nothing if it is undefined there. */
    public static Optional<Expr> at(Expr expr, Point point) {
        try {
            return Optional.of(new Folding().fold(point.substitute(expr)));
        } catch (NoValue e) {
            return Optional.empty();
        }
    }

    /** The result at the point, without the cases that the point rules out. It is unknown if none has a value. */
    public static Result at(Result result, Point point) {
        Function<Expr, Expr> value = expr -> new Folding().fold(point.substitute(expr));
        BiFunction<Expr, Result.Case, Result.Case> exact =
                (when, old) -> new Result.Case(when, value.apply(old.value()));
        try {
            if (result instanceof Result.Proved proved) {
                return new Result.Proved(select(proved.cases(), Result.Case::when, value, exact));
            } else if (result instanceof Result.Conditional conditional) {
                return new Result.Conditional(
                        select(conditional.cases(), Result.Case::when, value, exact), conditional.open());
            } else if (result instanceof Result.Bounded bounded) {
                return new Result.Bounded(select(
                        bounded.cases(),
                        Result.Range::when,
                        value,
                        (when, old) -> new Result.Range(
                                when, old.lower().map(value), old.upper().map(value))));
            }
            return result;
        } catch (NoValue e) {
            return new Result.Unknown("no value, as " + e.getMessage());
        }
    }

    /** The value of an exact result at the point, if the point leaves one case and no parameter. */
    public static Optional<Decimal> decimal(Result result, Point point) {
        return at(result, point) instanceof Result.Proved proved
                        && proved.cases().size() == 1
                        && proved.cases().get(0).when().equals(Expr.TRUE)
                ? Decimal.of(proved.cases().get(0).value())
                : Optional.empty();
    }

    private static <C> List<C> select(
            List<C> cases, Function<C, Expr> condition, Function<Expr, Expr> value, BiFunction<Expr, C, C> rebuild) {
        List<C> kept = new ArrayList<>();
        NoValue failure = new NoValue("no case covers this point");
        for (C each : cases) {
            try {
                Expr when = value.apply(condition.apply(each));
                if (!when.equals(Expr.FALSE)) {
                    kept.add(rebuild.apply(when, each));
                }
            } catch (NoValue e) {
                // At a partial point, a case that cannot arise may be undefined without being visibly false.
                failure = e;
            }
        }
        if (kept.isEmpty()) {
            throw failure;
        }
        return kept;
    }
}
