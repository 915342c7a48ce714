package headroom.schedule.search;

import headroom.milp.Budget;
import headroom.milp.SolverFailure;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.StepRange;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One thread's share of a round: neighbourhoods of one region, tried one after another on its own copy of a draft. */
final class SearchWorker {
    private static final int STEPS_AROUND_A_BREACH = 3;

    private static final double CHANGING_PLANT_WEIGHT = 0.4;

    private static final int PATIENT_ROUNDS = 3;
    private static final int NODES_PER_EFFORT = 25;
    private static final int MOST_EFFORT = 12;

    /** What a failed search counts for, so that a worker on which all fail still comes to its quota. */
    private static final double FAILURE_WORK = 1e6;

    /** Even a model with nothing in it counts, or a study that leaves no choice would never come to its quota. */
    private static final double LEAST_WORK = 1e3;

    record Trial(NeighbourhoodSelector.MoveType type, MoveResult result) {}

    final List<Trial> trials = new ArrayList<>();
    Draft draft;
    double saving;
    double work;

    private final Instance instance;
    private final StepRange region;
    private final Random random;
    private final Budget budget;

    SearchWorker(Instance instance, Draft draft, StepRange region, long seed, Budget budget) {
        this.instance = instance;
        this.draft = draft;
        this.region = region;
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.budget = budget;
    }

    /** The whole region at once, in the exact model. */
    SearchWorker solveWhole() {
        try {
            take(() -> ExactSearch.improve(instance, draft, region, budget));
        } catch (CancellationException e) {
            work++;
        }
        return this;
    }

    /**
     * Keeps what it has if the budget runs out.
     *
     * @param idleRounds since the last result; after a few, searches grow longer and vary their order
     */
    SearchWorker explore(NeighbourhoodSelector selector, double quota, int idleRounds) {
        try {
            while (work < quota && region.size() > 0) {
                NeighbourhoodSelector.MoveType type = selector.draw(random);
                trials.add(new Trial(type, take(() -> attempt(type, Math.max(0, idleRounds - PATIENT_ROUNDS)))));
            }
        } catch (CancellationException e) {
            work = Math.max(work, quota);
        }
        return this;
    }

    /** @param attempt the first is quick; later ones take in more steps, other branches and the exact model */
    SearchWorker repair(BitSet brokenSteps, int attempt) {
        int reach = STEPS_AROUND_A_BREACH << Math.min(attempt / 2, 4);
        try {
            if (attempt % 2 == 0) {
                BitSet everyPlant = new BitSet();
                everyPlant.set(0, instance.plants.size());
                for (StepRange window :
                        region.around(brokenSteps, reach, Math.min(4 * reach, StepRange.mostSteps(instance)))) {
                    take(() -> new Neighbourhood(window, everyPlant, true)
                            .improve(instance, draft, 10 * attempt, () -> 1, budget));
                }
                return this;
            }
            int affordable = ExactSearch.affordableSteps(instance, region.from());
            int margin = Math.min(attempt / 2 * reach, affordable / 3);
            int longest = Math.max(1, Math.min(1 + attempt / 2 * 2 * reach, affordable));
            for (StepRange window : region.around(brokenSteps, margin, longest)) {
                if (affordable == 0) {
                    take(() -> StepSearch.improve(instance, draft, window.from(), budget));
                }
                if (affordable > 0 || attempt > 1) {
                    take(() -> ExactSearch.improve(instance, draft, window, budget));
                }
            }
        } catch (CancellationException e) {
            work++;
        }
        return this;
    }

    /** A search on which the solver fails gains nothing, and the next one still has its turn. */
    private MoveResult take(Supplier<MoveResult> search) {
        MoveResult result;
        try {
            result = search.get();
        } catch (SolverFailure e) {
            instance.failedSolves.incrementAndGet();
            result = new MoveResult(draft, 0, FAILURE_WORK);
        }
        draft = result.draft();
        saving += result.saving();
        work += Math.max(LEAST_WORK, result.work());
        return result;
    }

    private MoveResult attempt(NeighbourhoodSelector.MoveType type, int effort) {
        if (type.equals(NeighbourhoodSelector.BRANCHES)) {
            return branches();
        }
        if (!type.equals(NeighbourhoodSelector.EXACT)) {
            DoubleSupplier jitter = () -> effort == 0 ? 1 : Math.exp(random.nextGaussian());
            int nodes = type.nodes() + NODES_PER_EFFORT * Math.min(effort, MOST_EFFORT);
            return neighbourhood(type).improve(instance, draft, nodes, jitter, budget);
        }
        int steps = Math.min(type.steps(), ExactSearch.affordableSteps(instance, region.from()));
        return steps < 2
                ? new MoveResult(draft, 0, 1)
                : ExactSearch.improve(instance, draft, window(1 + random.nextInt(steps)), budget);
    }

    private StepRange window(int mostSteps) {
        int steps = Math.min(mostSteps, region.size());
        int from = Math.max(region.from(), Math.min(region.to() - steps, anchor() - random.nextInt(steps)));
        return new StepRange(from, from + steps);
    }

    private MoveResult branches() {
        int[] steps = IntStream.range(region.from(), region.to())
                .filter(t -> draft.steps().get(t).activeSet().branches().keySet().stream()
                        .anyMatch(key -> instance.hasChoices(t, key)))
                .toArray();
        return steps.length == 0
                ? new MoveResult(draft, 0, 1)
                : StepSearch.improve(instance, draft, steps[random.nextInt(steps.length)], budget);
    }

    private Neighbourhood neighbourhood(NeighbourhoodSelector.MoveType type) {
        StepRange window = window(type.steps());
        // Plants that already change in the window are the likeliest to gain by changing otherwise.
        double[] keys = IntStream.range(0, instance.plants.size())
                .mapToDouble(h -> random.nextDouble() * (changes(window, h) ? CHANGING_PLANT_WEIGHT : 1))
                .toArray();
        BitSet plants = new BitSet();
        IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(h -> keys[h]))
                .limit(Math.max(2, type.plantSteps() / window.size()))
                .forEach(plants::set);
        return new Neighbourhood(window, plants, false);
    }

    /** Any step, but more often one at which something changes. */
    private int anchor() {
        int t = region.from() + random.nextInt(region.size());
        for (int tries = 0; tries < 2 && !changesAt(t); tries++) {
            t = region.from() + random.nextInt(region.size());
        }
        return t;
    }

    private boolean changesAt(int t) {
        return IntStream.range(0, instance.plants.size()).anyMatch(h -> changes(new StepRange(t, t + 1), h));
    }

    private boolean changes(StepRange window, int h) {
        return IntStream.range(window.from(), window.to())
                .anyMatch(t -> !draft.before(instance, t, h).equals(draft.configuration(t, h)));
    }
}
