package org.doobsynth.dsl.ui.sheet;

import org.doobsynth.dsl.ui.Ink;
import org.eclipse.swt.graphics.Font;

/** A word or a part of a formula: the least thing that is placed on a line. */
sealed interface Box {
    int width();

    int ascent();

    int descent();

    /** A word, in a font whose metrics it records. */
    record Word(String text, Font font, Ink ink, int width, int ascent, int descent) implements Box {}

    /** A part of a formula, shrunk if it is wider than the line. */
    record Part(Typeset typeset, double scale) implements Box {
        @Override
        public int width() {
            return scaled(typeset.width());
        }

        @Override
        public int ascent() {
            return scaled(typeset.ascent());
        }

        @Override
        public int descent() {
            return scaled(typeset.mask().height) - ascent();
        }

        int scaled(int pixels) {
            return (int) Math.round(scale * pixels);
        }
    }

    /** A box with its left edge and its baseline. */
    record Placed(Box box, int x, int baseline) {}
}
