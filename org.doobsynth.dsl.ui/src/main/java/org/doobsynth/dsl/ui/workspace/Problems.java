package org.doobsynth.dsl.ui.workspace;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.editor.Document;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Diagnostic;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;

/** Diagnostics as markers, which the editor and the Problems view show. */
public final class Problems {
    public static final String MARKER = DoobPlugin.ID + ".problem";

    /** The attribute of a marker that says whether it has a quick fix. */
    public static final String FIXABLE = "fixable";

    private Problems() {}

    /** Makes these the file's markers. Nothing is touched, and so nothing flickers, if they are already. */
    public static void show(IFile file, Source source, List<Diagnostic> diagnostics) {
        List<Map<String, Object>> wanted =
                diagnostics.isEmpty() ? List.of() : attributes(Document.of(source), diagnostics);
        ICoreRunnable update = monitor -> {
            Set<Map<String, Object>> present = new HashSet<>();
            for (IMarker marker : file.findMarkers(MARKER, false, IResource.DEPTH_ZERO)) {
                present.add(marker.getAttributes());
            }
            if (!present.equals(Set.copyOf(wanted))) {
                file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
                for (Map<String, Object> attributes : wanted) {
                    file.createMarker(MARKER, attributes);
                }
            }
        };
        try {
            file.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException cause) {
            if (file.isAccessible()) {
                DoobPlugin.log("The problems of " + file.getName() + " could not be marked.", cause);
            }
        }
    }

    public static boolean shows(IMarker marker, Diagnostic diagnostic) {
        return diagnostic.message().equals(marker.getAttribute(IMarker.MESSAGE, ""))
                && diagnostic.span().line() == marker.getAttribute(IMarker.LINE_NUMBER, 0);
    }

    private static List<Map<String, Object>> attributes(Document parsed, List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(diagnostic ->
                        attributes(diagnostic, !parsed.fixes(diagnostic).isEmpty()))
                .toList();
    }

    private static Map<String, Object> attributes(Diagnostic diagnostic, boolean fixable) {
        Span span = diagnostic.span();
        int severity =
                switch (diagnostic.severity()) {
                    case ERROR -> IMarker.SEVERITY_ERROR;
                    case WARNING -> IMarker.SEVERITY_WARNING;
                    case INFO -> IMarker.SEVERITY_INFO;
                };
        // A fault between two characters, like a missing semicolon, is underlined at the one before it.
        int start = span.length() == 0 ? Math.max(0, span.offset() - 1) : span.offset();
        return Map.of(
                FIXABLE,
                fixable,
                IMarker.SEVERITY,
                severity,
                IMarker.MESSAGE,
                diagnostic.message(),
                IMarker.LINE_NUMBER,
                Math.max(1, span.line()),
                IMarker.CHAR_START,
                start,
                IMarker.CHAR_END,
                span.offset() + span.length());
    }
}
