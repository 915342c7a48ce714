package headroom.season;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.milp.Budget;
import headroom.study.Study;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Places a season. Each round searches on an estimate, and ALFRED then judges the steps that have changed. What it finds
 * mends the estimate, and a placement is kept only if ALFRED finds it better. One thread, which hands the solves to a pool.
 */
public final class SeasonPlanner {
    private static final int MOST_IDLE_ROUNDS = 16;
    private static final int MOVES_PER_REQUEST = 600;

    /** Of the time that is left: for one round's search, and for judging what it changes. */
    private static final double ROUND_SHARE = 0.15;

    /** Steps that are judged in full early on, to know how long the last check will take. */
    private static final int TIMED_STEPS = 8;

    /** Of the requests that have a preferred start, about so many need a solve for their reason. */
    private static final double EXPLAINED_SHARE = 0.5;

    private static final double SPARE_SHARE = 0.04;

    private final SeasonGoal goal;
    private final Budget clock;
    private final Consumer<Message> onProgress;
    private final SeasonInstance instance;
    private final PlacementRules rules;
    private final PlacementOrder order;
    private final SeasonMargins margins;
    private final PieceCosts costs;
    private final Random random = new Random(1);
    private int[] best;

    /** At each step's peak. Before the first round it is an estimate. */
    private double[] bestMw;

    private SeasonPlanner(Study study, SeasonGoal goal, Budget budget, Executor threads, Consumer<Message> onProgress) {
        this.goal = goal;
        this.onProgress = onProgress;
        clock = budget.atMost((1 - SPARE_SHARE) * goal.seconds());
        instance = new SeasonInstance(study);
        rules = new PlacementRules(instance, goal.avoidUnstudied());
        order = new PlacementOrder(instance, goal.aim());
        margins = new SeasonMargins(instance, budget, threads);
        best = instance.nonePlaced();
        onProgress.accept(Message.of("season.judgingBase"));
        bestMw = FirstEstimate.marginsMw(instance, margins, clock);
        costs = new PieceCosts(instance, margins, bestMw);
    }

    /**
     * It overruns its time rather than give a placement that ALFRED has not judged at every hour.
     *
     * @throws CancellationException once the budget is stopped
     * @throws UserException if no reserve is restored, or no request is open
     */
    public static Season place(
            Study study, SeasonGoal goal, Budget budget, Executor threads, Consumer<Message> onProgress) {
        return new SeasonPlanner(study, goal, budget, threads, onProgress).place();
    }

    private Season place() {
        boolean searches = goal.aim() != SeasonGoal.Aim.FIRST_COME && !instance.requests.isEmpty();
        boolean small = searches && PlacementEnumeration.isSmall(instance);
        round(searches, Integer.MAX_VALUE, clock.share(ROUND_SHARE / 3));
        bestMw = marginsMw(best);
        List<StepOutages> steps = instance.outages(best);
        margins.solve(
                IntStream.range(0, TIMED_STEPS)
                        .mapToObj(i -> steps.get(i * steps.size() / TIMED_STEPS))
                        .toList(),
                true);
        if (searches && !small) {
            improve();
        }
        onProgress.accept(Message.of("season.verifying"));
        verify();
        boolean proven = false;
        if (small) {
            PlacementEnumeration all = new PlacementEnumeration(instance, rules, order, margins, best, clock);
            proven = all.run() && instance.hasEveryStart();
            best = all.best();
        }
        return new SeasonReport(instance, rules, margins, best, goal.aim()).season(proven);
    }

    private void improve() {
        double trust = 1;
        int idle = 0;
        for (int round = 0; idle < MOST_IDLE_ROUNDS; round++) {
            double explainingSeconds = EXPLAINED_SHARE
                    * margins.secondsForPeaks(instance.requests.stream()
                            .filter(request -> request.dates().preferred() != null)
                            .count());
            double secondsLeft =
                    clock.secondsLeft() - margins.secondsToVerify(instance.outages(best)) - explainingSeconds;
            if (secondsLeft <= SPARE_SHARE * goal.seconds()) {
                return;
            }
            double affordableSteps = 2 * ROUND_SHARE * secondsLeft / Math.max(1e-9, margins.secondsForPeaks(1));
            boolean afresh = affordableSteps > 2 * instance.stepCount() && round % 2 == 0;
            int mostSteps = (int) Math.ceil(trust * Math.min(instance.stepCount(), affordableSteps));
            boolean better = round(
                    afresh,
                    afresh ? Integer.MAX_VALUE : mostSteps,
                    clock.atMost(ROUND_SHARE * secondsLeft / (afresh ? 1 : 3)));
            trust = afresh ? trust : better ? Math.min(1, 2 * trust) : Math.max(0.1, trust / 2);
            idle = better ? 0 : idle + 1;
        }
    }

