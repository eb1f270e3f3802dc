package org.doobsynth.dsl.ui.sheet;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.scilab.forge.jlatexmath.ParseException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** Typesets formulas with JLaTeXMath. That takes time, so it is never done on the UI thread. */
public final class Typesetter {
    /** A longer formula would fill many screens, and is shown as text that is cut short. */
    static final int LONGEST = 4000;

    /** Glyphs are drawn this much larger and then shrunk, because hinting mangles them at screen sizes. */
    private static final int OVERSAMPLING = 4;

    /** Computer Modern's hairlines vanish at screen sizes unless partly covered pixels are darkened. */
    private static final double GAMMA = 0.7;

    private Typesetter() {}

    /** Loads the fonts. */
    public static void warmUp() {
        typeset("\\mathbf{E}[x^2] = \\frac{1}{2}", 16);
    }

    /** The formula in parts between which a line may break, or no part if it cannot be typeset. */
    static synchronized List<Typeset> typeset(String math, int size) {
        try {
            return math.length() > LONGEST
                    ? List.of()
                    : Breaks.parts(math).stream().map(part -> set(part, size)).toList();
        } catch (ParseException | LinkageError | InternalError unsupported) {
            // A Java runtime without its font libraries fails with an error. Plain text serves then too.
            return List.of();
        }
    }

    private static Typeset set(String math, int size) {
        // JLaTeXMath spaces the letters of \mathit like a product's factors.
        TeXIcon icon = new TeXFormula(math.replace("\\mathit{", "\\textit{")).new TeXIconBuilder()
                .setStyle(TeXConstants.STYLE_DISPLAY)
                .setSize(size)
                .setTrueValues(true)
                .build();
        int ascent = (int) Math.ceil(icon.getBox().getHeight() * size) + 1;
        int height = ascent + (int) Math.ceil(Math.max(0, icon.getBox().getDepth()) * size) + 1;
        int width = Math.round(icon.getBox().getWidth() * size) + 2 * Typeset.MARGIN;
        BufferedImage large =
                new BufferedImage(width * OVERSAMPLING, height * OVERSAMPLING, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D pen = large.createGraphics();
        pen.scale(OVERSAMPLING, OVERSAMPLING);
        pen.translate(Typeset.MARGIN, ascent - icon.getBox().getHeight() * size);
        icon.setForeground(Color.WHITE);
        icon.paintIcon(null, pen, 0, 0);
        pen.dispose();
        return new Typeset(ascent, shrink(large, OVERSAMPLING), shrink(large, OVERSAMPLING / 2));
    }

    private static ImageData shrink(BufferedImage large, int factor) {
        ImageData mask = new ImageData(
                large.getWidth() / factor, large.getHeight() / factor, 1, new PaletteData(new RGB(0, 0, 0)));
        mask.alphaData = new byte[mask.width * mask.height];
        int[] block = new int[factor * factor];
        for (int i = 0; i < mask.alphaData.length; i++) {
            large.getRaster().getSamples(i % mask.width * factor, i / mask.width * factor, factor, factor, 0, block);
            double coverage = Arrays.stream(block).sum() / (255.0 * block.length);
            mask.alphaData[i] = (byte) (255 * Math.pow(coverage, GAMMA));
        }
        return mask;
    }
}
