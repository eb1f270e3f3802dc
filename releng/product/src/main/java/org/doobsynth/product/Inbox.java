package org.doobsynth.product;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.doobsynth.dsl.files.AtomicFile;
import org.doobsynth.dsl.ui.DoobPlugin;

/** A folder in the workspace through which a second start hands its files to the window that is open already. */
final class Inbox {
    private static final String SUFFIX = ".open";
    private static final long POLL_MILLIS = 400;

    private final Path folder;
    private final Timer timer = new Timer("DoobSynth inbox", true);

    Inbox(Path workspace) {
        this.folder = workspace.resolve(".metadata/inbox");
    }

    void send(List<Path> files) throws IOException {
        Files.createDirectories(folder);
        AtomicFile.write(
                folder.resolve(UUID.randomUUID() + SUFFIX),
                files.stream().map(file -> file.toUri() + "\n").collect(Collectors.joining()));
    }

    /** Passes on each message, on a thread of its own, until this is closed. */
    void receive(Consumer<List<Path>> receiver) {
        TimerTask poll = new TimerTask() {
            @Override
            public void run() {
                if (Files.isDirectory(folder)) {
                    collect(receiver);
                }
            }
        };
        timer.schedule(poll, 0, POLL_MILLIS);
    }

    private void collect(Consumer<List<Path>> receiver) {
        try (DirectoryStream<Path> messages = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
            for (Path message : messages) {
                List<String> lines = Files.readAllLines(message);
                Files.delete(message);
                receiver.accept(lines.stream().map(URI::create).map(Path::of).toList());
            }
        } catch (IOException | IllegalArgumentException cause) {
            DoobPlugin.log("Files from a second start could not be opened.", cause);
            close();
        }
    }

    void close() {
        timer.cancel();
    }
}
