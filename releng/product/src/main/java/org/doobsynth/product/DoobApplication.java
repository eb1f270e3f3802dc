package org.doobsynth.product;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.doobsynth.dsl.ui.DoobPlugin;
import org.doobsynth.dsl.ui.WarmUp;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Opens the workbench on the workspace that the launcher named. Its arguments are files to open. */
public final class DoobApplication implements IApplication {
    private static final Integer EXIT_FAILED = 2;
    private static final long CLOSING_SECONDS = 20;

    @Override
    public Object start(IApplicationContext context) throws IOException {
        List<Path> files = Arrays.stream(Platform.getApplicationArgs())
                .filter(argument -> !argument.startsWith("-"))
                .map(argument -> Path.of(argument).toAbsolutePath())
                .toList();
        Location workspace = Platform.getInstanceLocation();
        Inbox inbox = new Inbox(new File(workspace.getURL().getFile()).toPath());
        if (!workspace.lock()) {
            inbox.send(files);
            System.err.println("DoobSynth is open on this workspace already, and takes over from here.");
            return EXIT_OK;
        }
        try {
            return run(files, inbox);
        } finally {
            workspace.release();
        }
    }

    private static Integer run(List<Path> files, Inbox inbox) {
        Thread warmUp = new Thread(WarmUp::run, "DoobSynth warm-up");
        warmUp.setDaemon(true);
        warmUp.start();
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError | UnsatisfiedLinkError cause) {
            return fail(cause instanceof SWTError ? "cannot open the display" : "the IDE needs GTK 3 (libgtk-3-0)");
        }
        CountDownLatch closed = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> closeInOrder(closed)));
        try {
            int outcome = PlatformUI.createAndRunWorkbench(display, new DoobAdvisor(files, inbox));
            return outcome == PlatformUI.RETURN_RESTART ? quietly(EXIT_RESTART) : EXIT_OK;
        } finally {
            closed.countDown();
            display.dispose();
        }
    }

    /** Ctrl+C in the terminal closes the window as its button would, so that the workspace is saved. */
    private static void closeInOrder(CountDownLatch closed) {
        if (closed.getCount() > 0) {
            DoobPlugin.onUiThread(() -> PlatformUI.getWorkbench().close());
            try {
                closed.await(CLOSING_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException cause) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static Integer fail(String reason) {
        System.err.println("doobsynth: " + reason);
        return quietly(EXIT_FAILED);
    }

    /** Keeps Eclipse's launcher from adding a page on the exit code. */
    private static Integer quietly(Integer code) {
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return code;
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
