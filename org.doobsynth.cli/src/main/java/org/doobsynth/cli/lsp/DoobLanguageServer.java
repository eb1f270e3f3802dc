package org.doobsynth.cli.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.syntax.DeepStack;
import org.doobsynth.engine.Analysis;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The life cycle of the language server, and what it offers. */
public final class DoobLanguageServer implements LanguageServer {
    private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private final OpenFiles files = new OpenFiles(diagnostics -> client.join().publishDiagnostics(diagnostics));
    private final DocumentService documents = new DocumentService(files);
    private volatile boolean shutDown;

    private DoobLanguageServer() {}

    /** Serves one client until it says to exit or goes away. The exit code is 0 if it asked to shut down first. */
    public static int serve(InputStream in, OutputStream out) {
        DoobLanguageServer server = new DoobLanguageServer();
        ExecutorService threads = Executors.newCachedThreadPool(DeepStack::thread);
        try {
            Launcher<LanguageClient> launcher =
                    LSPLauncher.createServerLauncher(server, in, out, threads, UnaryOperator.identity());
            server.client.complete(launcher.getRemoteProxy());
            Future<?> listening = launcher.startListening();
            threads.execute(() -> server.exitAfter(listening));
            threads.execute(Frontend::warmUp);
            threads.execute(Analysis::warmUp);
            return server.exitCode.join();
        } finally {
            server.files.closeAll();
            threads.shutdown();
        }
    }

    private void exitAfter(Future<?> listening) {
        try {
            listening.get();
        } catch (InterruptedException | ExecutionException lost) {
            shutDown = false;
        }
        exit();
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams request) {
        documents.adaptTo(Optional.ofNullable(request.getCapabilities()).map(ClientCapabilities::getTextDocument));
        ServerCapabilities offers = new ServerCapabilities();
        offers.setTextDocumentSync(TextDocumentSyncKind.Full);
        offers.setCompletionProvider(new CompletionOptions(false, List.of()));
        offers.setHoverProvider(true);
        offers.setDefinitionProvider(true);
        offers.setReferencesProvider(true);
        offers.setRenameProvider(true);
        offers.setDocumentFormattingProvider(true);
        offers.setDocumentSymbolProvider(true);
        offers.setFoldingRangeProvider(true);
        offers.setCodeActionProvider(true);
        offers.setInlayHintProvider(true);
        offers.setCodeLensProvider(new CodeLensOptions(false));
        offers.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Protocol.LEGEND, true));
        return CompletableFuture.completedFuture(new InitializeResult(offers, new ServerInfo("DoobSynth")));
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        files.closeAll();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        exitCode.complete(shutDown ? 0 : 1);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    /** A program is one file and has no settings, so the workspace has nothing to tell. */
    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceService() {
            @Override
            public void didChangeConfiguration(DidChangeConfigurationParams change) {}

            @Override
            public void didChangeWatchedFiles(DidChangeWatchedFilesParams change) {}
        };
    }
}
