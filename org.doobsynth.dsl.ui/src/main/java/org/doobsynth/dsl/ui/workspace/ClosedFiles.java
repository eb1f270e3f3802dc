package org.doobsynth.dsl.ui.workspace;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.supervision.Supervisor;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Diagnostic;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;

/** Keeps the problem markers of programs that no editor shows up to date, in any project and with no builder. */
public final class ClosedFiles implements IResourceChangeListener {
    private static final long FIRST_DELAY_MILLIS = 2000;
    private static final int CHANGES = IResourceDelta.CONTENT | IResourceDelta.ENCODING | IResourceDelta.REPLACED;

    private final Queue<IResource> waiting = new ConcurrentLinkedQueue<>();
    private final Job job = Job.createSystem("Checking Doob programs", this::checkWaiting);
    private final Job start = Job.createSystem("Watching Doob programs", monitor -> {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        workspace.addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
        enqueue(workspace.getRoot());
    });

    /** Checks all programs once the first editor has had its turn, and from then on each that changes. */
    public void watch() {
        start.schedule(FIRST_DELAY_MILLIS);
    }

    public void stop() {
        start.cancel();
        job.cancel();
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    }

    /** Has the markers of a file whose editor just closed speak of what is on disk, and not of discarded edits. */
    public static void recheck(IFile file) {
        Job.createSystem("Checking " + file.getName(), (ICoreRunnable) monitor -> check(file))
                .schedule();
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        collect(event.getDelta());
    }

    private void collect(IResourceDelta delta) {
        boolean changed = delta.getKind() == IResourceDelta.ADDED || (delta.getFlags() & CHANGES) != 0;
        if (changed && ProgramFiles.isProgram(delta.getResource())) {
            enqueue(delta.getResource());
        }
        Arrays.stream(delta.getAffectedChildren()).forEach(this::collect);
    }

    private void enqueue(IResource resource) {
        waiting.add(resource);
        job.schedule();
    }

    private void checkWaiting(IProgressMonitor monitor) throws CoreException {
        for (IResource next = waiting.poll(); next != null && !monitor.isCanceled(); next = waiting.poll()) {
            if (next instanceof IContainer folder && folder.isAccessible()) {
                waiting.addAll(List.of(folder.members()));
            } else if (next instanceof IFile file && ProgramFiles.isProgram(file)) {
                check(file);
            }
        }
    }

    private static void check(IFile file) {
        if (!file.isAccessible() || ProgramFiles.document(file).isPresent()) {
            return;
        }
        try {
            Source source = ProgramFiles.read(file);
            List<Diagnostic> diagnostics =
                    Supervisor.translate(Request.of(source)).diagnostics();
            if (ProgramFiles.document(file).isEmpty()) {
                Problems.show(file, source, diagnostics);
            }
        } catch (IOException cause) {
            String reason = String.valueOf(cause.getMessage());
            Diagnostic unreadable = new Diagnostic(Diagnostic.Severity.ERROR, "unreadable", Span.NONE, reason);
            Problems.show(file, new Source(file.getName(), ""), List.of(unreadable));
        }
    }
}
