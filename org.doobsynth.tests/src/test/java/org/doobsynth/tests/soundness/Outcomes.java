package org.doobsynth.tests.soundness;

import java.util.ArrayList;
import java.util.List;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.ir.Rational;

/** The textbook mass functions of the discrete distributions. */
final class Outcomes {
    /** A geometric law is cut where less than this is left. */
    private static final Rational NEGLIGIBLE = Rational.of(1, 1L << 56);

    private static final int MOST_VALUES = 200;

    record Row(List<Rational> values, Rational probability) {}

    private Outcomes() {}

    /** The outcomes of positive probability. */
    static List<Row> of(Distribution law, State state) {
        List<Row> rows = new ArrayList<>();
        if (law instanceof Distribution.Named named) {
            named(named.family(), named.arguments().stream().map(state::value).toList(), rows);
        } else {
            var table = law instanceof Distribution.Matches word ? word.table() : (Distribution.Categorical) law;
            for (Distribution.Outcome row : table.outcomes()) {
                Rational probability = probability(state.value(row.probability()));
                rows.add(new Row(row.values().stream().map(state::value).toList(), probability));
            }
        }
        return rows.stream().filter(row -> row.probability().signum() > 0).toList();
    }

    static Rational probability(Rational value) {
        require(value.signum() >= 0 && value.compareTo(Rational.ONE) <= 0);
        return value;
    }

    private static void named(Distribution.Family family, List<Rational> arguments, List<Row> rows) {
        switch (family) {
            case UNIFORM_INTEGER -> {
                int low = whole(arguments.get(0));
                int high = whole(arguments.get(1));
                require(low <= high);
                for (int value = low; value <= high; value++) {
                    rows.add(row(value, Rational.of(1, high - low + 1)));
                }
            }
            case BINOMIAL -> {
                int n = whole(arguments.get(0));
                Rational p = probability(arguments.get(1));
                require(n >= 0);
                Rational ways = Rational.ONE;
                for (int k = 0; k <= n; k++) {
                    rows.add(row(
                            k, ways.times(p.pow(k)).times(Rational.ONE.minus(p).pow(n - k))));
                    ways = ways.times(Rational.of(n - k, k + 1));
                }
            }
            case GEOMETRIC -> {
                Rational p = probability(arguments.get(0));
                require(p.signum() > 0);
                for (Rational left = Rational.ONE; left.compareTo(NEGLIGIBLE) > 0; left = left.minus(left.times(p))) {
                    rows.add(row(rows.size(), left.times(p)));
                }
            }
            default -> throw new State.OutOfReach(family + " has no table");
        }
    }

    private static Row row(int value, Rational probability) {
        return new Row(List.of(Rational.of(value)), probability);
    }

    private static int whole(Rational value) {
        require(value.isInteger());
        return value.smallInteger(MOST_VALUES).orElseThrow(() -> new State.OutOfReach("a long table"));
    }

    private static void require(boolean inRange) {
        if (!inRange) {
            throw new State.Undefined("an argument out of range");
        }
    }
}
