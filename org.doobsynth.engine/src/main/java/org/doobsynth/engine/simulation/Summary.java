package org.doobsynth.engine.simulation;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * The outcome of a simulation. Where all queries are {@code after n}, the counts and times are those of the first.
 *
 * @param capped how many runs hit the step cap
 * @param overflowed how many runs were stopped because a number grew too large
 * @param times how many runs ended with each value of {@code t}
 * @param toTheEnd whether the times are those of the whole program, with no loop cut by {@code after}
 */
public record Summary(
        Settings settings,
        List<Estimate> estimates,
        long capped,
        long overflowed,
        SortedMap<Long, Long> times,
        boolean toTheEnd) {
    /** The least time by which that share of the runs that ended had done so, or the step cap if none did. */
    public long timeQuantile(double share) {
        double wanted = share * (double) (settings.runs() - capped - overflowed);
        long seen = 0;
        for (Map.Entry<Long, Long> entry : times.entrySet()) {
            seen += entry.getValue();
            if ((double) seen >= wanted) {
                return entry.getKey();
            }
        }
        return settings.stepCap();
    }
}
