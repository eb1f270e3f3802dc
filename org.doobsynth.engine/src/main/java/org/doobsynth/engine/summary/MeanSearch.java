package org.doobsynth.engine.summary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.bounds.Estimate;
import org.doobsynth.engine.bounds.Overshoot;
import org.doobsynth.engine.bounds.Side;
import org.doobsynth.engine.bounds.Supermartingale;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.invariant.Edge;
import org.doobsynth.engine.invariant.Grain;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.logic.Definedness;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.martingale.Basis;
import org.doobsynth.engine.martingale.Solver;
import org.doobsynth.engine.martingale.StoppedProcess;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Termination;
import org.doobsynth.engine.seeds.Seeds;
import org.doobsynth.engine.stopping.OptionalStopping;
import org.doobsynth.engine.termination.Ending;

/** The search for the mean of one target: over the charts from coarse to fine, and the seeds from simple to rich. */
final class MeanSearch {
    private final LoopAnalysis analysis;
    private final Piecewise target;
    private final Set<Formula> doubts = new LinkedHashSet<>();
    private final Map<Chart, Seeds> seedsOn = new HashMap<>();
    private final Set<String> tried = new LinkedHashSet<>();
    private Optional<String> nearMiss = Optional.empty();
    private Optional<String> obstacle = Optional.empty();

    MeanSearch(LoopAnalysis analysis, Piecewise target) {
        this.analysis = analysis;
        this.target = target;
    }

    Proof exact() {
        Chart coarse = analysis.coarse();
        return Stream.<Supplier<Optional<Proof>>>of(
                        () -> exact(coarse, Seeds::usual),
                        () -> analysis.chart(Grain.MEDIUM).flatMap(this::withEverySeed),
                        () -> analysis.listed().flatMap(this::withEverySeed),
                        () -> analysis.zoned(target).flatMap(chart -> exact(chart, Seeds::usual)),
                        () -> exact(coarse, Seeds::rare).or(() -> doubt(coarse)),
                        () -> analysis.chart(Grain.FINE).flatMap(this::withEverySeed),
                        () -> analysis.zoned(target).flatMap(chart -> exact(chart, Seeds::rare)))
                .flatMap(search -> search.get().stream())
                .findFirst()
                .orElseThrow(() -> new Unsolved(nearMiss.orElseGet(this::reason)));
    }

    private Optional<Proof> withEverySeed(Chart chart) {
        return exact(chart, Seeds::usual).or(() -> exact(chart, Seeds::rare)).or(() -> doubt(chart));
    }

    /** Throws a split if a condition on the constants may be what stands in the way. */
    private Optional<Proof> doubt(Chart chart) {
        analysis.raise(analysis.doubts(chart));
        analysis.raise(doubts);
        return Optional.empty();
    }

