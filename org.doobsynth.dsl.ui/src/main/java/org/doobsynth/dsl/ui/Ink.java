package org.doobsynth.dsl.ui;

import org.doobsynth.dsl.render.Status;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.texteditor.AbstractTextEditor;

/** The colours that we draw with. Each has a form for light paper and one for dark, and the paper is the editor's. */
public enum Ink {
    TEXT(0x1f2328, 0xdfe3e8),
    MUTED(0x656d76, 0x9aa4ae),
    RULE(0xe1e5ea, 0x45494e),
    SELECTION(0xe9f1fc, 0x38414d),
    NOTICE(0xfff5d1, 0x4d4326),
    LINK(0x0b62c4, 0x79b8ff),
    PROVED(0x17773a, 0x6fd08c),
    OPEN(0x946200, 0xe6b84f),
    REFUTED(0xc8232c, 0xff8a83),
    KEYWORD(0x7f0055, 0xe08fd0),
    COMMENT(0x5d7568, 0x8fa396),
    LITERAL(0x0a6c74, 0x6fd0cf),
    PARAMETER(0x0b4fd0, 0x82b4ff),
    SAMPLE(0xb04a00, 0xffab5e),
    FUNCTION(0x6639ba, 0xc2a8ff);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    public static Ink of(Status outcome) {
        return switch (outcome) {
            case PROVED, BOUNDED -> PROVED;
            case CONDITIONAL, UNKNOWN -> OPEN;
            case REFUTED -> REFUTED;
        };
    }

    public Color color() {
        int rgb = isDark() ? dark : light;
        return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
    }

    /** The colour for what is out of date: halfway to the paper. */
    public Color faded() {
        Color ink = color();
        Color paper = paper();
        return new Color(
                (ink.getRed() + paper.getRed()) / 2,
                (ink.getGreen() + paper.getGreen()) / 2,
                (ink.getBlue() + paper.getBlue()) / 2);
    }

    public static Color paper() {
        IPreferenceStore editors = EditorsUI.getPreferenceStore();
        return editors.getBoolean(AbstractTextEditor.PREFERENCE_COLOR_BACKGROUND_SYSTEM_DEFAULT)
                ? Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND)
                : new Color(PreferenceConverter.getColor(editors, AbstractTextEditor.PREFERENCE_COLOR_BACKGROUND));
    }

    public static boolean isDark() {
        return paper().getRGB().getHSB()[2] < 0.5f;
    }

    /** Runs this whenever the theme changes the paper, for as long as the widget lives. */
    public static void onChange(Widget widget, Runnable repaint) {
        IPropertyChangeListener listener = event -> {
            if (event.getProperty().startsWith(AbstractTextEditor.PREFERENCE_COLOR_BACKGROUND)) {
                DoobPlugin.onUiThread(() -> {
                    if (!widget.isDisposed()) {
                        repaint.run();
                    }
                });
            }
        };
        EditorsUI.getPreferenceStore().addPropertyChangeListener(listener);
        widget.addDisposeListener(event -> EditorsUI.getPreferenceStore().removePropertyChangeListener(listener));
    }
}
