package headroom.schedule;

import static java.util.Objects.requireNonNull;

import headroom.message.Message;
import headroom.milp.Budget;
import headroom.milp.Model;
import headroom.milp.Scip;
import headroom.milp.Solution;
import headroom.milp.SolverFailure;
import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.study.Horizon;
import headroom.study.Period;
import headroom.study.Pin;
import headroom.study.Plant;
import headroom.study.StepWarnings;
import headroom.study.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Looks for the cheapest schedule that holds every rule, or else the least bad one. One run for each instance. */
public final class Scheduler {
    /** A plan this close to the proven bound is optimal. */
    private static final double OPTIMAL_GAP = 1e-4;

    /**
     * @param startFrom an earlier plan, to be left only for a real gain; may be empty
     * @param rounds the most rounds of improvement
     */
    public record Options(boolean paper, boolean repairGuideline, List<PlanStep> startFrom, int rounds) {}

    private final long startNanos = System.nanoTime();
    private final Problem problem;
    private final Options options;
    private final Executor executor;
    private final Budget budget;
    private final Consumer<Schedule> onBetter;
    private final String inputHash;
    private final List<Message> warnings = new ArrayList<>();
    private volatile @Nullable Candidate best;
    private volatile @Nullable Double bound;

    /** @param inputHash to stamp the results with */
    public Scheduler(
            Horizon horizon,
            String inputHash,
            Options options,
            Executor executor,
            Budget budget,
            Consumer<Schedule> onBetter) {
        problem = new Problem(horizon, options.repairGuideline, options.startFrom);
        this.inputHash = inputHash;
        this.options = options;
        this.executor = executor;
        this.budget = budget;
        this.onBetter = onBetter;
        warnOfTopologies();
    }

    /** The paper's formulation of a horizon, with every rule hard. */
    public static Model paperModel(Horizon horizon) {
        return ExactModel.paper(new Problem(horizon, false, List.of()), Double.POSITIVE_INFINITY).rows.model;
    }

    /** The solving is done on the executor; the calling thread waits for it. */
    public void run() {
        try {
            if (options.paper) {
                onPool(this::solveWhole);
            } else {
                search();
            }
        } catch (SolverFailure e) {
            problem.failedSolves.incrementAndGet();
        } catch (CancellationException e) {
            // The best plan so far stands.
            return;
        }
    }

    private void search() {
        Budget leisure = budget.share(0.3);
        long start = System.nanoTime();
        List<CompletableFuture<Optional<Candidate>>> dispatches = startsFromAPlan()
                ? List.of(CompletableFuture.supplyAsync(
                        () -> Dispatcher.dispatch(problem, Draft.following(problem, options.startFrom), budget),
                        executor))
                : onPool(() -> FirstDraft.plans(problem, executor, leisure, budget));
        for (CompletableFuture<Optional<Candidate>> dispatch : dispatches) {
            dispatch.join()
                    .filter(candidate -> best == null || candidate.beats(best))
                    .ifPresent(this::publish);
        }
        Candidate first = best;
        if (first == null) {
            return;
        }
        // Until a round has timed one, a dispatch is taken to be half of the time to the first plan.
        Improver improver =
                new Improver(problem, first, (System.nanoTime() - start) / 2e9, executor, budget, this::publish);
        List<CompletableFuture<Void>> proofs = new ArrayList<>();
        improver.run(options.rounds, (leader, idle) -> {
            // Better plans come first. The proof takes a thread once they have stopped coming, or time is getting on.
            if (proofs.isEmpty() && leader.isValid() && (idle || leisure.isSpent())) {
                proofs.add(prove(leader));
            }
            // Under a limit on work, nothing may depend on which thread is first.
            return options.rounds == Integer.MAX_VALUE && isOptimal(leader);
        });
        if (proofs.isEmpty() && requireNonNull(best).isValid()) {
            proofs.add(prove(best));
        }
        proofs.forEach(CompletableFuture::join);
    }

    private CompletableFuture<Void> prove(Candidate valid) {
        Budget share = budget.share(0.8);
        return CompletableFuture.runAsync(
                () -> {
                    LowerBound.prove(problem, valid.draft(), share, this::raiseBound);
                    ExactSearch.bound(problem, share).ifPresent(this::raiseBound);
                },
                executor);
    }

    private void raiseBound(double proven) {
        Double before = bound;
        bound = before == null ? proven : Math.max(before, proven);
    }

