package org.doobsynth.dsl.ui.sheet;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.scilab.forge.jlatexmath.ParseException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** Typesets formulas with JLaTeXMath. That takes time, so it is never done on the UI thread. */
public final class Typesetter {
    /** A longer formula would fill many screens, and is shown as text that is cut short. */
    static final int LONGEST = 4000;

    private static final int UNBROKEN = 40;
    private static final Pattern TOKEN =
            Pattern.compile("\\\\left|\\\\right|\\\\.|[{}]| (?=([-+=<>]|\\\\(land|lor|leq|geq|neq|Rightarrow)) )");
    /** Computer Modern's hairlines vanish at screen sizes unless partly covered pixels are darkened. */
    private static final double GAMMA = 0.75;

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
                    : parts(math).stream().map(part -> set(part, size)).toList();
        } catch (ParseException | LinkageError | InternalError unsupported) {
            // A Java runtime without its font libraries fails with an error. Plain text serves then too.
            return List.of();
        }
    }

    /** Cuts before each operator that no group encloses. The empty group keeps the operator's spacing. */
    private static List<String> parts(String math) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (Matcher token = TOKEN.matcher(math); math.length() > UNBROKEN && token.find(); ) {
            switch (token.group()) {
                case "{", "\\left" -> depth++;
                case "}", "\\right" -> depth--;
                default -> {
                    if (depth == 0 && token.group().equals(" ")) {
                        parts.add((start == 0 ? "" : "{}") + math.substring(start, token.start()));
                        start = token.start();
                    }
                }
            }
        }
        parts.add((start == 0 ? "" : "{}") + math.substring(start));
        return parts;
    }

    private static Typeset set(String math, int size) {
        TeXIcon icon = new TeXFormula(math).new TeXIconBuilder()
                .setStyle(TeXConstants.STYLE_DISPLAY)
                .setSize(size)
                .setTrueValues(true)
                .build();
        int ascent = (int) Math.ceil(icon.getBox().getHeight() * size) + 1;
        int height = ascent + (int) Math.ceil(Math.max(0, icon.getBox().getDepth()) * size) + 1;
        int width = Math.round(icon.getBox().getWidth() * size) + 2 * Typeset.MARGIN;
        Point extent = new Point(width, height);
        return new Typeset(ascent, mask(icon, size, extent, ascent, 1), mask(icon, size, extent, ascent, 2));
    }

    private static ImageData mask(TeXIcon icon, int size, Point extent, int ascent, int scale) {
        int width = extent.x * scale;
        int height = extent.y * scale;
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = picture.createGraphics();
        pen.scale(scale, scale);
        pen.translate(Typeset.MARGIN, ascent - icon.getBox().getHeight() * size);
        icon.setForeground(Color.BLACK);
        icon.paintIcon(null, pen, 0, 0);
        pen.dispose();
        int[] pixels = picture.getRGB(0, 0, width, height, null, 0, width);
        ImageData mask = new ImageData(width, height, 1, new PaletteData(new RGB(0, 0, 0)));
        mask.alphaData = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            mask.alphaData[i] = (byte) (255 * Math.pow((pixels[i] >>> 24) / 255.0, GAMMA));
        }
        return mask;
    }
}
