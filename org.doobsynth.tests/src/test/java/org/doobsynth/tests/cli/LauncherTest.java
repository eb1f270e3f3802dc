package org.doobsynth.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import org.doobsynth.tests.Repository;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The shell script, in a folder with a space in its name, through a link, and in the C locale. */
@DisabledOnOs(OS.WINDOWS)
@EnabledIf(value = "isPackaged", disabledReason = "the jars exist from the package phase on")
class LauncherTest {
    private static final Path LIB = Repository.ROOT.resolve("org.doobsynth.cli/target/lib");

    @TempDir
    private Path folder;

    private Path home;

    static boolean isPackaged() {
        return Files.isDirectory(LIB);
    }

    @BeforeEach
    void install() throws IOException {
        home = Files.createDirectory(folder.resolve("Doob Synth"));
        Files.copy(Repository.ROOT.resolve("doobsynth"), home.resolve("doobsynth"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("bin")).resolve("doob"), Path.of("../Doob Synth/doobsynth"));
    }

    private Invocation shell(String script) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors");
        Files.writeString(
                folder.resolve("script"),
                "export LC_ALL=C PATH=\"$PWD/bin:$PATH\" XDG_CACHE_HOME=\"$PWD/cache\"\n" + script);
        Process process = new ProcessBuilder("sh", "script")
                .directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Invocation(process.waitFor(), out, Files.readString(errors));
    }

    @Test
    void anArchiveRunsAnywhereAndWritesOnlyToTheCache() throws Exception {
        Files.createSymbolicLink(home.resolve("lib"), LIB);
        Invocation first = shell("echo 'λ := 1/4; query E[λ];' > 'δύο λέξεις.doob';"
                + " doob analyze 'δύο λέξεις.doob'; code=$?; rm ./*.doob; exit $code");
        assertThat(first.code()).as(first.err()).isZero();
        assertThat(first.out()).contains("δύο λέξεις.doob", "E[λ] = 1/4 = 0.25");
        assertThat(home.toFile().list()).containsExactlyInAnyOrder("doobsynth", "lib");
        assertThat(folder.resolve("cache/doobsynth").toFile().list()).hasSize(1);

        Invocation second = shell("DOOBSYNTH_OPTS=-Xshare:on doob --version");
        assertThat(second.out()).matches("DoobSynth \\d+\\.\\d+\\.\\d+\n");
        assertThat(second.err()).isEmpty();
    }

    @Test
    void aCloneBuildsOnlyWhenASourceHasChanged() throws Exception {
        Path source = cloneWithMaven("echo build >> builds; echo '[INFO] Building DoobSynth engine'");
        Invocation first = shell("DOOBSYNTH_NO_ARCHIVE=1 doob --version");
        assertThat(first.out()).matches("DoobSynth \\S+\n");
        assertThat(first.err()).contains("Building DoobSynth engine");
        assertThat(shell("DOOBSYNTH_NO_ARCHIVE=1 doob --version").err()).isEmpty();

        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));
        shell("DOOBSYNTH_NO_ARCHIVE=1 doob --version");
        assertThat(home.resolve("builds")).hasContent("build\nbuild");
    }

    @Test
    void aFailedBuildRunsNothingStale() throws Exception {
        cloneWithMaven("echo '[ERROR] cannot find symbol'; exit 1");
        Invocation run = shell("doob --version");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("cannot find symbol", "The build failed");
    }

    /** Lays out a clone whose Maven is the given script, and returns its one source file. */
    private Path cloneWithMaven(String script) throws IOException {
        Files.createFile(home.resolve("pom.xml"));
        Files.createSymbolicLink(
                Files.createDirectories(home.resolve("org.doobsynth.cli/target"))
                        .resolve("lib"),
                LIB);
        Path maven = Files.writeString(folder.resolve("bin/mvn"), "#!/bin/sh\n" + script);
        Files.setPosixFilePermissions(maven, PosixFilePermissions.fromString("rwx------"));
        return Files.createFile(Files.createDirectories(home.resolve("org.doobsynth.engine/src"))
                .resolve("Any.java"));
    }
}
