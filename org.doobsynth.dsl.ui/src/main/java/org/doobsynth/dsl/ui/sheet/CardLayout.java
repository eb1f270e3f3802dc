package org.doobsynth.dsl.ui.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.doobsynth.dsl.render.Status;
import org.doobsynth.dsl.ui.Ink;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Where the parts of one card go.
 *
 * @param toggle the line that shows and hides the details, which is empty if there are none
 * @param mark the top of the status icon
 */
record CardLayout(Card card, Rectangle bounds, List<Box.Placed> boxes, Rectangle toggle, int mark) {
    static final int PADDING = 8;

    private static final int ICON = 16;
    private static final int LEFT = 2 * PADDING + ICON;
    private static final int NARROWEST = 60;

    /** Lays the cards out one below the other, with one margin for all their labels. */
    static List<CardLayout> of(List<Card> cards, Set<Integer> expanded, Flow flow, int width) {
        int right = Math.max(LEFT + NARROWEST, width - PADDING);
        int margin = margin(cards.stream().flatMap(card -> card.rows().stream()), flow);
        List<CardLayout> layouts = new ArrayList<>();
        int top = 0;
        for (Card card : cards) {
            CardLayout layout = of(card, expanded.contains(layouts.size()), flow, new Rectangle(margin, top, right, 0));
            layouts.add(layout);
            top += layout.bounds().height;
        }
        return layouts;
    }

    private static CardLayout of(Card card, boolean expanded, Flow flow, Rectangle frame) {
        int right = frame.width;
        Box place =
                flow.word(card.span().line() > 0 ? "  line " + card.span().line() : "", Ink.MUTED, Piece.Face.PLAIN);
        Box status = flow.word(
                card.status().map(Status::word).orElse(""),
                card.status().map(Ink::of).orElse(Ink.MUTED),
                Piece.Face.PLAIN);
        int tag = right - place.width() - status.width();
        Flow.Block headline =
                flow.set(card.headline(), LEFT, frame.y + PADDING, Math.max(NARROWEST, tag - PADDING - LEFT));
        List<Box.Placed> boxes = new ArrayList<>(headline.boxes());
        boxes.add(new Box.Placed(status, tag, headline.baseline()));
        boxes.add(new Box.Placed(place, tag + status.width(), headline.baseline()));
        int y = rows(card.rows(), flow, new Rectangle(frame.x, headline.bottom() + 2, right, 0), boxes);
        Rectangle toggle = new Rectangle(0, 0, 0, 0);
        if (!card.details().isEmpty()) {
            Box link = flow.word((expanded ? "▾ " : "▸ ") + card.detailsTitle(), Ink.LINK, Piece.Face.PLAIN);
            toggle = new Rectangle(LEFT, y, link.width(), link.ascent() + link.descent() + 3);
            boxes.add(new Box.Placed(link, LEFT, y + link.ascent()));
            y += toggle.height;
        }
        if (expanded) {
            y = rows(card.details(), flow, new Rectangle(margin(card.details().stream(), flow), y, right, 0), boxes);
        }
        Rectangle bounds = new Rectangle(0, frame.y, right + PADDING, y + PADDING / 2 - frame.y);
        return new CardLayout(card, bounds, boxes, toggle, headline.baseline() - status.ascent() / 3 - ICON / 2);
    }

    private static int margin(Stream<Row> rows, Flow flow) {
        return rows.filter(row -> !row.label().isEmpty())
                .mapToInt(row -> label(row, flow).width() + 3 * PADDING / 2)
                .max()
                .orElse(0);
    }

    private static Box label(Row row, Flow flow) {
        return flow.word(row.label(), Ink.MUTED, Piece.Face.PLAIN);
    }

    private static int rows(List<Row> rows, Flow flow, Rectangle frame, List<Box.Placed> boxes) {
        int y = frame.y;
        for (Row row : rows) {
            int left = LEFT + frame.x;
            Flow.Block block = flow.set(row.pieces(), left, y, Math.max(NARROWEST, frame.width - left));
            boxes.add(new Box.Placed(label(row, flow), LEFT, block.baseline()));
            boxes.addAll(block.boxes());
            y = block.bottom();
        }
        return y;
    }
}
