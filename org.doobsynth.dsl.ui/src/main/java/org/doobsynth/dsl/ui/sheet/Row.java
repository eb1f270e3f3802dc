package org.doobsynth.dsl.ui.sheet;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A line of a card, with a label in the margin if that is not empty. */
public record Row(String label, List<Piece> pieces) {
    public static Row of(String label, Piece... pieces) {
        return new Row(label, List.of(pieces));
    }

    /** Its label and its pieces, each written in the given way. */
    String write(Function<Piece, String> notation) {
        Stream<Piece> heading =
                label.isEmpty() ? Stream.empty() : Stream.of(Piece.plain(label.endsWith(".") ? label : label + ":"));
        return Stream.concat(heading, pieces.stream()).map(notation).collect(Collectors.joining(" "));
    }
}
