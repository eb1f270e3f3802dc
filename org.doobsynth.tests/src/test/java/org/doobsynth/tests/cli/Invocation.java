package org.doobsynth.tests.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.doobsynth.cli.Main;
import org.doobsynth.cli.Terminal;

/** What one command, run in this process, returned and printed. */
public record Invocation(int code, String out, String err) {
    public static Invocation of(Object... args) {
        return reading("", args);
    }

    public static Invocation reading(String input, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        Terminal terminal = new Terminal(in, new PrintWriter(out), new PrintWriter(err), false, false);
        int code = Main.run(Arrays.stream(args).map(String::valueOf).toList(), terminal);
        return new Invocation(
                code, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
    }

    /** The JSON report on the file at this place among the arguments. */
    public JsonObject file(int index) {
        return JsonParser.parseString(out)
                .getAsJsonObject()
                .getAsJsonArray("files")
                .get(index)
                .getAsJsonObject();
    }
}
