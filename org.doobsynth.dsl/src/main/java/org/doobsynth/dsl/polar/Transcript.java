package org.doobsynth.dsl.polar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.TreeMap;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.syntax.Tokens;
import org.doobsynth.dsl.text.Lines;
import org.doobsynth.dsl.text.Origin;
import org.doobsynth.engine.ir.Span;
import org.eclipse.emf.ecore.EObject;

/** The .doob text as it is written, with the comments of the .prob file and the origin of each part. */
final class Transcript implements Origin {
    private record Mark(int end, Span origin) {}

    private final StringBuilder text = new StringBuilder();
    private final TreeMap<Integer, List<Mark>> marks = new TreeMap<>();
    private final Lines source;
    private final Deque<Token> comments = new ArrayDeque<>();
    private int depth;

    Transcript(Lines source, Tokens tokens) {
        this.source = source;
        tokens.withComments().stream()
                .filter(token -> token.kind() == Token.Kind.COMMENT)
                .forEach(comments::add);
    }

    Transcript write(String words) {
        text.append(words);
        return this;
    }

    /** Starts a line. */
    Transcript line() {
        return write(text.isEmpty() ? "" : "\n").write("  ".repeat(depth));
    }

    void blankLine() {
        write(text.isEmpty() || text.charAt(text.length() - 1) == '\n' ? "" : "\n");
    }

    void indented(Runnable block) {
        depth++;
        block.run();
        depth--;
    }

    /** Records that what is written meanwhile stands for this part of the .prob file. */
    void from(EObject part, Runnable writing) {
        int start = text.length();
        writing.run();
        marks.computeIfAbsent(start, any -> new ArrayList<>())
                .add(new Mark(text.length(), Nodes.span(part, source::span)));
    }

    /** Copies the comments that come before an offset. One that ended a line of code ends the last line written. */
    void commentsBefore(int offset) {
        while (!comments.isEmpty() && comments.element().offset() < offset) {
            Token comment = comments.remove();
            boolean trailing = !source.opensLine(comment.offset());
            (trailing && !marks.isEmpty() ? write("  ") : line())
                    .write("//" + comment.text().substring(1).stripTrailing());
        }
    }

    String text() {
        return text + "\n";
    }

    @Override
    public Span of(int offset, int length) {
        for (List<Mark> innermostFirst :
                marks.headMap(offset, true).descendingMap().values()) {
            for (Mark mark : innermostFirst) {
                if (mark.end() >= offset + length) {
                    return mark.origin();
                }
            }
        }
        return Span.NONE;
    }
}
