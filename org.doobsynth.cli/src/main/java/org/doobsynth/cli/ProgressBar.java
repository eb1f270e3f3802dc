package org.doobsynth.cli;

import java.util.function.DoubleConsumer;

/** A line on the terminal that fills as the work goes on, and is wiped at the end. Scripts see nothing of it. */
final class ProgressBar implements DoubleConsumer, AutoCloseable {
    private static final int WIDTH = 40;

    private final Terminal terminal;
    private final String label;
    private String shown = "";

    ProgressBar(Terminal terminal, String label) {
        this.terminal = terminal;
        this.label = label;
        accept(0);
    }

    @Override
    public void accept(double share) {
        int full = (int) (share * WIDTH);
        String bar = label + " [" + "#".repeat(full) + " ".repeat(WIDTH - full) + "] " + (int) (100 * share) + "%";
        if (!bar.equals(shown)) {
            shown = bar;
            draw(bar);
        }
    }

    @Override
    public void close() {
        draw(" ".repeat(shown.length()) + "\r");
    }

    private void draw(String text) {
        if (terminal.interactive()) {
            terminal.err().print("\r" + text);
            terminal.err().flush();
        }
    }
}
