package org.doobsynth.dsl.ui.views;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.doobsynth.dsl.plot.Plot;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.Ink;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Shows plots: all at once where there is room, and else the one that the user picks. */
final class PlotPanel extends Composite {
    private static final Point ROOMY = new Point(760, 520);
    private static final int SMALLEST = 80;
    private static final int STALE_ALPHA = 90;
    private static final long SETTLE_MILLIS = 50;

    private final Combo choice;
    private final Canvas canvas;
    private List<Plot> plots = List.of();
    private boolean stale;
    private Optional<Image> picture = Optional.empty();
    private Optional<Job> drawing = Optional.empty();

    PlotPanel(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        choice = new Combo(this, SWT.READ_ONLY);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(SMALLEST, SWT.DEFAULT)
                .applyTo(choice);
        choice.addListener(SWT.Selection, event -> draw());
        canvas = new Canvas(this, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        canvas.addListener(SWT.Resize, event -> draw());
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> {
            ((GridData) choice.getLayoutData()).exclude = isRoomy();
            choice.setVisible(!isRoomy());
        });
        addListener(SWT.Dispose, event -> picture.ifPresent(Image::dispose));
        Ink.onChange(this, this::draw);
    }

    void show(List<Plot> shown, boolean outOfDate) {
        stale = outOfDate;
        if (!shown.equals(plots)) {
            plots = shown;
            int picked = choice.getSelectionIndex();
            choice.setItems(plots.stream().map(Plot::title).toArray(String[]::new));
            choice.select(picked < 0 || picked >= plots.size() ? 0 : picked);
            draw();
        }
        canvas.redraw();
    }

    private boolean isRoomy() {
        return getSize().x >= ROOMY.x && getSize().y >= ROOMY.y;
    }

    private void draw() {
        drawing.ifPresent(Job::cancel);
        Point size = canvas.getSize();
        if (plots.isEmpty() || size.x < SMALLEST || size.y < SMALLEST) {
            replace(Optional.empty());
            return;
        }
        List<Plot> wanted = isRoomy() ? plots : List.of(plots.get(choice.getSelectionIndex()));
        boolean dark = Ink.isDark();
        RGB paper = Ink.paper().getRGB();
        Job job = Job.createSystem("Drawing plots", monitor -> {
            ImageData pixels = grid(wanted, size, dark, paper);
            DoobPlugin.onUiThread(() -> {
                if (!isDisposed() && !monitor.isCanceled()) {
                    replace(Optional.of(new Image(getDisplay(), pixels)));
                }
            });
        });
        drawing = Optional.of(job);
        job.schedule(SETTLE_MILLIS);
    }

    private static ImageData grid(List<Plot> plots, Point size, boolean dark, RGB paper) {
        int columns = plots.size() > 2 ? 2 : 1;
        int width = size.x / columns;
        int height = size.y / ((plots.size() + columns - 1) / columns);
        ImageData pixels = new ImageData(size.x, size.y, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        int[] blank = new int[size.x * size.y];
        Arrays.fill(blank, pixels.palette.getPixel(paper));
        pixels.setPixels(0, 0, blank.length, blank, 0);
        for (int i = 0; i < plots.size(); i++) {
            BufferedImage cell = plots.get(i).image(width, height, dark);
            for (int y = 0; y < height; y++) {
                int[] row = cell.getRGB(0, y, width, 1, null, 0, width);
                pixels.setPixels(i % columns * width, i / columns * height + y, width, row, 0);
            }
        }
        return pixels;
    }

    private void replace(Optional<Image> next) {
        picture.ifPresent(Image::dispose);
        picture = next;
        canvas.redraw();
    }

    private void paint(GC gc) {
        gc.setBackground(Ink.paper());
        gc.fillRectangle(canvas.getClientArea());
        gc.setAlpha(stale ? STALE_ALPHA : 255);
        picture.ifPresent(image -> gc.drawImage(image, 0, 0));
    }
}
