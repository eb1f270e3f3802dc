package org.doobsynth.dsl.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.budget.OutOfTime;

/** Runs a prover in a scratch folder, and ends it with all its solvers when the budget does. */
final class ProverProcess implements AutoCloseable {
    private static final int POLL_MILLISECONDS = 50;
    private static final int LINES_OF_COMPLAINT = 3;

    /** How a run ended, and all that it printed. */
    record Run(int status, String output) {}

    private final Path executable;
    private final Format format;
    private final Budget budget;
    private final Path folder;

    ProverProcess(Path executable, Format format, Budget budget) throws IOException {
        this.executable = executable.toAbsolutePath();
        this.format = format;
        this.budget = budget;
        this.folder = Files.createTempDirectory("doobsynth");
    }

    /** Saves the text where the prover will find it, and gives the name to pass. */
    String save(String text) throws IOException {
        String name = "hints." + format.extension();
        Files.writeString(folder.resolve(name), text);
        return name;
    }

    Run run(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, executable.toString());
        Path log = folder.resolve("output.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            process.getOutputStream().close();
            while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                budget.check();
            }
            return new Run(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new OutOfTime("the check was cancelled");
        } finally {
            List<ProcessHandle> solvers = process.descendants().toList();
            process.destroyForcibly().onExit().join();
            solvers.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** The error for a run that failed for another reason than an unproved goal. */
    IOException failure(Run run) {
        List<String> lines = run.output()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        String last = String.join(" ", lines.subList(Math.max(0, lines.size() - LINES_OF_COMPLAINT), lines.size()));
        return new IOException(format.title() + " could not check the file: "
                + (last.isEmpty() ? "it ended with status " + run.status() : last));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        }
    }
}
