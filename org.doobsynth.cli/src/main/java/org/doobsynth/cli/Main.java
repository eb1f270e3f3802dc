package org.doobsynth.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.supervision.Watchdog;
import org.doobsynth.dsl.syntax.DeepStack;
import org.doobsynth.engine.Analysis;
import org.doobsynth.engine.evaluation.BadPoint;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the command line. */
public final class Main {
    private static final Set<String> ANALYSING = Set.of("analyze", "simulate", "export");

    private Main() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        Terminal terminal = Terminal.system();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> terminal.error(Watchdog.describe(failure)));
        if (args.length > 1 && ANALYSING.contains(args[0])) {
            // The parser and Z3 are slow to start, so they begin before the options are read.
            DeepStack.thread(Frontend::warmUp).start();
            DeepStack.thread(Analysis::warmUp).start();
        }
        Thread command = DeepStack.thread(() -> System.exit(run(Arrays.asList(args), terminal)));
        command.setDaemon(false);
        command.start();
    }

    /** Runs one command, and returns its exit code. Nothing is thrown. */
    public static int run(List<String> args, Terminal terminal) {
        int code;
        try {
            code = new CommandLine(new DoobSynthCommand(terminal))
                    .setOut(terminal.out())
                    .setErr(terminal.err())
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setUsageHelpWidth(100)
                    .setParameterExceptionHandler((mistake, all) -> misuse(mistake, terminal))
                    .setExecutionExceptionHandler((failure, command, parsed) -> fail(failure, terminal))
                    .execute(args.toArray(String[]::new));
        } catch (RuntimeException | Error failure) {
            code = fail(failure, terminal);
        }
        if (terminal.out().checkError()) {
            terminal.error("Cannot write to standard output.");
            return Exit.BAD_INPUT.code();
        }
        return code;
    }

    private static int misuse(ParameterException mistake, Terminal terminal) {
        terminal.error(String.valueOf(mistake.getMessage()));
        UnmatchedArgumentException.printSuggestions(mistake, terminal.err());
        terminal.err()
                .println("Try '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_INPUT.code();
    }

    private static int fail(Throwable failure, Terminal terminal) {
        boolean worded = failure instanceof IOException || failure instanceof BadPoint;
        terminal.error(worded ? String.valueOf(failure.getMessage()) : Watchdog.describe(failure));
        return Exit.BAD_INPUT.code();
    }
}
