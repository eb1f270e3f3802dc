package org.doobsynth.dsl.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.doobsynth.engine.evaluation.BadPoint;
import org.doobsynth.engine.evaluation.Evaluation;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Domain;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Parameter;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.simulation.Estimate;

/** A proved answer as a curve in one parameter, around the point that was simulated. */
final class CurvePlot {
    private static final int STEPS = 100;
    private static final int MAX_DOTS = 41;

    private CurvePlot() {}

    /** The first answer that varies with a parameter. Those about the time come first. */
    static Optional<Plot> of(Plots data, Optional<String> wish) {
        List<Estimate> estimates = data.summary().estimates().stream()
                .sorted(Comparator.comparing(
                        estimate -> !estimate.query().quantity().operand().equals(Expr.TIME)))
                .toList();
        for (Estimate estimate : estimates) {
            for (Parameter parameter : data.program().parameters()) {
                Optional<Plot> plot = estimate.answerIn(data.report())
                        .filter(answer -> wish.map(parameter.name()::equals).orElse(true))
                        .flatMap(answer -> of(data, estimate, answer, parameter));
                if (plot.isPresent()) {
                    return plot;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Plot> of(Plots data, Estimate estimate, Answer answer, Parameter parameter) {
        Rational centre = data.point().values().getOrDefault(parameter.name(), Rational.ZERO);
        List<Plot.Dot> dots = new ArrayList<>();
        for (Rational value : grid(centre, parameter.domain())) {
            Point point = data.point().with(parameter.name(), value);
            if (isAllowed(point, data)) {
                Evaluation.decimal(answer.result(), point)
                        .ifPresent(y -> dots.add(new Plot.Dot(value.toDouble(), y.value())));
            }
        }
        boolean dotted = parameter.domain() == Domain.INTEGER && dots.size() <= MAX_DOTS;
        Plot.Series curve = new Plot.Series("proved", dotted ? Plot.Role.DOTS : Plot.Role.CURVE, dots);
        if (curve.dots().stream().map(Plot.Dot::y).distinct().count() < 2) {
            return Optional.empty();
        }
        List<Plot.Dot> simulated = estimate.interval().stream()
                .map(interval -> new Plot.Dot(centre.toDouble(), interval.value()))
                .toList();
        Point others = data.point().without(parameter.name());
        return Optional.of(new Plot(
                answer.query() + " against " + parameter.name() + (others.isEmpty() ? "" : ", at " + others),
                parameter.name(),
                answer.query(),
                List.of(curve, new Plot.Series("simulated", Plot.Role.ESTIMATE, simulated))));
    }

    /** From 0 to a few times the value. What may be a probability goes up to 1. */
    private static List<Rational> grid(Rational centre, Domain domain) {
        Rational size = centre.abs();
        Rational end = domain == Domain.INTEGER
                ? size.times(Rational.of(2)).plus(Rational.of(10))
                : size.compareTo(Rational.ONE) < 0 ? Rational.ONE : size.times(Rational.of(2));
        Rational step = end.over(Rational.of(centre.signum() < 0 ? -STEPS : STEPS));
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(i -> step.times(Rational.of(i)))
                .map(value -> domain == Domain.INTEGER ? Rational.of(value.floor()) : value)
                .distinct()
                .sorted()
                .toList();
    }

    private static boolean isAllowed(Point point, Plots data) {
        try {
            point.check(data.program(), data.report().assumed());
            return true;
        } catch (BadPoint e) {
            return false;
        }
    }
}
