package org.doobsynth.dsl.ui.tests;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Where the build has put things. */
final class Build {
    static final Path ROOT = Path.of(System.getProperty("doobsynth.root"));
    static final Path PRODUCT = ROOT.resolve("releng/product/target/ide");
    static final Path OWN = ROOT.resolve("org.doobsynth.dsl.ui.tests/target");

    private Build() {}

    /** Runs a command to its end, which must be a success, and gives all that it printed. */
    static String run(ProcessBuilder command) throws Exception {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new AssertionError(command.command() + " failed:\n" + output);
        }
        return output;
    }
}
