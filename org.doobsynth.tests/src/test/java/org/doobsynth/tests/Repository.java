package org.doobsynth.tests;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files of the project under test. */
public final class Repository {
    public static final Path ROOT =
            Path.of(System.getProperty("doobsynth.root", "..")).toAbsolutePath().normalize();

    private Repository() {}

    /** The files anywhere in the folder that have one of the endings, in order, by their names within it. */
    public static List<String> files(Path folder, String... endings) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.map(file -> folder.relativize(file).toString())
                    .filter(name -> Stream.of(endings).anyMatch(name::endsWith))
                    .sorted()
                    .toList();
        }
    }

    /** The output as it would be, had the command been run in the project's root. */
    public static String relative(String output) {
        return output.replace(ROOT + File.separator, "");
    }
}
