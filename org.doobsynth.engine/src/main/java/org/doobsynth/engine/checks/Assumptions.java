package org.doobsynth.engine.checks;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.flow.Requirement;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.recurrence.Vocabulary;
import org.doobsynth.engine.report.Diagnostic;
import org.doobsynth.engine.smt.Known;
import org.doobsynth.engine.smt.Prover;

/**
 * What is known of the parameters: the user's assumptions, and what the statements need of the parameters alone.
 *
 * @param implicit the needs that the user's assumptions do not already give
 * @param onState the needs that depend on the state, which must be proved
 * @param contradiction the error, if nothing satisfies the assumptions
 */
public record Assumptions(
        Known known, List<Expr> implicit, List<Property> onState, Optional<Diagnostic> contradiction) {
    public static Assumptions of(Vocabulary vocabulary, Prover prover) {
        Gathering gathering = new Gathering(vocabulary, new Known(prover, Formula.TRUE));
        for (Program.Assumption assumption : vocabulary.program().assumptions()) {
            Requirement.of(assumption.condition(), assumption.span()).forEach(gathering::need);
            gathering.assume(
                    assumption.condition(),
                    assumption.span(),
                    "No values of the parameters satisfy the assumptions up to this one.");
        }
        Program.flatten(vocabulary.program().body()).forEach(gathering::visit);
        return new Assumptions(gathering.known, gathering.implicit, gathering.onState, gathering.contradiction);
    }

    private static final class Gathering {
        private final Vocabulary vocabulary;
        private final List<Expr> implicit = new ArrayList<>();
        private final List<Property> onState = new ArrayList<>();
        private Known known;
        private Optional<Diagnostic> contradiction = Optional.empty();

        Gathering(Vocabulary vocabulary, Known known) {
            this.vocabulary = vocabulary;
            this.known = known;
        }

        void visit(Statement statement) {
            for (Requirement requirement : new LinkedHashSet<>(Requirement.of(statement))) {
                if (isOnParameters(requirement)) {
                    need(requirement);
                } else if (!hasQuantity(requirement.condition()) && !isEvident(requirement.condition())) {
                    onState.add(Property.of(requirement, statement));
                }
            }
        }

        private boolean isOnParameters(Requirement requirement) {
            return vocabulary.parameters().keySet().containsAll(Exprs.names(requirement.condition()))
                    && !hasQuantity(requirement.condition());
        }

        private static boolean hasQuantity(Expr expr) {
            return expr instanceof Expr.Quantity
                    || Exprs.children(expr).stream().anyMatch(Gathering::hasQuantity);
        }

        private boolean isEvident(Expr condition) {
            try {
                return known.simplify(vocabulary.generic().condition(condition)).isTrue();
            } catch (Unsolved tooLarge) {
                return false;
            }
        }

        void need(Requirement requirement) {
            if (contradiction.isEmpty() && !known.proves(vocabulary.generic().condition(requirement.condition()))) {
                implicit.add(requirement.condition());
                assume(
                        requirement.condition(),
                        requirement.span(),
                        "This needs " + Printer.text(requirement.condition()) + ", so that " + requirement.meaning()
                                + ", but the assumptions rule that out.");
            }
        }

        void assume(Expr condition, Span span, String complaint) {
            known = new Known(
                    known.prover(), known.facts().and(vocabulary.generic().condition(condition)));
            if (contradiction.isEmpty() && known.prover().solve(known.facts()).impossible()) {
                contradiction = Optional.of(
                        new Diagnostic(Diagnostic.Severity.ERROR, "contradictory-assumptions", span, complaint));
            }
        }
    }
}
