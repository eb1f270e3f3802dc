package org.doobsynth.dsl.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.doobsynth.dsl.doob.Assertion;
import org.doobsynth.dsl.doob.Assignment;
import org.doobsynth.dsl.doob.Assume;
import org.doobsynth.dsl.doob.Command;
import org.doobsynth.dsl.doob.Counter;
import org.doobsynth.dsl.doob.Expression;
import org.doobsynth.dsl.doob.ParameterName;
import org.doobsynth.dsl.doob.Quantity;
import org.doobsynth.dsl.doob.Query;
import org.doobsynth.dsl.doob.Reference;
import org.doobsynth.dsl.doob.SeriesIndex;
import org.doobsynth.dsl.doob.Symbol;
import org.doobsynth.dsl.doob.Target;
import org.doobsynth.dsl.syntax.Insertions;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Problem;
import org.doobsynth.dsl.text.Spelling;
import org.doobsynth.dsl.types.Functions;
import org.doobsynth.engine.ir.Expr;
import org.eclipse.xtext.validation.Check;

/** Names are declared once, and used as what they are. */
public final class NameValidator extends DoobValidator {
    private static final String COUNTER = Expr.TIME.id();

    @Check
    public void declaredOnce(ParameterName parameter) {
        if (parameter.getName().equals(COUNTER)) {
            reserved(parameter);
        } else if (!semantics().symbols().named(parameter.getName()).equals(Optional.of(parameter))) {
            report(
                    parameter,
                    Code.DUPLICATE_NAME,
                    "The parameter " + Nodes.quoted(parameter) + " is already declared.");
        }
    }

    @Check
    public void notTheCounter(SeriesIndex index) {
        if (index.getName().equals(COUNTER)) {
            reserved(index);
        }
    }

    private void reserved(Symbol symbol) {
        report(
                symbol,
                Code.RESERVED_WORD,
                "'t' is reserved for the iteration counter, so it cannot be used as a name.");
    }

    @Check
    public void assignable(Target target) {
        String name = target.getName();
        if (name.equals(COUNTER)) {
            report(target, Code.COUNTER_ASSIGNED, "'t' is reserved for the iteration counter, and cannot be assigned.");
        } else if (semantics()
                .symbols()
                .named(name)
                .filter(ParameterName.class::isInstance)
                .isPresent()) {
            report(
                    target,
                    Code.PARAMETER_ASSIGNED,
                    "'" + name
                            + "' is a parameter, so it cannot be assigned: copy it into a variable and change that.");
        }
    }

    @Check
    public void distinctTargets(Assignment assignment) {
        Set<String> seen = new HashSet<>();
        for (Target target : assignment.getTargets()) {
            if (!seen.add(target.getName())) {
                report(target, Code.DUPLICATE_NAME, "'" + target.getName() + "' is assigned twice in one statement.");
            }
        }
    }

    @Check
    public void declared(Reference reference) {
        if (semantics().symbols().of(reference).isPresent()) {
            return;
        }
        Token name = Nodes.head(reference);
        if (reference.getIndex() != null && Functions.statistic(name.text()).isPresent()) {
            report(
                    reference,
                    Code.MISPLACED,
                    "'" + name.text() + "[...]' belongs in a query or an assertion, and not inside another.");
            return;
        }
        List<String> known = new ArrayList<>(semantics().symbols().names());
        known.addAll(List.of("true", "false", COUNTER));
        Optional<String> meant = Spelling.nearest(name.text(), known);
        String advice =
                meant.map(near -> "Did you mean '" + near + "'?").orElse("Assign it, or declare it with 'param'.");
        Problem problem = name.problem(Code.UNDECLARED_NAME, name.quoted() + " is not declared. " + advice);
        problem = meant.map(problem::replacedBy).orElse(problem);
        Command first = semantics().model().getBody().getCommands().get(0);
        for (String type : reference.getIndex() == null ? List.of("int", "real") : List.<String>of()) {
            String declaration = "param " + name.text() + " : " + type + ";";
            problem = problem.with(Insertions.before(first, "Declare '" + declaration + "'", List.of(declaration)));
        }
        report(problem);
    }

    @Check
    public void parametersOnly(Assume assume) {
        requireParameters(assume.getCondition(), "An assumption");
    }

    @Check
    public void fixedHorizon(Query query) {
        Optional.ofNullable(query.getHorizon())
                .ifPresent(horizon -> requireParameters(horizon, "What follows 'after'"));
    }

    private void requireParameters(Expression expression, String place) {
        firstOfState(expression)
                .ifPresent(part -> report(
                        part,
                        Code.NOT_A_PARAMETER,
                        place + " may speak only of parameters, and " + Nodes.quoted(part) + " is a variable."));
    }

    @Check
    public void stateOnlyInQuantities(Assertion assertion) {
        firstOfState(assertion.getCondition())
                .ifPresent(part -> report(
                        part,
                        Code.NOT_A_PARAMETER,
                        "An assertion compares quantities and parameters, so the variable " + Nodes.quoted(part)
                                + " must stand inside E[...], P[...] or Var[...]."));
    }

    private Optional<Expression> firstOfState(Expression expression) {
        return Nodes.within(expression, Expression.class).stream()
                .filter(part -> part instanceof Counter
                        || (part instanceof Reference reference
                                && semantics().symbols().variable(reference).isPresent()))
                .filter(part -> Nodes.around(part, Quantity.class).isEmpty())
                .findFirst();
    }
}