    /** A plan that covers only some of the steps is no start, but still draws the first draft to it. */
    private boolean startsFromAPlan() {
        return problem.horizon.steps().stream()
                .allMatch(step -> options.startFrom.stream()
                        .anyMatch(planned -> new Period(planned.start(), planned.end())
                                .contains(step.period().start())));
    }

    private boolean solveWhole() {
        // The last part of the time is for dispatching SCIP's configurations without its tolerances.
        Budget solving = budget.atMost(budget.secondsLeft() - Math.min(5, 0.15 * budget.secondsLeft()));
        ExactModel model = ExactModel.paper(problem, Double.POSITIVE_INFINITY);
        Solution solution = Scip.solve(model.rows.model, Scip.Tuning.DEFAULTS, OPTIMAL_GAP, solving);
        if (solution.status() == Solution.Status.INFEASIBLE) {
            model = ExactModel.paper(problem, problem.breachPrice);
            solution = Scip.solve(model.rows.model, Scip.Tuning.DEFAULTS, OPTIMAL_GAP, solving);
        }
        if (solution.exists()) {
            Candidate found = Candidate.of(problem, model.planned(solution));
            publish(found);
            Dispatcher.dispatch(problem, found.draft(), budget)
                    .filter(exact -> exact.beats(found))
                    .ifPresent(this::publish);
        } else if (solving.secondsLeft() > 1) {
            problem.failedSolves.incrementAndGet();
        }
        return solution.exists();
    }

    private <T> T onPool(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, executor).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void publish(Candidate candidate) {
        best = candidate;
        onBetter.accept(bestSoFar());
    }

    private boolean isOptimal(Candidate candidate) {
        Double proven = bound;
        return candidate.isValid()
                && proven != null
                && candidate.merit() - proven <= OPTIMAL_GAP * Math.abs(proven) + 1e-6;
    }

    /** Any thread, at any time. */
    public Schedule bestSoFar() {
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        Candidate leader = best;
        Double lowest = bound;
        List<Message> told = new ArrayList<>(warnings);
        int failures = problem.failedSolves.get();
        if (failures > 0) {
            told.add(leader == null ? Schedule.SOLVER_FAILED : Message.of("solve.someFailed", failures));
        }
        if (leader == null) {
            return Schedule.none(seconds, inputHash, told);
        }
        // A plan that uses the validator's tolerances can cost a little less than any exact one.
        Double proven = lowest == null || !leader.isValid()
                ? null
                : (Double) Math.min(lowest, leader.assessment().cost());
        Schedule.Status status = isOptimal(leader)
                ? Schedule.Status.OPTIMAL
                : leader.isValid() ? Schedule.Status.FEASIBLE : Schedule.Status.VIOLATED;
        return new Schedule(
                status,
                leader.plan(),
                leader.assessment(),
                proven,
                seconds,
                inputHash,
                departures(leader.draft()),
                told);
    }

    private List<Schedule.Departure> departures(Draft draft) {
        List<Schedule.Departure> departures = new ArrayList<>();
        for (int t = 0; t < problem.stepCount() && options.repairGuideline; t++) {
            Map<String, Pin> guideline = Horizon.guideline(problem.horizon.step(t));
            for (Pin pin : guideline.values()) {
                Plant plant = problem.study.plant(pin.plant());
                List<String> planned = draft.configuration(t, problem.plantIndex(plant.id())).units(plant).stream()
                        .map(Unit::id)
                        .toList();
                if (!Set.copyOf(planned).equals(Set.copyOf(pin.units()))) {
                    departures.add(new Schedule.Departure(
                            plant.id(), problem.horizon.step(t).period().start(), pin.units(), planned));
                }
            }
        }
        return departures;
    }

    /** Each warning once for each run of steps that it holds for. */
    private void warnOfTopologies() {
        List<List<Message>> byStep =
                problem.horizon.steps().stream().map(StepWarnings::ofSchedule).toList();
        for (int t = 0; t < byStep.size(); t++) {
            for (Message warning : byStep.get(t)) {
                if (t == 0 || !byStep.get(t - 1).contains(warning)) {
                    int last = t;
                    while (last + 1 < byStep.size() && byStep.get(last + 1).contains(warning)) {
                        last++;
                    }
                    warnings.add(Message.of(
                            "solve.during",
                            warning,
                            problem.study.format(
                                    problem.horizon.step(t).period().start()),
                            problem.study.format(
                                    problem.horizon.step(last).period().end())));
                }
            }
        }
    }
}
