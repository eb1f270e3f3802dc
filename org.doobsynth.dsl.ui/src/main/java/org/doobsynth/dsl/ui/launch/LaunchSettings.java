package org.doobsynth.dsl.ui.launch;

import java.util.List;
import java.util.Optional;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.workspace.ProgramFiles;
import org.doobsynth.engine.evaluation.BadPoint;
import org.doobsynth.engine.evaluation.Point;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;

/**
 * What a launch configuration holds, as the user typed it.
 *
 * @param file a path in the workspace, or on disk
 * @param values like {@code a = 3, b = 10}
 * @param queries one on each line
 */
public record LaunchSettings(
        String file, String values, String queries, int seconds, boolean explain, boolean recheck) {
    public static final String TYPE = DoobPlugin.ID + ".analysis";

    private static final String FILE = TYPE + ".file";
    private static final String VALUES = TYPE + ".values";
    private static final String QUERIES = TYPE + ".queries";
    private static final String SECONDS = TYPE + ".seconds";
    private static final String EXPLAIN = TYPE + ".explain";
    private static final String RECHECK = TYPE + ".recheck";
    private static final int DEFAULT_SECONDS = 60;

    public static LaunchSettings of(String file) {
        return new LaunchSettings(file, "", "", DEFAULT_SECONDS, false, false);
    }

    static LaunchSettings read(ILaunchConfiguration configuration) throws CoreException {
        return new LaunchSettings(
                configuration.getAttribute(FILE, ""),
                configuration.getAttribute(VALUES, ""),
                configuration.getAttribute(QUERIES, ""),
                configuration.getAttribute(SECONDS, DEFAULT_SECONDS),
                configuration.getAttribute(EXPLAIN, false),
                configuration.getAttribute(RECHECK, false));
    }

    public void write(ILaunchConfigurationWorkingCopy configuration) {
        configuration.setAttribute(FILE, file);
        configuration.setAttribute(VALUES, values);
        configuration.setAttribute(QUERIES, queries);
        configuration.setAttribute(SECONDS, seconds);
        configuration.setAttribute(EXPLAIN, explain);
        configuration.setAttribute(RECHECK, recheck);
        configuration.setMappedResources(program().stream().toArray(IResource[]::new));
    }

    Optional<IFile> program() {
        IResource found = ResourcesPlugin.getWorkspace().getRoot().findMember(file.strip());
        return found != null && ProgramFiles.isProgram(found) ? Optional.of((IFile) found) : Optional.empty();
    }

    /** Throws {@link BadPoint} if the values cannot be read. */
    Point point() {
        return Point.parse(List.of(values));
    }

    List<String> queryList() {
        return queries.lines().filter(line -> !line.isBlank()).toList();
    }

    /** Why this cannot be launched, if so. */
    Optional<String> objection() {
        if (program().isEmpty()) {
            return Optional.of(file.isBlank() ? "Choose a program." : "The workspace has no program " + file + ".");
        }
        try {
            point();
            return Optional.empty();
        } catch (BadPoint bad) {
            return Optional.of(bad.getMessage());
        }
    }
}
