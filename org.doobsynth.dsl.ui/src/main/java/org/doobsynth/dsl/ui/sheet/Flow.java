package org.doobsynth.dsl.ui.sheet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.doobsynth.dsl.ui.Ink;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;

/** Breaks pieces into lines, on a common baseline. */
final class Flow {
    private static final int LEADING = 4;
    private static final int LONGEST_TEXT = 600;
    private static final double SMALLEST_SCALE = 0.5;

    private final GC gc;
    private final Font plain;
    private final Map<String, List<Typeset>> formulas;
    private final int space;
    private final Map<Piece.Face, FontMetrics> metrics = new EnumMap<>(Piece.Face.class);

    /** The boxes of a paragraph, the baseline of its first line, and the first pixel below its last. */
    record Block(List<Box.Placed> boxes, int baseline, int bottom) {}

    private record Item(Box box, int gap) {}

    Flow(GC gc, Map<String, List<Typeset>> formulas) {
        this.gc = gc;
        this.plain = JFaceResources.getDialogFont();
        this.formulas = formulas;
        this.space = word(" ", Ink.TEXT, Piece.Face.PLAIN).width();
    }

    Box word(String text, Ink ink, Piece.Face face) {
        Font font =
                switch (face) {
                    case PLAIN -> plain;
                    case STRONG -> JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
                    case CODE -> JFaceResources.getTextFont();
                };
        gc.setFont(font);
        FontMetrics measures = metrics.computeIfAbsent(face, unmeasured -> gc.getFontMetrics());
        int ascent = measures.getAscent() + measures.getLeading();
        return new Box.Word(text, font, ink, gc.stringExtent(text).x, ascent, measures.getDescent());
    }

    /** Sets the pieces from the corner downwards, in lines no wider than the width. */
    Block set(List<Piece> pieces, int left, int top, int width) {
        List<Box.Placed> placed = new ArrayList<>();
        Box strut = word("", Ink.TEXT, Piece.Face.PLAIN);
        int first = -1;
        int y = top;
        for (List<Item> line : lines(items(pieces, width), width)) {
            int baseline = y + Math.max(strut.ascent(), largest(line, Box::ascent));
            int x = left - (line.isEmpty() ? 0 : line.get(0).gap());
            for (Item item : line) {
                placed.add(new Box.Placed(item.box(), x + item.gap(), baseline));
                x += item.gap() + item.box().width();
            }
            first = first < 0 ? baseline : first;
            y = baseline + Math.max(strut.descent(), largest(line, Box::descent)) + LEADING;
        }
        return new Block(placed, first, y);
    }

    private static int largest(List<Item> line, ToIntFunction<Box> measure) {
        return line.stream().map(Item::box).mapToInt(measure).max().orElse(0);
    }

    private static List<List<Item>> lines(List<Item> items, int width) {
        List<List<Item>> lines = new ArrayList<>();
        List<Item> line = new ArrayList<>();
        int used = 0;
        for (Item item : items) {
            if (!line.isEmpty() && used + item.gap() + item.box().width() > width) {
                lines.add(line);
                line = new ArrayList<>();
            }
            used = (line.isEmpty() ? 0 : used + item.gap()) + item.box().width();
            line.add(item);
        }
        lines.add(line);
        return lines;
    }

    private List<Item> items(List<Piece> pieces, int width) {
        List<Item> items = new ArrayList<>();
        for (Piece piece : pieces) {
            List<Typeset> parts = piece instanceof Piece.Formula formula
                    ? formulas.getOrDefault(formula.math(), List.of())
                    : List.of();
            int gap = items.isEmpty() ? 0 : space * 3 / 2;
            for (Typeset part : parts) {
                double fit = Math.max(SMALLEST_SCALE, Math.min(1, (double) width / Math.max(1, part.width())));
                items.add(new Item(new Box.Part(part, fit), gap));
                gap = 0;
            }
            if (parts.isEmpty()) {
                Piece.Words words = piece instanceof Piece.Words given
                        ? given
                        : new Piece.Words(piece.text(), Ink.TEXT, Piece.Face.CODE);
                addWords(items, words, gap, width);
            }
        }
        return items;
    }

    private void addWords(List<Item> items, Piece.Words words, int firstGap, int width) {
        String text = words.text();
        String shown = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "… (copy to get it all)" : text;
        int between = word(" ", words.ink(), words.face()).width();
        int gap = firstGap;
        for (String word : shown.split(" ")) {
            Box whole = word(word, words.ink(), words.face());
            if (whole.width() <= width) {
                items.add(new Item(whole, gap));
            } else {
                for (String letter : word.split("(?<=\\X)")) {
                    items.add(new Item(word(letter, words.ink(), words.face()), gap));
                    gap = 0;
                }
            }
            gap = between;
        }
    }
}
