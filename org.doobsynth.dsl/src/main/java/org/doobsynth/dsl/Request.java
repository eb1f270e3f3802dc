package org.doobsynth.dsl;

import java.util.List;

/** A program, with queries and assumptions from outside its file. Each is written without its keyword. */
public record Request(Source source, List<String> queries, List<String> assumptions) {
    public Request {
        queries = List.copyOf(queries);
        assumptions = List.copyOf(assumptions);
    }

    public static Request of(Source source) {
        return new Request(source, List.of(), List.of());
    }
}
