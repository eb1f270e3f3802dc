package org.doobsynth.dsl.export;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.budget.OutOfTime;

/** An outside prover that checks an exported file. */
public abstract sealed class Prover permits EasyCrypt, Why3 {
    private final Format format;
    private final String command;

    Prover(Format format, String command) {
        this.format = format;
        this.command = command;
    }

    /** The prover that reads this format, if one does. */
    public static Optional<Prover> of(Format format) {
        return switch (format) {
            case EASYCRYPT -> Optional.of(new EasyCrypt());
            case WHY3 -> Optional.of(new Why3());
            case LATEX -> Optional.empty();
        };
    }

    /** A sentence or two for a user who lacks the prover. */
    public abstract String howToInstall();

    /** The executable that the user chose, by its path or its name on the PATH. A blank choice is the usual name. */
    public Optional<Path> locate(String choice) {
        String name = choice.isBlank() ? command : choice.strip();
        Stream<String> folders = name.contains("/") || name.contains(File.separator)
                ? Stream.of("")
                : Pattern.compile(File.pathSeparator)
                        .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
                        .filter(folder -> !folder.isEmpty());
        return folders.flatMap(folder -> Stream.of(name, name + ".exe").flatMap(file -> executable(folder, file)))
                .findFirst();
    }

    private static Stream<Path> executable(String folder, String file) {
        try {
            return Stream.of(Path.of(folder, file).toAbsolutePath())
                    .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path));
        } catch (InvalidPathException notAPath) {
            return Stream.empty();
        }
    }

    /**
     * Runs the prover on a copy of the text, which the user may have edited, and gives an outcome for each goal.
     * When the budget ends the prover is stopped, and what it had not accepted is not accepted.
     *
     * @throws IOException if the prover cannot run or cannot read the text; the message is for the user
     */
    public List<Outcome> check(Path executable, String text, List<Goal> goals, Budget budget) throws IOException {
        Findings findings = new Findings(format, goals, !Fingerprint.isIntact(text));
        try (ProverProcess process = new ProverProcess(executable, format, budget)) {
            run(process, text, findings);
        } catch (OutOfTime stopped) {
            findings.rejectRest(budget.isCancelled() ? "the check was cancelled" : "the time limit ran out");
        }
        return findings.outcomes();
    }

    abstract void run(ProverProcess process, String text, Findings findings) throws IOException;
}
