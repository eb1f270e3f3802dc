package org.doobsynth.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The programs that are measured. The first five are the paper's, with its seeds, variants and hints. */
public enum Workload {
    GEOM,
    GAMBLE,
    GAMBLE2,
    MINIABRA,
    FULLABRA,
    WORD_11,
    WORD_110,
    WALK_1000,
    WALK_10000,
    MOMENT_4,
    MOMENT_8;

    private static final String WORD = "ABRACADABRA";
    private static final String ALPHABET = "param L : int; assume L >= 5;\n";
    private static final String RUIN = """
            param a, b : int;
            assume 0 < a < b;
            x := a;
            while (0 < x < b) do
              z ~~ Bern(1/2, {-1, 1});
              x := x + z;
            end
            """;
    private static final String RUIN_CLAIMS = "variant x; hint x == 0 || x == b; seed x;\n";
    private static final String GEOMETRIC = """
            param p : real;
            assume 0 < p < 1;
            x[0] := 0;
            while (z != 0) do
              z ~~ Bern(p, {1, 0});
              x := x[-1] + z;
            end
            seed x; variant z; hint x == t - 1;
            query E[t];
            """;

    static List<Workload> paper() {
        return List.of(GEOM, GAMBLE, GAMBLE2, MINIABRA, FULLABRA);
    }

    String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    String text() {
        return switch (this) {
            case GEOM -> GEOMETRIC;
            case GAMBLE -> RUIN + RUIN_CLAIMS + "query P[x == b];";
            case GAMBLE2 -> RUIN + RUIN_CLAIMS + "seed x^2; query E[t];";
            case MINIABRA -> typing("111", "2") + patternClaims("111", "2") + "query E[t];";
            case FULLABRA -> ALPHABET + typing(WORD, "L") + patternClaims(WORD, "L") + "query E[t];";
            case WORD_11 -> ALPHABET + typing(WORD, "L") + "query E[t];";
            case WORD_110 -> ALPHABET + typing(WORD.repeat(10), "L") + "query E[t];";
            case WALK_1000 -> walk(1_000);
            case WALK_10000 -> walk(10_000);
            case MOMENT_4 -> RUIN + "query E[t^4];";
            case MOMENT_8 -> RUIN + "query E[t^8];";
        };
    }

    /** {@code mk} is 1 while the last k letters typed are the word's first k. */
    private static String typing(String word, String letters) {
        int size = word.length();
        return "m0 := 1;\n"
                + each(size, "", k -> "m" + k + " := 0;\n")
                + "while (m" + size + " == 0) do\n  s ~~ UnifMatches(\"" + word + "\", " + letters + ");\n"
                + each(size, "", k -> "  m" + k + " := m" + (k - 1) + "[-1] * pi_" + k + "(s);\n")
                + "end\n";
    }

    private static String patternClaims(String word, String letters) {
        int size = word.length();
        String capital = each(size, " + ", k -> letters + "^" + k + "*m" + k);
        return "seed 1 + " + capital + ";\n"
                + "variant " + each(size, " + ", k -> letters + "^" + k) + " - (" + capital + ");\n"
                + "hint m0 == 1 && "
                + each(size, " && ", k -> "m" + k + " == " + (word.endsWith(word.substring(0, k)) ? 1 : 0)) + ";\n";
    }

    private static String walk(int states) {
        return "x := " + states / 2 + "; while (0 < x < " + states
                + ") do z ~~ Bern(1/2, {-1, 2}); x := x + z; end query E[t];";
    }

    private static String each(int size, String separator, IntFunction<String> part) {
        return IntStream.rangeClosed(1, size).mapToObj(part).collect(Collectors.joining(separator));
    }
}