    private Optional<Proof> exact(Chart chart, Function<Seeds, List<Supplier<List<Basis>>>> families) {
        analysis.raise(
                chart.conditionsOnConstants(edge -> edge.path().condition().and(edge.test())));
        Ending ending = analysis.ending(chart);
        boolean again = seedsOn.containsKey(chart);
        Seeds seeds = seedsOn.computeIfAbsent(chart, key -> new Seeds(chart, target));
        Set<Map<Node, Fraction>> seen = new HashSet<>();
        boolean ends = ending.gives(Termination.Strength.ALMOST_SURE);
        if (ends
                && !chart.hasStuckNodes()
                && !target.dependsOn(chart.varying())
                && target.plain().isPresent()) {
            Map<Node, Fraction> constant = chart.live().stream()
                    .collect(Collectors.toMap(
                            node -> node, node -> target.plain().get()));
            return stop(new StoppedProcess(chart, constant, edge -> target), ending, "the constants");
        }
        boolean settles = ends || (!chart.isBodyCertain() && Ending.exitsOrIsCaught(chart));
        for (Supplier<List<Basis>> family :
                settles ? families.apply(seeds) : again ? List.<Supplier<List<Basis>>>of() : seeds.escaping()) {
            for (Basis basis : attempt(family).orElse(List.of())) {
                tried.add(basis.description().replaceAll(" up to degree .*", ""));
                for (Solver.Boundary boundary : basis.insideOnly() ? List.of(Solver.Boundary.CUT) : boundaries(chart)) {
                    Optional<Proof> proof = attempt(() -> new Solver(chart, atExit(chart), boundary).solve(basis))
                            .flatMap(found -> found)
                            .filter(found -> seen.add(found.running()))
                            .flatMap(found -> stop(found, ending, basis.description()));
                    if (proof.isPresent()) {
                        return proof;
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Where a draw decides the exit, the loop may forget how far it had to go, so cutting the move is worth a try. */
    private static List<Solver.Boundary> boundaries(Chart chart) {
        boolean byDraw = chart.live().stream()
                .flatMap(node -> chart.moves(node).stream())
                .anyMatch(move -> move.isUndecided()
                        && move.edges().get(0).test().dependsOn(move.path().drawn())
                        && LoopDraw.among(Stream.of(move.path())).isEmpty());
        return byDraw ? List.of(Solver.seamless(chart), Solver.Boundary.CUT) : List.of(Solver.seamless(chart));
    }

    private Function<Edge, Piecewise> atExit(Chart chart) {
        IdentityHashMap<Edge, Piecewise> values = new IdentityHashMap<>();
        return edge -> values.computeIfAbsent(edge, exit -> target.substitute(chart.after(exit)));
    }

    private <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Unsolved unsolved) {
            obstacle = obstacle.or(() -> Optional.of(unsolved.reason()));
            return Optional.empty();
        }
    }

    private Optional<Proof> stop(StoppedProcess martingale, Ending ending, String method) {
        Stopping stopping = OptionalStopping.check(martingale, ending, doubts);
        if (stopping instanceof Stopping.Applies rule) {
            return Optional.of(new Proof(martingale, target, martingale.onEntry(), rule, method, Optional.empty()));
        }
        nearMiss = nearMiss.or(() -> Optional.of("a martingale meets the query at exit, but no stopping rule applies: "
                + ((Stopping.Open) stopping).reason()));
        return Optional.empty();
    }

    private String reason() {
        Chart chart = analysis.coarse();
        String where = "the loop on line " + chart.loop().span().line();
        if (!analysis.ending(chart).gives(Termination.Strength.ALMOST_SURE)) {
            return where + " is not known to end: "
                    + analysis.ending(chart).termination().argument()
                    + "; a variant, an invariant or a stronger assumption may help";
        }
        return where + " "
                + (chart.hasStuckNodes()
                        ? "may get stuck for good"
                        : analysis.ending(chart).termination().strength().phrase())
                + ", but no martingale meets the query at exit among "
                + String.join(", ", tried)
                + obstacle.map(why -> " (" + why + ")").orElse("")
                + "; a seed, a hint on the exit state or numbers for the parameters may help";
    }

    /** The best bound found, as far as they can be compared. */
    Optional<Proof> bound(Side side) {
        Chart chart = analysis.coarse();
        Ending ending = analysis.ending(chart);
        if (!ending.gives(Termination.Strength.ALMOST_SURE) || chart.hasStuckNodes()) {
            return Optional.empty();
        }
        Piecewise signed = target.times(side.sign());
        List<Estimate> estimates = new ArrayList<>(
                attempt(() -> Overshoot.upper(chart, ending, signed, doubts)).orElse(List.of()));
        estimates.addAll(attempt(() -> Supermartingale.upper(chart, ending, signed, doubts))
                .orElse(List.of()));
        estimates.removeIf(
                estimate -> !Definedness.of(estimate.value()).stream().allMatch(chart.known()::proves));
        if (estimates.isEmpty() && side == Side.UPPER) {
            analysis.raise(doubts);
        }
        return estimates.stream()
                .reduce((best, other) ->
                        chart.known().provesNonnegative(best.value().minus(other.value())) ? other : best)
                .map(best -> new Proof(
                        best.process(),
                        target,
                        best.value().times(side.sign()),
                        best.rule(),
                        best.method(),
                        Optional.of(side)));
    }

    Optional<Fraction> conditional() {
        Chart chart = analysis.coarse();
        if (chart.hasStuckNodes()
                || !chart.isBodyCertain()
                || analysis.infiniteTime(doubts).isPresent()) {
            return Optional.empty();
        }
        Solver solver = new Solver(chart, atExit(chart), Solver.seamless(chart));
        return new Seeds(chart, target)
                .simple().stream()
                        .flatMap(family -> family.get().stream())
                        .flatMap(basis -> solver.solve(basis).stream())
                        .filter(OptionalStopping::needsOnlyFiniteTime)
                        .map(StoppedProcess::onEntry)
                        .findFirst();
    }
}
