package org.doobsynth.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Starts the Eclipse product in a process of its own, which writes nothing into the installation. */
@Command(name = "ide", description = "Open the workbench.")
final class IdeCommand implements Callable<Integer> {
    private static final String SYSTEM = System.getProperty("os.name");
    private static final boolean MAC = SYSTEM.startsWith("Mac");
    private static final boolean WINDOWS = SYSTEM.startsWith("Windows");

    /** The JVM runs only the product's own classes, and not verifying them opens the window a sixth sooner. */
    private static final List<String> JVM_OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Xmn128m",
            "-Xss8m",
            "-Dfile.encoding=UTF-8",
            "-Djava.awt.headless=true",
            "-Dguice_bytecode_gen_option=DISABLED");

    /** The exit code by which Eclipse asks to be started again. */
    private static final int RESTART = 23;

    @Parameters(paramLabel = "FILE", description = "Programs to open. They may lie outside the workspace.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description = "Keep projects and settings here, and not in the user's data folder.")
    private @Nullable Path workspace;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!MAC
                && !WINDOWS
                && variable("DISPLAY").or(() -> variable("WAYLAND_DISPLAY")).isEmpty()) {
            throw new IOException("the IDE needs a display, and there is none; 'doobsynth analyze' works without");
        }
        for (Path file : files) {
            if (!Files.isRegularFile(file)) {
                throw new IOException(file + (Files.isDirectory(file) ? " is a folder" : ": no such file"));
            }
        }
        Path data = writable(workspace == null ? dataFolder().resolve("doobsynth/workspace") : workspace);
        int code;
        do {
            Process ide =
                    new ProcessBuilder(command(product(), data)).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> close(ide)));
            code = ide.waitFor();
        } while (code == RESTART);
        return code;
    }

    /** Lets the workbench save its workspace before the terminal is given back. */
    private static void close(Process ide) {
        ide.destroy();
        ide.onExit().join();
    }

    private List<String> command(Path product, Path data) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (MAC) {
            command.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=DoobSynth"));
        }
        // Eclipse caches what it knows of an installation's plug-ins, so each installation has a cache of its own.
        Path cache = data.resolve(".metadata/configuration-"
                + Integer.toHexString(product.toString().hashCode()));
        command.addAll(JVM_OPTIONS);
        variable("DOOBSYNTH_OPTS")
                .ifPresent(options -> command.addAll(List.of(options.strip().split("\\s+"))));
        command.addAll(List.of(
                "-jar",
                product.resolve("plugins/org.eclipse.equinox.launcher.jar").toString(),
                "-configuration",
                cache.toString(),
                "-data",
                data.toString()));
        files.forEach(file -> command.add(file.toAbsolutePath().toString()));
        return command;
    }

    private static Path product() throws IOException {
        Path home = Path.of(System.getProperty("doobsynth.home", "."));
        for (String place : List.of("ide", "releng/product/target/ide")) {
            if (Files.isDirectory(home.resolve(place))) {
                return home.resolve(place).toRealPath();
            }
        }
        throw new IOException("the IDE is not installed in " + home);
    }

    private static Path writable(Path folder) throws IOException {
        try {
            Files.createDirectories(folder.resolve(".metadata"));
        } catch (IOException cause) {
            throw new IOException("cannot make a workspace in " + folder + "; choose another with --workspace", cause);
        }
        if (!Files.isWritable(folder.resolve(".metadata"))) {
            throw new IOException("the workspace " + folder + " is read-only; choose another with --workspace");
        }
        return folder.toRealPath();
    }

    private static Path dataFolder() {
        Path home = Path.of(variable("HOME").orElse(System.getProperty("user.home")));
        if (MAC) {
            return home.resolve("Library/Application Support");
        }
        return variable(WINDOWS ? "APPDATA" : "XDG_DATA_HOME")
                .map(Path::of)
                .filter(Path::isAbsolute)
                .orElse(home.resolve(".local/share"));
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }
}
