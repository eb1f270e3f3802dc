package org.doobsynth.tests.soundness;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Rational;

/**
 * Pushes the distribution of the state forward, one iteration at a time. Where every run ends, the result is exact.
 * Elsewhere it is an interval: a certain one for probabilities and times, or a narrow one once the sums have settled.
 */
final class Propagation {
    private static final int VISITED_TIME = 40;
    private static final int MOST_TIME = 400;
    private static final int MOST_PATHS = 5000;
    private static final int MOST_MOVES = 60_000;
    private static final int MOST_VISITS = 1000;
    private static final int MOST_BITS = 400;
    private static final double NOTHING_LEFT = 1e-16;

    record Visit(Chain.Node node, int time) {
        State state() {
            return node.state.at(time);
        }
    }

    private record Exit(State state, int time, Mass mass) {}

    private final List<Visit> visits = new ArrayList<>();
    private final List<Exit> exits = new ArrayList<>();
    private final int horizon;
    private Map<Chain.Node, Mass> running = new LinkedHashMap<>();
    private int time;
    private int moves;

    /** Runs the chain until it ends, or is cut short at the horizon, or has cost too much. */
    Propagation(Chain chain, int horizon) {
        this.horizon = horizon;
        Map<Chain.Node, Mass> first = new LinkedHashMap<>();
        spread(chain.entry(), Mass.ONE, first);
        settle(first);
        while (!running.isEmpty() && isWorthGoingOn(chain)) {
            Map<Chain.Node, Mass> before = running;
            running = new LinkedHashMap<>();
            time++;
            Map<Chain.Node, Mass> reached = new LinkedHashMap<>();
            before.forEach((node, mass) -> spread(node.edges(), mass, reached));
            settle(reached);
        }
    }

    List<Visit> visits() {
        return visits;
    }

    /** The time before which every test of a guard is among the visits. */
    int visitedTime() {
        return visits.size() >= MOST_VISITS ? visits.get(MOST_VISITS - 1).time() : Math.min(time, VISITED_TIME);
    }

    /** Whether much is still running, though for a long time next to nothing has ended. */
    boolean runsForever() {
        return time >= MOST_TIME / 4 && left() > 1e-4 && lateExits() < 1e-10;
    }

    Estimate of(Expr.Quantity quantity) {
        Expr operand = quantity.operand();
        return switch (quantity.statistic()) {
            case MEAN -> mean(operand);
            case PROBABILITY -> mean(new Expr.Indicator(operand));
            case VARIANCE ->
                runsForever()
                        ? Estimate.UNDEFINED
                        : Estimate.variance(
                                mean(operand), mean(new Expr.Arithmetic(Expr.Operator.POWER, operand, Expr.number(2))));
        };
    }

    private boolean isWorthGoingOn(Chain chain) {
        return time < MOST_TIME
                && moves < MOST_MOVES
                && chain.paths() < MOST_PATHS
                && (time < VISITED_TIME || left() > NOTHING_LEFT)
                && running.keySet().stream().allMatch(node -> node.bits < MOST_BITS);
    }

    private void spread(List<Chain.Edge> edges, Mass mass, Map<Chain.Node, Mass> reached) {
        moves += edges.size();
        edges.forEach(edge -> reached.merge(edge.target(), mass.times(edge.probability()), Mass::plus));
    }

    /** Leaving a loop takes no time, so each state moves on until it is about to iterate, or has ended. */
    private void settle(Map<Chain.Node, Mass> reached) {
        Map<Chain.Node, Mass> onward = new LinkedHashMap<>();
        reached.forEach((node, mass) -> {
            if (node.loop != null && !node.untested && time <= VISITED_TIME && visits.size() < MOST_VISITS) {
                visits.add(new Visit(node, time));
            }
            if (node.loop == null) {
                exits.add(new Exit(node.state.at(time), time, mass));
            } else if (node.iterates && time == horizon) {
                spread(node.cutShort(), mass, onward);
            } else if (node.iterates) {
                running.merge(node, mass, Mass::plus);
            } else {
                spread(node.edges(), mass, onward);
            }
        });
        if (!onward.isEmpty()) {
            settle(onward);
        }
    }

    private double left() {
        return running.values().stream().mapToDouble(Mass::rounded).sum();
    }

    private double lateExits() {
        return exits.stream()
                .filter(exit -> 2 * exit.time() > time)
                .mapToDouble(exit -> exit.mass().rounded())
                .sum();
    }

    private boolean isExact() {
        return running.isEmpty()
                && exits.stream().allMatch(exit -> exit.mass().exact() != null)
                && exactMean(Expr.number(1)).equals(Rational.ONE);
    }

    private Rational exactMean(Expr expr) {
        return exits.stream()
                .map(exit -> exit.mass().exact().times(exit.state().value(expr)))
                .reduce(Rational.ZERO, Rational::plus);
    }

    private Estimate mean(Expr expr) {
        if (isExact()) {
            return Estimate.exactly(exactMean(expr));
        }
        double sum = 0;
        double size = 0;
        int window = Math.max(8, time / 8);
        double late = 0;
        double earlier = 0;
        for (Exit exit : exits) {
            double share = exit.mass().rounded() * Mass.rounded(exit.state().value(expr));
            sum += share;
            size += Math.abs(share);
            int age = (time - exit.time()) / window;
            late += age == 0 ? Math.abs(share) : 0;
            earlier += age == 1 ? Math.abs(share) : 0;
        }
        double left = left();
        if (running.isEmpty()) {
            return around(sum, 1e-9 * size);
        } else if (horizon >= 0 || !Double.isFinite(size)) {
            return Estimate.ANYTHING;
        } else if (runsForever() && Exprs.names(expr).contains(Expr.TIME.id())) {
            return isPowerOfTime(expr) ? Estimate.INFINITE : Estimate.UNDEFINED;
        } else if (runsForever() && late + earlier < 1e-8) {
            return around(sum, 1e-6 * (1 + size));
        } else if (time >= 3 * window && left < 1e-7 && lateExits() > 10 * left && 2 * late <= earlier) {
            return around(sum, 10 * late + (1e-12 + left * time) * (1 + size));
        } else if (expr instanceof Expr.Indicator) {
            return Estimate.between(sum, sum + left);
        } else if (isPowerOfTime(expr)) {
            return Estimate.between(sum + left * time, Double.POSITIVE_INFINITY);
        }
        boolean unsigned = sum == size && sum > 0 && left < 1e-6 && time >= VISITED_TIME;
        return unsigned ? Estimate.between(sum / 2, Double.POSITIVE_INFINITY) : Estimate.ANYTHING;
    }

    private static boolean isPowerOfTime(Expr expr) {
        return expr.equals(Expr.TIME)
                || (expr instanceof Expr.Arithmetic power
                        && power.operator() == Expr.Operator.POWER
                        && isPowerOfTime(power.left())
                        && power.right().equals(Expr.number(2)));
    }

    private static Estimate around(double value, double error) {
        return Estimate.between(value - error, value + error);
    }
}
