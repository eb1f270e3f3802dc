package org.doobsynth.dsl.ui.tests;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.doobsynth.dsl.ui.editor.DoobEditor;
import org.doobsynth.dsl.ui.views.AnswersView;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;

/** Prints how long the workbench keeps its user waiting. It runs only when it is named, and no time makes it fail. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WorkbenchBenchmark {
    private static final int STARTS = 5;
    private static final int EDITS = 21;

    @Test
    @Order(1)
    void opening() throws Exception {
        List<Long> analyses = new ArrayList<>();
        List<Long> first = new ArrayList<>();
        List<Long> later = new ArrayList<>();
        for (int i = 0; i < STARTS; i++) {
            Path workspace = Files.createTempDirectory(Build.OWN, "timed").resolve("workspace");
            analyses.add(millis(() -> Build.run(doobsynth("analyze", "examples/gamblers_ruin.doob"))));
            first.add(open(workspace));
            later.add(open(workspace));
        }
        print("analyze, as a cold process", analyses);
        print("the window, on a new workspace", first);
        print("the window, on a used workspace", later);
    }

    @Test
    @Order(2)
    @ExtendWith(InWorkbench.class)
    void refreshing() throws Exception {
        DoobEditor editor = User.open("timed.doob", Programs.RUIN);
        User.read(AnswersView.ID, "a*(b - a) (proved)");
        List<Long> times = new ArrayList<>();
        for (int i = 0; i < EDITS; i++) {
            int factor = i + 2;
            times.add(millis(() -> {
                User.act(() -> editor.viewer().getDocument().set(Programs.RUIN + "query E[" + factor + "*t];\n"));
                User.read(AnswersView.ID, factor + "*a*(b - a) (proved)");
            }));
        }
        print("from an edit to its answer", times);
    }

    private static long open(Path workspace) throws Exception {
        Process ide = doobsynth("ide", "--workspace", workspace.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            return millis(() -> Desktop.awaitWindow("gamblers_ruin.doob - DoobSynth"));
        } finally {
            ide.destroy();
            ide.waitFor();
        }
    }

    private static ProcessBuilder doobsynth(String... arguments) {
        ProcessBuilder command = new ProcessBuilder("./doobsynth").directory(Build.ROOT.toFile());
        command.command().addAll(List.of(arguments));
        return command;
    }

    private static long millis(Patience.Check work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1_000_000;
    }

    private static void print(String what, List<Long> times) {
        long median = times.stream().sorted().toList().get(times.size() / 2);
        System.out.printf("| %s | %d ms |%n", what, median);
    }
}
