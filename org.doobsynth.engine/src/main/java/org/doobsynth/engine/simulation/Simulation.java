package org.doobsynth.engine.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;

/**
 * Estimates a program's queries from random runs. The runs are dealt into batches by their count alone, each batch
 * has a generator of its own, and the batches are summed in order: so threads change nothing but the time.
 */
public final class Simulation {
    private static final int MAX_BATCHES = 500;
    private static final long STACK_BYTES = 64L << 20;

    private final Point point;
    private final Settings settings;
    private final Budget budget;
    private final ExecutorService workers;

    private Simulation(Point point, Settings settings, Budget budget) {
        this.point = point;
        this.settings = settings;
        this.budget = budget;
        this.workers = Executors.newFixedThreadPool(settings.threads(), work -> {
            Thread thread = new Thread(null, work, "doobsynth-simulation", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
    }

    /**
     * Simulates the program. One that has no queries is asked for its mean time and its variables' means.
     *
     * @param progress is told, on the calling thread, the share of the work that is done
     * @throws org.doobsynth.engine.evaluation.BadPoint unless the point gives every parameter an allowed value
     * @throws RunFailure if a run does what has no meaning
     * @throws org.doobsynth.engine.budget.OutOfTime if the budget is spent or cancelled
     */
    public static Summary run(Program program, Point point, Settings settings, Budget budget, DoubleConsumer progress) {
        point.checkComplete(program);
        List<Experiment> experiments = Experiment.plan(program, point);
        Simulation simulation = new Simulation(point, settings, budget);
        List<Tally> tallies = new ArrayList<>();
        try {
            for (Experiment experiment : experiments) {
                tallies.add(simulation.perform(
                        experiment, share -> progress.accept((tallies.size() + share) / experiments.size())));
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            simulation.workers.shutdownNow();
        }
        List<Statement.Query> order = Experiment.queries(program.body());
        List<Estimate> estimates = tallies.stream()
                .flatMap(tally -> tally.estimates().stream())
                .sorted(Comparator.comparingInt(estimate -> order.indexOf(estimate.query())))
                .toList();
        return tallies.get(0)
                .summary(settings, estimates, experiments.get(0).horizons().isEmpty());
    }

    private Tally perform(Experiment experiment, DoubleConsumer progress) {
        Terms terms = new Terms(point);
        Consumer<Run> program = new Machine(terms, experiment.horizons()).block(experiment.body());
        List<Statement.Query> queries = experiment.queries();
        SplittableRandom source = new SplittableRandom(settings.seed());
        int count = (int) Math.min(MAX_BATCHES, settings.runs());
        List<CompletableFuture<Tally>> batches = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            long runs = settings.runs() / count + (i < settings.runs() % count ? 1 : 0);
            SplittableRandom random = source.split();
            batches.add(
                    CompletableFuture.supplyAsync(() -> batch(program, terms.size(), queries, runs, random), workers));
        }
        Tally total = new Tally(queries);
        for (int i = 0; i < count; i++) {
            total.addAll(batches.get(i).join());
            progress.accept((i + 1.0) / count);
        }
        return total;
    }

    private Tally batch(
            Consumer<Run> program, int slots, List<Statement.Query> queries, long runs, SplittableRandom random) {
        Tally tally = new Tally(queries);
        for (long i = 0; i < runs && !workers.isShutdown(); i++) {
            budget.check();
            tally.record(program, new Run(slots, random::nextLong, tally, settings.stepCap(), budget));
        }
        return tally;
    }
}
