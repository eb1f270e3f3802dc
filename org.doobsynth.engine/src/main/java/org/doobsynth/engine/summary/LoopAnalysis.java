package org.doobsynth.engine.summary;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.bounds.Side;
import org.doobsynth.engine.budget.Unsolved;
import org.doobsynth.engine.cases.Split;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.chart.Entry;
import org.doobsynth.engine.chart.Listing;
import org.doobsynth.engine.chart.LoopFlow;
import org.doobsynth.engine.chart.Move;
import org.doobsynth.engine.chart.Zones;
import org.doobsynth.engine.invariant.Edge;
import org.doobsynth.engine.invariant.Explorer;
import org.doobsynth.engine.invariant.Grain;
import org.doobsynth.engine.invariant.Graph;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.logic.Display;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.report.Step;
import org.doobsynth.engine.report.Termination;
import org.doobsynth.engine.smt.Known;
import org.doobsynth.engine.termination.Ending;
import org.doobsynth.engine.termination.Hazard;
import org.doobsynth.engine.termination.InfiniteTime;

/** One loop from one entry: its charts from coarse to fine, what is proved of its end, and the means found so far. */
public final class LoopAnalysis {
    private static final List<Grain> GRAINS = List.of(Grain.COARSE, Grain.MEDIUM, Grain.FINE);

    private final Summaries summaries;
    private final Entry entry;
    private final Known known;
    private final Map<Grain, Optional<Chart>> charts = new HashMap<>();
    private final Map<Zones, Optional<Chart>> zoned = new HashMap<>();
    private final Map<Chart, Ending> endings = new HashMap<>();
    private final Map<Piecewise, Proof> proofs = new HashMap<>();
    private final Map<Piecewise, Unsolved> failures = new HashMap<>();

    LoopAnalysis(Summaries summaries, Entry entry, Known known) {
        this.summaries = summaries;
        this.entry = entry;
        this.known = known;
    }

    public Entry entry() {
        return entry;
    }

    public Known known() {
        return known;
    }

    public Chart coarse() {
        return chart(Grain.COARSE).orElseThrow();
    }

    /** The charts, each built when it is reached. One that enumerates no more than the one before is left out. */
    public Iterable<Chart> charts() {
        return () -> GRAINS.stream()
                .map(this::chart)
                .filter(Optional::isPresent)
                .map(Optional::get)
                .iterator();
    }

    Optional<Chart> chart(Grain grain) {
        Optional<Chart> chart = charts.get(grain);
        if (chart == null) {
            chart = grain == Grain.COARSE ? build(grain, Optional.empty()) : refine(grain);
            charts.put(grain, chart);
        }
        return chart;
    }

    private Optional<Chart> refine(Grain grain) {
        Chart last = grain == Grain.FINE ? chart(Grain.MEDIUM).orElseGet(this::coarse) : coarse();
        boolean finite = last.running().stream().allMatch(node -> last.guard(node).names().stream()
                .allMatch(last.region(node).extent()::isFinite));
        boolean timed = summaries.vocabulary().isTimed();
        if (last.data().stream().allMatch(symbol -> !timed && symbol.id().equals(Expr.TIME.id()))
                || (grain == Grain.FINE && !finite)) {
            return Optional.empty();
        }
        try {
            return build(grain, Optional.of(last.data()));
        } catch (Unsolved tooLarge) {
            return Optional.empty();
        }
    }

    private Optional<Chart> build(Grain grain, Optional<Set<Symbol>> coarser) {
        LoopFlow flow = summaries.flow(entry, grain, known);
        Graph graph = Explorer.explore(flow, grain);
        boolean same = graph.nodes().stream()
                .filter(Node::running)
                .findFirst()
                .map(Node::symbols)
                .equals(coarser);
        return coarser.isPresent() && same ? Optional.empty() : Optional.of(new Chart(flow, graph));
    }

    /** The coarse chart, cut along the thresholds that the branches and a target test, if there are any. */
    Optional<Chart> zoned(Piecewise target) {
        Zones zones = Zones.of(coarse(), target);
        if (zones.equals(Zones.NONE)) {
            return Optional.empty();
        }
        return zoned.computeIfAbsent(zones, key -> {
            try {
                LoopFlow flow = summaries.flow(entry, Grain.COARSE, known, zones);
                return Optional.of(new Chart(flow, Explorer.explore(flow, Grain.COARSE)))
                        .filter(chart -> chart.data().equals(coarse().data()));
            } catch (Unsolved tooLarge) {
                return Optional.empty();
            }
        });
    }

    /** The chart on which the variables with few values are listed even if a draw sets them, if there are any. */
    Optional<Chart> listed() {
        Listing listing = Listing.of(coarse());
        return listing.equals(Listing.NONE)
                ? Optional.empty()
                : zoned.computeIfAbsent(
                        new Zones(List.of(), listing),
                        zones -> Unsolved.attempt(() -> {
                            LoopFlow flow = summaries.flow(entry, Grain.MEDIUM, known, zones);
                            return new Chart(flow, Explorer.explore(flow, Grain.MEDIUM));
                        }));
    }

