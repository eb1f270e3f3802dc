package org.doobsynth.dsl.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.doobsynth.dsl.doob.Flip;
import org.doobsynth.dsl.doob.Model;
import org.doobsynth.dsl.polar.Indentation;
import org.doobsynth.dsl.syntax.DeepStack;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.syntax.Position;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.syntax.Tokens;
import org.doobsynth.dsl.text.Lines;

/**
 * Lays out a program: a statement a line, two spaces a level, and one space around the loose operators. It moves
 * only the space between tokens, so it cannot change a meaning or lose a comment. The user's line breaks inside a
 * statement stay, as do single blank lines and choices that were written on one line.
 */
public final class Formatter {
    private static final String INDENT = "  ";
    private static final int WIDEST_ALIGNED = 60;
    private static final String[] TIGHT = {"*", "/", "^", "·", "×"};

    /** A line of code, and the comment that ends it. */
    private static final class Row {
        final StringBuilder code = new StringBuilder();
        String remark = "";
    }

    private final Document document;
    private final Tokens tokens;
    private final Lines lines;
    private final Position position;
    private final List<Row> rows = new ArrayList<>();
    private final TreeMap<Integer, Integer> inlineChoices = new TreeMap<>();

    private Formatter(Document document, Model model) {
        this.document = document;
        this.tokens = document.tokens();
        this.lines = document.lines();
        this.position = new Position(tokens);
        for (Flip flip : Nodes.within(model, Flip.class)) {
            int start = Nodes.offset(flip);
            if (lines.number(start) == lines.number(Nodes.end(flip)) && !isInline(start)) {
                inlineChoices.put(start, Nodes.end(flip));
            }
        }
    }

    /** The text laid out, unless it has a syntax error. */
    public static Optional<String> format(Document document) {
        if (document.source().isPolar()) {
            return document.source().refusal().isPresent()
                    ? Optional.empty()
                    : DeepStack.call(() -> Indentation.of(document.source().text()));
        }
        return DeepStack.call(
                () -> document.semantics().map(semantics -> new Formatter(document, semantics.model()).text()));
    }

    private boolean isInline(int offset) {
        Map.Entry<Integer, Integer> choice = inlineChoices.lowerEntry(offset);
        return choice != null && offset < choice.getValue();
    }

    private String text() {
        Token last = tokens.get(-1);
        for (Token token : tokens.withComments()) {
            int breaks = rows.isEmpty() ? 1 : lines.number(token.offset()) - lines.number(last.end());
            if (token.kind() == Token.Kind.COMMENT) {
                comment(token, breaks);
            } else {
                code(token, breaks, last.kind() == Token.Kind.COMMENT);
                position.advance();
            }
            last = token;
        }
        return aligned();
    }

    private void comment(Token token, int breaks) {
        String text =
                document.source().text().substring(token.offset(), token.end()).stripTrailing();
        if (breaks > 0) {
            newRow(position.depth() + (position.index() == position.statement() ? 0 : 2), breaks > 1);
            row().code.append(text);
        } else if (token.text().startsWith("//")) {
            row().remark = text;
        } else {
            row().code.append(' ').append(text);
        }
    }

    private void code(Token token, int breaks, boolean afterComment) {
        int at = position.index();
        Token previous = tokens.get(at - 1);
        boolean closes = token.is("end", "else") || (token.is("}") && position.atBlockBrace());
        boolean continuesChoice = previous.is("}") && token.is("[");
        boolean opens = (at == position.statement() || closes) && !continuesChoice && !token.is(";");
        if (opens && !isInline(token.offset())) {
            newRow(
                    position.depth() - (closes ? 1 : 0),
                    breaks > 1 && !closes && !previous.is("do", "then", "else", "{"));
        } else if (breaks > 0 && (afterComment || !token.is(";", "do", "then"))) {
            newRow(position.depth() + (continuesChoice || position.atBlockBrace() ? 0 : 2), false);
        } else if (afterComment || opens || continuesChoice || spaced(at)) {
            row().code.append(' ');
        }
        row().code.append(token.text());
    }

    private boolean spaced(int at) {
        Token previous = tokens.get(at - 1);
        Token token = tokens.get(at);
        if (token.is(":")) {
            return position.bracket().isEmpty();
        } else if (token.is(",", ";", ")", "]", "}") || previous.is("(", "[", "{", "!", "¬")) {
            return false;
        } else if (token.is(TIGHT) || previous.is(TIGHT) || (previous.isName() && token.is("(", "["))) {
            return false;
        }
        return !previous.is("-", "+") || tokens.get(at - 2).endsOperand();
    }

    private Row row() {
        return rows.get(rows.size() - 1);
    }

    private void newRow(int depth, boolean afterBlank) {
        if (afterBlank) {
            rows.add(new Row());
        }
        rows.add(new Row());
        row().code.append(INDENT.repeat(depth));
    }

    /** The comments that end neighbouring lines start in one column. */
    private String aligned() {
        StringBuilder out = new StringBuilder();
        int column = 0;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (i == 0 || rows.get(i - 1).remark.isEmpty()) {
                column = rows.subList(i, rows.size()).stream()
                        .takeWhile(next -> !next.remark.isEmpty())
                        .mapToInt(next -> next.code.length())
                        .filter(width -> width <= WIDEST_ALIGNED)
                        .max()
                        .orElse(0);
            }
            out.append(row.code);
            if (!row.remark.isEmpty()) {
                out.append(" ".repeat(Math.max(0, column - row.code.length()) + 2))
                        .append(row.remark);
            }
            out.append(lines.separator());
        }
        return out.toString();
    }
}
