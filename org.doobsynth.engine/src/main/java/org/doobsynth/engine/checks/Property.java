package org.doobsynth.engine.checks;

import java.util.ArrayList;
import java.util.List;
import org.doobsynth.engine.flow.Requirement;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.report.Obligation;

/** Something that must hold whenever a run is at some place. */
public record Property(Statement place, Moment moment, Expr condition, Obligation.Kind kind, String text, Span span) {
    /** When, at its place, a property must hold. */
    public enum Moment {
        /** Before a statement other than a loop. */
        BEFORE,
        EVERY_TEST,
        EXIT
    }

    /** A hint or an invariant. That its expression has a value is part of it. */
    public static Property of(Claim claim, Statement.While loop) {
        boolean hint = claim.kind() == Claim.Kind.HINT;
        List<Expr> parts = new ArrayList<>(Requirement.of(claim.expr(), claim.span()).stream()
                .map(Requirement::condition)
                .toList());
        parts.add(claim.expr());
        return new Property(
                loop,
                hint ? Moment.EXIT : Moment.EVERY_TEST,
                Expr.all(parts),
                hint ? Obligation.Kind.HINT : Obligation.Kind.INVARIANT,
                claim.text(),
                claim.span());
    }

    public static Property of(Requirement requirement, Statement statement) {
        return new Property(
                statement,
                statement instanceof Statement.While ? Moment.EVERY_TEST : Moment.BEFORE,
                requirement.condition(),
                Obligation.Kind.CONDITION,
                requirement.meaning() + ": " + Printer.text(requirement.condition()),
                requirement.span());
    }

    /** Statements with the same text are still different places. */
    @SuppressWarnings("ReferenceEquality")
    boolean isAt(Statement statement) {
        return place == statement;
    }

    boolean appliesAt(Node node) {
        return isAt(node.loop()) && (moment == Moment.EVERY_TEST || !node.running());
    }
}
