package headroom.schedule;

import headroom.message.Faults;
import headroom.message.Message;
import headroom.milp.Budget;
import headroom.milp.MilpSettings;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.milp.Solution.SolutionStatus;
import headroom.milp.SolverFailure;
import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.result.Schedule.ScheduleStatus;
import headroom.schedule.bound.CostBound;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.Preference;
import headroom.schedule.instance.StepRange;
import headroom.schedule.search.Candidate;
import headroom.schedule.search.CountSearch;
import headroom.schedule.search.Dispatcher;
import headroom.schedule.search.ExactModel;
import headroom.schedule.search.ExactSearch;
import headroom.schedule.search.FeasibilitySearch;
import headroom.schedule.search.Incumbent;
import headroom.schedule.search.LargeNeighbourhoodSearch;
import headroom.schedule.search.RelaxAndRound;
import headroom.study.step.Horizon;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Looks for the cheapest schedule that holds every rule, or else the least bad one. One run for each instance. */
public final class Scheduler {
    private static final Logger LOG = Logger.getLogger(Scheduler.class.getName());

    /**
     * @param startFrom an earlier plan, to be left only for a real gain; may be empty
     * @param rounds the most rounds of improvement
     */
    public record SearchOptions(boolean paper, boolean repairGuideline, List<PlanStep> startFrom, int rounds) {}

    private final long startNanos = System.nanoTime();
    private final Instance instance;
    private final SearchOptions options;
    private final Executor executor;
    private final Budget budget;

    private final String inputHash;
    private final List<Message> warnings;
    private final Incumbent incumbent;
    private volatile @Nullable Message fault;
    private double dispatchSeconds;

    /** @param inputHash to stamp the results with */
    public Scheduler(
            Horizon horizon,
            String inputHash,
            SearchOptions options,
            Executor executor,
            Budget budget,
            Consumer<Schedule> onBetter) {
        instance = new Instance(horizon, options.repairGuideline, options.startFrom);
        this.inputHash = inputHash;
        this.options = options;
        this.executor = executor;
        this.budget = budget;
        warnings = InputWarnings.of(horizon);
        incumbent = new Incumbent(instance, () -> onBetter.accept(bestSoFar()));
    }

    /** The paper's formulation of a horizon, with every rule hard. */
    public static Model paperModel(Horizon horizon) {
        return ExactModel.paper(new Instance(horizon, false, List.of()), Double.POSITIVE_INFINITY).rows.model;
    }

    /**
     * The solving is done on the executor; the calling thread waits for it. A fault ends the search and is told with
     * the best plan so far. It is thrown only where there is no plan to lose.
     */
    public void run() {
        try {
            if (options.paper) {
                phase("the paper's model", () -> onPool(this::solveWhole));
                findValid();
            } else {
                search();
            }
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            Throwable cause = Faults.unwrapped(e);
            if (cause instanceof SolverFailure) {
                instance.failedSolves.incrementAndGet();
            } else if (!(cause instanceof CancellationException)) {
                if (!incumbent.exists()) {
                    throw e;
                }
                fault = Message.of("solve.endedEarly", Faults.reason(cause));
            }
        }
    }

    private void search() {
        Budget softDeadline = budget.share(0.3);
        List<CompletableFuture<Void>> proofs = new CopyOnWriteArrayList<>();
        CountSearch counts = new CountSearch(instance, incumbent, isTimed(), executor, budget);
        boolean byCounts = instance.hasTruePower() && StepRange.isLarge(instance);
        if (byCounts && !startsFromAPlan()) {
            phase("first plan", () -> counts.firstPlans(draft -> proofs.add(prove(draft))));
        } else {
            phase("first plan", () -> firstPlan(instance, softDeadline));
        }
        if (!incumbent.exists() && !budget.isSpent()) {
            // Costs far out of scale can defeat the solver where the rules alone do not.
            phase("first plan without costs", () -> firstPlan(instance.withoutCosts(), softDeadline));
        }
        if (!incumbent.exists()) {
            return;
        }
        if (instance.hasTruePower() && !(byCounts && incumbent.isValid())) {
            CountSearch once =
                    new CountSearch(instance, incumbent, isTimed(), executor, byCounts ? budget : budget.share(0.4));
            phase("dive at the first plan's heads", () -> once.improve(1));
        }
        findValid();
        if (byCounts) {
            if (proofs.isEmpty()) {
                proofs.add(prove(incumbent.plan().draft()));
            }
            phase("improvement", () -> counts.improve(options.rounds));
        } else {
            improve(softDeadline, proofs);
        }
        phase("prices", () -> runOnPool(() -> incumbent.price(budget)));
        if (proofs.isEmpty() && incumbent.isValid()) {
            proofs.add(prove(incumbent.plan().draft()));
        }
        phase("lower bound", () -> {
            proofs.forEach(CompletableFuture::join);
            runOnPool(() -> incumbent.explainBound(budget));
        });
    }

    private void improve(Budget softDeadline, List<CompletableFuture<Void>> proofs) {
        // Under true power, prices take a program of their own at the end.
        Budget searching = instance.hasTruePower() ? budget.atMost(budget.secondsLeft() - dispatchSeconds / 2) : budget;
        LargeNeighbourhoodSearch search = new LargeNeighbourhoodSearch(
                instance, incumbent.plan(), dispatchSeconds, executor, searching, incumbent::offer);
        BiPredicate<Candidate, Boolean> isEnough = (leader, idle) -> {
            // Better plans come first. The proof takes a thread once they have stopped coming, or time is getting on.
            if (proofs.isEmpty() && leader.isValid() && (idle || softDeadline.isSpent())) {
                proofs.add(prove(leader.draft()));
            }
            // Under a limit on work, nothing may depend on which thread is first.
            return isTimed() && incumbent.isOptimal();
        };
        phase("improvement", () -> search.run(options.rounds, isEnough));
    }

