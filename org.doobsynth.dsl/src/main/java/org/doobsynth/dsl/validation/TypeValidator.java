package org.doobsynth.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.doobsynth.dsl.doob.Assertion;
import org.doobsynth.dsl.doob.Assignment;
import org.doobsynth.dsl.doob.Assume;
import org.doobsynth.dsl.doob.Binary;
import org.doobsynth.dsl.doob.Branch;
import org.doobsynth.dsl.doob.Call;
import org.doobsynth.dsl.doob.Chain;
import org.doobsynth.dsl.doob.Denial;
import org.doobsynth.dsl.doob.Expression;
import org.doobsynth.dsl.doob.Flip;
import org.doobsynth.dsl.doob.Group;
import org.doobsynth.dsl.doob.Iverson;
import org.doobsynth.dsl.doob.Loop;
import org.doobsynth.dsl.doob.LoopGoal;
import org.doobsynth.dsl.doob.Model;
import org.doobsynth.dsl.doob.Operator;
import org.doobsynth.dsl.doob.Quantity;
import org.doobsynth.dsl.doob.Query;
import org.doobsynth.dsl.doob.Reference;
import org.doobsynth.dsl.doob.Relation;
import org.doobsynth.dsl.doob.Signed;
import org.doobsynth.dsl.doob.Target;
import org.doobsynth.dsl.flow.Placement;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Limits;
import org.doobsynth.dsl.types.Bound;
import org.doobsynth.dsl.types.Functions;
import org.doobsynth.dsl.types.Type;
import org.doobsynth.dsl.types.Types;
import org.doobsynth.engine.ir.Expr;
import org.eclipse.xtext.validation.Check;

/** Numbers, conditions and tuples each go where their kind belongs. */
public final class TypeValidator extends DoobValidator {
    @Check
    public void guard(Loop loop) {
        expectCondition(loop.getGuard(), "The guard of a loop");
    }

    @Check
    public void test(Branch branch) {
        expectCondition(branch.getCondition(), "The test of an 'if'");
    }

    @Check
    public void probability(Flip flip) {
        expectWithin(flip.getProbability(), Bound.PROBABILITY, "The probability of a choice");
    }

    @Check
    public void assumption(Assume assume) {
        expectCondition(assume.getCondition(), "An assumption");
    }

    @Check
    public void assertion(Assertion assertion) {
        expectCondition(assertion.getCondition(), "An assertion");
    }

    @Check
    public void goal(LoopGoal goal) {
        switch (goal.getKind()) {
            case SEED -> expectNumber(goal.getExpression(), "A seed");
            case VARIANT -> expectNumber(goal.getExpression(), "A variant");
            case HINT -> expectCondition(goal.getExpression(), "A hint");
            case INVARIANT -> expectCondition(goal.getExpression(), "An invariant");
        }
    }

    @Check
    public void horizon(Query query) {
        if (query.getHorizon() != null) {
            expectWithin(query.getHorizon(), Bound.COUNT, "The number of iterations after 'after'");
        }
    }

    @Check
    public void quantity(Quantity quantity) {
        String role = "What stands in " + quantity.getStatistic() + "[...]";
        Optional<Expr.Statistic> statistic = Functions.statistic(quantity.getStatistic());
        if (statistic.isEmpty()) {
            Token name = Nodes.head(quantity);
            report(name.problem(
                    Code.BAD_QUERY,
                    "There is no quantity '" + name.text() + "[...]': use E[...], P[...] or Var[...]."));
        } else if (statistic.get() == Expr.Statistic.PROBABILITY) {
            expectCondition(quantity.getOperand(), role);
        } else {
            expectNumber(quantity.getOperand(), role);
        }
    }

