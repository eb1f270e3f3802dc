package org.doobsynth.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.editor.Document;
import org.doobsynth.dsl.editor.Formatter;
import org.doobsynth.dsl.files.AtomicFile;
import org.doobsynth.dsl.render.DiagnosticText;
import org.doobsynth.dsl.text.Decoding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code doobsynth format}. */
@Command(name = "format", description = "Lay out programs in place, keeping their comments, encoding and line ends.")
final class FormatCommand implements Callable<Integer> {
    @ParentCommand
    private DoobSynthCommand parent;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A program. With -, standard input goes to standard output.")
    private List<Path> files = List.of();

    @Option(
            names = "--check",
            description = "Change nothing. List the files that would change, and exit with 1 if any would.")
    private boolean check;

    @Override
    public Integer call() {
        Terminal terminal = parent.terminal();
        Exit exit = Exit.SUCCESS;
        for (Path file : files) {
            try {
                exit = exit.worse(format(file, terminal));
            } catch (IOException failure) {
                terminal.remark(
                        DiagnosticText.of(new Source(Inputs.name(file), ""), List.of(Inputs.unreadable(failure))));
                exit = Exit.BAD_INPUT;
            }
        }
        return exit.code();
    }

    private Exit format(Path file, Terminal terminal) throws IOException {
        boolean piped = Inputs.isStandardInput(file);
        byte[] saved = piped ? Source.bytes(terminal.in()) : Source.bytes(file);
        Source source = Source.decode(Inputs.name(file), saved);
        Document document = Document.of(source);
        Optional<String> formatted = Formatter.format(document);
        if (formatted.isEmpty()) {
            terminal.remark(DiagnosticText.of(source, document.diagnostics()));
            return Exit.BAD_INPUT;
        }
        boolean changes = !formatted.get().equals(source.text());
        if (check && changes) {
            terminal.out().println(source.name());
            return Exit.REFUTED;
        } else if (!check && piped) {
            terminal.out().print(formatted.get());
        } else if (changes) {
            AtomicFile.write(file, Decoding.like(saved, formatted.get()));
        }
        return Exit.SUCCESS;
    }
}
