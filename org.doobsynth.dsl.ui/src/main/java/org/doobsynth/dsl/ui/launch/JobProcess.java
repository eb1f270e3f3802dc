package org.doobsynth.dsl.ui.launch;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** A job in the guise of a process, which gets it a console and a Terminate button from Eclipse's launching. */
final class JobProcess extends Process {
    private static final int CANCELLED = 130;

    private final CompletableFuture<Integer> exit = new CompletableFuture<>();
    private final CompletableFuture<InputStream> output = new CompletableFuture<>();

    private volatile @Nullable Job job;

    /** Runs the job. The process ends with it, and ending the process cancels it. */
    void start(Job job) {
        job.addJobChangeListener(
                IJobChangeListener.onDone(event -> end(event.getResult().isOK() ? 0 : CANCELLED)));
        this.job = job;
        job.schedule();
    }

    /** Gives the process its whole output. */
    void print(String text) {
        output.complete(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    private void end(int code) {
        print(code == CANCELLED ? "The analysis was cancelled.\n" : "");
        exit.complete(code);
    }

    @Override
    public InputStream getInputStream() {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                return output.join().read();
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return output.join().read(buffer, offset, length);
            }
        };
    }

    @Override
    public InputStream getErrorStream() {
        return InputStream.nullInputStream();
    }

    @Override
    public OutputStream getOutputStream() {
        return OutputStream.nullOutputStream();
    }

    @Override
    public int waitFor() {
        return exit.join();
    }

    @Override
    public int exitValue() {
        if (!exit.isDone()) {
            throw new IllegalThreadStateException("the job is running");
        }
        return exit.join();
    }

    @Override
    public void destroy() {
        end(CANCELLED);
        if (job != null) {
            job.cancel();
        }
    }
}
