package org.doobsynth.dsl.ui.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.engine.ir.Span;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.BadPositionCategoryException;
import org.eclipse.jface.text.DefaultPositionUpdater;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IPositionUpdater;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;

/** Follows spans of an earlier text through the edits made since. */
public final class Places {
    private final IDocument document;
    private final String category = "doobsynth.places." + UUID.randomUUID();
    private final IPositionUpdater updater = new DefaultPositionUpdater(category);
    private final Map<Span, Position> positions = new HashMap<>();

    public Places(IDocument document) {
        this.document = document;
        document.addPositionCategory(category);
        document.addPositionUpdater(updater);
    }

    /** Follows these spans of the document's present text, and no others. */
    public void follow(Stream<Span> spans) {
        try {
            positions.clear();
            document.removePositionCategory(category);
            document.addPositionCategory(category);
            for (Span span : spans.distinct().toList()) {
                Position position = new Position(span.offset(), span.length());
                document.addPosition(category, position);
                positions.put(span, position);
            }
        } catch (BadLocationException | BadPositionCategoryException cause) {
            DoobPlugin.log("A span lies outside its text.", cause);
        }
    }

    /** Where the span is now, unless it was deleted. */
    public Optional<IRegion> now(Span span) {
        return Optional.ofNullable(positions.get(span))
                .filter(position -> !position.isDeleted() && position.getLength() > 0)
                .map(position -> new Region(position.getOffset(), position.getLength()));
    }

    public void dispose() {
        follow(Stream.empty());
        document.removePositionUpdater(updater);
    }
}
