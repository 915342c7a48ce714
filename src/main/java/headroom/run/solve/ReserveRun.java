package headroom.run.solve;

import headroom.message.Message;
import headroom.milp.Budget;
import headroom.reserve.Geode;
import headroom.reserve.MarginSolver;
import headroom.reserve.Restorer;
import headroom.result.GeodeAnswer;
import headroom.result.GeodeStep;
import headroom.result.Margin;
import headroom.result.Restoration;
import headroom.result.StepReserves;
import headroom.study.Period;
import headroom.study.Reserve;
import headroom.study.step.InputHashes;
import headroom.study.step.StepState;
import headroom.study.warning.StepWarnings;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Solves the steps of one reserve request, each step as one task of the pool. */
final class ReserveRun {
    private final ReserveRequest request;
    private final JobTasks tasks;
    private final boolean paper;
    private final Map<String, StepReserves> known = new HashMap<>();

    ReserveRun(ReserveRequest request, JobTasks tasks) {
        this.request = request;
        this.tasks = tasks;
        this.paper = request.formulation() == Formulation.PAPER;
        request.known().stream().filter(StepReserves::isVerified).forEach(step -> known.put(step.inputHash(), step));
    }

    /** @param onStep told of each step, one call at a time */
    List<StepReserves> run(boolean keepDispatches, Consumer<StepReserves> onStep) {
        Function<Period, StepReserves> solveStep = period -> {
            StepReserves solved = solve(request.state(period));
            StepReserves kept = keepDispatches ? solved : solved.withoutDispatches();
            if (period.equals(request.steps().get(0))) {
                RunMemory.require(
                        kept, request.steps().size(), Runtime.getRuntime().maxMemory());
            }
            synchronized (this) {
                RunMemory.requireSpare();
                onStep.accept(kept);
            }
            return kept;
        };
        // The paper solves one problem at a time.
        return paper
                ? request.steps().stream()
                        .flatMap(step -> tasks.solveAll(List.of(step), solveStep).stream())
                        .toList()
                : tasks.solveAll(request.steps(), solveStep);
    }

    /** Sets GÉODE's answers beside the true margins. */
    List<GeodeStep> runBesideGeode(int rounds, Runnable onStep) {
        return tasks.solveAll(run(true, step -> {}), truth -> {
            StepState state = request.state(new Period(truth.start(), truth.end()));
            Geode geode = new Geode(rounds, request.stepBudget(tasks.budget(), state.period()));
            List<GeodeAnswer> answers = truth.margins().stream()
                    .map(margin -> geode.solve(state, request.study().reserve(margin.reserve()), margin))
                    .toList();
            synchronized (this) {
                onStep.run();
            }
            return new GeodeStep(truth, answers);
        });
    }

    private StepReserves solve(StepState state) {
        String hash = InputHashes.ofReserves(state);
        Collection<Reserve> reserves = state.study().reserves().values();
        StepReserves earlier = known.get(hash);
        Budget limited = request.stepBudget(tasks.budget(), state.period());
        MarginSolver solver = new MarginSolver(paper, limited);
        List<Margin> margins = earlier != null
                ? earlier.margins()
                : reserves.stream().map(reserve -> solver.solve(state, reserve)).toList();
        Restoration restoration = earlier != null ? earlier.restoration() : null;
        if (restoration == null && request.restore()) {
            restoration = new Restorer(paper, limited).restore(state, margins);
        }
        List<Message> warnings = StepWarnings.ofReserves(state);
        return new StepReserves(state.period().start(), state.period().end(), hash, margins, restoration, warnings);
    }
}
