package org.doobsynth.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The benchmark command. The tables go to standard output, and JMH's progress to standard error. */
@Command(name = "releng/benchmark", description = "Measures DoobSynth's speed and memory.", sortOptions = false)
public final class Benchmarks implements Callable<Integer> {
    private static final Path HOME = Path.of(System.getProperty("doobsynth.home", "."));

    @Option(names = "--quick", description = "Take about two minutes, in one JVM, for rougher figures.")
    private boolean quick;

    @Option(
            names = "--baseline",
            paramLabel = "SCRIPT",
            description = "A Python script that prints a name, a tab and milliseconds for each of the five programs.")
    private @Nullable Path baseline;

    @Option(names = "--python", paramLabel = "PATH", description = "Its interpreter. The default is ${DEFAULT-VALUE}.")
    private String python = "/usr/bin/python3";

    @Option(
            names = "--heap",
            paramLabel = "FOLDER",
            arity = "1..*",
            description = "Folders of programs to analyse within a heap of 512 MB. The default is examples.")
    private List<Path> folders = List.of(HOME.resolve("examples"));

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmarks())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    command.getErr().println("benchmark: error: " + failure.getMessage());
                    return 2;
                })
                .execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException, RunnerException {
        // The processes come first, while this JVM's compiler is still idle.
        int runs = quick ? 3 : 11;
        Map<String, Double> theirs = new HashMap<>();
        double theirProcess = Double.NaN;
        if (baseline != null) {
            Processes.Finished finished = Processes.median(List.of(python, baseline.toString()), runs);
            finished.output()
                    .lines()
                    .map(line -> line.split("\t"))
                    .filter(cells -> cells.length > 1)
                    .forEach(cells -> theirs.put(cells[0], Double.parseDouble(cells[1])));
            theirProcess = finished.millis();
        }
        double ourProcess = Processes.median(analyze(List.of(HOME.resolve("examples/gamblers_ruin.doob"))), runs)
                .millis();
        String heap = heap();
        Map<Workload, Double> analysis = warm("analysis", List.of(Workload.values()));
        Tables tables = new Tables(warm("facts", Workload.paper()), analysis, theirs);
        System.out.println(String.join(
                "\n", machine(), tables.paper(), Tables.cold(ourProcess, theirProcess), tables.growth(), heap));
        return 0;
    }

    private String machine() {
        return "Java " + Runtime.version() + " on " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch") + ", " + Runtime.getRuntime().availableProcessors() + " cores"
                + (quick ? ", quick mode" : "") + ".\n";
    }

    private static List<String> analyze(List<Path> files) {
        List<String> command = new ArrayList<>(List.of(HOME.resolve("doobsynth").toString(), "analyze"));
        files.forEach(file -> command.add(file.toString()));
        return command;
    }

    private String heap() throws IOException, InterruptedException {
        StringBuilder table = new StringBuilder(Tables.header("folder", "files", "one process", "within 512 MB"));
        for (Path folder : folders) {
            List<Path> files;
            try (Stream<Path> all = Files.walk(folder)) {
                files = all.filter(file -> file.toString().matches(".*\\.(doob|prob)"))
                        .sorted()
                        .toList();
            }
            if (!files.isEmpty()) {
                Processes.Finished finished =
                        Processes.run(analyze(files), Map.of("DOOBSYNTH_OPTS", "-Xmx512m -XX:+ExitOnOutOfMemoryError"));
                boolean fits = finished.code() <= 3 && !finished.output().contains("OutOfMemoryError");
                table.append(Tables.row(
                        folder.getFileName().toString(),
                        String.valueOf(files.size()),
                        Tables.time(finished.millis()),
                        fits ? "yes" : "no"));
            }
        }
        return table.toString();
    }

    /** The mean time of a call, in milliseconds, for each workload on which the benchmark does not fail. */
    private Map<Workload, Double> warm(String benchmark, List<Workload> workloads) throws RunnerException {
        TimeValue iteration = TimeValue.seconds(quick ? 1 : 2);
        Options options = new OptionsBuilder()
                .include(Warm.class.getName() + "." + benchmark)
                .param("workload", workloads.stream().map(Workload::name).toArray(String[]::new))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(quick ? 0 : 1)
                .warmupIterations(quick ? 3 : 10)
                .warmupTime(iteration)
                .measurementIterations(quick ? 2 : 5)
                .measurementTime(iteration)
                .build();
        Map<Workload, Double> times = new EnumMap<>(Workload.class);
        for (RunResult result :
                new Runner(options, OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL)).run()) {
            times.put(
                    Workload.valueOf(result.getParams().getParam("workload")),
                    result.getPrimaryResult().getScore());
        }
        return times;
    }
}
