package org.doobsynth.dsl.ui.editor;

import java.io.IOException;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.editor.Document;
import org.doobsynth.dsl.text.Fix;
import org.doobsynth.dsl.ui.workspace.Problems;
import org.doobsynth.dsl.ui.workspace.ProgramFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;

/** The editor's quick fixes, for Quick Fix in the Problems view. */
public final class ProblemFixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return marker.getAttribute(Problems.FIXABLE, false);
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        IFile file = (IFile) marker.getResource();
        try {
            Source source = ProgramFiles.read(file);
            Document parsed = Document.of(source);
            return parsed.diagnostics().stream()
                    .filter(diagnostic -> Problems.shows(marker, diagnostic))
                    .flatMap(diagnostic -> parsed.fixes(diagnostic).stream())
                    .map(fix -> new Resolution(file, source, fix))
                    .toArray(IMarkerResolution[]::new);
        } catch (IOException unreadable) {
            return new IMarkerResolution[0];
        }
    }

    private record Resolution(IFile file, Source source, Fix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.title();
        }

        @Override
        public void run(IMarker marker) {
            if (Editors.open(file).orElse(null) instanceof DoobEditor editor
                    && editor.document().get().equals(source.text())) {
                TextChanges.apply(editor.document(), fix.edits());
            }
        }
    }
}
