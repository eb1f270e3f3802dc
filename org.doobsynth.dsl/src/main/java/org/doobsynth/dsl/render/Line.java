package org.doobsynth.dsl.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.doobsynth.engine.ir.Span;

/** One line of output, without its line end. */
public record Line(List<Piece> pieces) {
    public static final Line EMPTY = new Line(List.of());

    /** Text in one style. It stands for a place in the source, unless its link is {@link Span#NONE}. */
    public record Piece(String text, Style style, Span link) {}

    public Line {
        pieces = List.copyOf(pieces);
    }

    public static Line of(String text) {
        return EMPTY.then(text);
    }

    public static Line of(String text, Style style) {
        return EMPTY.then(text, style);
    }

    public static Line link(String text, Style style, Span target) {
        return new Line(List.of(new Piece(text, style, target)));
    }

    /** The lines as plain text, each with a newline. */
    public static String text(List<Line> lines) {
        return lines.stream().map(line -> line.text() + "\n").collect(Collectors.joining());
    }

    public String text() {
        return pieces.stream().map(Piece::text).collect(Collectors.joining());
    }

    public Line then(String text) {
        return then(text, Style.PLAIN);
    }

    public Line then(String text, Style style) {
        return then(link(text, style, Span.NONE));
    }

    public Line then(Line rest) {
        List<Piece> all = new ArrayList<>(pieces);
        all.addAll(rest.pieces);
        return new Line(all);
    }

    public Line indent(int columns) {
        return pieces.isEmpty() ? this : of(" ".repeat(columns)).then(this);
    }

    /** The number of characters, where one outside the basic plane counts once. */
    public int width() {
        return (int) text().codePoints().count();
    }
}
