package org.doobsynth.tests.soundness;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Rational;

/** The values of the parameters, of the variables that are set, and of the time. It evaluates without the engine. */
record State(Map<String, Rational> values, int time) {
    /** The program has no meaning here. */
    static final class Undefined extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Undefined(String why) {
            super(why, null, false, false);
        }
    }

    /** It may have one, but not one that exact fractions and tables can follow. */
    static final class OutOfReach extends RuntimeException {
        private static final long serialVersionUID = 1L;

        OutOfReach(String why) {
            super(why, null, false, false);
        }
    }

    State(Map<String, Rational> values) {
        this(values, 0);
    }

    State with(List<String> names, List<Rational> given) {
        Map<String, Rational> changed = new HashMap<>(values);
        for (int i = 0; i < names.size(); i++) {
            changed.put(names.get(i), given.get(i));
        }
        return new State(changed, time);
    }

    State at(int when) {
        return new State(values, when);
    }

    boolean holds(Expr condition) {
        if (condition instanceof Expr.Comparison e) {
            return e.relation().holds(value(e.left()).compareTo(value(e.right())));
        } else if (condition instanceof Expr.Not e) {
            return !holds(e.operand());
        } else if (condition instanceof Expr.Logic e) {
            return switch (e.connective()) {
                case AND -> holds(e.left()) && holds(e.right());
                case OR -> holds(e.left()) || holds(e.right());
                case IMPLIES -> !holds(e.left()) || holds(e.right());
            };
        }
        return ((Expr.Truth) condition).value();
    }

    Rational value(Expr expr) {
        if (expr instanceof Expr.Literal e) {
            return e.value();
        } else if (expr instanceof Expr.Name e && values.containsKey(e.id())) {
            return values.get(e.id());
        } else if (expr.equals(Expr.TIME)) {
            return Rational.of(time);
        } else if (expr instanceof Expr.Negation e) {
            return value(e.operand()).negate();
        } else if (expr instanceof Expr.Indicator e) {
            return holds(e.condition()) ? Rational.ONE : Rational.ZERO;
        } else if (expr instanceof Expr.Arithmetic e) {
            return apply(e.operator(), value(e.left()), value(e.right()));
        }
        throw new OutOfReach("no value for " + expr);
    }

    private static Rational apply(Expr.Operator operator, Rational left, Rational right) {
        try {
            return switch (operator) {
                case ADD -> left.plus(right);
                case SUBTRACT -> left.minus(right);
                case MULTIPLY -> left.times(right);
                case DIVIDE -> left.over(right);
                case MODULO -> left.modulo(right);
                case POWER -> left.pow(right.smallInteger(1000).orElseThrow(() -> new OutOfReach("an odd power")));
            };
        } catch (ArithmeticException byZero) {
            throw new Undefined("a division by zero");
        }
    }

    /** A map's own hash code is a plain sum, so states of small integers would collide by the hundred. */
    @Override
    public int hashCode() {
        int hash = time;
        for (Map.Entry<String, Rational> entry : values.entrySet()) {
            hash += Integer.rotateLeft(entry.hashCode() * 0x9e3779b9, 13) * 0x85ebca6b;
        }
        return hash;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof State state && time == state.time && values.equals(state.values);
    }
}
