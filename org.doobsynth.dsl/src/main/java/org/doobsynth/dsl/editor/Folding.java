package org.doobsynth.dsl.editor;

import java.util.List;
import java.util.TreeMap;
import org.doobsynth.dsl.syntax.Position;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.syntax.Tokens;
import org.doobsynth.dsl.text.Lines;
import org.doobsynth.engine.ir.Span;

/** The stretches that an editor can fold away. */
public final class Folding {
    private Folding() {}

    /** Each block and each run of comments that takes several lines, in the order of their starts. */
    public static List<Span> of(Document document) {
        Tokens tokens = document.tokens();
        Lines lines = document.lines();
        TreeMap<Integer, Integer> ends = new TreeMap<>();
        for (Position position = new Position(tokens); position.index() < tokens.size(); position.advance()) {
            Token token = tokens.get(position.index());
            if (token.is("end") || (token.is("}") && position.atBlockBrace())) {
                position.block().ifPresent(opener -> ends.put(tokens.get(opener).offset(), token.end()));
            }
        }
        int runStart = 0;
        int lastLine = -1;
        for (Token token : tokens.withComments()) {
            if (token.kind() == Token.Kind.COMMENT && lines.opensLine(token.offset())) {
                runStart = lines.number(token.offset()) == lastLine + 1 ? runStart : token.offset();
                lastLine = lines.number(token.end());
                ends.put(runStart, token.end());
            }
        }
        return ends.entrySet().stream()
                .filter(fold -> lines.number(fold.getKey()) < lines.number(fold.getValue()))
                .map(fold -> lines.span(fold.getKey(), fold.getValue() - fold.getKey()))
                .toList();
    }
}
