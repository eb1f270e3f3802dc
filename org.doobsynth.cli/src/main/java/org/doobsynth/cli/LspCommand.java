package org.doobsynth.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.Callable;
import org.doobsynth.cli.lsp.DoobLanguageServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code doobsynth lsp}. */
@Command(
        name = "lsp",
        description = "Serve any editor, over the Language Server Protocol on standard input and output.")
final class LspCommand implements Callable<Integer> {
    @ParentCommand
    private DoobSynthCommand parent;

    /** Some editors add this to the command of every server. */
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    @Override
    public Integer call() {
        // A stray line from a library would corrupt the protocol.
        System.setOut(System.err);
        return DoobLanguageServer.serve(parent.terminal().in(), new FileOutputStream(FileDescriptor.out));
    }
}
