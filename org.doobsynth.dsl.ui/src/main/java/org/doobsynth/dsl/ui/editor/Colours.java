package org.doobsynth.dsl.ui.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.doobsynth.dsl.editor.Colouring;
import org.doobsynth.dsl.editor.Document;
import org.doobsynth.dsl.ui.Ink;
import org.doobsynth.dsl.ui.analysis.Places;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;

/** Colours the text as the last parse says, moving the colours along with edits until the next one comes. */
final class Colours implements IPresentationDamager, IPresentationRepairer {
    private final ITextViewer viewer;
    private List<Colouring.Run> runs = List.of();
    private Optional<Places> places = Optional.empty();

    Colours(ITextViewer viewer) {
        this.viewer = viewer;
        Ink.onChange(viewer.getTextWidget(), viewer::invalidateTextPresentation);
        viewer.getTextWidget().addDisposeListener(event -> places.ifPresent(Places::dispose));
    }

    void update(Document parsed) {
        runs = Colouring.of(parsed);
        places.ifPresent(followed -> followed.follow(runs.stream().map(Colouring.Run::span)));
        viewer.invalidateTextPresentation();
    }

    @Override
    public void setDocument(IDocument document) {
        places.ifPresent(Places::dispose);
        places = Optional.ofNullable(document).map(Places::new);
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        return new Region(
                event.getOffset(), event.getText() == null ? 0 : event.getText().length());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        Map<Colouring.Style, StyleRange> styles = new EnumMap<>(Colouring.Style.class);
        int done = damage.getOffset();
        int end = damage.getOffset() + damage.getLength();
        presentation.setDefaultStyleRange(new StyleRange(done, damage.getLength(), null, null));
        for (Colouring.Run run : runs) {
            IRegion place = places.flatMap(followed -> followed.now(run.span())).orElse(new Region(0, 0));
            int from = Math.max(done, place.getOffset());
            int to = Math.min(end, place.getOffset() + place.getLength());
            if (from < to) {
                StyleRange range = (StyleRange)
                        styles.computeIfAbsent(run.style(), Colours::look).clone();
                range.start = from;
                range.length = to - from;
                presentation.addStyleRange(range);
                done = to;
            }
        }
    }

    /** The three kinds of name differ in shape as well as in colour. */
    private static StyleRange look(Colouring.Style style) {
        return switch (style) {
            case KEYWORD -> look(Ink.KEYWORD, SWT.BOLD);
            case COMMENT -> look(Ink.COMMENT, SWT.NORMAL);
            case NUMBER, STRING -> look(Ink.LITERAL, SWT.NORMAL);
            case PARAMETER -> look(Ink.PARAMETER, SWT.BOLD);
            case SAMPLE -> look(Ink.SAMPLE, SWT.ITALIC);
            case VARIABLE -> look(Ink.TEXT, SWT.NORMAL);
            case COUNTER -> look(Ink.TEXT, SWT.BOLD);
            case DISTRIBUTION, FUNCTION -> look(Ink.FUNCTION, SWT.NORMAL);
        };
    }

    private static StyleRange look(Ink ink, int shape) {
        return new StyleRange(0, 0, ink.color(), null, shape);
    }
}
