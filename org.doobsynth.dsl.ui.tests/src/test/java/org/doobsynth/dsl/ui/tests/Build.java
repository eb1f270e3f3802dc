package org.doobsynth.dsl.ui.tests;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Where the build has put things. */
final class Build {
    static final Path ROOT = Path.of(System.getProperty("doobsynth.root"));
    static final Path PRODUCT = ROOT.resolve("releng/product/target/ide");
    static final Path OWN = ROOT.resolve("org.doobsynth.dsl.ui.tests/target");

    private Build() {}

    /** Runs a command to its end, which must be a success, and gives all that it printed. */
    static String run(ProcessBuilder command) throws Exception {
        Path log = Files.createTempFile(OWN, "output", ".txt");
        Process process =
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        boolean ended = process.waitFor(3, TimeUnit.MINUTES);
        process.destroy();
        String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        Files.delete(log);
        if (!ended || process.exitValue() != 0) {
            throw new AssertionError(command.command() + (ended ? " failed:\n" : " did not end:\n") + output);
        }

        return output;
    }
}
