package org.doobsynth.dsl.ui.sheet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.Ink;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/** The widget that shows cards. Arrow keys or a click select one, and Right and Left show and hide its details. */
public final class Sheet extends Canvas {
    private static final double MATH_TO_TEXT = 1.35;
    private static final int SCROLL_STEP = 24;

    private final SheetPainter painter = new SheetPainter();
    private final Set<Integer> expanded = new HashSet<>();
    private Content wanted = Content.advice("");
    private Content shown = wanted;
    private Map<String, List<Typeset>> formulas = Map.of();
    private List<CardLayout> layouts = List.of();
    private int selected = -1;
    private boolean opening;

    /** It sends {@link SWT#Selection} when the user selects a card, and {@link SWT#DefaultSelection} on opening one. */
    public Sheet(Composite parent) {
        super(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> arrange());
        addListener(SWT.Dispose, event -> painter.clear());
        addListener(SWT.MouseDown, this::press);
        addListener(SWT.MouseDoubleClick, event -> {
            if (toggleAt(event) < 0) {
                announce(SWT.DefaultSelection);
            }
        });
        addListener(
                SWT.MouseMove,
                event -> setCursor(toggleAt(event) < 0 ? null : getDisplay().getSystemCursor(SWT.CURSOR_HAND)));
        addListener(SWT.KeyDown, event -> key(event.keyCode));
        addListener(
                SWT.Traverse,
                event -> event.doit |= (event.detail & (SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS)) != 0);
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = copy(Card::text)));
        Ink.onChange(this, () -> {
            painter.clear();
            redraw();
        });
    }

    /** Shows this once its formulas are typeset. Until then the sheet stays as it is. */
    public void show(Content content) {
        wanted = content;
        Set<String> needed = IntStream.range(0, content.cards().size())
                .boxed()
                .flatMap(index -> content.cards().get(index).pieces(expanded.contains(index)))
                .flatMap(piece -> piece instanceof Piece.Formula formula ? Stream.of(formula.math()) : Stream.empty())
                .collect(Collectors.toSet());
        Map<String, List<Typeset>> known = formulas;
        if (known.keySet().containsAll(needed)) {
            shown = content;
            arrange();
            if (opening) {
                opening = false;
                reveal();
            }
            return;
        }
        FontData font = JFaceResources.getDialogFont().getFontData()[0];
        int size =
                (int) Math.round(MATH_TO_TEXT * font.getHeight() * getDisplay().getDPI().y / 72);
        Job.createSystem("Typesetting", monitor -> {
                    Map<String, List<Typeset>> all = new HashMap<>(known);
                    all.keySet().retainAll(needed);
                    needed.forEach(math -> all.computeIfAbsent(math, missing -> Typesetter.typeset(missing, size)));
                    DoobPlugin.onUiThread(() -> typeset(content, all));
                })
                .schedule();
    }

    private void typeset(Content content, Map<String, List<Typeset>> all) {
        if (!isDisposed() && content.cards().equals(wanted.cards())) {
            painter.clear();
            formulas = all;
            show(wanted);
        }
    }

    /** What is on the screen now. */
    public Content content() {
        return shown;
    }

    /** Forgets the selection, the open details and the place scrolled to, as for another program. */
    public void reset() {
        selected = -1;
        expanded.clear();
        getVerticalBar().setSelection(0);
    }

    public Optional<Card> selection() {
        return selected < 0 || selected >= layouts.size()
                ? Optional.empty()
                : Optional.of(layouts.get(selected).card());
    }

    /** The selected card, or else all, in the given notation and with the details that are open. */
    public String copy(BiFunction<Card, Boolean, String> notation) {
        return IntStream.range(0, shown.cards().size())
                .filter(index -> selection().isEmpty() || index == selected)
                .mapToObj(index -> notation.apply(shown.cards().get(index), expanded.contains(index)))
                .collect(Collectors.joining("\n\n"));
    }

    private void arrange() {
        Rectangle area = getClientArea();
        GC gc = new GC(this);
        Flow flow = new Flow(gc, formulas);
        layouts = CardLayout.of(shown.cards(), expanded, flow, area.width);
        int height = layouts.stream().mapToInt(layout -> layout.bounds().height).sum()
                + notice(flow, 0).bottom();
        gc.dispose();
        int page = Math.max(1, area.height);
        ScrollBar bar = getVerticalBar();
        bar.setValues(
                Math.max(0, Math.min(scroll(), height - page)), 0, Math.max(page, height), page, SCROLL_STEP, page);
        redraw();
    }

    private Flow.Block notice(Flow flow, int top) {
        int width = getClientArea().width - 2 * CardLayout.PADDING;
        return shown.notice().isEmpty()
                ? new Flow.Block(List.of(), top, top)
                : flow.set(List.of(Piece.plain(shown.notice())), CardLayout.PADDING, top + 3, width);
    }

    private void paint(GC gc) {
        Rectangle area = getClientArea();
        gc.setBackground(Ink.paper());
        gc.fillRectangle(area);
        for (int i = 0; i < layouts.size(); i++) {
            if (layouts.get(i).bounds().intersects(0, scroll(), area.width, area.height)) {
                painter.paint(gc, layouts.get(i), scroll(), i == selected, shown.stale());
            }
        }
        Flow flow = new Flow(gc, formulas);
        if (layouts.isEmpty()) {
            int inset = 2 * CardLayout.PADDING;
            painter.paint(
                    gc,
                    flow.set(List.of(Piece.muted(shown.advice())), inset, inset, area.width - 2 * inset)
                            .boxes(),
                    0);
        }
        // The notice lies over the foot of the sheet, so that no card moves when it comes and goes.
        int top = area.height - notice(flow, 0).bottom();
        gc.setBackground(Ink.NOTICE.color());
        gc.fillRectangle(0, top, area.width, area.height - top);
        painter.paint(gc, notice(flow, top).boxes(), 0);
    }

    private int scroll() {
        return getVerticalBar().getSelection();
    }

    private int toggleAt(Event mouse) {
        return indexAt(mouse, CardLayout::toggle);
    }

    private int indexAt(Event mouse, Function<CardLayout, Rectangle> part) {
        return IntStream.range(0, layouts.size())
                .filter(index -> part.apply(layouts.get(index)).contains(mouse.x, mouse.y + scroll()))
                .findFirst()
                .orElse(-1);
    }

    private void press(Event mouse) {
        setFocus();
        selected = indexAt(mouse, CardLayout::bounds);
        if (mouse.button == 1 && toggleAt(mouse) >= 0) {
            expand(!expanded.contains(selected));
        }
        redraw();
        announce(SWT.Selection);
    }

    private void key(int code) {
        switch (code) {
            case SWT.ARROW_DOWN -> select(selected + 1);
            case SWT.ARROW_UP -> select(selected - 1);
            case SWT.HOME -> select(0);
            case SWT.END -> select(layouts.size() - 1);
            case SWT.PAGE_DOWN -> scrollTo(scroll() + getClientArea().height - SCROLL_STEP);
            case SWT.PAGE_UP -> scrollTo(scroll() - getClientArea().height + SCROLL_STEP);
            case SWT.ARROW_RIGHT -> expand(true);
            case SWT.ARROW_LEFT -> expand(false);
            case SWT.SPACE -> expand(!expanded.contains(selected));
            case SWT.CR, SWT.KEYPAD_CR -> announce(SWT.DefaultSelection);
            default -> {}
        }
    }

    private void select(int index) {
        if (!layouts.isEmpty()) {
            selected = Math.max(0, Math.min(layouts.size() - 1, index));
            reveal();
            getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
            announce(SWT.Selection);
        }
    }

    /** Scrolls as little as it takes to show the selected card, or else its top. */
    private void reveal() {
        if (selection().isPresent()) {
            Rectangle bounds = layouts.get(selected).bounds();
            scrollTo(Math.min(bounds.y, Math.max(scroll(), bounds.y + bounds.height - getClientArea().height)));
        }
    }

    private void scrollTo(int top) {
        getVerticalBar().setSelection(Math.max(0, top));
        redraw();
    }

    private void expand(boolean open) {
        if (open) {
            expanded.add(selected);
            opening = true;
        } else {
            expanded.remove(selected);
        }
        show(wanted);
    }

    private void announce(int type) {
        if (selection().isPresent()) {
            notifyListeners(type, new Event());
        }
    }
}
