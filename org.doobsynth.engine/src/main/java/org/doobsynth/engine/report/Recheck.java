package org.doobsynth.engine.report;

/** What the second check made of an answer. */
public sealed interface Recheck {
    /** Every case of the answer, as it is printed, follows from certificates that were verified. */
    record Confirmed() implements Recheck {}

    /** The check found this fault, and the answer is withdrawn. */
    record Disagreed(String reason) implements Recheck {}

    /** The check could neither confirm the answer nor fault it, for this reason. */
    record Skipped(String reason) implements Recheck {}
}
