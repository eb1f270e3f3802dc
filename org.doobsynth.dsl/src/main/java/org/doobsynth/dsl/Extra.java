package org.doobsynth.dsl;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.syntax.Syntax;
import org.doobsynth.dsl.syntax.Tokens;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Limits;
import org.doobsynth.dsl.text.Problem;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Diagnostic;

/** A query or an assumption from outside the file, which is checked as one more statement at its end. */
record Extra(String keyword, String text) {
    static List<Extra> of(Request request) {
        return Stream.concat(
                        request.assumptions().stream().map(text -> new Extra("assume", text)),
                        request.queries().stream().map(text -> new Extra("query", text)))
                .toList();
    }

    /** The keyword and the semicolon are optional. The line breaks keep a comment from swallowing what follows. */
    String statement() {
        Tokens tokens = Tokens.of(text);
        return "\n" + (tokens.get(0).is(keyword) ? "" : keyword + " ") + text
                + (tokens.get(tokens.size() - 1).is(";") ? "\n" : "\n;");
    }

    /** What keeps this from being one whole statement. */
    Optional<Diagnostic> syntaxError() {
        if (text.length() > Limits.CHARACTERS) {
            return Optional.of(blame(new Problem(Code.TOO_LARGE, 0, 0, "It is too long.")));
        }
        Syntax syntax = Syntax.of(DoobStandaloneSetup.injector(), statement());
        if (syntax.problems().isEmpty()
                && syntax.model().orElseThrow().getBody().getCommands().size() > 1) {
            return Optional.of(blame(new Problem(Code.SYNTAX, 0, 0, "It holds more than one statement.")));
        }
        return syntax.problems().stream().findFirst().map(this::blame);
    }

    Diagnostic blame(Problem problem) {
        String noun = keyword.equals("query") ? "query" : "assumption";
        String message =
                text.contains(";") ? problem.message() : problem.message().replace("';'", "its end");
        String quoted = Nodes.shortened(text.strip().replaceAll("\\s+", " "));
        return new Problem(problem.code(), 0, 0, "In the extra " + noun + " '" + quoted + "': " + message)
                .at(Span.NONE);
    }
}
