package org.doobsynth.dsl.ui.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.dsl.render.Status;
import org.doobsynth.engine.ir.Span;

/**
 * One result.
 *
 * @param span the source that it leads to
 * @param detailsTitle names the details, which are shown on demand
 */
public record Card(
        Span span,
        Optional<Status> status,
        List<Piece> headline,
        List<Row> rows,
        String detailsTitle,
        List<Row> details) {
    /** A card that claims nothing, and so has no status. */
    public Card(Span span, List<Piece> headline, List<Row> rows) {
        this(span, Optional.empty(), headline, rows, "", List.of());
    }

    public Card(Span span, Status status, List<Piece> headline, List<Row> rows) {
        this(span, Optional.of(status), headline, rows, "", List.of());
    }

    public Card withDetails(String title, List<Row> more) {
        return new Card(span, status, headline, rows, title, more);
    }

    public String text(boolean withDetails) {
        return lines(withDetails).map(row -> row.write(Piece::text)).collect(Collectors.joining("\n"));
    }

    public String latex(boolean withDetails) {
        return lines(withDetails).map(row -> row.write(Piece::latex)).collect(Collectors.joining("\\\\\n"));
    }

    Stream<Piece> pieces(boolean withDetails) {
        return lines(withDetails).flatMap(row -> row.pieces().stream());
    }

    private Stream<Row> lines(boolean withDetails) {
        List<Piece> first = new ArrayList<>(headline);
        status.ifPresent(outcome -> first.add(Piece.muted("(" + outcome.word() + ")")));
        return Stream.of(List.of(new Row("", first)), rows, withDetails ? details : List.<Row>of())
                .flatMap(List::stream);
    }
}
