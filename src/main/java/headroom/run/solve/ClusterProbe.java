package headroom.run.solve;

import headroom.batch.BatchRunner;
import headroom.batch.BatchWork;
import headroom.milp.Budget;
import java.lang.management.ManagementFactory;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Checks that a cluster's processes can solve, and times what Spark itself costs, with items that do no work. */
public record ClusterProbe() implements BatchWork<Integer, String> {
    public static final int ITEMS = 2000;
    private static final int ROUND_TRIPS = 20;

    /**
     * @param processes each that took part, with how its solvers loaded
     * @param firstSeconds until the first result, which waits for an executor to start, fetch the jar and load the solvers
     * @param itemMillis for each item of a large batch
     * @param batchMillis for a batch of one item
     */
    public record Overheads(Set<String> processes, double firstSeconds, double itemMillis, double batchMillis) {}

    public static Overheads measure(BatchRunner runner) {
        ClusterProbe probe = new ClusterProbe();
        Set<String> processes = new TreeSet<>();
        IntToDoubleFunction millis = count -> {
            long began = System.nanoTime();
            runner.run(probe, IntStream.range(0, count).boxed().toList(), (item, process) -> processes.add(process));
            return (System.nanoTime() - began) / 1e6;
        };
        double firstMillis = millis.applyAsDouble(1);
        // The first large batch also starts the other executors, and warms Java up.
        double itemMillis = Math.min(millis.applyAsDouble(ITEMS), millis.applyAsDouble(ITEMS)) / ITEMS;
        double batchMillis = IntStream.range(0, ROUND_TRIPS)
                        .mapToDouble(trip -> millis.applyAsDouble(1))
                        .sum()
                / ROUND_TRIPS;
        return new Overheads(processes, firstMillis / 1000, itemMillis, batchMillis);
    }

    @Override
    public Function<Integer, String> prepare(Budget budget) {
        String process = ManagementFactory.getRuntimeMXBean().getName() + ": " + SolverLibraries.status();
        return item -> process;
    }
}
