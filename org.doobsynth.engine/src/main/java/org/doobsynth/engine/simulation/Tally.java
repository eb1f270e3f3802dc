package org.doobsynth.engine.simulation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Statement;
import org.jspecify.annotations.Nullable;

/** What a batch of runs of one experiment has shown so far. */
final class Tally implements Run.Observer {
    private final List<Statement.Query> queries;
    private final List<Moments> moments;
    private final long[] missed;
    private final @Nullable Scalar[] seen;
    private final SortedMap<Long, Long> times = new TreeMap<>();
    private long capped;
    private long overflowed;

    Tally(List<Statement.Query> queries) {
        this.queries = queries;
        this.moments = queries.stream().map(query -> new Moments()).toList();
        this.missed = new long[queries.size()];
        this.seen = new Scalar[queries.size()];
    }

    @Override
    public void atQuery(Statement.Query query, Scalar value) {
        for (int i = 0; i < seen.length; i++) {
            seen[i] = queries.get(i).equals(query) ? value : seen[i];
        }
    }

    /** Runs the program once. The run must have this tally as its observer. */
    void record(Consumer<Run> program, Run run) {
        Arrays.fill(seen, null);
        boolean ended = false;
        try {
            program.accept(run);
            times.merge(run.time(), 1L, Long::sum);
            ended = true;
        } catch (CutShort e) {
            capped += e.reason() == CutShort.Cause.STEP_CAP ? 1 : 0;
            overflowed += e.reason() == CutShort.Cause.OVERFLOW ? 1 : 0;
        }
        for (int i = 0; i < seen.length; i++) {
            Scalar value = seen[i];
            if (value == null && !ended) {
                missed[i]++;
                Scalar time = new Scalar.Small(run.time());
                value = powerOfTime(queries.get(i).quantity().operand())
                        .map(time::pow)
                        .orElse(null);
            }
            moments.get(i).add(value == null ? Scalar.zero() : value);
        }
    }

    void addAll(Tally other) {
        for (int i = 0; i < missed.length; i++) {
            moments.get(i).addAll(other.moments.get(i));
            missed[i] += other.missed[i];
        }
        other.times.forEach((time, count) -> times.merge(time, count, Long::sum));
        capped += other.capped;
        overflowed += other.overflowed;
    }

    List<Estimate> estimates() {
        return IntStream.range(0, missed.length).mapToObj(this::estimate).toList();
    }

    Summary summary(Settings settings, List<Estimate> estimates, boolean toTheEnd) {
        return new Summary(settings, estimates, capped, overflowed, Collections.unmodifiableSortedMap(times), toTheEnd);
    }

    private Estimate estimate(int index) {
        Statement.Query query = queries.get(index);
        Estimate.Treatment treatment = treatment(query);
        Optional<Estimate.Interval> interval = missed[index] > 0 && treatment == Estimate.Treatment.SPOILS
                ? Optional.empty()
                : moments.get(index).interval(query.quantity().statistic(), missed[index]);
        return new Estimate(query, interval, missed[index], treatment);
    }

    private Estimate.Treatment treatment(Statement.Query query) {
        Expr operand = query.quantity().operand();
        if (query.horizon().isPresent() || query.quantity().statistic() == Expr.Statistic.VARIANCE) {
            return Estimate.Treatment.SPOILS;
        } else if (powerOfTime(operand).isPresent()) {
            return Estimate.Treatment.ADDS_TIME_SO_FAR;
        }
        boolean timed = Exprs.names(operand).contains(Expr.TIME.id())
                && query.quantity().statistic() == Expr.Statistic.MEAN;
        return timed || overflowed > 0 ? Estimate.Treatment.SPOILS : Estimate.Treatment.ADDS_ZERO;
    }

    private static Optional<Scalar> powerOfTime(Expr expr) {
        if (expr instanceof Expr.Arithmetic power
                && power.operator() == Expr.Operator.POWER
                && power.left().equals(Expr.TIME)
                && power.right() instanceof Expr.Literal exponent
                && exponent.value().smallInteger(Long.SIZE).orElse(0) > 0) {
            return Optional.of(Scalar.of(exponent.value()));
        }
        return expr.equals(Expr.TIME) ? Optional.of(Scalar.one()) : Optional.empty();
    }
}
