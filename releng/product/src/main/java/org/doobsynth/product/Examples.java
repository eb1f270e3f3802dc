package org.doobsynth.product;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.osgi.framework.FrameworkUtil;

/** The project of examples that a new workspace starts with. */
final class Examples {
    private static final String FOLDER = "/examples/";
    private static final String FIRST = "gamblers_ruin.doob";
    private static final QualifiedName INSTALLED = new QualifiedName("org.doobsynth.product", "examples");

    private Examples() {}

    /**
     * Makes the project once for each workspace, so that later starts keep what the user changed or deleted.
     *
     * @return the example to show, if this is the first start
     */
    static Optional<IFile> install() throws CoreException, IOException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        IProject project = root.getProject("Examples");
        if (root.getPersistentProperty(INSTALLED) != null || project.exists()) {
            return Optional.empty();
        }
        copyTo(root.getLocation().append(project.getName()).toPath());
        project.create(null);
        project.open(null);
        root.setPersistentProperty(INSTALLED, "installed");
        return Optional.of(project.getFile(FIRST)).filter(IFile::exists);
    }

    private static void copyTo(Path folder) throws IOException {
        Enumeration<URL> entries = FrameworkUtil.getBundle(Examples.class).findEntries(FOLDER, "*.*", true);
        for (URL entry : entries == null ? List.<URL>of() : Collections.list(entries)) {
            Path copy = folder.resolve(entry.getPath().substring(FOLDER.length()));
            if (Files.notExists(copy)) {
                Files.createDirectories(copy.getParent());
                try (InputStream example = entry.openStream()) {
                    Files.copy(example, copy);
                }
            }
        }
    }
}
