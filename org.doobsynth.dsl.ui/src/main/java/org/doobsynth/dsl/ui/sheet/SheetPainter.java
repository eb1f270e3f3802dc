package org.doobsynth.dsl.ui.sheet;

import java.util.IdentityHashMap;
import java.util.List;
import org.doobsynth.dsl.ui.Icons;
import org.doobsynth.dsl.ui.Ink;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;

/** Draws laid-out cards, and owns the pictures of their formulas. */
final class SheetPainter {
    private static final int STALE_ALPHA = 110;

    private final IdentityHashMap<Typeset, Image> pictures = new IdentityHashMap<>();

    void paint(GC gc, CardLayout layout, int scroll, boolean selected, boolean stale) {
        Rectangle bounds = layout.bounds();
        int top = bounds.y - scroll;
        if (selected) {
            gc.setBackground(Ink.SELECTION.color());
            gc.fillRectangle(0, top, bounds.width, bounds.height);
        }
        gc.setForeground(Ink.RULE.color());
        gc.drawLine(0, top + bounds.height - 1, bounds.width, top + bounds.height - 1);
        gc.setAlpha(stale ? STALE_ALPHA : 255);
        Image icon =
                layout.card().status().map(status -> Icons.of(status, stale)).orElse(Icons.named("simulation"));
        gc.drawImage(icon, CardLayout.PADDING, layout.mark() - scroll);
        paint(gc, layout.boxes(), scroll);
        gc.setAlpha(255);
    }

    void paint(GC gc, List<Box.Placed> boxes, int scroll) {
        for (Box.Placed placed : boxes) {
            int top = placed.baseline() - placed.box().ascent() - scroll;
            if (placed.box() instanceof Box.Word word) {
                gc.setFont(word.font());
                gc.setForeground(word.ink().color());
                gc.drawString(word.text(), placed.x(), top, true);
            } else if (placed.box() instanceof Box.Part part) {
                ImageData mask = part.typeset().mask();
                Image picture = pictures.computeIfAbsent(
                        part.typeset(),
                        typeset ->
                                typeset.paint(gc.getDevice(), Ink.TEXT.color().getRGB()));
                int left = placed.x() - Typeset.MARGIN;
                gc.drawImage(
                        picture,
                        0,
                        0,
                        mask.width,
                        mask.height,
                        left,
                        top,
                        part.scaled(mask.width),
                        part.scaled(mask.height));
            }
        }
    }

    /** Frees the pictures. Those that are still needed are made again, in the present colours. */
    void clear() {
        pictures.values().forEach(Image::dispose);
        pictures.clear();
    }
}
