package org.doobsynth.dsl.ui.editor;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doobsynth.dsl.render.Remark;
import org.doobsynth.dsl.ui.Ink;
import org.doobsynth.dsl.ui.Preferences;
import org.doobsynth.dsl.ui.analysis.Findings;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.events.PaintListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** Marks each goal in the gutter, and writes its result after its line. The text itself is not touched. */
final class InlineResults implements PaintListener {

    private static final int GAP_CHARACTERS = 3;
    /** The results of lines up to this long line up. */
    private static final int COLUMN = 24;

    private final DoobEditor editor;
    private Map<OutcomeMark, Position> marks = Map.of();

    private Point painted = new Point(0, 0);

    InlineResults(DoobEditor editor) {
        this.editor = editor;
    }

    void update() {
        Map<OutcomeMark, Position> next = new LinkedHashMap<>();
        editor.analysis().ifPresent(live -> {
            for (Remark remark :
                    live.findings().map(Findings::report).map(Remark::all).orElse(List.of())) {
                live.place(remark.span())
                        .ifPresent(place ->
                                next.put(new OutcomeMark(remark, live.isStale()), new Position(place.getOffset(), 1)));
            }
        });
        if (editor.viewer().getAnnotationModel() instanceof IAnnotationModelExtension model) {
            model.replaceAnnotations(marks.keySet().toArray(Annotation[]::new), next);
        }
        marks = next;
        editor.viewer().getTextWidget().redraw();
    }

    @Override
    public void paintControl(PaintEvent event) {
        if (!Preferences.store().getBoolean(Preferences.INLINE)) {
            return;
        }
        StyledText text = editor.viewer().getTextWidget();
        Point window = new Point(text.getHorizontalPixel(), text.getClientArea().width);
        if (!window.equals(painted)) {
            // Results are cut off at the right edge, and scrolling or resizing repaints only what it uncovers.
            painted = window;
            text.redraw();
        }
        GC gc = event.gc;
        gc.setFont(JFaceResources.getFontRegistry().getItalic(JFaceResources.TEXT_FONT));
        int letter = gc.textExtent("0").x;
        int gap = GAP_CHARACTERS * letter;
        int column = text.getLeftMargin() - text.getHorizontalPixel() + COLUMN * letter;
        Map<Integer, Point> pens = new HashMap<>();
        marks.forEach((mark, position) -> {
            int offset = position.isDeleted() ? -1 : editor.viewer().modelOffset2WidgetOffset(position.getOffset());
            if (offset >= 0 && offset <= text.getCharCount()) {
                Point pen = pens.computeIfAbsent(text.getLineAtOffset(offset), line -> endOf(text, line));
                pen.x = Math.max(pen.x, column);
                String label = shorten(mark.remark().text(), (text.getClientArea().width - pen.x - gap) / letter - 1);
                gc.setForeground(
                        mark.isStale()
                                ? Ink.MUTED.faded()
                                : Ink.of(mark.remark().status()).color());
                gc.drawString(label, pen.x + gap, pen.y, true);
                pen.x += gap + gc.stringExtent(label).x;
            }
        });
    }

    private static Point endOf(StyledText text, int line) {
        return text.getLocationAtOffset(
                text.getOffsetAtLine(line) + text.getLine(line).length());
    }

    /** The font has one width, so the room counts in characters. */
    private static String shorten(String text, int room) {
        return text.length() <= room ? text : text.substring(0, Math.max(0, room - 1)) + "…";
    }
}
