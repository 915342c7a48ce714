package headroom.risk;

import static java.util.Objects.requireNonNull;

import headroom.batch.BatchRunner;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Draws samples in rounds, on threads or on a cluster, and adds them up in the order of their indexes. */
public final class RiskRun {
    private static final int FIRST_ROUND = 100;

    /** Bounds what may have to wait in memory for an earlier sample. */
    private static final int LARGEST_ROUND = 2000;

    private RiskRun() {}

    /**
     * After a stop, the result is of the samples before the first unfinished one, since taking the quickest would bias
     * it. It is empty if there is none.
     *
     * @param onSample told as each sample ends
     */
    public static Optional<RiskResult> run(RiskCase riskCase, RiskGoal goal, BatchRunner runner, Runnable onSample) {
        long began = System.nanoTime();
        RiskTally tally = new RiskTally(riskCase, goal);
        Map<Integer, SampleOutcome> waiting = new HashMap<>();
        for (int done = 0; done < goal.samples() && tally.samples() == done && !runner.isStopped(); ) {
            int size = goal.precision() > 0 ? Math.max(FIRST_ROUND, Math.min(done / 4, LARGEST_ROUND)) : LARGEST_ROUND;
            int until = Math.min(goal.samples(), done + size);
            runner.run(riskCase, IntStream.range(done, until).boxed().toList(), (index, outcome) -> {
                waiting.put(index, outcome);
                while (waiting.containsKey(tally.samples())) {
                    tally.add(requireNonNull(waiting.remove(tally.samples())));
                }
                onSample.run();
            });
            done = tally.samples() == until && tally.isPrecise() ? goal.samples() : until;
        }
        return tally.samples() == 0 ? Optional.empty() : Optional.of(tally.result((System.nanoTime() - began) / 1e9));
    }
}
