package headroom.run.solve;

import headroom.milp.Budget;
import headroom.risk.RiskCase;
import headroom.risk.RiskResult;
import headroom.risk.RiskSample;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;

/** Works out the samples of one case, each as one task of the pool. */
final class RiskRun {
    private RiskRun() {}

    /** After a stop, the result is of the samples before the first unfinished one: taking the quickest would bias it. */
    static Optional<RiskResult> run(RiskCase riskCase, int samples, Executor threads, Budget budget, Runnable onDay) {
        long began = System.nanoTime();
        List<CompletableFuture<Optional<RiskSample.SampledMargins>>> tasks = IntStream.range(0, samples)
                .mapToObj(index -> CompletableFuture.supplyAsync(
                        () -> unlessStopped(new RiskSample(riskCase, index), budget, onDay), threads))
                .toList();
        List<RiskSample.SampledMargins> outcomes = tasks.stream().map(CompletableFuture::join).toList().stream()
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        return outcomes.isEmpty()
                ? Optional.empty()
                : Optional.of(RiskResult.of(riskCase, outcomes, (System.nanoTime() - began) / 1e9));
    }

    private static Optional<RiskSample.SampledMargins> unlessStopped(RiskSample sample, Budget budget, Runnable onDay) {
        try {
            return budget.isSpent() ? Optional.empty() : Optional.of(sample.run(budget, onDay));
        } catch (CancellationException e) {
            return Optional.empty();
        } catch (RuntimeException | Error e) {
            budget.stop();
            throw e;
        }
    }
}
