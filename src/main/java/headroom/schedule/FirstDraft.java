package headroom.schedule;

import headroom.grid.Enforcement;
import headroom.milp.Budget;
import headroom.milp.Solution;
import headroom.result.Violation;
import headroom.schedule.Solved.SolvedStep;
import headroom.study.Period;
import headroom.study.step.Horizon;
import headroom.study.step.StepState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.DoubleStream;

/** Drafts a schedule from nothing: the relaxed commitment, rounded. */
final class FirstDraft {
    /** At the full price, the first rounds chase broken rules with absurd paths, and take several times as long. */
    private static final double BREACH_DISCOUNT = 0.02;

    private static final int MOST_ROUNDS = 14;

    private FirstDraft() {}

    /**
     * Starts on the first plans: two roundings of one relaxation, or one plan made in stretches.
     *
     * @param leisure once this is spent, a relaxation is rounded as it stands
     */
    static List<CompletableFuture<Optional<Candidate>>> plans(
            Instance problem, Executor executor, Budget leisure, Budget budget) {
        List<StepRange.Overlap> stretches = StepRange.stretches(problem);
        if (stretches.size() == 1) {
            return relaxAndRound(problem, stretches.get(0).solved(), Solved.atRest(problem), leisure, budget).stream()
                    .map(draft ->
                            CompletableFuture.supplyAsync(() -> Dispatcher.dispatch(problem, draft, budget), executor))
                    .toList();
        }
        Solved draft = withCoarseWater(problem, leisure, budget);
        CompletableFuture<Optional<Solved>> dispatched = CompletableFuture.completedFuture(Optional.of(draft));
        for (StepRange.Overlap stretch : stretches) {
            StepRange window = stretch.solved();
            Solved rounded = relaxAndRound(problem, window, carriedOn(problem, draft, window), leisure, budget)
                    .get(0);
            // Another thread dispatches each stretch while this one drafts the next.
            dispatched = dispatched.thenApplyAsync(
                    earlier -> earlier.flatMap(
                            each -> Dispatcher.dispatch(problem, each.until(window.from(), rounded), window, budget)),
                    executor);
            draft = rounded;
        }
        return List.of(dispatched.thenApply(whole -> whole.map(each -> Candidate.of(problem, each))));
    }

    private static List<Solved> relaxAndRound(
            Instance problem, StepRange window, Solved draft, Budget leisure, Budget budget) {
        // Even at a discount, load must not be shed to save water.
        double price = Math.max(
                problem.breachPrice * (problem.repairsGuideline ? 1 : BREACH_DISCOUNT),
                problem.waterCostPerMw / Enforcement.weight(Violation.Rule.BALANCE));
        try (CommitmentMaster commitment =
                new CommitmentMaster(problem, window, draft, problem::configurations, price, budget)) {
            for (PlantColumns graph : commitment.paths) {
                // With all units and half of them to mix, the first prices are already near the true ones.
                int units = problem.plants.get(graph.plant).units().size();
                for (double count : new double[] {units, 0.5 * units}) {
                    graph.add(graph.cheapest((s, k) -> 20
                            * problem.costScale
                            * Math.abs(graph.choice(s).get(k).count() - count)));
                }
            }
            Solution relaxed =
                    commitment.relax(MOST_ROUNDS, 0.005 * problem.costScale * problem.plants.size(), leisure);
            return DoubleStream.of(Rounding.LOOSE, Rounding.CLOSE)
                    .mapToObj(weight -> Rounding.round(commitment, relaxed, weight))
                    .toList();
        }
    }

    /** A stretch starts from the units that the one before it left running. */
    private static Solved carriedOn(Instance problem, Solved draft, StepRange window) {
        List<SolvedStep> steps = new ArrayList<>(draft.steps());
        for (int t = window.from(); t < window.to() && window.from() > 0; t++) {
            Configuration[] configurations = new Configuration[problem.plants.size()];
            for (int h = 0; h < configurations.length; h++) {
                configurations[h] = problem.at(t, h).legal(draft.before(problem, window.from(), h));
            }
            steps.set(t, steps.get(t).with(configurations));
        }
        return new Solved(steps, draft.gainedHm3());
    }

    /** Shares the water out over a long horizon by solving it in long steps. */
    private static Solved withCoarseWater(Instance problem, Budget leisure, Budget budget) {
        int steps = problem.stepCount();
        int blocks = Math.max(2, StepRange.mostSteps(problem) / 4);
        int merged = (steps + blocks - 1) / blocks;
        List<StepState> longSteps = new ArrayList<>();
        for (int t = 0; t < steps; t += merged) {
            Period period = new Period(
                    problem.horizon.step(t).period().start(),
                    problem.horizon
                            .step(Math.min(steps, t + merged) - 1)
                            .period()
                            .end());
            longSteps.add(StepState.of(problem.study, period));
        }
        Instance coarse = new Instance(new Horizon(longSteps, problem.horizon.initial()), false, List.of());
        Solved water = relaxAndRound(coarse, new StepRange(0, longSteps.size()), Solved.atRest(coarse), leisure, budget)
                .get(0);
        Solved rest = Solved.atRest(problem);
        List<SolvedStep> all = new ArrayList<>();
        for (int t = 0; t < steps; t++) {
            all.add(water.steps().get(t / merged).with(rest.steps().get(t).configurations()));
            double part = (t % merged + 1.0) / Math.min(merged, steps - t / merged * merged);
            for (int r = 0; r < problem.reservoirs.size(); r++) {
                rest.gainedHm3()[t][r] =
                        (1 - part) * water.gainedBeforeHm3(t / merged, r) + part * water.gainedHm3()[t / merged][r];
            }
        }
        return new Solved(all, rest.gainedHm3());
    }
}
