package org.doobsynth.dsl.ui.workspace;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** Links files from outside the workspace into a project, so that markers and launches work for them as for any. */
public final class ExternalFiles {
    private static final String PROJECT = "External Files";

    private ExternalFiles() {}

    /** The workspace's file for this place on disk, up to date, and linked first if there is none. */
    public static IFile adopt(Path location) throws CoreException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        Path path = location.toAbsolutePath().normalize();
        for (IFile known : root.findFilesForLocationURI(path.toUri())) {
            if (known.getProject().isOpen()) {
                known.refreshLocal(IResource.DEPTH_ZERO, null);
                return known;
            }
        }
        IProject project = root.getProject(PROJECT);
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        IFile link = freeName(project, path);
        if (link.getParent() instanceof IFolder folder && !folder.exists()) {
            folder.create(IResource.VIRTUAL, true, null);
        }
        link.createLink(path.toUri(), IResource.NONE, null);
        return link;
    }

    /** A link keeps its file's name, so one that would clash goes into a numbered folder. */
    private static IFile freeName(IProject project, Path path) {
        String name = path.getFileName().toString();
        IFile link = project.getFile(name);
        for (int number = 2; link.exists(); number++) {
            link = project.getFolder(Integer.toString(number)).getFile(name);
        }
        return link;
    }
}
