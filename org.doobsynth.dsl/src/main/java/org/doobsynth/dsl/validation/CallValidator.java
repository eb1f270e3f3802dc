package org.doobsynth.dsl.validation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.doobsynth.dsl.doob.Assume;
import org.doobsynth.dsl.doob.Call;
import org.doobsynth.dsl.doob.Command;
import org.doobsynth.dsl.doob.Expression;
import org.doobsynth.dsl.doob.Series;
import org.doobsynth.dsl.doob.Table;
import org.doobsynth.dsl.doob.Word;
import org.doobsynth.dsl.flow.Placement;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Edit;
import org.doobsynth.dsl.text.Fix;
import org.doobsynth.dsl.text.Problem;
import org.doobsynth.dsl.text.Spelling;
import org.doobsynth.dsl.types.Functions;
import org.doobsynth.dsl.types.Law;
import org.doobsynth.dsl.types.Type;
import org.doobsynth.engine.ir.Expr;
import org.eclipse.xtext.validation.Check;

/** Functions and projections exist, get the right arguments, and stand where they may. */
public final class CallValidator extends DoobValidator {
    @Check
    public void call(Call call) {
        if (isDrawn(call)) {
            return;
        }
        Token name = Nodes.head(call);
        OptionalInt entry = Functions.projection(call);
        Optional<Expr.Builtin> builtin = Functions.builtin(call);
        if (entry.isPresent()) {
            projection(call, entry.getAsInt());
        } else if (builtin.isPresent()) {
            builtin(call, builtin.get());
        } else if (Law.named(name.text()).isPresent()) {
            report(name.problem(
                    Code.MISPLACED,
                    name.quoted() + " is a distribution. Draw a sample from it in a statement of its own, with '~~'."));
        } else if (Functions.statistic(name.text()).isPresent() && Placement.isGoal(Placement.command(call))) {
            report(name.problem(
                    Code.BAD_QUERY, name.quoted() + " takes square brackets, as in '" + name.text() + "[...]'."));
        } else if (semantics().symbols().named(name.text()).isPresent()) {
            report(name.problem(
                            Code.MISSING_OPERATOR,
                            name.quoted() + " is not a function. Multiplication needs '*', as in '" + name.text()
                                    + "*(...)'.")
                    .with(Fix.of("Insert '*'", Edit.insert(name.end(), "*"))));
        } else if (name.is("past")) {
            report(name.problem(
                    Code.UNKNOWN_FUNCTION, "'past' is only for showing martingales, and is no part of programs."));
        } else {
            Optional<String> meant = Spelling.nearest(name.text(), Functions.BUILTINS.keySet());
            Problem problem = name.problem(
                    Code.UNKNOWN_FUNCTION,
                    "There is no function " + name.quoted() + "."
                            + meant.map(near -> " Did you mean '" + near + "'?").orElse(""));
            report(meant.map(problem::replacedBy).orElse(problem));
        }
    }

    private void projection(Call call, int entry) {
        if (!hasArguments(call, 1, 1, "one tuple")) {
            return;
        }
        Expression operand = call.getArguments().get(0);
        Type type = type(operand);
        if (type instanceof Type.Tuple tuple) {
            if (entry < 1 || entry > tuple.entries().size()) {
                report(
                        call,
                        Code.PROJECTION_OUT_OF_RANGE,
                        Nodes.quoted(operand) + " is " + tuple.phrase() + ", counted from 1, so it has no entry "
                                + entry + ".");
            }
        } else if (type != Type.Scalar.UNKNOWN) {
            report(
                    operand,
                    Code.TYPE_MISMATCH,
                    "A projection needs a tuple, but " + Nodes.quoted(operand) + " is " + type.phrase() + ".");
        }
    }

    private void builtin(Call call, Expr.Builtin function) {
        boolean fits =
                switch (function) {
                    case MIN, MAX -> hasArguments(call, 2, Integer.MAX_VALUE, "two or more numbers");
                    case HARMONIC -> hasArguments(call, 1, 2, "one or two numbers");
                    default -> hasArguments(call, 1, 1, "one number");
                };
        if (fits) {
            call.getArguments()
                    .forEach(argument -> expectNumber(argument, "An argument of '" + call.getFunction() + "'"));
            notExecuted(call);
        }
    }

    private boolean hasArguments(Call call, int least, int most, String wanted) {
        List<Expression> arguments = call.getArguments();
        boolean fits = arguments.size() >= least
                && arguments.size() <= most
                && arguments.stream().noneMatch(argument -> argument instanceof Table || argument instanceof Word);
        if (!fits) {
            report(call, Code.WRONG_ARGUMENTS, "'" + call.getFunction() + "' takes " + wanted + ".");
        }
        return fits;
    }

    @Check
    public void series(Series series) {
        expectNumber(series.getTerm(), "The term of a series");
        expectNumber(series.getFrom(), "Each end of a series");
        expectNumber(series.getTo(), "Each end of a series");
        notExecuted(series);
    }

    private void notExecuted(Expression function) {
        Command command = Placement.command(function);
        if (!Placement.isGoal(command) && !(command instanceof Assume)) {
            Token name = Nodes.head(function);
            String advice = name.is("abs", "min", "max") ? " Here, use an 'if'." : "";
            report(name.problem(
                    Code.MISPLACED,
                    "The function " + name.quoted()
                            + " is for assertions, other goals and assumptions: a program cannot compute it."
                            + advice));
        }
    }
}
