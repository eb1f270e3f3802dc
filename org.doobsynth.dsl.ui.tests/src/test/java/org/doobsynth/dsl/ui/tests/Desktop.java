package org.doobsynth.dsl.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

/** The windows of other processes on the display. */
final class Desktop {
    private Desktop() {}

    /** The tests may have a workbench open in this very process, whose window does not count. */
    static void awaitWindow(String title) throws Exception {
        Patience.eventually(() -> assertThat(
                        Build.run(new ProcessBuilder("xdotool", "search", "--name", title, "getwindowpid", "%@"))
                                .lines())
                .anyMatch(owner ->
                        Long.parseLong(owner) != ProcessHandle.current().pid()));
    }
}
