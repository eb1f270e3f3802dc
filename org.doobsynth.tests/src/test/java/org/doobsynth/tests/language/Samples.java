package org.doobsynth.tests.language;

/** Valid programs that between them use every construct of the two languages. */
public final class Samples {
    public static final String RUIN = """
            // Gambler's ruin
            param a, b : int;
            assume 0 < a < b;

            x[0] := a;
            while (0 < x < b) do
              z ~~ Bern(1/2, {-1, 1});
              x := x + z;
            end

            seed x^2;               // its drift is 1
            hint x == 0 || x == b;  // checked
            query E[t];
            """;

    public static final String EVERYTHING = """
            /* All the rest
               of the language. */
            param n, L : int;
            param p : real;
            assume n >= 0 && 0 < p < 1 && L >= 2;
            x[0] := 0.5;
            x[1] := -1;
            k, go := 0, true;
            while (go && !(k == n)) do
              s ~~ UnifMatches("ABA", L);
              w ~~ Cat({(1, 2): 1/3, (0, -1): 2/3});
              if (pi_1(s) == 1 ==> k % 2 == 0) then
                x := x[-1] - x[-2]*[k > 0];
              else
                { k := k + pi_2(w); } [p] { skip; }
              end
              j := 0;
              while (j < 2) do
                {
                  j ~~ Poisson(p);  // rarely
                } [1/2] {
                  u ~~ Normal(x, 2^-1);
                }
              end
              invariant j >= 0;
              go ~~ Bern(p, {true, false});
            end
            variant [go];
            query P[x > x[-1]];
            query Var[k] after n;
            assert E[t] <= sum(1/i, i, 1, n) + sqrt(2) || E[t] == inf;
            """;

    public static final String POLAR = """
            # A walk with a coin
            types
                c : Finite(0, 1)
            end
            c, x = 0, 1e-1
            while x < m && !(c == 1):
                c = Bernoulli(1/2)  # fair
                y, x = Normal(x, 1), x + 2a {1/4} x**2 {1/4} -x
                if c == 1 || y > 0:
                    z = Categorical(1/2, 1/2)
                elif c /= 1:
                    t = Beta(1, 2, 3)
                else:
                    z = z - 1
                end
            end
            """;

    private Samples() {}
}
