package org.doobsynth.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The command {@code doobsynth}, which holds what all its subcommands share. */
@Command(
        name = "doobsynth",
        description = "Exact, proved answers about probabilistic loops.",
        mixinStandardHelpOptions = true,
        versionProvider = DoobSynthCommand.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            AnalyzeCommand.class,
            SimulateCommand.class,
            ExportCommand.class,
            IdeCommand.class,
            FormatCommand.class,
            ConvertCommand.class,
            LspCommand.class,
            CompletionCommand.class,
        })
final class DoobSynthCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--color",
            paramLabel = "WHEN",
            scope = ScopeType.INHERIT,
            description = "Use colour: auto (on a terminal), always or never.")
    private Terminal.Colour colour = Terminal.Colour.AUTO;

    DoobSynthCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    Terminal terminal() {
        return terminal.with(colour);
    }

    @Override
    public Integer call() {
        spec.commandLine().usage(terminal.err());
        return Exit.BAD_INPUT.code();
    }

    /** The version that the jar's manifest states. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Version.class.getPackage().getImplementationVersion();
            return new String[] {"DoobSynth " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
