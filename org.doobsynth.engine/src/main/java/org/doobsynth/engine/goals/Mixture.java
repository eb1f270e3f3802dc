package org.doobsynth.engine.goals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Extent;
import org.doobsynth.engine.cases.Region;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.recurrence.Draw;
import org.doobsynth.engine.recurrence.Path;
import org.doobsynth.engine.recurrence.Sample;
import org.doobsynth.engine.smt.Known;
import org.doobsynth.engine.summary.LoopDraw;

/** A value at the end of each path. Paths that share their first draws are averaged over those together. */
final class Mixture {
    private final Known known;
    private final Exits exits;
    private final List<Map.Entry<Path, Piecewise>> values = new ArrayList<>();

    /** Whether the loops on the paths run to their ends, so that what is proved of their exits holds. */
    enum Exits {
        REAL,
        CUT_SHORT
    }

    Mixture(Known known, Exits exits) {
        this.known = known;
        this.exits = exits;
    }

    void add(Path path, Piecewise value) {
        values.add(Map.entry(path, value));
    }

    /** The mean, taken over one draw after another from the last to the first. */
    Piecewise mean(Path.Averaging averaging) {
        return mean(values, 0, known, averaging);
    }

    private Piecewise mean(List<Map.Entry<Path, Piecewise>> values, int depth, Known known, Path.Averaging averaging) {
        List<Piecewise> shares = new ArrayList<>();
        Map<Draw, List<Map.Entry<Path, Piecewise>>> byDraw = new LinkedHashMap<>();
        for (Map.Entry<Path, Piecewise> value : values) {
            Path path = value.getKey();
            if (path.draws().size() == depth) {
                shares.add(path.along(value.getValue(), known).times(path.probability()));
            } else {
                byDraw.computeIfAbsent(path.draws().get(depth), draw -> new ArrayList<>())
                        .add(value);
            }
        }
        byDraw.forEach((draw, group) -> {
            boolean last =
                    group.stream().allMatch(value -> value.getKey().draws().size() == depth + 1);
            boolean unsupported = last || (exits == Exits.CUT_SHORT && draw instanceof LoopDraw);
            Piecewise later = mean(group, depth + 1, unsupported ? known : known.and(draw.support()), averaging);
            Fraction weight = weightBefore(draw);
            shares.add(
                    averaging.mean(draw, later.times(weight.inverse()), known).times(weight));
        });
        return Piecewise.sum(shares);
    }

    /** The chance of entering a loop is a factor of all that follows, and has no place in the loop's martingale. */
    private static Fraction weightBefore(Draw draw) {
        Fraction weight = draw instanceof LoopDraw loop ? loop.prefix().probability() : Fraction.ONE;
        return weight.names().stream().allMatch(name -> name.is(Symbol.Role.PARAMETER)) ? weight : Fraction.ONE;
    }

    /**
     * Averaging in stages is sound for a value that is bounded on one side, by Tonelli's theorem, or whose square has a
     * mean. Without that, a mean can exist from every state and still not exist over a random one.
     */
    void requireIntegrable() {
        List<Map.Entry<Path, Piecewise>> risky = values.stream()
                .filter(value -> !isHarmless(value.getKey(), value.getValue()))
                .toList();
        if (Stream.of(Fraction.ONE, Fraction.of(-1)).anyMatch(sign -> risky.stream()
                .allMatch(
                        value -> isBoundedBelow(value.getKey(), value.getValue().times(sign))))) {
            return;
        }
        try {
            mean(
                    values.stream()
                            .map(value ->
                                    Map.entry(value.getKey(), value.getValue().times(value.getValue())))
                            .toList(),
                    0,
                    known,
                    Draw::mean);
        } catch (Unsolved noSecondMoment) {
            throw new Unsolved(
                    "it has a mean from each state in which a loop is entered, but its absolute value is not known"
                            + " to have one over the whole program, so the mean may not exist");
        }
    }

    /** A constant, a polynomial in samples that have all moments, or the only function of its only draw. */
    private boolean isHarmless(Path path, Piecewise value) {
        Set<Symbol> drawn = path.drawn();
        return value.pieces().values().stream().noneMatch(piece -> piece.dependsOn(drawn))
                || (value.pieces().values().stream().allMatch(piece -> piece.isPolynomialIn(drawn))
                        && path.draws().stream()
                                .allMatch(draw -> draw instanceof Sample sample && sample.hasPolynomialMoments(drawn)))
                || (path.draws().size() == 1
                        && values.stream()
                                        .filter(other -> other.getKey()
                                                .draws()
                                                .contains(path.draws().get(0)))
                                        .count()
                                == 1);
    }

    private boolean isBoundedBelow(Path path, Piecewise value) {
        Extent extent = new Region(known, Set.of()).along(path).extent();
        return value.pieces().values().stream().allMatch(extent::isBoundedBelow);
    }
}
