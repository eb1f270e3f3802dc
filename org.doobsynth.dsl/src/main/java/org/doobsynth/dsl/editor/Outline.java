package org.doobsynth.dsl.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doobsynth.dsl.doob.Assertion;
import org.doobsynth.dsl.doob.Assignment;
import org.doobsynth.dsl.doob.Assume;
import org.doobsynth.dsl.doob.Command;
import org.doobsynth.dsl.doob.Declaration;
import org.doobsynth.dsl.doob.Expression;
import org.doobsynth.dsl.doob.Loop;
import org.doobsynth.dsl.doob.LoopGoal;
import org.doobsynth.dsl.doob.Query;
import org.doobsynth.dsl.doob.Symbol;
import org.doobsynth.dsl.flow.Placement;
import org.doobsynth.dsl.syntax.DeepStack;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.engine.ir.Span;
import org.eclipse.emf.ecore.EObject;

/** The structure of a program, as far as it parses. */
public final class Outline {
    /** What an entry stands for. */
    public enum Kind {
        PARAMETER,
        ASSUMPTION,
        VARIABLE,
        SAMPLE,
        LOOP,
        SEED,
        HINT,
        INVARIANT,
        VARIANT,
        QUERY,
        ASSERTION
    }

    /** One line of the outline. Its span holds those of its children. */
    public record Entry(Kind kind, String label, Span span, List<Entry> children) {
        public Entry {
            children = List.copyOf(children);
        }
    }

    private Outline() {}

    /** Parameters, assumptions, loops and goals, and each variable where a block first sets it. */
    public static List<Entry> of(Document document) {
        return DeepStack.call(() -> document.model()
                .map(model -> entries(document, model, new HashSet<>()))
                .orElse(List.of()));
    }

    private static List<Entry> entries(Document document, EObject parent, Set<String> listed) {
        List<Entry> entries = new ArrayList<>();
        for (EObject part : parent.eContents()) {
            if (part instanceof Loop loop) {
                String guard = loop.getGuard() == null ? "" : Nodes.shortened(Nodes.text(loop.getGuard()));
                entries.add(new Entry(
                        Kind.LOOP, "while " + guard, document.span(loop), entries(document, loop, new HashSet<>())));
            } else if (part instanceof Symbol symbol) {
                if (symbol.getName() != null && !symbol.getName().isEmpty() && listed.add(symbol.getName())) {
                    entries.add(symbol(document, symbol));
                }
            } else if (part instanceof Assume || (part instanceof Command command && Placement.isGoal(command))) {
                String label = Nodes.shortened(Nodes.text(part).replace(";", ""));
                entries.add(new Entry(kind(part), label, document.span(part), List.of()));
            } else if (!(part instanceof Expression)) {
                entries.addAll(entries(document, part, listed));
            }
        }
        return entries;
    }

    private static Entry symbol(Document document, Symbol symbol) {
        Span span = document.span(Nodes.head(symbol));
        if (symbol.eContainer() instanceof Declaration declaration) {
            return new Entry(
                    Kind.PARAMETER,
                    symbol.getName() + (declaration.isInteger() ? " : int" : " : real"),
                    span,
                    List.of());
        } else if (symbol.eContainer() instanceof Assignment assignment
                && assignment.isSampled()
                && !assignment.getValues().isEmpty()) {
            String label = Nodes.shortened(symbol.getName() + " ~~ "
                    + Nodes.text(assignment.getValues().get(0)));
            return new Entry(Kind.SAMPLE, label, span, List.of());
        }
        return new Entry(Kind.VARIABLE, symbol.getName(), span, List.of());
    }

    private static Kind kind(EObject goal) {
        if (goal instanceof LoopGoal claim) {
            return Kind.valueOf(claim.getKind().name());
        }
        return goal instanceof Query ? Kind.QUERY : goal instanceof Assertion ? Kind.ASSERTION : Kind.ASSUMPTION;
    }
}
