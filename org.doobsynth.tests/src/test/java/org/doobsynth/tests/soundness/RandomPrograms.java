package org.doobsynth.tests.soundness;

import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;

/**
 * Random programs over {@code x}, {@code y} and the sample {@code z}. Each loop starts from a classic shape, whose
 * constants, laws and extra statements vary, so that most programs just miss, or just hit, a premise of some rule.
 */
final class RandomPrograms {
    static final int ROLLS = 160;

    private final Dice dice;
    private final boolean symbolic;

    private RandomPrograms(Dice dice) {
        this.dice = dice;
        this.symbolic = dice.oneIn(2);
    }

    static Arbitrary<String> programs() {
        return Arbitraries.integers()
                .between(0, Dice.FACES - 1)
                .withDistribution(RandomDistribution.uniform())
                .withoutEdgeCases()
                .list()
                .ofSize(ROLLS)
                .withoutEdgeCases()
                .map(rolls -> text(new Dice(rolls)));
    }

    static String text(Dice dice) {
        return new RandomPrograms(dice).program();
    }

    private String program() {
        String start = "y := " + dice.pick("0", "1", "1", "2", low()) + ";\n";
        String loops =
                switch (dice.below(10)) {
                    case 0, 1, 2, 3, 4, 5 -> start + loop();
                    case 6 -> start + withHistory();
                    case 7 -> start + loop() + secondLoop();
                    case 8 -> start + nested();
                    default ->
                        start + "x := 0;\nif (" + dice.pick("y > 0", "y < " + low()) + ") then\n" + loop() + "end\n";
                };
        boolean single = loops.split("while", -1).length == 2 && !loops.contains("then\nx");
        StringBuilder body = new StringBuilder(loops);
        for (int i = dice.below(3); i >= 0; i--) {
            String horizon = single && dice.oneIn(5) ? " after " + dice.pick("3", "0", "1", "6", count()) : "";
            body.append("query ").append(quantity()).append(horizon).append(";\n");
        }
        if (dice.oneIn(6)) {
            body.append(
                    "assert %s %s %s;\n".formatted(quantity(), dice.pick("<=", ">=", "=="), dice.pick("1", high())));
        }
        return declarations(body.toString()) + body;
    }

    private String declarations(String body) {
        StringBuilder out = new StringBuilder();
        if (mentions(body, "[ab]")) {
            out.append("param a, b : int;\n");
            out.append(
                    "assume " + dice.pick("0 < a < b", "0 < a < b", "0 <= a <= b", "a > 0 && b > 0", "b > 0") + ";\n");
        }
        if (mentions(body, "n")) {
            out.append("param n : int;\nassume " + dice.pick("n > 0", "n >= 0") + ";\n");
        }
        if (mentions(body, "p")) {
            out.append("param p : real;\n");
            out.append("assume " + dice.pick("0 < p < 1", "0 < p < 1", "0 <= p <= 1", "1/2 < p <= 1", "0 < p <= 1/2")
                    + ";\n");
        }
        return out.toString();
    }

    private static boolean mentions(String text, String name) {
        return Pattern.compile("\\b" + name + "\\b").matcher(text).find();
    }

    private String loop() {
        return dice.make(
                () -> loop(start(), "0 < x < " + high(), step()),
                () -> loop(start(), dice.pick("x > 0", "x < " + high(), "x != 0", "x != " + high()), step()),
                () -> loop(start(), "x < " + high(), "z ~~ " + unsignedLaw() + ";\nx := x + z;\n"),
                () -> loop(
                        start() + "i := 0;\n",
                        dice.pick("i < ", "t < ", "x > 0 && i < ") + count(),
                        update() + "i := i + 1;\n"),
                this::retries,
                this::betting,
                this::urn,
                () -> loop(
                        start(),
                        "x != " + dice.pick("0", "2", "3"),
                        "z ~~ " + law() + ";\nx := (x + z) % " + dice.pick("3", "4") + ";\n"),
                () -> loop(
                        "x := 0;\n",
                        "x < " + dice.pick("2", "3", count()),
                        choice("x := x + 1;", dice.pick("x := 0;", "x := [x > 0];"))),
                () -> loop(start(), guard(), update() + (dice.oneIn(2) ? update() : "")));
    }

