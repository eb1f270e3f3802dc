package org.doobsynth.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.doobsynth.engine.ir.Span;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;

/** Brings the foldable regions in line with a parse. Those that stay the same stay folded. */
final class Folds {
    private Folds() {}

    static void update(ProjectionAnnotationModel model, IDocument document, List<Span> spans) {
        Set<Position> wanted = new HashSet<>();
        spans.forEach(span -> wholeLines(document, span).ifPresent(wanted::add));
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(fold -> {
            if (!wanted.remove(model.getPosition(fold))) {
                gone.add(fold);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
        model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }

    private static Optional<Position> wholeLines(IDocument document, Span span) {
        try {
            int first = document.getLineOfOffset(span.offset());
            int last = document.getLineOfOffset(span.offset() + span.length());
            int start = document.getLineOffset(first);
            int end = document.getLineOffset(last) + document.getLineLength(last);
            return first < last ? Optional.of(new Position(start, end - start)) : Optional.empty();
        } catch (BadLocationException outsideText) {
            return Optional.empty();
        }
    }
}
