package org.doobsynth.dsl.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.doobsynth.dsl.editor.Proposal.Kind;
import org.doobsynth.dsl.syntax.Position;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.syntax.Tokens;
import org.doobsynth.dsl.text.Lines;
import org.doobsynth.dsl.types.Functions;
import org.doobsynth.dsl.types.Law;

/** Proposes what fits at a place. It goes by the tokens, since text that is being completed seldom parses. */
public final class Completion {
    private final Document document;
    private final Tokens tokens;
    private final Position position;
    private final int start;
    private final int offset;
    private final String prefix;
    private final List<Proposal> proposals = new ArrayList<>();

    private Completion(Document document, int offset) {
        this.document = document;
        this.tokens = document.tokens();
        this.offset = offset;
        int at = tokens.indexAt(offset - 1);
        Token touched = tokens.get(at);
        boolean typing = touched.isWord() && touched.offset() < offset;
        this.start = typing ? touched.offset() : offset;
        this.prefix = document.source().text().substring(start, offset);
        this.position = Position.before(tokens, typing ? at : tokens.indexAt(offset));
    }

    public static List<Proposal> at(Document document, int offset) {
        if (document.source().isPolar()
                || offset < 0
                || offset > document.source().text().length()
                || inProse(document, offset)) {
            return List.of();
        }
        Completion completion = new Completion(document, offset);
        completion.propose();
        return List.copyOf(completion.proposals);
    }

    private static boolean inProse(Document document, int offset) {
        return document.tokens().withComments().stream()
                .filter(token -> token.kind() == Token.Kind.COMMENT || token.kind() == Token.Kind.STRING)
                .anyMatch(token -> token.offset() < offset
                        && offset < token.end() + (token.text().startsWith("//") ? 1 : 0));
    }

    private void propose() {
        Token first = tokens.get(position.statement());
        Token previous = tokens.get(position.index() - 1);
        boolean newLine =
                document.lines().number(previous.offset()) < document.lines().number(start);
        if (position.index() == position.statement()) {
            statements();
        } else if (previous.is("~~")) {
            Arrays.stream(Law.values()).forEach(this::law);
        } else if (first.is("param")) {
            keywords(previous.is(":"), "int", "real");
        } else if (!previous.endsOperand()) {
            operands(first);
        } else if (position.bracket().isEmpty()) {
            keywords(first.is("while"), "do");
            keywords(first.is("if"), "then");
            keywords(first.is("query") && !newLine, "after");
            if (newLine && !first.is("while", "if")) {
                statements();
            }
        }
    }

    private void statements() {
        names(role -> role != Colouring.Style.PARAMETER);
        template("while", "while (${guard}) do\n  ${cursor}\nend");
        template("if", "if (${condition}) then\n  ${cursor}\nend");
        add(
                Kind.TEMPLATE,
                "if else",
                Glossary.keyword("if"),
                "if (${condition}) then\n  ${cursor}\nelse\n  skip;\nend");
        add(
                Kind.TEMPLATE,
                "choice",
                "The left block with probability p, else the right.",
                "{ ${cursor} } [${p}] { skip; }");
        template("skip", "skip;");
        if (followsLoop()) {
            template("seed", "seed ${expression};");
            template("hint", "hint ${condition};");
            template("invariant", "invariant ${condition};");
            template("variant", "variant ${expression};");
        }
        Optional<Token> block = position.block().map(tokens::get);
        if (block.isEmpty()) {
            template("query E[...]", "query E[${t}];");
            template("query P[...]", "query P[${condition}];");
            template("query Var[...]", "query Var[${t}];");
            template("query E[...] after n", "query E[${expression}] after ${n};");
            template("assert", "assert E[${t}] <= ${bound};");
            template("param ... : int", "param ${n} : int;");
            template("param ... : real", "param ${p} : real;");
            template("assume", "assume ${condition};");
        } else {
            keywords(block.get().is("if"), "else");
            keywords(!block.get().is("{"), "end");
        }
    }

    private boolean followsLoop() {
        boolean follows = false;
        for (Position walk = new Position(tokens); walk.index() < position.statement(); walk.advance()) {
            Token token = tokens.get(walk.index());
            if (token.is("end")) {
                follows = walk.block()
                        .filter(opener -> tokens.get(opener).is("while"))
                        .isPresent();
            } else if (walk.index() == walk.statement()) {
                follows &= token.is("seed", "hint", "invariant", "variant", "query", "assert", ";");
            }
        }
        return follows;
    }

    private void operands(Token first) {
        boolean asking = first.is("query", "assert")
                && position.bracket().filter(open -> open.is("[")).isEmpty()
                && !tokens.get(position.index() - 1).is("after")
                && (position.bracket().isEmpty() || first.is("assert"));
        if (asking) {
            for (String statistic : List.of("E", "P", "Var")) {
                add(Kind.FUNCTION, statistic + "[...]", Glossary.keyword(statistic), statistic + "[${cursor}]");
            }
            if (first.is("query")) {
                return;
            }
        }
        boolean constant =
                first.is("assume") || tokens.get(position.index() - 1).is("after");
        names(role -> !constant || role == Colouring.Style.PARAMETER);
        keywords(!constant, "t", "true", "false");
        keywords(first.is("assert"), "inf");
        if (!constant) {
            add(Kind.FUNCTION, "pi_1(...)", "The first entry of a tuple.", "pi_1(${cursor})");
        }
        if (first.is("assert")) {
            Functions.BUILTINS.keySet().forEach(name -> add(Kind.FUNCTION, name + "(...)", "", name + "(${cursor})"));
            add(Kind.FUNCTION, "sum(...)", Glossary.keyword("sum"), "sum(${term}, ${k}, ${from}, ${to})");
            add(Kind.FUNCTION, "prod(...)", Glossary.keyword("prod"), "prod(${term}, ${k}, ${from}, ${to})");
        }
    }

    private void law(Law law) {
        String detail = Glossary.law(law).get(0);
        switch (law) {
            case BERNOULLI -> {
                add(Kind.DISTRIBUTION, "Bern(p)", detail, "Bern(${p})");
                add(Kind.DISTRIBUTION, "Bern(p, {u, v})", "u with probability p, else v.", "Bern(${p}, {${u}, ${v}})");
            }
            case CATEGORICAL -> add(Kind.DISTRIBUTION, law.signature(), detail, "Cat({${u}: ${p}, ${v}: ${q}})");
            default ->
                add(
                        Kind.DISTRIBUTION,
                        law.signature(),
                        detail,
                        law.signature().replaceAll("(?<=[(\" ])\\w+", "\\${$0}"));
        }
    }

    private void names(Predicate<Colouring.Style> wanted) {
        Roles.of(tokens).forEach((name, role) -> {
            if (wanted.test(role)) {
                add(Kind.valueOf(role.name()), name, role.name().toLowerCase(Locale.ROOT), name);
            }
        });
    }

    private void keywords(boolean fit, String... words) {
        for (String word : fit ? words : new String[0]) {
            add(Kind.KEYWORD, word, Glossary.keyword(word), word);
        }
    }

    private void template(String label, String template) {
        add(Kind.TEMPLATE, label, Glossary.keyword(label.split(" ", 2)[0]), template);
    }

    private void add(Kind kind, String label, String detail, String template) {
        if (label.regionMatches(true, 0, prefix, 0, prefix.length())) {
            Lines lines = document.lines();
            String indented = template.replace("\n", lines.separator() + lines.indentation(start));
            proposals.add(new Proposal(kind, label, detail, start, offset - start, indented));
        }
    }
}
