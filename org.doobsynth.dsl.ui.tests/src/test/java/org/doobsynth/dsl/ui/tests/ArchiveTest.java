package org.doobsynth.dsl.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the Linux archive as someone who has downloaded it would: read-only, in an odd place, through a link. */
class ArchiveTest {
    private static final String NAME = "doobsynth-" + System.getProperty("doobsynth.version");

    @TempDir
    static Path folder;

    private static Path home;
    private static Map<Path, Long> unpacked;

    @BeforeAll
    static void unpack() throws Exception {
        Path place = Files.createDirectory(folder.resolve("my programs é"));
        Path archive = Build.ROOT.resolve("releng/distribution/target/" + NAME + "-linux.tar.gz");
        Build.run(new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", place.toString()));
        Build.run(new ProcessBuilder("chmod", "-R", "a-w", place.toString()));
        home = place.resolve(NAME);
        unpacked = snapshot();
        Files.createSymbolicLink(folder.resolve("link"), home.resolve("doobsynth"));
    }

    /** Permissions do not bind root, so the files themselves are compared. */
    @AfterAll
    static void nothingWasWritten() throws Exception {
        assertThat(snapshot()).isEqualTo(unpacked);
    }

    private static Map<Path, Long> snapshot() throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.collect(
                    Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
        }
    }

    private static ProcessBuilder doobsynth(String... arguments) {
        ProcessBuilder command = new ProcessBuilder("./link").directory(folder.toFile());
        command.command().addAll(List.of(arguments));
        command.environment().put("XDG_DATA_HOME", folder.resolve("user data").toString());
        command.environment().put("XDG_CACHE_HOME", folder.resolve("user cache").toString());
        return command.redirectErrorStream(true);
    }

    @Test
    void analyses() throws Exception {
        assertThat(Build.run(doobsynth(
                        "analyze", home.resolve("examples/gamblers_ruin.doob").toString())))
                .contains("a*(b - a)");
    }

    @Test
    void saysInOneLineThatThereIsNoDisplay() throws Exception {
        ProcessBuilder command = doobsynth("ide");
        command.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        Process process = command.start();
        assertThat(process.inputReader().lines().toList())
                .singleElement()
                .asString()
                .contains("display");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    void opensTheIdeHandsItAFileAndKeepsEditsForTheNextStart() throws Exception {
        Path workspace = folder.resolve("user data/doobsynth/workspace");
        Path example = workspace.resolve("Examples/gamblers_ruin.doob");
        Files.writeString(folder.resolve("my walk.doob"), Programs.RUIN);
        whileOpen("Examples/gamblers_ruin.doob - DoobSynth", () -> {
            Build.run(doobsynth("ide", "my walk.doob"));
            Desktop.awaitWindow("my walk.doob - DoobSynth");
        });
        Files.writeString(example, "// mine\n");
        whileOpen("my walk.doob - DoobSynth", () -> assertThat(example).hasContent("// mine"));
        assertThat(workspace.resolve(".metadata/.log")).doesNotExist();
    }

    private static void whileOpen(String title, Patience.Check check) throws Exception {
        Path output = folder.resolve("output.txt");
        Process command = doobsynth("ide").redirectOutput(output.toFile()).start();
        try {
            Desktop.awaitWindow(title);
            check.run();
        } finally {
            command.destroy();
            command.waitFor();
        }
        assertThat(Files.readAllLines(output)).noneMatch(line -> line.contains("Exception") || line.contains("log4j"));
    }
}
