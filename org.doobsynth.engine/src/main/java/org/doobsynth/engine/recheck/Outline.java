package org.doobsynth.engine.recheck;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.doobsynth.engine.chart.Zones;
import org.doobsynth.engine.invariant.Grain;
import org.doobsynth.engine.ir.Expr;

/**
 * The solver's claim of where a loop can be, from one {@link Visit}. In its formulas a variable that the loop changes
 * stands for its value at a test of the guard.
 *
 * @param states one of which the loop is in whenever the guard holds
 * @param atExit holds whenever the guard fails
 * @param grain how finely the solver enumerated the states
 * @param zones where it cut them
 */
public record Outline(List<State> states, Expr atExit, Grain grain, Zones zones) {
    /**
     * A control state.
     *
     * @param control the variables whose values it fixes
     * @param zone tells it from the other states that have those values
     * @param formula the martingale's value here, or 0 where there is no martingale
     */
    public record State(Map<String, Expr> control, Expr zone, Expr invariant, Expr formula) {
        public State {
            control = Map.copyOf(control);
        }
    }

    public Outline {
        states = List.copyOf(states);
    }

    /** The same states with other formulas. */
    public Outline with(Function<State, Expr> formula) {
        return new Outline(
                states.stream()
                        .map(state -> new State(state.control(), state.zone(), state.invariant(), formula.apply(state)))
                        .toList(),
                atExit,
                grain,
                zones);
    }

    Outline exiting(Expr condition) {
        return new Outline(states, condition, grain, zones);
    }
}
