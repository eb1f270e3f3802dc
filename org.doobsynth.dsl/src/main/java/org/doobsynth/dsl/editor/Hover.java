package org.doobsynth.dsl.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.doobsynth.dsl.doob.Assignment;
import org.doobsynth.dsl.doob.Assume;
import org.doobsynth.dsl.doob.Model;
import org.doobsynth.dsl.doob.ParameterName;
import org.doobsynth.dsl.doob.Reference;
import org.doobsynth.dsl.doob.Symbol;
import org.doobsynth.dsl.doob.Target;
import org.doobsynth.dsl.render.Remark;
import org.doobsynth.dsl.syntax.DeepStack;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.syntax.Tokens;
import org.doobsynth.dsl.types.Functions;
import org.doobsynth.dsl.types.Law;
import org.doobsynth.dsl.types.Type;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Stopping;

/**
 * What there is to say about a place.
 *
 * @param title code
 * @param lines plain text
 */
public record Hover(Span span, String title, List<String> lines) {
    private static final int MOST_LINES = 8;

    public Hover {
        lines = List.copyOf(lines);
    }

    /** @param report the analysis of this very text, if there is one yet */
    public static Optional<Hover> at(Document document, int offset, Optional<Report> report) {
        int at = document.wordAt(offset);
        Token token = document.tokens().get(at);
        if (token.offset() > offset || token.kind() == Token.Kind.EDGE) {
            return Optional.empty();
        }
        return DeepStack.call(() -> report.flatMap(found -> martingale(document, token, found))
                .or(() -> law(document, at))
                .or(() -> Occurrences.symbolAt(document, offset).map(symbol -> symbol(document, token, symbol)))
                .or(() -> report.flatMap(found -> outcome(document, token, found)))
                .or(() -> Optional.of(Glossary.keyword(token.text()))
                        .filter(meaning -> !meaning.isEmpty())
                        .map(meaning -> new Hover(document.span(token), token.text(), List.of(meaning)))));
    }

    private static Optional<Hover> martingale(Document document, Token token, Report report) {
        return report.martingales().stream()
                .filter(found -> !found.inferred() && covers(found.span(), token.offset()))
                .findFirst()
                .map(found -> {
                    List<String> lines = new ArrayList<>();
                    lines.add("Martingale: " + Printer.text(found.martingale()));
                    if (!found.when().equals(Expr.TRUE)) {
                        lines.add("Only if: " + Printer.text(found.when()));
                    }
                    lines.add("Drift: " + Printer.text(found.drift()));
                    if (found.stopping() instanceof Stopping.Applies applies) {
                        found.fact()
                                .ifPresent(fact -> lines.add(
                                        "Optional stopping (" + applies.rule().title() + "): " + Printer.text(fact)));
                    } else if (found.stopping() instanceof Stopping.Open open) {
                        lines.add("Optional stopping is not proved: " + open.reason());
                    }
                    return new Hover(found.span(), Nodes.shortened(document.text(found.span())), lines);
                });
    }

    private static Optional<Hover> outcome(Document document, Token token, Report report) {
        List<Remark> remarks = Remark.all(report).stream()
                .filter(remark -> remark.span().offset() == token.offset()
                        || (covers(remark.span(), token.offset())
                                && Functions.statistic(token.text()).isPresent()))
                .toList();
        return remarks.stream()
                .findFirst()
                .map(first -> new Hover(
                        document.span(token),
                        Nodes.shortened(document.text(first.span())),
                        remarks.stream().map(Remark::text).toList()));
    }

    private static boolean covers(Span span, int offset) {
        return span.offset() <= offset && offset < span.offset() + span.length();
    }

    private static Optional<Hover> law(Document document, int at) {
        Tokens tokens = document.tokens();
        return Law.named(tokens.get(at).text())
                .filter(law -> tokens.get(at + 1).is("(") || tokens.get(at - 1).is("~~"))
                .map(law -> new Hover(document.span(tokens.get(at)), law.signature(), Glossary.law(law)));
    }

    private static Hover symbol(Document document, Token token, Symbol symbol) {
        String name = symbol.getName();
        String type = document.semantics()
                .map(semantics -> spelling(semantics.types().of(symbol)))
                .filter(known -> !known.contains("?"))
                .map(known -> " : " + known)
                .orElse("");
        Model model = document.model().orElseThrow();
        List<String> lines = new ArrayList<>();
        if (symbol instanceof ParameterName) {
            Nodes.within(model, Assume.class).stream()
                    .filter(assume -> Nodes.within(assume, Reference.class).stream()
                            .anyMatch(use -> Nodes.head(use).is(name)))
                    .forEach(assume -> lines.add(Nodes.text(assume)));
        } else if (symbol instanceof Target) {
            document.program()
                    .ifPresent(program -> lines.addAll(Recurrence.of(name, program, token.offset(), document)));
            if (lines.isEmpty()) {
                Nodes.within(model, Assignment.class).stream()
                        .filter(assignment ->
                                assignment.getTargets().stream().anyMatch(target -> name.equals(target.getName())))
                        .limit(MOST_LINES)
                        .forEach(assignment ->
                                lines.add("Line " + document.span(assignment).line() + ": " + Nodes.text(assignment)));
            }
        }
        return new Hover(document.span(token), (symbol instanceof ParameterName ? "param " : "") + name + type, lines);
    }

    private static String spelling(Type type) {
        if (type instanceof Type.Tuple tuple) {
            return Nodes.shortened(
                    tuple.entries().stream().map(Hover::spelling).collect(Collectors.joining(", ", "(", ")")));
        }
        return switch ((Type.Scalar) type) {
            case INTEGER -> "int";
            case REAL -> "real";
            case CONDITION -> "condition";
            case UNKNOWN -> "?";
        };
    }
}
