package org.doobsynth.dsl.plot;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** One picture, as data. Drawing it costs no further runs. */
public record Plot(String title, String horizontal, String vertical, List<Series> series) {
    /** What a series shows, which decides how it is drawn. */
    public enum Role {
        /** One of many runs. */
        PATH,
        /** A mean over runs. */
        MEAN,
        /** A mean that is there for contrast. */
        CONTRAST,
        /** The outline of a histogram. */
        BARS,
        /** A proved value, to compare the runs with. */
        REFERENCE,
        /** A proved formula. */
        CURVE,
        /** A proved formula in an integer. */
        DOTS,
        /** An estimate at one point. */
        ESTIMATE
    }

    /** A point of a series. */
    public record Dot(double x, double y) {}

    /** Points in order. Those that are not finite are dropped. */
    public record Series(String name, Role role, List<Dot> dots) {
        public Series {
            dots = dots.stream()
                    .filter(dot -> Double.isFinite(dot.x()) && Double.isFinite(dot.y()))
                    .toList();
        }
    }

    public Plot {
        series = series.stream().filter(each -> !each.dots().isEmpty()).toList();
    }

    /** The picture, at a size in pixels, for a dark or a light background. */
    public BufferedImage image(int width, int height, boolean dark) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        Painter.paint(this, graphics, width, height, dark);
        graphics.dispose();
        return image;
    }
}