    private String loop(String start, String guard, String body) {
        String extra = dice.oneIn(2) ? bookkeeping() : "";
        String whole = dice.oneIn(4) ? extra + body : body + extra;
        return start + "while (" + guard + ") do\n" + whole.indent(2) + "end\n" + claims();
    }

    /** A flag ends the loop. Without a first value for it, the first iteration is unguarded. */
    private String retries() {
        String first = dice.oneIn(3) ? "" : "c := 1;\n";
        return loop(start() + first, "c == 1", update() + "c ~~ Bern(" + probability() + ");\n");
    }

    /** The stake grows: its purse is a martingale, to which optional stopping applies only if it grows slowly. */
    private String betting() {
        String body = "z ~~ Bern(%s, {1, -1});\nx := x + y*z;\ny := %s;\n"
                .formatted(probability(), dice.pick("2*y", "y + 1", "3*y/2", "y/2", "3*y", "-2*y"));
        return loop("x := 0;\nz := -1;\n", dice.pick("z < 0", "x <= 0", "z < 0 && y < 20", "-8 < x <= 0"), body);
    }

    private String urn() {
        String top = high();
        String chance =
                dice.pick("x/" + top, "1 - x/" + top, "1/(x + 1)", "x/(x + 1)", "1/(x + 1)^2", "(x + 1)/(2*x + 1)");
        String body =
                "z ~~ Bern(%s, {%s});\nx := x + z;\n".formatted(chance, dice.pick("1, 0", "-1, 1", "1, -1", "-x, 1"));
        return loop("x := " + low() + ";\n", dice.pick("0 < x < " + top, "x < " + top, "x > 0"), body);
    }

    private String withHistory() {
        String next = dice.pick("2*x[-1] - x[-2] + z", "x[-2] + z", "x[-1] + z*x[-2]", "(x[-1] + x[-2])/2 + z");
        String start = "x[0] := %s;\nx[1] := %s;\n".formatted(low(), low());
        String guard = dice.pick("0 < x < " + high(), "t < " + count(), "x < " + high(), "x != x[-1]");
        return loop(start, guard, "z ~~ " + law() + ";\nx := " + next + ";\n");
    }

    private String secondLoop() {
        return dice.make(
                () -> loop("", "x > 0", choice("x := x - 1;", dice.pick("skip;", "x := x + 1;"))),
                () -> loop(
                        "w := " + dice.pick("x", "y", "t", "x*x") + ";\n",
                        "w > 0",
                        choice("w := w - 1;", "y := y + 1;")),
                this::loop);
    }

    private String nested() {
        String inner = "j := %s;\nwhile (%s) do\n%send\n"
                .formatted(
                        dice.pick("1", "2", "x", "y", low()),
                        dice.pick("j > 0", "0 < j < 3"),
                        choice("j := j - 1;", dice.pick("skip;", "y := y + 1;", "j := j + 1;", "y := 2*y;"))
                                .indent(2));
        String outer = dice.make(() -> "x := x - 1;\n", () -> choice("x := x - 1;", "skip;"), this::step);
        return loop(start(), dice.pick("x > 0", "0 < x < " + high()), inner + outer);
    }

    private String start() {
        return dice.oneIn(8)
                ? "x ~~ " + unsignedLaw() + ";\n"
                : "x := " + dice.pick(low(), low(), low(), "0", "3/2") + ";\n";
    }

    private String guard() {
        String top = high();
        return dice.pick(
                "0 < x < " + top,
                "x > 0 && y < " + top,
                "x > 0 || y > " + top,
                "x + y < " + top,
                "x*x < " + top,
                "x > y",
                "x % 3 != 0",
                "x >= 1",
                "true");
    }

    private String update() {
        return dice.make(
                this::step,
                () -> choice(assignment(), assignment()),
                () -> "if (%s) then\n%selse\n%send\n"
                        .formatted(condition(), step().indent(2), (assignment() + "\n").indent(2)),
                () -> assignment() + "\n");
    }

