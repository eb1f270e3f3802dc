package org.doobsynth.tests;

import java.nio.file.Path;

/** The files of the project under test. */
public final class Repository {
    public static final Path ROOT =
            Path.of(System.getProperty("doobsynth.root", "..")).toAbsolutePath().normalize();

    private Repository() {}
}
