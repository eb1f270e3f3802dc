import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Makes a folder hold exactly the jars of the command line, in the form that starts quickest. Signatures go: the JVM
 * would check them at each start, and keep their classes out of a class-data archive. Z3's native code for this
 * platform is stored uncompressed, since each start copies it out.
 */
final class LibraryFolder {
    private LibraryFolder() {}

    /** The arguments are the folder, the command line's own jar, and its class path. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        List<Path> wanted = new ArrayList<>();
        for (String entry : (args[1] + File.pathSeparator + args[2]).split(File.pathSeparator)) {
            if (entry.endsWith(".jar")) {
                wanted.add(update(Path.of(entry), folder));
            }
        }
        for (Path present : list(folder)) {
            if (!wanted.contains(present)) {
                Files.delete(present);
            }
        }
    }

    /** A copy bears the time of its original. It is moved into place, since a running JVM may hold the old one. */
    private static Path update(Path jar, Path folder) throws IOException {
        Path copy = folder.resolve(jar.getFileName());
        if (Files.notExists(copy) || !Files.getLastModifiedTime(copy).equals(Files.getLastModifiedTime(jar))) {
            Path draft = Files.copy(jar, folder.resolve("draft.zip"), StandardCopyOption.REPLACE_EXISTING);
            unsign(draft);
            inflateNatives(draft);
            Files.setLastModifiedTime(draft, Files.getLastModifiedTime(jar));
            Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE);
        }
        return copy;
    }

    private static void unsign(Path jar) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            Path manifestFile = zip.getPath("META-INF", "MANIFEST.MF");
            if (Files.notExists(manifestFile)) {
                return;
            }
            boolean signed = false;
            for (Path file : list(manifestFile.getParent())) {
                signed |= file.toString().matches(".*\\.(SF|RSA|DSA|EC)") && Files.deleteIfExists(file);
            }
            if (signed) {
                Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(manifestFile)));
                manifest.getEntries().clear();
                try (OutputStream out = Files.newOutputStream(manifestFile)) {
                    manifest.write(out);
                }
            }
        }
    }

    private static void inflateNatives(Path jar) throws IOException {
        String system = System.getProperty("os.name");
        String folder = system.startsWith("Mac") ? "osx" : system.startsWith("Windows") ? "windows" : "linux";
        try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("compressionMethod", "STORED"))) {
            Path natives = zip.getPath("com/microsoft/z3", folder, System.getProperty("os.arch"));
            for (Path file : Files.isDirectory(natives) ? list(natives) : List.<Path>of()) {
                byte[] content = Files.readAllBytes(file);
                Files.delete(file);
                Files.write(file, content);
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
