package org.doobsynth.dsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.doobsynth.dsl.doob.Assertion;
import org.doobsynth.dsl.doob.Assignment;
import org.doobsynth.dsl.doob.Assume;
import org.doobsynth.dsl.doob.Block;
import org.doobsynth.dsl.doob.Branch;
import org.doobsynth.dsl.doob.Call;
import org.doobsynth.dsl.doob.Command;
import org.doobsynth.dsl.doob.Expression;
import org.doobsynth.dsl.doob.Flip;
import org.doobsynth.dsl.doob.Loop;
import org.doobsynth.dsl.doob.Model;
import org.doobsynth.dsl.doob.ParameterName;
import org.doobsynth.dsl.doob.Query;
import org.doobsynth.dsl.doob.Target;
import org.doobsynth.dsl.flow.History;
import org.doobsynth.dsl.flow.Placement;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.text.Origin;
import org.doobsynth.dsl.types.Type;
import org.doobsynth.dsl.validation.Semantics;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.ir.Domain;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Parameter;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.ir.Variable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** Translates a model with no errors into the engine's program. */
public final class Lowering {
    private final Semantics semantics;
    private final Origin origin;
    private final Scalars scalars;
    private final ExpressionLowering expressions;

    private Lowering(Semantics semantics, Origin origin) {
        this.semantics = semantics;
        this.origin = origin;
        this.scalars = new Scalars(semantics);
        this.expressions = new ExpressionLowering(semantics, scalars);
    }

    public static Program of(Semantics semantics, Origin origin) {
        return new Lowering(semantics, origin).program();
    }

    private Program program() {
        Model model = semantics.model();
        List<Parameter> parameters = semantics.symbols().all(ParameterName.class).stream()
                .map(name -> new Parameter(
                        name.getName(),
                        semantics.types().of(name) == Type.Scalar.INTEGER ? Domain.INTEGER : Domain.REAL,
                        span(name)))
                .toList();
        List<Program.Assumption> assumptions =
                EcoreUtil2.typeSelect(model.getBody().getCommands(), Assume.class).stream()
                        .map(assume -> new Program.Assumption(expressions.of(assume.getCondition()), span(assume)))
                        .toList();
        List<Variable> variables = new ArrayList<>();
        semantics.symbols().all(Target.class).forEach(target -> variables.addAll(scalars.of(target.getName())));
        for (Loop loop : Nodes.within(model, Loop.class)) {
            semantics.history().depths(loop).forEach((name, depth) -> IntStream.rangeClosed(1, depth)
                    .forEach(back -> variables.addAll(scalars.of(name, loop, back))));
        }
        return new Program(parameters, assumptions, variables, block(model.getBody()));
    }

    private List<Statement> block(@Nullable Block block) {
        List<Statement> statements = new ArrayList<>();
        for (Command command : block == null ? List.<Command>of() : block.getCommands()) {
            if (command instanceof Assignment assignment) {
                assignment(assignment, statements);
            } else if (command instanceof Branch branch) {
                statements.add(new Statement.If(
                        expressions.of(branch.getCondition()),
                        block(branch.getThen()),
                        block(branch.getOtherwise()),
                        span(branch)));
            } else if (command instanceof Flip flip) {
                statements.add(new Statement.Choice(
                        expressions.of(flip.getProbability()),
                        block(flip.getLeft()),
                        block(flip.getRight()),
                        span(flip)));
            } else if (command instanceof Loop loop) {
                statements.add(loop(loop));
            } else if (command instanceof Query query) {
                statements.add(query(query));
            } else if (command instanceof Assertion assertion) {
                Expression condition = assertion.getCondition();
                statements.add(new Statement.Assert(expressions.of(condition), Nodes.text(condition), span(assertion)));
            }
        }
        return statements;
    }

    private void assignment(Assignment assignment, List<Statement> statements) {
        History history = semantics.history();
        List<Variable> drawn = new ArrayList<>();
        List<Variable> targets = new ArrayList<>();
        List<Expr> values = new ArrayList<>();
        for (int i = 0; i < assignment.getTargets().size(); i++) {
            Target target = assignment.getTargets().get(i);
            List<Variable> own = scalars.of(target.getName());
            List<Expr> given = assignment.isSampled()
                    ? List.of()
                    : expressions.stored(assignment.getValues().get(i));
            for (History.Slot slot : history.slots(target)) {
                targets.addAll(scalars.of(target.getName(), slot.loop(), slot.back()));
                values.addAll(history.isOlder(target) ? given : Scalars.reads(own));
            }
            if (!history.isOlder(target)) {
                (assignment.isSampled() ? drawn : targets).addAll(own);
                values.addAll(given);
            }
        }
        if (!targets.isEmpty()) {
            statements.add(new Statement.Assign(Scalars.ids(targets), values, span(assignment)));
        }
        if (assignment.isSampled()) {
            Distribution law = expressions.law((Call) assignment.getValues().get(0));
            statements.add(new Statement.Sample(Scalars.ids(drawn), law, span(assignment)));
        }
    }

    private Statement loop(Loop loop) {
        List<Variable> later = new ArrayList<>();
        List<Variable> earlier = new ArrayList<>();
        semantics.history().depths(loop).forEach((name, depth) -> {
            for (int back = depth; back > 0; back--) {
                earlier.addAll(scalars.of(name, loop, back));
                later.addAll(scalars.of(name, loop, back - 1));
            }
        });
        List<Statement> body = new ArrayList<>(block(loop.getBody()));
        if (!earlier.isEmpty()) {
            body.add(0, new Statement.Assign(Scalars.ids(earlier), Scalars.reads(later), span(loop)));
        }
        List<Claim> claims = Placement.goalsAfter(loop).stream()
                .map(goal -> new Claim(
                        Claim.Kind.valueOf(goal.getKind().name()),
                        expressions.of(goal.getExpression()),
                        Nodes.text(goal.getExpression()),
                        span(goal)))
                .toList();
        boolean unguarded = semantics.initialisation().isUnguarded(loop);
        return new Statement.While(
                scalars.number(loop), expressions.of(loop.getGuard()), unguarded, body, claims, span(loop));
    }

    private Statement query(Query query) {
        Optional<Expression> horizon = Optional.ofNullable(query.getHorizon());
        String text = Nodes.text(query.getQuantity())
                + horizon.map(steps -> " after " + Nodes.text(steps)).orElse("");
        return new Statement.Query(
                (Expr.Quantity) expressions.of(query.getQuantity()), horizon.map(expressions::of), text, span(query));
    }

    private Span span(EObject part) {
        return Nodes.span(part, origin);
    }
}
