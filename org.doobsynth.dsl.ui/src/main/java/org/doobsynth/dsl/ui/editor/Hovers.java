package org.doobsynth.dsl.ui.editor;

import java.util.Iterator;
import java.util.Optional;
import org.doobsynth.dsl.editor.Hover;
import org.doobsynth.dsl.ui.Ink;
import org.doobsynth.dsl.ui.analysis.Findings;
import org.doobsynth.dsl.ui.analysis.LiveAnalysis;
import org.doobsynth.dsl.ui.workspace.Problems;
import org.doobsynth.engine.report.Report;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension2;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;

/** Explains what is under the pointer, or at the caret on F2: the problem there, or else the name or the goal. */
final class Hovers implements ITextHover, ITextHoverExtension, IInformationProvider {
    private static final int MARGIN = 4;

    private final DoobEditor editor;
    private final Reading reading;

    Hovers(DoobEditor editor, Reading reading) {
        this.editor = editor;
        this.reading = reading;
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 1);
    }

    @Override
    public IRegion getSubject(ITextViewer viewer, int offset) {
        return new Region(offset, 0);
    }

    @Override
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getInformation(viewer, region);
    }

    @Override
    public @Nullable String getInformation(ITextViewer viewer, IRegion region) {
        Optional<Report> report =
                editor.analysis().flatMap(LiveAnalysis::current).map(Findings::report);
        return problem(region.getOffset())
                .or(() -> Hover.at(reading.now(), region.getOffset(), report)
                        .map(hover ->
                                "<b>" + html(hover.title()) + "</b><br>" + html(String.join("\n", hover.lines()))))
                .orElse(null);
    }

    private Optional<String> problem(int offset) {
        Iterator<Annotation> here = ((IAnnotationModelExtension2)
                        editor.viewer().getAnnotationModel())
                .getAnnotationIterator(offset, 1, true, true);
        while (here.hasNext()) {
            if (here.next() instanceof MarkerAnnotation problem && problem.getText() != null) {
                boolean fixable = problem.getMarker().getAttribute(Problems.FIXABLE, false);

                return Optional.of(
                        html(problem.getText()) + (fixable ? "<br><b>Quick Fix</b> (Ctrl+1) can mend this." : ""));
            }
        }
        return Optional.empty();
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return Hovers::popup;
    }

    /** Tinted, because some themes draw a pop-up on the editor's own colour and with no border. */
    static IInformationControl popup(Shell parent) {
        IInformationControl popup = new DefaultInformationControl(parent, false) {
            @Override
            protected void createContent(Composite content) {
                super.createContent(content);
                if (content.getChildren()[0] instanceof StyledText text) {
                    text.setMargins(2 * MARGIN, MARGIN, 2 * MARGIN, MARGIN);
                }
            }
        };
        popup.setBackgroundColor(Ink.SELECTION.color());
        popup.setForegroundColor(Ink.TEXT.color());
        return popup;
    }

    /** Plain text in the small HTML that Eclipse's hovers read. */
    static String html(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\n", "<br>");
    }
}
