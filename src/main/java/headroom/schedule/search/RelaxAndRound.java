package headroom.schedule.search;

import headroom.milp.Budget;
import headroom.milp.Solution;
import headroom.result.Violation;
import headroom.schedule.colgen.CommitmentMaster;
import headroom.schedule.colgen.PlantColumns;
import headroom.schedule.colgen.Rounding;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Draft.DraftStep;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.StepRange;
import headroom.study.Period;
import headroom.study.step.Horizon;
import headroom.study.step.StepState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.DoubleStream;

/** Drafts a schedule from nothing: the relaxed master, rounded. */
public final class RelaxAndRound {
    /** At the full price, the first rounds chase broken rules with absurd paths, and take several times as long. */
    private static final double BREACH_DISCOUNT = 0.02;

    private static final int MOST_ROUNDS = 14;

    private RelaxAndRound() {}

    /**
     * Starts on the first plans: two roundings of one relaxation, or one plan made in rolling windows.
     *
     * @param softDeadline once this is spent, a relaxation is rounded as it stands
     */
    public static List<CompletableFuture<Optional<Candidate>>> plans(
            Instance instance, Executor executor, Budget softDeadline, Budget budget) {
        List<StepRange.RollingWindow> windows = StepRange.rollingWindows(instance);
        if (windows.size() == 1) {
            return relaxAndRound(instance, windows.get(0).solved(), Draft.initial(instance), softDeadline, budget)
                    .stream()
                    .map(draft ->
                            CompletableFuture.supplyAsync(() -> Dispatcher.dispatch(instance, draft, budget), executor))
                    .toList();
        }
        Draft draft = withCoarseWater(instance, softDeadline, budget);
        CompletableFuture<Optional<Draft>> dispatched = CompletableFuture.completedFuture(Optional.of(draft));
        for (StepRange.RollingWindow rolling : windows) {
            StepRange window = rolling.solved();
            Draft rounded = relaxAndRound(instance, window, carriedOn(instance, draft, window), softDeadline, budget)
                    .get(0);
            // Another thread dispatches each window while this one drafts the next.
            dispatched = dispatched.thenApplyAsync(
                    earlier -> earlier.flatMap(each -> Dispatcher.dispatch(
                            instance, each.until(window.from(), rounded), window, instance.breachPrice, budget)),
                    executor);
            draft = rounded;
        }
        return List.of(dispatched.thenApply(whole -> whole.map(each -> Candidate.of(instance, each))));
    }

    private static List<Draft> relaxAndRound(
            Instance instance, StepRange window, Draft draft, Budget softDeadline, Budget budget) {
        // Even at a discount, load must not be shed to save water.
        double price = Math.max(
                instance.breachPrice * (instance.repairsGuideline ? 1 : BREACH_DISCOUNT),
                instance.waterCostPerMw / Violation.Rule.BALANCE.weight());
        try (CommitmentMaster master =
                new CommitmentMaster(instance, window, draft, instance::configurations, price, budget)) {
            for (PlantColumns graph : master.columns) {
                // With all units and half of them to mix, the first prices are already near the true ones.
                int units = instance.plants.get(graph.plant).units().size();
                for (double count : new double[] {units, 0.5 * units}) {
                    graph.add(graph.cheapest((s, k) -> 20
                            * instance.costScale
                            * Math.abs(graph.choice(s).get(k).count() - count)));
                }
            }
            Solution relaxed =
                    master.relax(MOST_ROUNDS, 0.005 * instance.costScale * instance.plants.size(), softDeadline);
            return DoubleStream.of(Rounding.LOOSE, Rounding.CLOSE)
                    .mapToObj(weight -> Rounding.round(master, relaxed, weight))
                    .toList();
        }
    }

    /** A window starts from the units that the one before it left running. */
    private static Draft carriedOn(Instance instance, Draft draft, StepRange window) {
        List<DraftStep> steps = new ArrayList<>(draft.steps());
        for (int t = window.from(); t < window.to() && window.from() > 0; t++) {
            Configuration[] configurations = new Configuration[instance.plants.size()];
            for (int h = 0; h < configurations.length; h++) {
                configurations[h] = instance.at(t, h).legal(draft.before(instance, window.from(), h));
            }
            steps.set(t, steps.get(t).with(configurations));
        }
        return new Draft(steps, draft.gainedHm3());
    }

    /** Shares the water out over a long horizon by solving it in long steps. */
    private static Draft withCoarseWater(Instance instance, Budget softDeadline, Budget budget) {
        int steps = instance.stepCount();
        int blocks = Math.max(2, StepRange.mostSteps(instance) / 4);
        int merged = (steps + blocks - 1) / blocks;
        List<StepState> longSteps = new ArrayList<>();
        for (int t = 0; t < steps; t += merged) {
            Instant end = instance.period(Math.min(steps, t + merged) - 1).end();
            longSteps.add(
                    StepState.of(instance.study, new Period(instance.period(t).start(), end)));
        }
        Instance coarse = new Instance(new Horizon(longSteps, instance.horizon.initial()), false, List.of());
        Draft water = relaxAndRound(coarse, coarse.wholeHorizon(), Draft.initial(coarse), softDeadline, budget)
                .get(0);
        Draft rest = Draft.initial(instance);
        List<DraftStep> all = new ArrayList<>();
        for (int t = 0; t < steps; t++) {
            all.add(water.steps().get(t / merged).with(rest.steps().get(t).configurations()));
            double part = (t % merged + 1.0) / Math.min(merged, steps - t / merged * merged);
            for (int r = 0; r < instance.reservoirs.size(); r++) {
                rest.gainedHm3()[t][r] =
                        (1 - part) * water.gainedBeforeHm3(t / merged, r) + part * water.gainedHm3()[t / merged][r];
            }
        }
        return new Draft(all, rest.gainedHm3());
    }
}
