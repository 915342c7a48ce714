package headroom.run.solve;

import headroom.message.Message;
import headroom.milp.Budget;
import headroom.reserve.MarginSolver;
import headroom.reserve.Restorer;
import headroom.result.Margin;
import headroom.result.Restoration;
import headroom.result.StepReserves;
import headroom.study.Period;
import headroom.study.Reserve;
import headroom.study.step.InputHashes;
import headroom.study.step.StepState;
import headroom.study.warning.StepWarnings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Solves the steps of one reserve request, each step as one task of the pool. */
final class ReserveRun {
    private final ReserveRequest request;
    private final Executor threads;
    private final Budget budget;
    private final UnaryOperator<StepReserves> keep;
    private final Consumer<StepReserves> onStep;
    private final boolean paper;
    private final Map<String, StepReserves> known = new HashMap<>();

    /**
     * @param keep gives what to keep of a step
     * @param onStep told of each step, one call at a time
     */
    ReserveRun(
            ReserveRequest request,
            Executor threads,
            Budget budget,
            UnaryOperator<StepReserves> keep,
            Consumer<StepReserves> onStep) {
        this.request = request;
        this.threads = threads;
        this.budget = budget;
        this.keep = keep;
        this.onStep = onStep;
        this.paper = request.formulation() == Formulation.PAPER;
        request.known().stream().filter(StepReserves::isVerified).forEach(step -> known.put(step.inputHash(), step));
    }

    List<StepReserves> run() {
        List<CompletableFuture<Optional<StepReserves>>> steps = new ArrayList<>();
        for (Period period : request.steps()) {
            CompletableFuture<Optional<StepReserves>> step =
                    CompletableFuture.supplyAsync(() -> unlessStopped(period), threads);
            steps.add(step);
            if (paper) {
                step.join();
            }
        }
        return steps.stream().flatMap(step -> step.join().stream()).toList();
    }

    private Optional<StepReserves> unlessStopped(Period period) {
        if (budget.isSpent()) {
            return Optional.empty();
        }
        try {
            StepReserves result = keep.apply(solve(request.state(period)));
            if (period.equals(request.steps().get(0))) {
                RunMemory.require(
                        result, request.steps().size(), Runtime.getRuntime().maxMemory());
            }
            synchronized (this) {
                onStep.accept(result);
            }
            return Optional.of(result);
        } catch (CancellationException e) {
            return Optional.empty();
        } catch (RuntimeException e) {
            budget.stop();
            throw e;
        }
    }

    private StepReserves solve(StepState state) {
        String hash = InputHashes.ofReserves(state);
        Collection<Reserve> reserves = state.study().reserves().values();
        StepReserves earlier = known.get(hash);
        Budget limited = request.stepBudget(budget);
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
