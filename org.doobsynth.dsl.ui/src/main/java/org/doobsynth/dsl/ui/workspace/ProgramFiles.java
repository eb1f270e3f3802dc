package org.doobsynth.dsl.ui.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.doobsynth.dsl.Source;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.ide.ResourceUtil;
import org.jspecify.annotations.Nullable;

/** Finds and reads programs in the workspace. */
public final class ProgramFiles {
    private static final Set<String> EXTENSIONS = Set.of("doob", "prob");

    private ProgramFiles() {}

    public static boolean isProgram(IResource resource) {
        return resource instanceof IFile
                && EXTENSIONS.contains(Objects.requireNonNullElse(resource.getFileExtension(), "")
                        .toLowerCase(Locale.ROOT));
    }

    /** The program that a selection starts with. */
    public static Optional<IFile> in(@Nullable ISelection selection) {
        return selection instanceof IStructuredSelection items
                ? Optional.ofNullable(ResourceUtil.getFile(items.getFirstElement()))
                        .filter(ProgramFiles::isProgram)
                : Optional.empty();
    }

    /** The text that the user sees: an editor's, saved or not, or else the file's. */
    public static Source read(IFile file) throws IOException {
        Optional<IDocument> open = document(file);
        if (open.isPresent()) {
            return new Source(file.getName(), open.get().get());
        }
        try (InputStream bytes = file.getContents(true)) {
            return Source.read(file.getName(), bytes);
        } catch (CoreException cause) {
            throw new IOException(cause.getMessage(), cause);
        }
    }

    static Optional<IDocument> document(IFile file) {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager()
                        .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE))
                .map(ITextFileBuffer::getDocument);
    }

    /** Where a file made from this program goes: beside it on disk, with another extension. */
    public static Path sibling(IFile program, String extension) {
        return program.getLocation()
                .removeFileExtension()
                .addFileExtension(extension)
                .toPath();
    }
}
