package org.doobsynth.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.doobsynth.cli.Main;
import org.doobsynth.tests.language.Samples;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Talks to {@code doobsynth lsp} as an editor does: a process, and framed JSON on its standard streams. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LanguageServerTest {
    private static final String FILE = "'textDocument': {'uri': 'file:///a%20b/test.doob'}";
    private static final List<JsonObject> NOTIFICATIONS = new ArrayList<>();
    private static Process server;
    private static int requests;

    @BeforeAll
    static void start() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        server = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "lsp",
                        "--stdio")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String offers = ask(
                "initialize",
                "'capabilities': {'textDocument': {'completion': {'completionItem': {'snippetSupport': true}}}}");
        assertThat(offers)
                .contains("hoverProvider", "completionProvider", "documentFormattingProvider", "inlayHintProvider");
        send("'method': 'initialized', 'params': {}");
    }

    @AfterAll
    static void stop() throws IOException, InterruptedException {
        try {
            ask("shutdown", "");
            send("'method': 'exit'");
            assertThat(server.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(server.exitValue()).isZero();
        } finally {
            server.destroy();
        }
    }

    @Test
    void aDiagnosticComesAndGoes() throws IOException {
        open("/* é */ x := 2y;");
        assertThat(diagnostics()).contains("missing-operator", "'start':{'line':0,'character':13}");
        assertThat(ask("textDocument/codeAction", FILE + ", 'context': {'diagnostics': []}, " + lines(0, 1)))
                .contains("quickfix", "'newText':'*'");
        send("'method': 'textDocument/didChange', 'params': {" + FILE + ", 'contentChanges': [{'text': 'x := 2;'}]}");
        assertThat(diagnostics()).isEqualTo("[]");
    }

    @Test
    void completionOffersSnippets() throws IOException {
        open("z ~~ Pois");
        assertThat(at("completion", 0, 9, "")).contains("'newText':'Poisson(${1:rate})'");
    }

    @Test
    void formattingReplacesTheText() throws IOException {
        open("x:=1; // one");
        assertThat(ask("textDocument/formatting", FILE + ", 'options': {'tabSize': 2, 'insertSpaces': true}"))
                .contains("x := 1;  // one");
    }

    @Test
    void namesCanBeFollowedAndRenamed() throws IOException {
        open("param a : int;\nx := a;");
        assertThat(at("definition", 1, 5, "")).contains("'start':{'line':0,'character':6}");
        assertThat(at("rename", 1, 5, ", 'newName': 'b'").split("'newText':'b'"))
                .hasSize(3);
        assertThat(at("rename", 1, 5, ", 'newName': 'x'")).contains("already in use");
        assertThat(ask("textDocument/documentSymbol", FILE)).contains("a : int");
        assertThat(ask("textDocument/semanticTokens/full", FILE)).startsWith("{'data':[0,0,5,0,0,0,6,1,4,0,");
    }

    @Test
    void theAnswersComeAsHintsLensesAndHovers() throws IOException {
        open(Samples.RUIN + "hint x == 0;");
        assertThat(ask("textDocument/inlayHint", FILE + ", " + lines(0, 20)))
                .contains("= a*(b - a)", "martingale x^2 - t", "proved");
        assertThat(ask("textDocument/codeLens", FILE)).contains("= a*(b - a)");
        assertThat(at("hover", 10, 5, "")).contains("Martingale: x^2 - t");
        assertThat(diagnostics()).contains("refuted", "'line':13");
    }

    private static String lines(int from, int to) {
        return "'range': {'start': {'line': %d, 'character': 0}, 'end': {'line': %d, 'character': 0}}"
                .formatted(from, to);
    }

    private static void open(String text) throws IOException {
        send("'method': 'textDocument/didOpen', 'params': {'textDocument': {'uri': 'file:///a%20b/test.doob', "
                + "'languageId': 'doob', 'version': 1, 'text': " + new JsonPrimitive(text) + "}}");
    }

    /** The diagnostics that were published last, once the server has caught up. */
    private static String diagnostics() throws IOException {
        ask("textDocument/foldingRange", FILE);
        return compact(NOTIFICATIONS
                .get(NOTIFICATIONS.size() - 1)
                .getAsJsonObject("params")
                .get("diagnostics"));
    }

    private static String at(String method, int line, int character, String more) throws IOException {
        return ask(
                "textDocument/" + method,
                FILE + ", 'position': {'line': " + line + ", 'character': " + character + "}" + more);
    }

    private static String ask(String method, String params) throws IOException {
        send("'id': " + ++requests + ", 'method': '" + method + "'"
                + (params.isEmpty() ? "" : ", 'params': {" + params + "}"));
        while (true) {
            JsonObject message = receive();
            if (message.has("id")) {
                return compact(message.get(message.has("error") ? "error" : "result"));
            }
            NOTIFICATIONS.add(message);
        }
    }

    private static void send(String members) throws IOException {
        byte[] body = JsonParser.parseString("{'jsonrpc': '2.0', " + members + "}")
                .toString()
                .getBytes(StandardCharsets.UTF_8);
        server.getOutputStream()
                .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        server.getOutputStream().write(body);
        server.getOutputStream().flush();
    }

    private static JsonObject receive() throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            int next = server.getInputStream().read();
            assertThat(next).as("the server's output after %s", header).isNotNegative();
            header.append((char) next);
        }
        int length = Integer.parseInt(
                header.toString().replace("Content-Length:", "").strip());
        return JsonParser.parseString(new String(server.getInputStream().readNBytes(length), StandardCharsets.UTF_8))
                .getAsJsonObject();
    }

    private static String compact(JsonElement json) {
        return json.toString().replace('"', '\'');
    }
}
