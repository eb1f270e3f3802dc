package org.doobsynth.dsl.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws a plot. The colours are Okabe and Ito's, which colour-blind readers can tell apart. */
final class Painter {
    private static final Color BLUE = new Color(0x0072B2);
    private static final Color SKY = new Color(0x56B4E9);
    private static final Color VERMILION = new Color(0xD55E00);
    private static final Color GREEN = new Color(0x009E73);
    private static final List<Color> PATHS =
            List.of(BLUE, new Color(0xE69F00), GREEN, new Color(0xCC79A7), SKY, VERMILION);
    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final int PIXELS_PER_LETTER = 9;

    private Painter() {}

    static void paint(Plot plot, Graphics2D graphics, int width, int height, boolean dark) {
        XYChart chart = new XYChart(width, height);
        int letters = Math.max(8, width / PIXELS_PER_LETTER);
        chart.setTitle(shorten(plot.title(), letters));
        chart.setXAxisTitle(shorten(plot.horizontal(), letters));
        chart.setYAxisTitle(shorten(plot.vertical(), Math.max(8, height / PIXELS_PER_LETTER)));
        style(chart.getStyler(), dark);
        long named = plot.series().stream()
                .filter(series -> series.role() != Plot.Role.PATH)
                .count();
        chart.getStyler().setLegendVisible(named > 0);
        for (int i = 0; i < plot.series().size(); i++) {
            Plot.Series series = plot.series().get(i);
            XYSeries drawn = chart.addSeries(
                    "series " + i,
                    series.dots().stream().mapToDouble(Plot.Dot::x).toArray(),
                    series.dots().stream().mapToDouble(Plot.Dot::y).toArray());
            drawn.setLabel(shorten(series.name(), letters / (int) Math.max(1, named) + 4));
            style(drawn, series.role(), dark ? SKY : BLUE, PATHS.get(i % PATHS.size()));
        }
        unevenSpacing(chart, plot);
        chart.paint(graphics, width, height);
    }

    /** XChart puts its ticks on evenly spaced data, however odd the values. One unseen point keeps them round. */
    private static void unevenSpacing(XYChart chart, Plot plot) {
        List<Plot.Dot> dots = plot.series().get(0).dots();
        double x = 0.618 * dots.get(0).x() + 0.382 * dots.get(dots.size() - 1).x();
        XYSeries unseen = chart.addSeries(
                "unseen", new double[] {x}, new double[] {dots.get(0).y()});
        unseen.setMarker(SeriesMarkers.NONE);
        unseen.setShowInLegend(false);
    }

    private static String shorten(String text, int letters) {
        return text.length() <= letters ? text : text.substring(0, letters - 1) + "…";
    }

    private static void style(XYStyler styler, boolean dark) {
        Color paper = dark ? new Color(0x2F2F2F) : Color.WHITE;
        Color ink = dark ? new Color(0xDDDDDD) : new Color(0x222222);
        Color grid = dark ? new Color(0x484848) : new Color(0xE6E6E6);
        styler.setChartBackgroundColor(paper);
        styler.setPlotBackgroundColor(paper);
        styler.setLegendBackgroundColor(paper);
        styler.setLegendBorderColor(paper);
        styler.setChartFontColor(ink);
        styler.setAxisTickLabelsColor(ink);
        styler.setAxisTickMarksColor(grid);
        styler.setPlotBorderColor(grid);
        styler.setPlotGridLinesColor(grid);
        styler.setPlotGridLinesStroke(new BasicStroke(1));
        styler.setAxisTicksLineVisible(false);
        styler.setChartTitleFont(TEXT.deriveFont(Font.BOLD, 14));
        styler.setAxisTitleFont(TEXT);
        styler.setAxisTickLabelsFont(TEXT);
        styler.setLegendFont(TEXT);
        styler.setLegendPosition(Styler.LegendPosition.OutsideS);
        styler.setLegendLayout(Styler.LegendLayout.Horizontal);
        styler.setLegendPadding(4);
        styler.setMarkerSize(7);
        styler.setLocale(Locale.ROOT);
        styler.setxAxisTickLabelsFormattingFunction(Painter::tick);
        styler.setyAxisTickLabelsFormattingFunction(Painter::tick);
    }

    private static String tick(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(7)).stripTrailingZeros();
        return Math.abs(value) < 1e7 ? rounded.toPlainString() : rounded.toString();
    }

    private static void style(XYSeries series, Plot.Role role, Color main, Color own) {
        Color colour =
                switch (role) {
                    case PATH -> own;
                    case MEAN, BARS, ESTIMATE -> main;
                    case CONTRAST -> Color.GRAY;
                    case REFERENCE, CURVE, DOTS -> VERMILION;
                };
        series.setLineColor(colour);
        series.setMarkerColor(colour);
        series.setMarker(SeriesMarkers.NONE);
        series.setLineStyle(new BasicStroke(role == Plot.Role.PATH || role == Plot.Role.BARS ? 1.2f : 2f));
        series.setShowInLegend(role != Plot.Role.PATH);
        switch (role) {
            case BARS -> {
                series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea);
                series.setFillColor(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 110));
            }
            case REFERENCE ->
                series.setLineStyle(
                        new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 10, new float[] {6, 4}, 0));
            case DOTS -> series.setMarker(SeriesMarkers.CIRCLE);
            case ESTIMATE -> {
                series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
                series.setMarker(SeriesMarkers.SQUARE);
            }
            default -> {}
        }
    }
}
