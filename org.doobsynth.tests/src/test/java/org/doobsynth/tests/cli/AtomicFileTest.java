package org.doobsynth.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.doobsynth.dsl.files.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class AtomicFileTest {
    @TempDir
    private Path folder;

    @Test
    void aReaderOfTheOldFileNeverSeesAMixture() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        try (InputStream reader = Files.newInputStream(file)) {
            AtomicFile.write(file, "newer");
            assertThat(reader).hasContent("old");
        }
        assertThat(file).hasContent("newer");
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    @Test
    void linksAndPermissionsSurvive() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwx------");
    }

    @Test
    void aFailureNamesItsCause() {
        assertThatThrownBy(() -> AtomicFile.write(folder, "")).hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> AtomicFile.write(folder.resolve("no/file"), ""))
                .hasMessageContaining("does not exist");
    }
}
