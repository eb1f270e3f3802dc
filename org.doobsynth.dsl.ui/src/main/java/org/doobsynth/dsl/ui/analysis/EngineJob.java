package org.doobsynth.dsl.ui.analysis;

import java.io.IOException;
import java.time.Duration;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.engine.budget.Budget;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** Background work under a time limit, which Eclipse's Cancel ends at once, even inside a solver. */
public final class EngineJob extends Job {
    /** Names all jobs of this kind to the job manager. */
    public static final Object FAMILY = EngineJob.class;

    /** What the job does. An {@link IOException} is shown to the user, so its message should be a sentence. */
    public interface Work {
        void run(Budget budget, IProgressMonitor monitor) throws IOException;
    }

    private final Duration limit;
    private final Work work;
    private volatile @Nullable Budget running;

    public EngineJob(String name, Duration limit, Work work) {
        super(name);
        this.limit = limit;
        this.work = work;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Budget budget = new Budget(limit);
        running = budget;
        try {
            if (!monitor.isCanceled()) {
                work.run(budget, monitor);
            }
        } catch (IOException cause) {
            DoobPlugin.show(getName() + " failed.", cause);
        }
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    @Override
    protected void canceling() {
        Budget budget = running;
        if (budget != null) {
            budget.cancel();
        }
    }

    @Override
    public boolean belongsTo(Object family) {
        return FAMILY.equals(family);
    }
}
