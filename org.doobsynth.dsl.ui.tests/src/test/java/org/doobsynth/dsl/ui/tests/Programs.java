package org.doobsynth.dsl.ui.tests;

/** The programs that several tests start from. */
final class Programs {
    static final String WALK = """
            param a, b : int;
            assume 0 < a < b;
            x := a;
            while (0 < x < b) do
              z ~~ Bern(1/2, {-1, 1});
              x := x + z;
            end
            """;

    static final String RUIN = WALK + """
            seed x^2;
            hint x == 0 || x == b;
            query P[x == b];
            query E[t];
            """;

    private Programs() {}
}