    @Check
    public void keepsItsKind(Assignment assignment) {
        List<Type> given = semantics().types().given(assignment);
        List<Target> targets = assignment.getTargets();
        if (assignment.isSampled() && assignment.getValues().size() > 1) {
            report(
                    assignment,
                    Code.COUNT_MISMATCH,
                    "'~~' draws from one distribution: give each sample its own statement.");
        } else if (given.size() != targets.size()) {
            if (!assignment.isSampled() || given.get(0) != Type.Scalar.UNKNOWN) {
                report(
                        assignment,
                        Code.COUNT_MISMATCH,
                        "This statement has " + count(targets.size(), "variable") + " on the left, but "
                                + count(given.size(), "value") + " on the right.");
            }
        } else {
            for (int i = 0; i < targets.size(); i++) {
                Target target = targets.get(i);
                Type held = semantics().types().of(target);
                if (held.join(given.get(i)).isEmpty()) {
                    report(
                            target,
                            Code.TYPE_MISMATCH,
                            "'" + target.getName() + "' holds " + held.phrase() + " elsewhere, so it cannot be given "
                                    + given.get(i).phrase()
                                    + (held.phrase().equals(given.get(i).phrase()) ? " of other types." : "."));
                }
            }
        }
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    @Check
    public void operands(Binary binary) {
        for (Expression operand : List.of(binary.getLeft(), binary.getRight())) {
            String role = "Each side of '" + binary.getOperator().getLiteral() + "'";
            if (type(binary) == Type.Scalar.CONDITION) {
                expectCondition(operand, role);
            } else {
                expectNumber(operand, role);
            }
        }
    }

    @Check
    public void defined(Binary binary) {
        Operator operator = binary.getOperator();
        boolean divides = operator == Operator.DIVIDE || operator == Operator.MODULO;
        if ((divides && hasSign(binary.getRight(), 0))
                || (operator == Operator.POWER && hasSign(binary.getLeft(), 0) && hasSign(binary.getRight(), -1))) {
            report(binary, Code.DIVISION_BY_ZERO, Nodes.quoted(binary) + " is a division by zero.");
        } else if (semantics().constants().isHugePower(binary) && !Placement.isGoal(Placement.command(binary))) {
            report(
                    binary,
                    Code.TOO_LARGE,
                    Nodes.quoted(binary) + " is too large: a constant power may have about " + Limits.CONSTANT_BITS
                            + " bits. Use a parameter in its place.");
        }
    }

    private boolean hasSign(Expression expression, int sign) {
        return constant(expression).filter(value -> value.signum() == sign).isPresent();
    }

    @Check
    public void comparable(Chain chain) {
        List<Expression> operands = chain.getOperands();
        if (chain.getRelations().stream()
                .allMatch(relation -> relation == Relation.EQUAL || relation == Relation.UNEQUAL)) {
            for (int i = 1; i < operands.size(); i++) {
                Type left = type(operands.get(i - 1));
                Type right = type(operands.get(i));
                if (left.join(right).isEmpty()) {
                    report(
                            chain,
                            Code.TYPE_MISMATCH,
                            "This compares " + left.phrase() + " with " + right.phrase() + ", and their types differ.");
                }
            }
        } else {
            operands.forEach(operand -> expectNumber(operand, "Each side of an inequality"));
        }
    }

    @Check
    public void sign(Signed signed) {
        expectNumber(signed.getOperand(), "What follows a sign");
    }

    @Check
    public void denial(Denial denial) {
        expectCondition(denial.getOperand(), "What follows '!'");
    }

    @Check
    public void indicator(Iverson iverson) {
        expectCondition(iverson.getCondition(), "What stands in square brackets");
    }

    @Check
    public void scalars(Model model) {
        Types types = semantics().types();
        long scalars = Nodes.within(model, Reference.class).stream()
                .filter(reference -> !(reference.eContainer() instanceof Call))
                .mapToLong(reference -> types.of(reference).width())
                .sum();
        scalars += Nodes.within(model, Target.class).stream()
                .mapToLong(target -> types.of(target).width())
                .sum();
        for (Loop loop : Nodes.within(model, Loop.class)) {
            scalars += semantics().history().depths(loop).entrySet().stream()
                    .mapToLong(past -> (long) past.getValue()
                            * types.variable(past.getKey()).width())
                    .sum();
        }
        if (scalars > Limits.SCALARS) {
            report(Nodes.head(model)
                    .problem(
                            Code.TOO_LARGE,
                            "With tuples and history spelt out, the program has more than " + Limits.SCALARS
                                    + " values."));
        }
    }

    @Check
    public void width(Group group) {
        if (group.getEntries().size() > 1 && type(group) == Type.Scalar.UNKNOWN) {
            report(group, Code.TOO_LARGE, "A tuple may have at most " + Limits.TUPLE_ENTRIES + " entries.");
        }
    }
}
