package org.doobsynth.dsl.plot;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.doobsynth.dsl.files.AtomicFile;

/** Plots side by side on one sheet, as a PNG or an SVG file. */
public final class PlotFile {
    private static final int WIDTH = 600;
    private static final int HEIGHT = 400;
    private static final int PIXELS_PER_POINT = 2;

    private PlotFile() {}

    /** Whether the name ends as that of a file which {@link #write} can make. */
    public static boolean isSupported(Path file) {
        return hasExtension(file, ".png") || hasExtension(file, ".svg");
    }

    private static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** Writes at least one plot: as SVG if the name says so, and else as PNG. */
    public static void write(Path file, List<Plot> plots) throws IOException {
        int columns = plots.size() == 3 ? 3 : Math.min(2, plots.size());
        int width = WIDTH * columns;
        int height = HEIGHT * ((plots.size() + columns - 1) / columns);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        if (hasExtension(file, ".svg")) {
            VectorGraphics2D graphics = new VectorGraphics2D();
            paint(plots, columns, graphics);
            new SVGProcessor()
                    .getDocument(graphics.getCommands(), new PageSize(width, height))
                    .writeTo(bytes);
        } else {
            BufferedImage image =
                    new BufferedImage(PIXELS_PER_POINT * width, PIXELS_PER_POINT * height, BufferedImage.TYPE_INT_RGB);
            Graphics2D graphics = image.createGraphics();
            graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, width, height);
            paint(plots, columns, graphics);
            ImageIO.write(image, "png", bytes);
        }
        AtomicFile.write(file, bytes.toByteArray());
    }

    private static void paint(List<Plot> plots, int columns, Graphics2D sheet) {
        for (int i = 0; i < plots.size(); i++) {
            Graphics2D cell = (Graphics2D) sheet.create();
            cell.translate(WIDTH * (i % columns), HEIGHT * (i / columns));
            Painter.paint(plots.get(i), cell, WIDTH, HEIGHT, false);
            cell.dispose();
        }
    }
}
