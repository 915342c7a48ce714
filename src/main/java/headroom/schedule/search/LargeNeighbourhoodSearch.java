package headroom.schedule.search;

import headroom.milp.Budget;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.StepRange;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Improves a plan in rounds. In each, two workers work on the draft, and what they found is dispatched and validated.
 * Rounds are measured in work, not time, so their outcome does not depend on the machine or on the number of threads.
 */
public final class LargeNeighbourhoodSearch {
    /** A worker's work in a round, for each plant-step: a few times that of dispatching its outcome. */
    private static final double WORK_PER_PLANT_STEP = 3e4;

    private static final int MOST_PLANT_STEPS = 5_000;
    /** After the cheap rounds have had a turn, a study that is small enough is solved whole. */
    private static final int WHOLE_ROUND = 1;

    private static final int REPAIR_ATTEMPTS = 6;
    private static final int FEWEST_IDLE_ROUNDS = 25;
    /** The compact model misprices a little, so a plan this much dearer may lead on to a cheaper one. */
    private static final double ACCEPTED_WORSENING = 0.002;

    private final Instance instance;
    private final Executor executor;
    private final Budget budget;
    private final Consumer<Candidate> onBetter;
    private final NeighbourhoodSelector selector = new NeighbourhoodSelector();
    private Candidate best;
    private Candidate current;
    private int repairs;
    private double dispatchSeconds;

    public LargeNeighbourhoodSearch(
            Instance instance,
            Candidate first,
            double dispatchSeconds,
            Executor executor,
            Budget budget,
            Consumer<Candidate> onBetter) {
        this.instance = instance;
        this.executor = executor;
        this.budget = budget;
        this.onBetter = onBetter;
        this.dispatchSeconds = dispatchSeconds;
        best = first;
        current = first;
    }

    /**
     * Until the budget or the rounds are spent, or nothing has been gained for long.
     *
     * @param isEnough asked before each round, of the best plan and of whether the last two rounds gained nothing
     */
    public void run(int rounds, BiPredicate<Candidate, Boolean> isEnough) {
        int lastGain = 0;
        for (int round = 0; round < rounds; round++) {
            int idleRounds = round - lastGain;
            if (idleRounds > Math.max(FEWEST_IDLE_ROUNDS, lastGain) || isEnough.test(best, idleRounds > 2)) {
                return;
            }
            double spare = budget.secondsLeft() - 1.5 * dispatchSeconds;
            if (spare <= 0 || instance.plants.isEmpty()) {
                return;
            }
            Candidate before = best;
            round(round, idleRounds, budget.atMost(spare));
            lastGain = best.beats(before) ? round : lastGain;
        }
    }

    /** Works on the broken steps alone, until the plan is valid or that stops helping. */
    Candidate repair() {
        while (!best.isValid() && repairs < REPAIR_ATTEMPTS && !budget.isSpent()) {
            double seconds = Math.max(budget.secondsLeft() - 1.5 * dispatchSeconds, budget.secondsLeft() / 2);
            round(0, 0, budget.atMost(seconds));
        }
        return best;
    }

    private void round(int round, int idleRounds, Budget searching) {
        int steps = instance.stepCount();
        boolean repairing = !current.isValid() && repairs < REPAIR_ATTEMPTS;
        boolean whole = round == WHOLE_ROUND && ExactSearch.affordableSteps(instance, 0) >= steps;
        // Workers on two parts of the horizon add up; workers on all of it can make changes that last longer.
        boolean apart = !whole && steps >= 8 && (repairing ? repairs < 2 : round % 3 != 2);
        int split =
                repairing ? stepFarthestFromBreaches() : steps / 3 + new SplittableRandom(round).nextInt(steps / 3 + 1);
        List<StepRange> regions = apart
                ? List.of(new StepRange(0, split), new StepRange(split, steps))
                : Collections.nCopies(repairing || whole ? 1 : 2, new StepRange(0, steps));
        double quota = WORK_PER_PLANT_STEP * Math.min(MOST_PLANT_STEPS, steps * instance.plants.size());
        List<Supplier<SearchWorker>> work = new ArrayList<>();
        for (StepRange region : regions) {
            SearchWorker worker =
                    new SearchWorker(instance, current.draft(), region, 2L * round + work.size(), searching);
            work.add(() -> whole
                    ? worker.solveWhole()
                    : repairing
                            ? worker.repair(current.brokenSteps(), repairs)
                            : worker.explore(selector, quota, idleRounds));
        }
        List<SearchWorker> workers = inParallel(work);
        workers.forEach(worker -> worker.trials.forEach(trial -> selector.record(
                trial.type(), trial.result().saving(), trial.result().work())));
        List<Draft> drafts = new ArrayList<>(workers.stream()
                .filter(worker -> worker.saving > 0)
                .sorted(Comparator.comparingDouble(worker -> -worker.saving))
                .map(worker -> worker.draft)
                .toList());
        if (drafts.size() == 2 && apart) {
            drafts.set(1, drafts.get(0).merge(drafts.get(1), current.draft()));
        }
        long start = System.nanoTime();
        Optional<Candidate> next = inParallel(drafts.stream()
                        .<Supplier<Optional<Candidate>>>map(draft -> () -> Dispatcher.dispatch(instance, draft, budget))
                        .toList())
                .stream()
                .flatMap(Optional::stream)
                .reduce((a, b) -> b.beats(a) ? b : a);
        dispatchSeconds = drafts.isEmpty() ? dispatchSeconds : (System.nanoTime() - start) / 1e9;
        adopt(next.orElse(current), repairing);
    }

    private void adopt(Candidate next, boolean repaired) {
        boolean lessBroken = next.breach() < 0.98 * current.breach();
        repairs = next.isValid() || lessBroken ? 0 : repairs + (repaired ? 1 : 0);
        if (next.beats(best)) {
            best = next;
            onBetter.accept(best);
        }
        boolean detour = next.isValid()
                && next.objective() <= best.objective() + ACCEPTED_WORSENING * Math.abs(best.objective());
        boolean worthRepairing = best.isValid() && !repaired && next.objective() < best.objective();
        current = detour || worthRepairing ? next : best;
    }

    /** In the middle half, the step farthest from any broken rule. */
    private int stepFarthestFromBreaches() {
        BitSet broken = current.brokenSteps();
        int steps = instance.stepCount();
        return IntStream.rangeClosed(steps / 4, 3 * steps / 4)
                .boxed()
                .max(Comparator.comparingInt(
                        t -> broken.stream().map(u -> Math.abs(t - u)).min().orElse(0)))
                .orElseThrow();
    }

    private <T> List<T> inParallel(List<Supplier<T>> work) {
        return work.stream().map(each -> CompletableFuture.supplyAsync(each, executor)).toList().stream()
                .map(CompletableFuture::join)
                .toList();
    }
}