    /** Whether it found a better placement. */
    private boolean round(boolean afresh, int mostChangedSteps, Budget budget) {
        EstimatedPlacement estimate = new EstimatedPlacement(instance, margins, costs, best, bestMw);
        PlacementSearch search = search(estimate);
        int moves = MOVES_PER_REQUEST * instance.requests.size();
        if (afresh) {
            search.anneal(moves, budget.share(0.8));
        }
        if (goal.aim() != SeasonGoal.Aim.FIRST_COME) {
            search.descend(moves / 4, mostChangedSteps, budget);
        }
        costs.learn(
                instance.outages(best), bestMw, instance.outages(estimate.placement), marginsMw(estimate.placement));
        int[] found = withoutDeficits(estimate.placement, false);
        if (!Arrays.equals(found, estimate.placement)) {
            found = withoutDeficits(withLeftOut(found), false);
        }
        found = withLeftOutTried(found);
        boolean better = order.compare(found, marginsMw(found), best, bestMw) < 0;
        if (better) {
            best = found;
            bestMw = marginsMw(found);
            long placed = Arrays.stream(best)
                    .filter(slot -> slot != SeasonInstance.LEFT_OUT)
                    .count();
            onProgress.accept(Message.of("season.progress", placed, best.length));
        }
        return better;
    }

    /** A request that some other hour than the peak drives out is given new places while that helps. */
    private void verify() {
        best = withoutDeficits(best, true);
        for (int tries = 0; tries < MOST_IDLE_ROUNDS && (tries == 0 || !clock.isSpent()); tries++) {
            int[] more = withLeftOut(best);
            if (Arrays.equals(more, best)) {
                return;
            }
            int[] sound = withoutDeficits(more, true);
            best = order.byRequests(sound, best) < 0 ? sound : best;
        }
    }

    /** The estimate may overrate a cost, so ALFRED tries each request that it leaves out, at its likeliest start. */
    private int[] withLeftOutTried(int[] start) {
        int[] placement = start.clone();
        Budget budget = clock.share(ROUND_SHARE);
        int[] left = IntStream.range(0, start.length)
                .filter(request -> start[request] == SeasonInstance.LEFT_OUT)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        request -> instance.requests.get(request).priority()))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int turn = 0; turn < left.length && !budget.isSpent(); turn++) {
            int request = left[turn];
            List<StepOutages> steps = instance.outages(placement);
            double[] nowMw = margins.solveMw(steps, false);
            List<Slot> slots = instance.slots.get(request);
            Function<Integer, List<StepOutages>> lowestFirst =
                    slot -> Arrays.stream(slots.get(slot).steps())
                            .boxed()
                            .sorted(Comparator.comparingDouble(step -> nowMw[step]))
                            .map(step -> instance.with(request, steps.get(step)))
                            .toList();
            IntStream.range(0, slots.size())
                    .boxed()
                    .filter(slot -> rules.broken(request, slots.get(slot), placement) == null)
                    .max(Comparator.comparingDouble(
                            slot -> Arrays.stream(slots.get(slot).steps())
                                    .mapToDouble(step -> nowMw[step])
                                    .min()
                                    .orElseThrow()))
                    .filter(slot -> lowestFirst.apply(slot).stream()
                            .allMatch(step -> step.allows(margins.solveMw(List.of(step), false)[0])))
                    .ifPresent(slot -> placement[request] = slot);
        }
        return placement;
    }

    private int[] withLeftOut(int[] placement) {
        EstimatedPlacement estimate = new EstimatedPlacement(instance, margins, costs, placement, marginsMw(placement));
        search(estimate);
        return estimate.placement;
    }

    /** It begins by placing what is left out: in the table's order, or else the most important and the largest first. */
    private PlacementSearch search(EstimatedPlacement estimate) {
        PlacementSearch search = new PlacementSearch(instance, rules, goal.aim(), estimate, costs.typicalMw(), random);
        search.placeLeftOut(
                goal.aim() == SeasonGoal.Aim.FIRST_COME
                        ? Comparator.comparingInt(request ->
                                instance.requests.get(request).place().row())
                        : Comparator.<Integer>comparingDouble(request ->
                                        instance.requests.get(request).priority())
                                .thenComparingDouble(request -> -costMw(request)
                                        * instance.requests
                                                .get(request)
                                                .pattern()
                                                .hours()));
        return search;
    }

    /** Leaves out the least important request of each step that is short, until none is. */
    private int[] withoutDeficits(int[] placement, boolean everyHour) {
        List<StepOutages> steps = instance.outages(placement);
        double[] marginsMw = margins.solveMw(steps, everyHour);
        int[] kept = placement.clone();
        for (StepOutages step : steps) {
            List<Integer> there = step.allows(marginsMw[step.step()])
                    ? List.of()
                    : IntStream.range(0, kept.length)
                            .filter(request -> placement[request] != SeasonInstance.LEFT_OUT
                                    && instance.slot(request, placement).touches(step.step()))
                            .boxed()
                            .toList();
            if (there.stream().noneMatch(request -> kept[request] == SeasonInstance.LEFT_OUT)) {
                there.stream().max(firstToGo()).ifPresent(request -> kept[request] = SeasonInstance.LEFT_OUT);
            }
        }
        return Arrays.equals(kept, placement) ? kept : withoutDeficits(rules.withoutOrphans(kept), everyHour);
    }

    private Comparator<Integer> firstToGo() {
        return goal.aim() == SeasonGoal.Aim.FIRST_COME
                ? Comparator.comparingInt(
                        request -> instance.requests.get(request).place().row())
                : Comparator.<Integer>comparingDouble(
                                request -> instance.requests.get(request).priority())
                        .thenComparingDouble(this::costMw);
    }

    private double costMw(int request) {
        return Arrays.stream(instance.piecesOf[request]).mapToDouble(costs::mw).sum();
    }

    private double[] marginsMw(int[] placement) {
        return margins.solveMw(instance.outages(placement), false);
    }
}