    public Ending ending(Chart chart) {
        Ending ending = endings.get(chart);
        if (ending == null) {
            ending = Ending.of(chart);
            endings.put(chart, ending);
        }
        return ending;
    }

    /** The first proof that the loop ends almost surely, or why there is none. */
    public Termination termination() {
        for (Chart chart : charts()) {
            if (chart.hasStuckNodes()) {
                return Ending.unknown(
                        chart.live().isEmpty()
                                ? "no exit is reachable"
                                : "it may reach a state from which no exit is reachable");
            } else if (ending(chart).gives(Termination.Strength.ALMOST_SURE)) {
                return ending(chart).termination();
            }
        }
        return ending(coarse()).termination();
    }

    /** If that depends on the parameters, this throws a split. */
    boolean endsAlmostSurely() {
        boolean ends = termination().strength() != Termination.Strength.UNKNOWN;
        if (!ends) {
            raise(doubts(coarse()).stream().filter(Split::isOnParameters).toList());
        }
        return ends;
    }

    /** Conditions on the constants that may stand in the way of any proof on a chart. */
    public Set<Formula> doubts(Chart chart) {
        Set<Formula> doubts = new LinkedHashSet<>(ending(chart).doubts());
        doubts.addAll(chart.races());
        if (!ending(chart).gives(Termination.Strength.ALL_MOMENTS)) {
            doubts.addAll(chart.conditionsOnConstants(edge -> edge.path().chance()));
        }
        return doubts;
    }

    /** Throws a split on the first of these conditions that is open. */
    public void raise(Collection<Formula> doubts) {
        doubts.forEach(doubt -> Split.decide(doubt, known));
    }

    /** The mean of a function of the exit state, to which a run that never ends adds 0. */
    public Fraction mean(Piecewise target) {
        Unsolved failure = failures.get(target);
        if (failure != null) {
            throw failure;
        }
        Proof proof = proofs.get(target);
        if (proof == null) {
            try {
                proof = new MeanSearch(this, target).exact();
            } catch (Unsolved unsolved) {
                failures.put(target, unsolved);
                throw unsolved;
            }
            proofs.put(target, proof);
        }
        summaries.use(proof);
        return proof.value();
    }

    /** A bound on that mean. */
    public Fraction bound(Piecewise target, Side side) {
        try {
            return mean(target);
        } catch (Unsolved inexact) {
            Proof proof = new MeanSearch(this, target).bound(side).orElseThrow(() -> inexact);
            summaries.use(proof);
            return proof.value();
        }
    }

    /** What that mean is if the mean time is finite, which is not known. */
    public Optional<Fraction> meanIfTimeIsFinite(Piecewise target) {
        return new MeanSearch(this, target).conditional();
    }

    /** A sentence that says why the mean number of iterations is infinite, if it is proved so. */
    public Optional<Step> infiniteTime(Set<Formula> doubts) {
        Chart chart = coarse();
        if (ending(chart).gives(Termination.Strength.FINITE_MEAN)) {
            return slowInnerLoop(chart);
        }
        return InfiniteTime.witness(chart, doubts)
                .map(form -> Step.of(
                        "With a finite mean time, optional stopping would put"
                                + " the mean of this submartingale at exit at or above"
                                + " its value on entry; but every exit is below that value:",
                        Display.expanded(form, chart.varying())))
                .or(() -> Unsolved.search(() -> Hazard.endless(chart))
                        .map(wait -> Step.of(
                                "The chance of more than n iterations is at least a constant over n, since"
                                        + " the reciprocal of the chance of exit grows by 1 or more in each:",
                                Display.factored(wait))))
                .or(() -> slowInnerLoop(chart));
    }

    private Optional<Step> slowInnerLoop(Chart chart) {
        if (chart.entry().isEmpty()) {
            return Optional.empty();
        }
        Edge start = chart.entry().get();
        Known first = known.and(Formula.all(start.update().entrySet().stream()
                .map(set -> Formula.equal(set.getKey().value(), set.getValue()))
                .toList()));
        return LoopDraw.among(chart.moves(start.to()).stream().map(Move::path)).stream()
                .filter(inner -> inner.prefix().draws().isEmpty()
                        && first.proves(inner.prefix().possible()))
                .flatMap(inner -> inner.analysis(first).infiniteTime(new HashSet<>()).stream())
                .findFirst();
    }

    /** This analysis if it is of the given loop, and else those of that loop inside it. */
    Stream<LoopAnalysis> instances(Statement.While loop) {
        if (entry.loop().number() == loop.number()) {
            return Stream.of(this);
        } else if (Program.flatten(entry.loop().body())
                .noneMatch(inner -> inner instanceof Statement.While it && it.number() == loop.number())) {
            return Stream.empty();
        }
        Chart chart = coarse();
        return chart.running().stream()
                .flatMap(node -> LoopDraw.among(chart.moves(node).stream().map(Move::path)).stream()
                        .flatMap(inner ->
                                inner.analysis(chart.region(node).known()).instances(loop)));
    }
}