    private String step() {
        return "z ~~ " + law() + ";\nx := x " + dice.pick("+", "+", "-") + " z;\n";
    }

    private String choice(String left, String right) {
        return "{ " + left + " } [" + probability() + "] { " + right + " }\n";
    }

    private String assignment() {
        return dice.pick(
                "x := x - 1;",
                "x := x + 1;",
                "skip;",
                "x := 0;",
                "x := x - 2;",
                "x := 2*x;",
                "x := x/2;",
                "x := -x;",
                "x := x + y;",
                "y := y + 1;",
                "y := y - 1;",
                "x, y := y, x;",
                "x := x*y;");
    }

    private String bookkeeping() {
        return dice.make(
                () -> "y := "
                        + dice.pick("y + x", "y + 1", "y + x*x", "y + [x == 1]", "2*y", "-y", "y/2 + 1", "x", "y + t")
                        + ";\n",
                () -> "u ~~ " + law() + ";\ny := y " + dice.pick("+", "+", "*") + " u;\n",
                () -> choice("y := y + x;", dice.pick("skip;", "y := 0;", "y := 3*y;")));
    }

    private String law() {
        return dice.make(
                () -> "Bern(1/2, {-1, 1})",
                () -> "Bern(" + probability() + ", {" + dice.pick("1, -1", "-1, 1") + "})",
                () -> "Bern(" + probability() + ", {" + dice.pick("-1, 2", "-2, 1", "-1, 0", "-2, 2") + "})",
                () -> dice.pick(
                        "UnifInt(-1, 1)",
                        "UnifInt(-2, 1)",
                        "Cat({-1: 1/2, 0: 1/4, 2: 1/4})",
                        "Cat({-1: 2/3, 1: 1/3, 5: 0})"),
                this::unsignedLaw);
    }

    private String unsignedLaw() {
        return dice.make(
                () -> "Bern(" + probability() + ")",
                () -> dice.pick("UnifInt(0, 2)", "UnifInt(1, 3)", "Bern(1/2, {1/2, 1})"),
                () -> dice.pick("Binom(2, " + probability() + ")", "Bern(1/2)", "Geom(3/4)"));
    }

    private String claims() {
        StringBuilder out = new StringBuilder();
        if (dice.oneIn(4)) {
            out.append("seed " + dice.pick("x", "x^2", "y", "x*y", "x + y", "x*t") + ";\n");
        }
        if (dice.oneIn(3)) {
            out.append("hint " + condition() + ";\n");
        }
        if (dice.oneIn(5)) {
            out.append("invariant " + condition() + ";\n");
        }
        if (dice.oneIn(6)) {
            out.append("variant " + dice.pick("x", high() + " - x", "y", "1", "x*x") + ";\n");
        }
        return out.toString();
    }

    private String condition() {
        String top = high();
        return dice.pick(
                "x >= 0",
                "x == 0",
                "x <= " + top,
                "x >= " + top,
                "x == 0 || x == " + top,
                "-1 <= x <= " + top + " + 1",
                "y >= 0",
                "x <= y",
                "x % 2 == 0",
                "(x + t) % 2 == 1",
                "x <= t + 2",
                "y < 30");
    }

    private String quantity() {
        return dice.make(
                () -> "E[t]",
                () -> "E[" + dice.pick("x", "x", "y") + "]",
                () -> "P[" + dice.pick("true", "x <= 0", condition()) + "]",
                () -> dice.pick(
                        "Var[t]", "Var[x]", "E[x^2]", "E[x*y]", "E[t^2]", "E[x*t]", "E[x - t]", "Var[y]", "E[y]"));
    }

    private String probability() {
        return symbolic && dice.oneIn(2) ? "p" : dice.pick("1/2", "1/2", "1/3", "2/3", "1/4", "3/4");
    }

    private String low() {
        return symbolic && dice.oneIn(2) ? "a" : dice.pick("1", "2", "3");
    }

    private String high() {
        return symbolic && dice.oneIn(2) ? "b" : dice.pick("4", "4", "5");
    }

    private String count() {
        return symbolic && dice.oneIn(2) ? "n" : dice.pick("3", "5");
    }
}
