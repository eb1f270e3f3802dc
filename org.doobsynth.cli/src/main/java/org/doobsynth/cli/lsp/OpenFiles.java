package org.doobsynth.cli.lsp;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.editor.Document;
import org.doobsynth.dsl.render.Remark;
import org.doobsynth.dsl.render.Status;
import org.doobsynth.dsl.supervision.Supervisor;
import org.doobsynth.dsl.syntax.DeepStack;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.report.Diagnostic;
import org.doobsynth.engine.report.Report;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/** The latest version of each open file. It is checked at once, and analysed after a pause in typing. */
final class OpenFiles {
    private static final Duration PAUSE = Duration.ofMillis(300);
    private static final Duration TIME_LIMIT = Duration.ofSeconds(30);

    /** @param report empty if a newer version came first */
    record Version(Document document, Budget budget, CompletableFuture<Optional<Report>> report) {}

    private final Map<String, Version> latest = new ConcurrentHashMap<>();
    private final Consumer<PublishDiagnosticsParams> publisher;

    OpenFiles(Consumer<PublishDiagnosticsParams> publisher) {
        this.publisher = publisher;
    }

    /** A file that was never opened is empty. */
    Version get(String uri) {
        return Optional.ofNullable(latest.get(uri))
                .orElseGet(() -> new Version(
                        Document.of(new Source(uri, "")),
                        new Budget(Duration.ZERO),
                        CompletableFuture.completedFuture(Optional.empty())));
    }

    void update(String uri, String text) {
        Version version =
                new Version(Document.of(new Source(uri, text)), new Budget(TIME_LIMIT), new CompletableFuture<>());
        synchronized (this) {
            abandon(latest.put(uri, version));
            publish(uri, version, version.document().diagnostics());
        }
        CompletableFuture.delayedExecutor(PAUSE.toMillis(), TimeUnit.MILLISECONDS, task -> DeepStack.thread(task)
                        .start())
                .execute(() -> analyze(uri, version));
    }

    private void analyze(String uri, Version version) {
        if (version.budget().isCancelled()) {
            return;
        }
        Report report = Supervisor.analyze(
                Supervisor.translate(Request.of(version.document().source())), version.budget());
        Stream<Diagnostic> refuted = Remark.all(report).stream()
                .filter(remark -> remark.status() == Status.REFUTED)
                .map(remark -> new Diagnostic(
                        Diagnostic.Severity.ERROR, remark.status().word(), remark.span(), remark.text()));
        List<Diagnostic> all =
                Stream.concat(report.diagnostics().stream(), refuted).toList();
        synchronized (this) {
            if (!version.budget().isCancelled()
                    && !all.equals(version.document().diagnostics())) {
                publish(uri, version, all);
            }
            version.report().complete(Optional.of(report));
        }
    }

    private void publish(String uri, Version version, List<Diagnostic> diagnostics) {
        Protocol protocol = new Protocol(uri, version.document());
        publisher.accept(new PublishDiagnosticsParams(
                uri, diagnostics.stream().map(protocol::diagnostic).toList()));
    }

    synchronized void close(String uri) {
        abandon(latest.remove(uri));
        publisher.accept(new PublishDiagnosticsParams(uri, List.of()));
    }

    synchronized void closeAll() {
        latest.values().forEach(OpenFiles::abandon);
        latest.clear();
    }

    private static void abandon(@Nullable Version version) {
        if (version != null) {
            version.budget().cancel();
            version.report().complete(Optional.empty());
        }
    }
}
