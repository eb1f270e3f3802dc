package org.doobsynth.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.function.DoubleFunction;

/** The figures beside their targets, in Markdown. Times are in milliseconds, and NaN stands for a missing one. */
record Tables(Map<Workload, Double> facts, Map<Workload, Double> analysis, Map<String, Double> baseline) {
    private static final String NONE = "-";

    String paper() {
        StringBuilder table = new StringBuilder(
                header("program", "baseline", "martingales and facts", "faster by (target 20)", "whole analysis"));
        double theirTotal = 0;
        double ourTotal = 0;
        for (Workload workload : Workload.paper()) {
            double theirs = baseline.getOrDefault(workload.title(), Double.NaN);
            double ours = facts.getOrDefault(workload, Double.NaN);
            theirTotal += theirs;
            ourTotal += whole(workload);
            table.append(row(workload.title(), time(theirs), time(ours), factor(theirs / ours), solved(workload)));
        }
        String ratio = known(ourTotal / theirTotal, times -> ", " + factor(times) + " the baseline (target 3)")
                .replace(NONE, "");
        return table + row("together", time(theirTotal), "", "", time(ourTotal) + ratio);
    }

    String growth() {
        return header("work", "small", "large", "growth")
                + growth("a word of 11 and of 110 letters (target 100)", Workload.WORD_11, Workload.WORD_110)
                + growth("a walk by -1 and +2 on 1,000 and 10,000 states", Workload.WALK_1000, Workload.WALK_10000)
                + growth("the 4th and the 8th moment of ruin's time", Workload.MOMENT_4, Workload.MOMENT_8);
    }

    private String growth(String work, Workload small, Workload large) {
        return row(work, solved(small), solved(large), factor(whole(large) / whole(small)));
    }

    static String cold(double ours, double theirs) {
        return header("cold process", "DoobSynth", "baseline", "ratio (target 1)")
                + row("gambler's ruin", time(ours), time(theirs), factor(ours / theirs));
    }

    private double whole(Workload workload) {
        return analysis.getOrDefault(workload, Double.NaN);
    }

    private String solved(Workload workload) {
        return analysis.containsKey(workload) ? time(whole(workload)) : "not solved";
    }

    static String header(String... cells) {
        return row(cells) + "| --- ".repeat(cells.length) + "|\n";
    }

    static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    static String time(double millis) {
        return known(millis, value -> value < 1000 ? digits(value) + " ms" : digits(value / 1000) + " s");
    }

    private static String factor(double ratio) {
        return known(ratio, value -> digits(value) + "×");
    }

    private static String known(double value, DoubleFunction<String> text) {
        return Double.isNaN(value) ? NONE : text.apply(value);
    }

    private static String digits(double value) {
        return new BigDecimal(value, new MathContext(3)).toPlainString();
    }
}
