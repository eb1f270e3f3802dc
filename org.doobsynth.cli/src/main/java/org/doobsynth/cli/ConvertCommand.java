package org.doobsynth.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.doobsynth.dsl.Conversion;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.files.AtomicFile;
import org.doobsynth.dsl.render.DiagnosticText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code doobsynth convert}. */
@Command(name = "convert", description = "Write a program of Polar's as the .doob program that means the same.")
final class ConvertCommand implements Callable<Integer> {
    @ParentCommand
    private DoobSynthCommand parent;

    @Parameters(paramLabel = "FILE", description = "A .prob file, or - for standard input.")
    private Path file = Path.of("-");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write this file, in place of standard output.")
    private Path output = Path.of("-");

    @Option(names = "--force", description = "Overwrite OUT if it exists and differs.")
    private boolean force;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = parent.terminal();
        Source source = read(terminal);
        Conversion conversion = Frontend.convert(source);
        terminal.remark(DiagnosticText.of(source, conversion.diagnostics()));
        if (conversion.text().isEmpty()) {
            return Exit.BAD_INPUT.code();
        }
        String text = conversion.text().get();
        if (Inputs.isStandardInput(output)) {
            terminal.out().print(text);
        } else if (!force
                && Files.isRegularFile(output)
                && !Source.read(output).text().equals(text)) {
            throw new IOException(output + " exists, and holds something else. Add --force to overwrite it.");
        } else {
            AtomicFile.write(output, text);
        }
        return Exit.SUCCESS.code();
    }

    private Source read(Terminal terminal) throws IOException {
        if (file.toString().endsWith(".doob")) {
            throw new IOException(file + " is a .doob file already.");
        }
        try {
            return new Inputs(terminal).read(file);
        } catch (IOException failure) {
            throw new IOException(Inputs.name(file) + ": " + failure.getMessage(), failure);
        }
    }
}
