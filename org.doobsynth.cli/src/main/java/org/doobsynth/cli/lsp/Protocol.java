package org.doobsynth.cli.lsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doobsynth.dsl.editor.Colouring;
import org.doobsynth.dsl.editor.Document;
import org.doobsynth.dsl.editor.Hover;
import org.doobsynth.dsl.editor.Outline;
import org.doobsynth.dsl.editor.Proposal;
import org.doobsynth.dsl.text.Edit;
import org.doobsynth.dsl.text.Fix;
import org.doobsynth.dsl.text.Lines;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Diagnostic;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Puts what the editor services say of one document into the protocol's types. */
record Protocol(String uri, Document document) {
    /** The protocol's standard token type for each style, in the order of the styles. */
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            Arrays.stream(Colouring.Style.values()).map(Protocol::tokenType).toList(), List.of());

    private static String tokenType(Colouring.Style style) {
        return switch (style) {
            case SAMPLE -> "event";
            case COUNTER -> "macro";
            case DISTRIBUTION -> "type";
            default -> style.name().toLowerCase(Locale.ROOT);
        };
    }

    int offset(Position position) {
        return document.lines().offset(position.getLine() + 1, position.getCharacter() + 1);
    }

    Position position(int offset) {
        Span span = document.lines().span(offset, 0);
        return new Position(span.line() - 1, span.column() - 1);
    }

    Range range(int offset, int length) {
        return new Range(position(offset), position(offset + length));
    }

    Range range(Span span) {
        return range(span.offset(), span.length());
    }

    org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic diagnostic) {
        DiagnosticSeverity severity =
                switch (diagnostic.severity()) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case INFO -> DiagnosticSeverity.Information;
                };
        return new org.eclipse.lsp4j.Diagnostic(
                range(diagnostic.span()), diagnostic.message(), severity, "doobsynth", diagnostic.code());
    }

    WorkspaceEdit edit(List<Edit> edits) {
        return new WorkspaceEdit(Map.of(
                uri,
                edits.stream()
                        .map(edit -> new TextEdit(range(edit.offset(), edit.length()), edit.text()))
                        .toList()));
    }

    CodeAction action(Fix fix, String kind) {
        CodeAction action = new CodeAction(fix.title());
        action.setKind(kind);
        action.setEdit(edit(fix.edits()));
        return action;
    }

    CompletionItem item(Proposal proposal, boolean snippets) {
        CompletionItem item = new CompletionItem(proposal.label());
        item.setDetail(proposal.detail());
        item.setKind(
                switch (proposal.kind()) {
                    case KEYWORD -> CompletionItemKind.Keyword;
                    case TEMPLATE -> CompletionItemKind.Snippet;
                    case PARAMETER -> CompletionItemKind.Constant;
                    case SAMPLE, VARIABLE -> CompletionItemKind.Variable;
                    case DISTRIBUTION, FUNCTION -> CompletionItemKind.Function;
                });
        // The client indents the later lines of a completion itself.
        String text = (snippets ? snippet(proposal.template()) : proposal.text())
                .replace("\n" + document.lines().indentation(proposal.offset()), "\n");
        item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        item.setTextEdit(Either.forLeft(new TextEdit(range(proposal.offset(), proposal.length()), text)));
        return item;
    }

    private static String snippet(String template) {
        Iterator<Integer> stops = IntStream.iterate(1, stop -> stop + 1).iterator();
        return Proposal.HOLE
                .matcher(template)
                .replaceAll(hole -> Matcher.quoteReplacement(
                        hole.group(1).equals("cursor") ? "$0" : "${" + stops.next() + ":" + hole.group(1) + "}"));
    }

    org.eclipse.lsp4j.Hover hover(Hover hover) {
        String body = hover.lines().stream()
                .map(line -> line.replaceAll("[\\\\*_~<`\\[]", "\\\\$0"))
                .collect(Collectors.joining("  \n"));
        return new org.eclipse.lsp4j.Hover(
                new MarkupContent(MarkupKind.MARKDOWN, "```doob\n" + hover.title() + "\n```\n" + body),
                range(hover.span()));
    }

    DocumentSymbol symbol(Outline.Entry entry) {
        SymbolKind kind =
                switch (entry.kind()) {
                    case PARAMETER -> SymbolKind.Constant;
                    case VARIABLE, SAMPLE -> SymbolKind.Variable;
                    case LOOP -> SymbolKind.Namespace;
                    case SEED, VARIANT, QUERY -> SymbolKind.Number;
                    case ASSUMPTION, HINT, INVARIANT, ASSERTION -> SymbolKind.Boolean;
                };
        DocumentSymbol symbol = new DocumentSymbol(
                entry.label(), kind, range(entry.span()), range(entry.span().offset(), 0));
        symbol.setChildren(entry.children().stream().map(this::symbol).toList());
        return symbol;
    }

    /** Each token is placed relative to the one before, and none may span lines. */
    SemanticTokens tokens(List<Colouring.Run> runs) {
        Lines lines = document.lines();
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Colouring.Run run : runs) {
            int end = run.span().offset() + run.span().length();
            for (int line = run.span().line(); line <= lines.number(end); line++) {
                int start = Math.max(run.span().offset(), lines.offset(line, 1));
                int length = Math.min(end, lines.end(line)) - start;
                if (length > 0) {
                    Position here = position(start);
                    int down = here.getLine() - last.getLine();
                    data.addAll(List.of(
                            down,
                            here.getCharacter() - (down == 0 ? last.getCharacter() : 0),
                            length,
                            run.style().ordinal(),
                            0));
                    last = here;
                }
            }
        }
        return new SemanticTokens(data);
    }
}
