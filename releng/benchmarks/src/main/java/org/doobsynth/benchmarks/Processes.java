package org.doobsynth.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Times whole processes. */
final class Processes {
    /** How a process ended, what it printed, and how long it took by the clock. */
    record Finished(int code, String output, double millis) {}

    private Processes() {}

    static Finished run(List<String> command, Map<String, String> environment)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(environment);
        long start = System.nanoTime();
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Finished(process.waitFor(), output, (System.nanoTime() - start) / 1e6);
    }

    /** The run of median length, after one that fills the disk cache. All must succeed. */
    static Finished median(List<String> command, int runs) throws IOException, InterruptedException {
        List<Finished> all = new ArrayList<>();
        for (int i = 0; i <= runs; i++) {
            Finished finished = run(command, Map.of());
            if (finished.code() != 0) {
                throw new IOException(String.join(" ", command) + " failed:\n" + finished.output());
            }
            all.add(finished);
        }
        return all.stream()
                .skip(1)
                .sorted(Comparator.comparingDouble(Finished::millis))
                .toList()
                .get(runs / 2);
    }
}
