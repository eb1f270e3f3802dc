package org.doobsynth.tests.soundness;

/** The random statements, laws, goals and constants that programs are made of. Half of them have parameters. */
final class Phrases {
    private final Dice dice;
    private final boolean symbolic;

    Phrases(Dice dice) {
        this.dice = dice;
        this.symbolic = dice.oneIn(2);
    }

    String guard() {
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

    String update() {
        return dice.make(
                this::step,
                () -> choice(assignment(), assignment()),
                () -> "if (%s) then\n%selse\n%send\n"
                        .formatted(condition(), step().indent(2), (assignment() + "\n").indent(2)),
                () -> assignment() + "\n");
    }

    String step() {
        return "z ~~ " + law() + ";\nx := x " + dice.pick("+", "+", "-") + " z;\n";
    }

    String choice(String left, String right) {
        return "{ " + left + " } [" + probability() + "] { " + right + " }\n";
    }

    String assignment() {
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

    String bookkeeping() {
        return dice.make(
                () -> "y := "
                        + dice.pick("y + x", "y + 1", "y + x*x", "y + [x == 1]", "2*y", "-y", "y/2 + 1", "x", "y + t")
                        + ";\n",
                () -> "u ~~ " + law() + ";\ny := y " + dice.pick("+", "+", "*") + " u;\n",
                () -> choice("y := y + x;", dice.pick("skip;", "y := 0;", "y := 3*y;")),
                this::nearPole);
    }

    /** A value that does not exist just where the chance of computing it is zero. */
    private String nearPole() {
        return "q := %s;\n".formatted(dice.pick(probability(), "1 - " + probability(), "(x % 3)/2", "[x > 1]/2"))
                + dice.pick(
                        "{ y := y + 1/q; } [q] { skip; }\n",
                        "u ~~ Binom(13, q);\nif (u > 0) then y := y + u/q; end\n",
                        "u ~~ Bern(q);\ny := y + q^u - q^(1 - u);\n");
    }

    String law() {
        return dice.make(
                () -> "Bern(1/2, {-1, 1})",
                () -> "Bern(" + probability() + ", {" + dice.pick("1, -1", "-1, 1") + "})",
                () -> "Bern(" + probability() + ", {" + dice.pick("-1, 2", "-2, 1", "-1, 0", "-2, 2") + "})",
                () -> dice.pick(
                        "UnifInt(-1, 1)",
                        "UnifInt(-2, 1)",
                        "UnifInt(-7, 6)",
                        "Cat({-1: 1/2, 0: 1/4, 2: 1/4})",
                        "Cat({-1: 2/3, 1: 1/3, 5: 0})"),
                this::unsignedLaw);
    }

    String unsignedLaw() {
        return dice.make(
                () -> "Bern(" + probability() + ")",
                () -> dice.pick("UnifInt(0, 2)", "UnifInt(1, 3)", "Bern(1/2, {1/2, 1})"),
                () -> dice.pick("Binom(2, " + probability() + ")", "Bern(1/2)", "Geom(3/4)"));
    }

    String claims() {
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

    String condition() {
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
                "y < 30",
                "t " + dice.pick(">", "<=", "==") + " " + count());
    }

    String quantity() {
        return dice.make(
                () -> "E[t]",
                () -> "E[" + dice.pick("x", "x", "y") + "]",
                () -> "P[" + dice.pick("true", "x <= 0", condition()) + "]",
                () -> dice.pick(
                        "Var[t]", "Var[x]", "E[x^2]", "E[x*y]", "E[t^2]", "E[x*t]", "E[x - t]", "Var[y]", "E[y]"),
                () -> dice.pick("E[y]", "E[(1/2)^t]", "E[(-1)^t]", "E[x % 2]", "P[t > " + count() + "]"));
    }

    String probability() {
        return symbolic && dice.oneIn(2) ? "p" : dice.pick("1/2", "1/2", "1/3", "2/3", "1/4", "3/4");
    }

    String low() {
        return symbolic && dice.oneIn(2) ? "a" : dice.pick("1", "2", "3");
    }

    String high() {
        return symbolic && dice.oneIn(2) ? "b" : dice.pick("4", "4", "5");
    }

    String count() {
        return symbolic && dice.oneIn(2) ? "n" : dice.pick("3", "5");
    }
}
