package headroom.run.solve;

import headroom.milp.Budget;
import headroom.reserve.Geode;
import headroom.result.GeodeStep;
import headroom.result.StepReserves;
import headroom.study.Period;
import headroom.study.step.StepState;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;

/** Sets GÉODE's answers beside the true margins, each step as one task of the pool. */
final class GeodeRun {
    private GeodeRun() {}

    static List<GeodeStep> run(ReserveRequest request, int rounds, SolverPool pool, Budget budget, Runnable onStep) {
        List<CompletableFuture<Optional<GeodeStep>>> steps = new ReserveRun(
                        request.withRestore(false),
                        pool.at(SolverPool.Priority.RESERVES),
                        budget,
                        UnaryOperator.identity(),
                        step -> {})
                .run().stream()
                        .map(truth -> CompletableFuture.supplyAsync(
                                () -> {
                                    Optional<GeodeStep> step =
                                            solve(request, truth, new Geode(rounds, request.stepBudget(budget)));
                                    synchronized (onStep) {
                                        onStep.run();
                                    }
                                    return step;
                                },
                                pool.at(SolverPool.Priority.RESERVES)))
                        .toList();
        return steps.stream().flatMap(step -> step.join().stream()).toList();
    }

    private static Optional<GeodeStep> solve(ReserveRequest request, StepReserves truth, Geode geode) {
        StepState state = request.state(new Period(truth.start(), truth.end()));
        try {
            return Optional.of(new GeodeStep(
                    truth,
                    truth.margins().stream()
                            .map(margin -> geode.solve(state, request.study().reserve(margin.reserve()), margin))
                            .toList()));
        } catch (CancellationException e) {
            return Optional.empty();
        }
    }
}
