package org.doobsynth.tests.soundness;

import java.util.SplittableRandom;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;

/**
 * Random programs over {@code x}, {@code y} and the sample {@code z}. Each loop starts from a classic shape, whose
 * constants, laws and extra statements vary, so that most programs just miss, or just hit, a premise of some rule.
 */
final class RandomPrograms {
    private static final int ROLLS = 160;

    private final Dice dice;
    private final Phrases any;

    private RandomPrograms(Dice dice) {
        this.dice = dice;
        this.any = new Phrases(dice);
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

    /** The same program for the same number, on every machine. */
    static String numbered(long number) {
        return text(new Dice(
                new SplittableRandom(number).ints(ROLLS, 0, Dice.FACES).boxed().toList()));
    }

    private static String text(Dice dice) {
        return new RandomPrograms(dice).program();
    }

    private String program() {
        String start = "y := " + dice.pick("0", "1", "1", "2", any.low()) + ";\n";
        String loops =
                switch (dice.below(10)) {
                    case 0, 1, 2, 3, 4, 5 -> start + loop();
                    case 6 -> start + withHistory();
                    case 7 -> start + loop() + secondLoop();
                    case 8 -> start + nested();
                    default ->
                        start + "x := 0;\nif (" + dice.pick("y > 0", "y < " + any.low()) + ") then\n" + loop()
                                + "end\n";
                };
        boolean single = loops.split("while", -1).length == 2 && !loops.contains("then\nx");
        StringBuilder body = new StringBuilder(loops + (dice.oneIn(8) ? any.bookkeeping() : ""));
        for (int i = dice.below(3); i >= 0; i--) {
            String horizon = single && (dice.oneIn(5) || loops.contains("(true)"))
                    ? " after " + dice.pick("3", "0", "1", "6", any.count())
                    : "";
            body.append("query ").append(any.quantity()).append(horizon).append(";\n");
        }
        if (dice.oneIn(6)) {
            body.append("assert %s %s %s;\n"
                    .formatted(any.quantity(), dice.pick("<=", ">=", "=="), dice.pick("1", any.high())));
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
                () -> loop(start(), "0 < x < " + any.high(), any.step()),
                () -> loop(
                        start(), dice.pick("x > 0", "x < " + any.high(), "x != 0", "x != " + any.high()), any.step()),
                () -> loop(start(), "x < " + any.high(), "z ~~ " + any.unsignedLaw() + ";\nx := x + z;\n"),
                () -> loop(
                        start() + "i := 0;\n",
                        dice.pick("i < ", "t < ", "x > 0 && i < ") + any.count(),
                        any.update() + "i := i + 1;\n"),
                this::retries,
                this::betting,
                this::urn,
                this::twoStakes,
                this::population,
                this::linearMap,
                () -> loop(
                        start(),
                        "x != " + dice.pick("0", "2", "3"),
                        "z ~~ " + any.law() + ";\nx := (x + z) % " + dice.pick("3", "4") + ";\n"),
                () -> loop(
                        "x := 0;\n",
                        "x < " + dice.pick("2", "3", any.count()),
                        any.choice("x := x + 1;", dice.pick("x := 0;", "x := [x > 0];"))),
                () -> loop(start(), any.guard(), any.update() + (dice.oneIn(2) ? any.update() : "")));
    }

    private String loop(String start, String guard, String body) {
        String extra = dice.oneIn(2) ? any.bookkeeping() : "";
        String whole = dice.oneIn(4) ? extra + body : body + extra;
        return start + "while (" + guard + ") do\n" + whole.indent(2) + "end\n" + any.claims();
    }

    /** A flag ends the loop. Without a first value for it, the first iteration is unguarded. */
    private String retries() {
        String first = dice.oneIn(3) ? "" : "c := 1;\n";
        return loop(start() + first, "c == 1", any.update() + "c ~~ Bern(" + any.probability() + ");\n");
    }

    /** The stake grows: its purse is a martingale, to which optional stopping applies only if it grows slowly. */
    private String betting() {
        String body = "z ~~ Bern(%s, {1, -1});\nx := x + y*z;\ny := %s;\n"
                .formatted(any.probability(), dice.pick("2*y", "y + 1", "3*y/2", "y/2", "3*y", "-2*y"));
        return loop("x := 0;\nz := -1;\n", dice.pick("z < 0", "x <= 0", "z < 0 && y < 20", "-8 < x <= 0"), body);
    }

    /** The stake moves between two variables, so that neither seems to grow when it is looked at alone. */
    private String twoStakes() {
        String raised = dice.pick("2*m", "3*m", "3*m/2", "m + 1", "-2*m");
        String body = dice.pick("if (y > v) then m := y; else m := v; end\n", "m := y + v;\n")
                + "z ~~ Bern(%s, {1, -1});\n".formatted(any.probability())
                + dice.pick("x := x + m*z;\n", "x := x + m;\n")
                + any.choice("y, v := " + raised + ", 0;", "y, v := 0, " + raised + ";");
        return loop("x := 0;\nv := 0;\nz := -1;\n", "z < 0", body);
    }

    /** The law of the step depends on the state. */
    private String population() {
        String body = dice.make(
                () -> "x ~~ Binom(%s, %s);\n".formatted(dice.pick("x", "2*x", "x + 1"), any.probability()),
                () -> "x ~~ UnifInt(0, %s);\n".formatted(dice.pick("x", "x - 1", "x + 1")),
                () -> "x ~~ Binom(4, x/4);\n");
        return loop("x := " + any.low() + ";\n", dice.pick("x > 0", "0 < x < 4", "x > 0 && t < " + any.count()), body);
    }

    /** The roots of its recurrence may be irrational, complex, zero or equal. */
    private String linearMap() {
        String factor = dice.pick("1", "-1", "2", "0", any.probability());
        String body = "z ~~ %s;\nx, y := %s, %s;\n"
                .formatted(
                        any.law(),
                        dice.pick("x + y", "y", "x/2 + z", "z*x - y", "x - y + z"),
                        dice.pick("x", factor + "*x", factor + "*y + x", "y/2 + 1"));
        return dice.oneIn(3)
                ? loop(start() + "c := 1;\n", "c == 1", body + "c ~~ Bern(" + any.probability() + ");\n")
                : loop(start(), dice.pick("t < " + any.count(), "true"), body);
    }

    private String urn() {
        String top = any.high();
        String chance =
                dice.pick("x/" + top, "1 - x/" + top, "1/(x + 1)", "x/(x + 1)", "1/(x + 1)^2", "(x + 1)/(2*x + 1)");
        String body =
                "z ~~ Bern(%s, {%s});\nx := x + z;\n".formatted(chance, dice.pick("1, 0", "-1, 1", "1, -1", "-x, 1"));
        return loop("x := " + any.low() + ";\n", dice.pick("0 < x < " + top, "x < " + top, "x > 0"), body);
    }

    private String withHistory() {
        String next = dice.pick("2*x[-1] - x[-2] + z", "x[-2] + z", "x[-1] + z*x[-2]", "(x[-1] + x[-2])/2 + z");
        String start = "x[0] := %s;\nx[1] := %s;\n".formatted(any.low(), any.low());
        String guard = dice.pick("0 < x < " + any.high(), "t < " + any.count(), "x < " + any.high(), "x != x[-1]");
        return loop(start, guard, "z ~~ " + any.law() + ";\nx := " + next + ";\n");
    }

    private String secondLoop() {
        return dice.make(
                () -> loop("", "x > 0", any.choice("x := x - 1;", dice.pick("skip;", "x := x + 1;"))),
                () -> loop(
                        "w := " + dice.pick("x", "y", "t", "x*x") + ";\n",
                        "w > 0",
                        any.choice("w := w - 1;", "y := y + 1;")),
                this::loop);
    }

    private String nested() {
        String inner = "j := %s;\nwhile (%s) do\n%send\n"
                .formatted(
                        dice.pick("1", "2", "x", "y", any.low()),
                        dice.pick("j > 0", "0 < j < 3"),
                        any.choice("j := j - 1;", dice.pick("skip;", "y := y + 1;", "j := j + 1;", "y := 2*y;"))
                                .indent(2));
        String outer = dice.make(() -> "x := x - 1;\n", () -> any.choice("x := x - 1;", "skip;"), any::step);
        return loop(start(), dice.pick("x > 0", "0 < x < " + any.high()), inner + outer);
    }

    private String start() {
        return dice.oneIn(8)
                ? "x ~~ " + any.unsignedLaw() + ";\n"
                : "x := " + dice.pick(any.low(), any.low(), any.low(), "0", "3/2") + ";\n";
    }
}
