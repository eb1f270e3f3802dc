package org.doobsynth.dsl.validation;

import java.util.Optional;
import org.doobsynth.dsl.doob.Assertion;
import org.doobsynth.dsl.doob.Assume;
import org.doobsynth.dsl.doob.Call;
import org.doobsynth.dsl.doob.Command;
import org.doobsynth.dsl.doob.Declaration;
import org.doobsynth.dsl.doob.Infinite;
import org.doobsynth.dsl.doob.Loop;
import org.doobsynth.dsl.doob.LoopGoal;
import org.doobsynth.dsl.doob.Model;
import org.doobsynth.dsl.doob.Quantity;
import org.doobsynth.dsl.doob.Query;
import org.doobsynth.dsl.doob.Reference;
import org.doobsynth.dsl.doob.Symbol;
import org.doobsynth.dsl.doob.Target;
import org.doobsynth.dsl.flow.Placement;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Limits;
import org.doobsynth.dsl.types.Functions;
import org.eclipse.xtext.validation.Check;

/** Goals, declarations and history stand where they have a meaning. */
public final class PlacementValidator extends DoobValidator {
    @Check
    public void atTopLevel(Command command) {
        boolean global = command instanceof Declaration
                || command instanceof Assume
                || command instanceof Query
                || command instanceof Assertion;
        if (global && !(command.eContainer().eContainer() instanceof Model)) {
            Token keyword = Nodes.head(command);
            String where = Placement.enclosingLoop(command).isPresent() ? "loops" : "branches";
            report(keyword.problem(Code.MISPLACED, keyword.quoted() + " must stand outside all " + where + "."));
        }
    }

    @Check
    public void followsItsLoop(LoopGoal goal) {
        if (Placement.loopBefore(goal).isEmpty()) {
            Token keyword = Nodes.head(goal);
            report(keyword.problem(
                    Code.MISPLACED,
                    keyword.quoted() + " must directly follow the 'end' of the loop that it speaks of."));
        }
    }

    @Check
    public void asksOneQuantity(Query query) {
        if (query.getQuantity() instanceof Call call
                && Functions.statistic(call.getFunction()).isPresent()) {
            return;
        } else if (!(query.getQuantity() instanceof Quantity)) {
            report(
                    query.getQuantity(),
                    Code.BAD_QUERY,
                    "A query asks for one of E[...], P[...] and Var[...], with nothing around it.");
        } else if (query.getHorizon() != null && Placement.loopBefore(query).isEmpty()) {
            report(
                    query.getHorizon(),
                    Code.MISPLACED,
                    "'after' counts iterations, but no loop comes before this query.");
        }
    }

    @Check
    public void onlyInAssertions(Infinite infinite) {
        if (!(Placement.command(infinite) instanceof Assertion)
                || Nodes.around(infinite, Quantity.class).isPresent()) {
            report(
                    infinite,
                    Code.MISPLACED,
                    "'inf' is reserved for infinity, which only an assertion can compare with.");
        }
    }

    @Check
    public void readsThePast(Reference reference) {
        Optional<Symbol> symbol = semantics().symbols().of(reference);
        if (reference.getIndex() == null || symbol.isEmpty()) {
            return;
        }
        String name = symbol.get().getName();
        if (!(symbol.get() instanceof Target)) {
            report(reference, Code.HISTORY_MISPLACED, "'" + name + "' is a parameter, so it has no history.");
        } else if (semantics().history().back(reference) <= 0) {
            report(
                    reference,
                    Code.HISTORY_INDEX,
                    Nodes.quoted(reference) + " cannot be read. History has a constant, negative index from -1 to -"
                            + Limits.HISTORY + ", as in '" + name + "[-1]', and plain '" + name
                            + "' is the latest value.");
        } else if (Placement.historyOwner(Placement.command(reference)).isEmpty()) {
            report(
                    reference,
                    Code.HISTORY_MISPLACED,
                    Nodes.quoted(reference) + " is history, which only a loop and the goals after it can read.");
        }
    }

    @Check
    public void startsALoop(Target target) {
        if (target.getIndex() == null) {
            return;
        }
        boolean leadsNowhere = Placement.enclosingLoop(Placement.command(target))
                .filter(outer -> startOfLastLoop(outer) < Nodes.offset(target))
                .isPresent();
        if (leadsNowhere) {
            report(Nodes.problem(
                            target,
                            Code.HISTORY_MISPLACED,
                            Nodes.quoted(target)
                                    + " sets initial history, which comes before a loop. In a body, assign plain '"
                                    + target.getName() + "'.")
                    .replacedBy(target.getName()));
        } else if (semantics().history().index(target.getIndex()).isEmpty()) {
            report(
                    target.getIndex(),
                    Code.HISTORY_INDEX,
                    "The index of initial history must be a constant integer from -" + Limits.HISTORY + " to "
                            + Limits.HISTORY + ".");
        }
    }

    private int startOfLastLoop(Loop outer) {
        return (Integer) getContext().computeIfAbsent(outer, any -> Nodes.within(outer, Loop.class).stream()
                .mapToInt(Nodes::offset)
                .max()
                .orElseThrow());
    }
}
