package org.doobsynth.cli.lsp;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.doobsynth.dsl.editor.Colouring;
import org.doobsynth.dsl.editor.Completion;
import org.doobsynth.dsl.editor.Folding;
import org.doobsynth.dsl.editor.Formatter;
import org.doobsynth.dsl.editor.FoundGoals;
import org.doobsynth.dsl.editor.Hover;
import org.doobsynth.dsl.editor.Occurrences;
import org.doobsynth.dsl.editor.Outline;
import org.doobsynth.dsl.editor.Proposal;
import org.doobsynth.dsl.editor.Rename;
import org.doobsynth.dsl.render.Remark;
import org.doobsynth.dsl.text.Fix;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Report;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Answers the requests about a document, each by the editor service that the workbench uses too. */
final class DocumentService implements TextDocumentService {
    /** How long a hover or a code action waits for the analysis before it makes do without. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final OpenFiles files;
    private volatile boolean snippets;
    private volatile boolean inlayHints;

    DocumentService(OpenFiles files) {
        this.files = files;
    }

    void adaptTo(Optional<TextDocumentClientCapabilities> client) {
        inlayHints = client.map(TextDocumentClientCapabilities::getInlayHint).isPresent();
        snippets = client.map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    private Protocol file(TextDocumentIdentifier id) {
        return new Protocol(id.getUri(), files.get(id.getUri()).document());
    }

    private CompletableFuture<Optional<Report>> reportSoon(Protocol file) {
        return files.get(file.uri())
                .report()
                .copy()
                .completeOnTimeout(Optional.empty(), PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams event) {
        files.update(event.getTextDocument().getUri(), event.getTextDocument().getText());
    }

    @Override
    public void didChange(DidChangeTextDocumentParams event) {
        event.getContentChanges()
                .forEach(change -> files.update(event.getTextDocument().getUri(), change.getText()));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams event) {
        files.close(event.getTextDocument().getUri());
    }

    @Override
    public void didSave(DidSaveTextDocumentParams event) {}

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams request) {
        Protocol file = file(request.getTextDocument());
        List<Proposal> proposals = Completion.at(file.document(), file.offset(request.getPosition()));
        return completedFuture(Either.forLeft(proposals.stream()
                .map(proposal -> file.item(proposal, snippets))
                .toList()));
    }

    @Override
    public CompletableFuture<org.eclipse.lsp4j.Hover> hover(HoverParams request) {
        Protocol file = file(request.getTextDocument());
        return reportSoon(file)
                .thenApply(report -> Hover.at(file.document(), file.offset(request.getPosition()), report)
                        .map(file::hover)
                        .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams request) {
        return completedFuture(Either.forLeft(locations(request, found -> List.of(found.definition()))));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams request) {
        return completedFuture(locations(request, Occurrences::all));
    }

    private List<Location> locations(TextDocumentPositionParams request, Function<Occurrences, List<Span>> wanted) {
        Protocol file = file(request.getTextDocument());
        return Occurrences.at(file.document(), file.offset(request.getPosition()))
                .map(wanted)
                .orElse(List.of())
                .stream()
                .map(span -> new Location(file.uri(), file.range(span)))
                .toList();
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams request) {
        Protocol file = file(request.getTextDocument());
        int offset = file.offset(request.getPosition());
        Optional<String> objection = Rename.objection(file.document(), offset, request.getNewName());
        if (objection.isPresent()) {
            return CompletableFuture.failedFuture(new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.RequestFailed, objection.get(), null)));
        }
        return completedFuture(file.edit(Rename.edits(file.document(), offset, request.getNewName())));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams request) {
        Protocol file = file(request.getTextDocument());
        String text = file.document().source().text();
        return completedFuture(Formatter.format(file.document()).filter(formatted -> !formatted.equals(text)).stream()
                .map(formatted -> new TextEdit(file.range(0, text.length()), formatted))
                .toList());
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams request) {
        Protocol file = file(request.getTextDocument());
        return completedFuture(Outline.of(file.document()).stream()
                .map(file::symbol)
                .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams request) {
        Protocol file = file(request.getTextDocument());
        return completedFuture(Folding.of(file.document()).stream()
                .map(file::range)
                .map(range -> new FoldingRange(
                        range.getStart().getLine(), range.getEnd().getLine()))
                .toList());
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams request) {
        Protocol file = file(request.getTextDocument());
        return completedFuture(file.tokens(Colouring.of(file.document())));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams request) {
        Protocol file = file(request.getTextDocument());
        List<Fix> fixes = file.document().fixesAt(file.offset(request.getRange().getStart()));
        return reportSoon(file).thenApply(report -> Stream.concat(
                        fixes.stream().map(fix -> file.action(fix, CodeActionKind.QuickFix)),
                        report.flatMap(found -> FoundGoals.write(file.document(), found)).stream()
                                .map(fix -> file.action(fix, CodeActionKind.RefactorRewrite)))
                .map(Either::<Command, CodeAction>forRight)
                .toList());
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams request) {
        Protocol file = file(request.getTextDocument());
        return remarks(file).thenApply(remarks -> remarks.stream()
                .map(remark -> {
                    int end = Math.min(
                            remark.span().offset() + remark.span().length(),
                            file.document().lines().end(remark.span().line()));
                    InlayHint hint = new InlayHint(file.position(end), Either.forLeft(remark.text()));
                    hint.setPaddingLeft(true);
                    return hint;
                })
                .toList());
    }

    /** The answers again, for a client that cannot show them inline. */
    @Override
    public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams request) {
        Protocol file = file(request.getTextDocument());
        return remarks(file).thenApply(remarks -> remarks.stream()
                .filter(any -> !inlayHints)
                .map(remark ->
                        new CodeLens(file.range(remark.span().offset(), 0), new Command(remark.text(), ""), null))
                .toList());
    }

    private CompletableFuture<List<Remark>> remarks(Protocol file) {
        return files.get(file.uri()).report().thenApply(report -> report.map(Remark::all)
                .orElse(List.of()));
    }
}
