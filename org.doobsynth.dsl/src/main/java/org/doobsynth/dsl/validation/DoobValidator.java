package org.doobsynth.dsl.validation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.doobsynth.dsl.doob.Assignment;
import org.doobsynth.dsl.doob.Call;
import org.doobsynth.dsl.doob.Expression;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Problem;
import org.doobsynth.dsl.types.Bound;
import org.doobsynth.dsl.types.Type;
import org.doobsynth.engine.ir.Rational;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;

/** The base of the validators. Each sees only models that parsed, and reports faults together with their fixes. */
public abstract class DoobValidator extends AbstractDeclarativeValidator {
    record Run(Semantics semantics, List<Problem> problems) {}

    @Override
    protected boolean isResponsible(Map<Object, Object> context, EObject part) {
        return true;
    }

    /** Xtext would swallow a null pointer, and with it the check. */
    @Override
    protected void handleExceptionDuringValidation(Throwable cause) {
        throw new IllegalStateException(cause);
    }

    private Run run() {
        return (Run) Objects.requireNonNull(getContext().get(Run.class));
    }

    Semantics semantics() {
        return run().semantics();
    }

    void report(Problem problem) {
        run().problems().add(problem);
    }

    void report(EObject part, Code code, String message) {
        report(Nodes.problem(part, code, message));
    }

    Type type(Expression expression) {
        return semantics().types().of(expression);
    }

    Optional<Rational> constant(Expression expression) {
        return semantics().constants().of(expression);
    }

    /** @param role the start of a sentence, such as "A seed" */
    void expectNumber(Expression expression, String role) {
        Type type = type(expression);
        if (type == Type.Scalar.CONDITION) {
            mismatch(expression, role + " must be a number", " In square brackets it is 1 where it holds, else 0.");
        } else if (type instanceof Type.Tuple) {
            mismatch(expression, role + " must be a number", " Select an entry with pi_1, pi_2 and so on.");
        }
    }

    void expectCondition(Expression expression, String role) {
        Type type = type(expression);
        if (type != Type.Scalar.CONDITION && type != Type.Scalar.UNKNOWN) {
            mismatch(expression, role + " must be a condition", " Compare it with something.");
        }
    }

    private void mismatch(Expression expression, String demand, String advice) {
        String found =
                type(expression).isNumber() ? "a number" : type(expression).phrase();
        report(
                expression,
                Code.TYPE_MISMATCH,
                demand + ", but " + Nodes.quoted(expression) + " is " + found + "." + advice);
    }

    /** Checks a constant against its range. A symbolic value need only have the type: its range is the engine's. */
    void expectWithin(Expression expression, Bound bound, String role) {
        expectNumber(expression, role);
        Optional<Rational> value = constant(expression);
        if (value.isPresent() && !bound.admits(value.get())) {
            report(
                    expression,
                    Code.ARGUMENT_OUT_OF_RANGE,
                    role + " must " + bound.demand() + ", but it is "
                            + Nodes.shortened(value.get().toString()) + ".");
        } else if (bound.isIntegral() && type(expression) == Type.Scalar.REAL) {
            report(
                    expression,
                    Code.TYPE_MISMATCH,
                    role + " must be an integer, but " + Nodes.quoted(expression) + " may not be one.");
        }
    }

    /** Whether a call is the right side of {@code ~~}. */
    static boolean isDrawn(Call call) {
        return call.eContainer() instanceof Assignment assignment && assignment.isSampled();
    }
}
