package org.doobsynth.dsl.ui.tests;

import java.time.Duration;
import java.time.Instant;

/** Waits for what happens in the background. The limit only keeps a failure from hanging the build. */
final class Patience {
    private static final Duration LIMIT = Duration.ofSeconds(Long.getLong("doobsynth.patience", 90));

    interface Check {
        void run() throws Exception;
    }

    private Patience() {}

    /** Repeats the assertions until they hold. */
    static void eventually(Check check) throws Exception {
        Instant deadline = Instant.now().plus(LIMIT);
        while (true) {
            try {
                check.run();
                return;
            } catch (AssertionError notYet) {
                if (Instant.now().isAfter(deadline)) {
                    throw notYet;
                }
                Thread.sleep(25);
            }
        }
    }
}
