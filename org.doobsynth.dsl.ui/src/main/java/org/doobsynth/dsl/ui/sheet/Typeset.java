package org.doobsynth.dsl.ui.sheet;

import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;

/**
 * A typeset formula, as coverage masks that any colour can fill.
 *
 * @param ascent the pixels above the baseline
 * @param doubled the mask for screens of twice the resolution
 */
record Typeset(int ascent, ImageData mask, ImageData doubled) {
    /** The empty pixels on each side, into which a slanted letter may lean. */
    static final int MARGIN = 2;

    int width() {
        return mask.width - 2 * MARGIN;
    }

    Image paint(Device device, RGB ink) {
        return new Image(device, (ImageDataProvider)
                zoom -> zoom == 100 ? fill(mask, ink) : zoom == 200 ? fill(doubled, ink) : null);
    }

    private static ImageData fill(ImageData mask, RGB ink) {
        ImageData filled = new ImageData(mask.width, mask.height, 1, new PaletteData(ink, ink));
        filled.alphaData = mask.alphaData;
        return filled;
    }
}
