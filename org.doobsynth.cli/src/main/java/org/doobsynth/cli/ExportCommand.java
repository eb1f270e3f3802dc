package org.doobsynth.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.doobsynth.dsl.export.Export;
import org.doobsynth.dsl.export.ExportFile;
import org.doobsynth.dsl.export.Format;
import org.doobsynth.dsl.export.Outcome;
import org.doobsynth.dsl.export.Prover;
import org.doobsynth.dsl.render.Line;
import org.doobsynth.dsl.render.Style;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Verdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** Writes a program for an outside prover or for a paper, and can run the prover. */
@Command(
        name = "export",
        description = "Write the hints for EasyCrypt or Why3, or the derivation as LaTeX.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "2:the input is bad, or the file was not written",
            "1:else, with --check, a hint is refuted",
            "3:else, with --check, the prover is missing or did not accept a hint",
            "0:the file is written and, with --check, accepted"
        })
final class ExportCommand implements Callable<Integer> {
    @ParentCommand
    private DoobSynthCommand parent;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A .doob or .prob program, or - for standard input.")
    private Path file = Path.of("-");

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "easycrypt, why3 or latex. The default follows the ending of OUT: .ec, .mlw or .tex.")
    private @Nullable Format to;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The file to write. The default is standard output.")
    private Path output = Path.of("-");

    @Option(names = "--force", description = "Replace OUT even if it has been edited.")
    private boolean force;

    @Option(names = "--keep", description = "Leave OUT as it is if it has been edited, and check that.")
    private boolean keep;

    @Option(names = "--check", description = "Run the prover, and print its verdict on each hint.")
    private boolean check;

    @Option(names = "--prover", paramLabel = "PATH", description = "The prover's executable, if not on the PATH.")
    private String executable = "";

    @Option(
            names = "--check-timeout",
            paramLabel = "TIME",
            converter = AnalysisOptions.Time.class,
            description = "The time limit for the prover. The default is 10m.")
    private Duration checkTimeout = Duration.ofMinutes(10);

    @Mixin
    private AnalysisOptions options;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = parent.terminal();
        Format format = format();
        refuseMisuse(format);
        Analysed analysed = options.analyze(file, new Inputs(terminal));
        terminal.remark(analysed.diagnostics());
        if (analysed.report().hasErrors() || analysed.program().isEmpty()) {
            return Exit.BAD_INPUT.code();
        }
        Export export = Export.of(format, analysed.source(), analysed.program().get(), analysed.report());
        String text = deliver(export, terminal);
        export.notes().forEach(note -> terminal.remark(List.of(Line.of(note))));
        return (check ? check(export, text, analysed, terminal) : Exit.SUCCESS).code();
    }

    private Format format() {
        return Optional.ofNullable(to)
                .or(() -> Arrays.stream(Format.values())
                        .filter(format -> output.toString().endsWith("." + format.extension()))
                        .findFirst())
                .orElseThrow(() -> misuse("choose a format: --to easycrypt, --to why3 or --to latex"));
    }

    private void refuseMisuse(Format format) throws IOException {
        if (force && keep) {
            throw misuse("--force and --keep contradict each other");
        } else if (check && Prover.of(format).isEmpty()) {
            throw misuse("--check needs a prover: --to easycrypt or --to why3");
        } else if (Files.isRegularFile(file) && Files.exists(output) && Files.isSameFile(file, output)) {
            throw misuse("the output would replace the program " + file);
        }
    }

    private ParameterException misuse(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    /** Puts the export where the user asked, and returns the text that is then there. */
    private String deliver(Export export, Terminal terminal) throws IOException {
        if (output.toString().equals("-")) {
            terminal.out().print(check ? "" : export.text());
            terminal.out().flush();
            return export.text();
        }
        if (!force && ExportFile.isEdited(output)) {
            if (keep) {
                terminal.remark(List.of(Line.of("Kept " + output + ", which has been edited.")));
                return ExportFile.read(output);
            } else if (!agreesToReplace(terminal)) {
                throw new IOException(output + " has been edited, or is not an export, so it was left as it is."
                        + " Use --force to replace it, or --keep --check to check it.");
            }
        }
        ExportFile.write(output, export);
        terminal.remark(List.of(Line.of("Wrote " + output + ".")));
        return export.text();
    }

    private boolean agreesToReplace(Terminal terminal) throws IOException {
        if (!terminal.interactive() || Inputs.isStandardInput(file)) {
            return false;
        }
        terminal.err().print(output + " has been edited. Replace it? [y/N] ");
        terminal.err().flush();
        String reply = new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8)).readLine();
        return reply != null && reply.strip().matches("(?i)y|yes");
    }

    private Exit check(Export export, String text, Analysed analysed, Terminal terminal) throws IOException {
        Prover prover = Prover.of(export.format()).orElseThrow();
        Optional<Path> found = prover.locate(executable);
        if (found.isEmpty()) {
            String where = executable.isBlank() ? "on the PATH" : "at " + executable;
            terminal.error(export.format().title() + " was not found " + where + ", so nothing was checked.");
            terminal.remark(List.of(Line.of(prover.howToInstall())));
            return Exit.OPEN;
        }
        List<Outcome> outcomes = prover.check(found.get(), text, export.goals(), new Budget(checkTimeout));
        outcomes.forEach(outcome -> terminal.print(List.of(verdict(analysed, outcome))));
        return outcomes.stream()
                .map(outcome -> exit(outcome, analysed.report()))
                .reduce(Exit.SUCCESS, Exit::worse);
    }

    private static Line verdict(Analysed analysed, Outcome outcome) {
        return Line.of(analysed.source().name() + ":" + outcome.goal().span().line() + ": ")
                .then(outcome.goal().text().replaceAll("\\s+", " ") + ": ")
                .then(outcome.reason(), outcome.accepted() ? Style.GOOD : Style.OPEN);
    }

    /** A prover only fails to prove. That a hint is false, we know from our own run. */
    private static Exit exit(Outcome outcome, Report report) {
        boolean refuted = report.obligations().stream()
                .anyMatch(obligation -> obligation.span().equals(outcome.goal().span())
                        && obligation.verdict() instanceof Verdict.Refuted);
        return refuted ? Exit.REFUTED : outcome.accepted() ? Exit.SUCCESS : Exit.OPEN;
    }
}