    private void firstPlan(Instance solved, Budget softDeadline) {
        long start = System.nanoTime();
        try {
            List<CompletableFuture<Optional<Candidate>>> dispatches = startsFromAPlan()
                    ? List.of(CompletableFuture.supplyAsync(
                            () -> Dispatcher.dispatch(solved, Draft.following(instance, options.startFrom), budget),
                            executor))
                    : onPool(() -> RelaxAndRound.plans(solved, executor, softDeadline, budget));
            long drafted = System.nanoTime();
            dispatches.forEach(dispatch -> dispatch.join()
                    .map(found -> solved.equals(instance) ? found : Candidate.of(instance, found.draft()))
                    .ifPresent(incumbent::offer));
            // Windows are dispatched while others are drafted, which takes about as long.
            dispatchSeconds = StepRange.rollingWindows(instance).size() == 1
                    ? (System.nanoTime() - drafted) / 1e9
                    : (System.nanoTime() - start) / 2e9;
        } catch (SolverFailure e) {
            instance.failedSolves.incrementAndGet();
        }
    }

    private void findValid() {
        if (incumbent.exists() && !incumbent.isValid()) {
            FeasibilitySearch search = new FeasibilitySearch(instance, incumbent, isTimed(), executor, budget);
            phase("search for a valid plan", () -> search.run(dispatchSeconds));
        }
    }

    private CompletableFuture<Void> prove(Draft start) {
        Budget share = budget.share(0.8);
        Runnable proof = () -> {
            CostBound.prove(instance, start, share, incumbent::raiseBound);
            ExactSearch.bound(instance, share).ifPresent(incumbent::raiseBound);
        };
        return CompletableFuture.runAsync(proof, executor);
    }

    private void phase(String name, Runnable work) {
        work.run();
        Schedule now = bestSoFar();
        LOG.info(() -> String.format(
                Locale.ROOT,
                "Schedule, %s: %s at %.2f s; %s, cost %.6g, bound %s, %d rules broken",
                name,
                budget.isStopped() ? "stopped" : budget.isSpent() ? "out of time" : "done",
                now.seconds(),
                now.status(),
                now.assessment().cost(),
                now.bound(),
                now.assessment().violations().size()));
    }

    private boolean isTimed() {
        return options.rounds == Integer.MAX_VALUE;
    }

    /** A plan that covers only some of the steps is no start, but still draws the first draft to it. */
    private boolean startsFromAPlan() {
        return IntStream.range(0, instance.stepCount())
                .allMatch(t -> Preference.covering(options.startFrom, instance.period(t))
                        .isPresent());
    }

    private boolean solveWhole() {
        // The last part of the time is for dispatching SCIP's configurations without its tolerances.
        Budget solving = budget.atMost(budget.secondsLeft() - Math.min(5, 0.15 * budget.secondsLeft()));
        MilpSettings defaults = new MilpSettings(MilpSettings.Tuning.DEFAULTS, Incumbent.OPTIMAL_GAP);
        ExactModel model = ExactModel.paper(instance, Double.POSITIVE_INFINITY);
        Solution solution = defaults.solve(model.rows.model, solving);
        if (solution.status() == SolutionStatus.INFEASIBLE) {
            model = ExactModel.paper(instance, instance.breachPrice);
            solution = defaults.solve(model.rows.model, solving);
        }
        if (solution.exists()) {
            Candidate found = Candidate.of(instance, model.planned(solution));
            incumbent.offer(found);
            Dispatcher.dispatch(instance, found.draft(), budget).ifPresent(incumbent::offer);
        } else if (solving.secondsLeft() > 1) {
            instance.failedSolves.incrementAndGet();
        }
        return solution.exists();
    }

    private void runOnPool(Runnable work) {
        CompletableFuture.runAsync(work, executor).join();
    }

    private <T> T onPool(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, executor).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Any thread, at any time. */
    public Schedule bestSoFar() {
        List<Message> told = new ArrayList<>(warnings);
        Optional.ofNullable(fault).ifPresent(told::add);
        int failures = instance.failedSolves.get();
        if (failures > 0) {
            told.add(incumbent.exists() ? Message.of("solve.someFailed", failures) : Schedule.SOLVER_FAILED);
        }
        return incumbent.schedule((System.nanoTime() - startNanos) / 1e9, inputHash, told);
    }

    /** The best plan as the run's answer. Where that is not a valid one, it says whether one may still exist. */
    public Schedule answer() {
        Schedule best = bestSoFar();
        if ((!best.plan().isEmpty() && best.status() != ScheduleStatus.VIOLATED) || best.solverFailed()) {
            return best;
        }
        return best.withWarning(incumbent.isImpossible() ? Message.of("solve.impossible") : whyNoPlan(budget));
    }

    /** Why a search ended with no valid plan, where one may still exist. */
    public static Message whyNoPlan(Budget budget) {
        String unstopped = budget.isSpent() ? "solve.timeRanOut" : "solve.noneFound";
        return Message.of(budget.isStopped() ? "solve.stopped" : unstopped);
    }
}
