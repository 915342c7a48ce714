package headroom.run;

import headroom.milp.Budget;
import headroom.reserve.Geode;
import headroom.result.GeodeAnswer;
import headroom.result.GeodeStep;
import headroom.result.LimitReading;
import headroom.result.StepReserves;
import headroom.study.Period;
import headroom.study.StepState;
import headroom.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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
                                    Optional<GeodeStep> step = solve(request, truth, new Geode(rounds, budget));
                                    synchronized (onStep) {
                                        onStep.run();
                                    }
                                    return step;
                                },
                                pool.at(SolverPool.Priority.RESERVES)))
                        .toList();
        return steps.stream().flatMap(step -> step.join().stream()).toList();
    }

    /** The text of {@code margins.csv}. No status is one that a true margin has. */
    static List<List<String>> table(Study study, List<GeodeStep> steps) {
        List<List<String>> rows = ResultFiles.headed("time,reserve,margin_mw,required_mw,worst_mw,second_mw,status,"
                + "settled,holds,rounds,broken_limit,broken_mw,true_margin_mw,unused_mw,overpromised_mw");
        for (GeodeStep step : steps) {
            for (GeodeAnswer answer : step.answers()) {
                List<String> row = new ArrayList<>(List.of(
                        study.format(step.truth().start()), answer.truth().reserve()));
                LimitReading broken = answer.broken();
                OptionalDouble trueMw = answer.truth().marginMw();
                row.addAll(ResultFiles.cells(answer.figures()));
                row.addAll(List.of(
                        status(answer),
                        answer.settled() ? "yes" : "no",
                        answer.holds() ? "yes" : "no",
                        Integer.toString(answer.rounds()),
                        broken == null ? "" : broken.id(),
                        broken == null ? "" : ResultFiles.toWatts(-broken.slackMw()),
                        trueMw.isEmpty() ? "" : ResultFiles.toWatts(trueMw.getAsDouble()),
                        answer.isComparable() ? ResultFiles.toWatts(answer.unusedMw()) : "",
                        answer.isComparable() ? ResultFiles.toWatts(answer.overpromisedMw()) : ""));
                rows.add(row);
            }
        }
        return rows;
    }

    private static String status(GeodeAnswer answer) {
        if (!answer.holds()) {
            return answer.figures() == null ? "geode_none" : "geode_broken";
        }
        return answer.claimsEnough() ? "geode_ok" : "geode_deficit";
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
