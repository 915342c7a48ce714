package headroom.schedule;

import headroom.milp.Budget;
import headroom.milp.Solution;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A part of a draft to be solved again: some plants over a window. The step after it is dispatched too. */
record Neighbourhood(StepRange window, BitSet plants, boolean urgent) {
    /** Where rules are broken, even a fraction of a MW must be worth a start. */
    static final double URGENT_PRICE = 20;

    private static final int MOST_OPTIONS = 24;
    /** For each variable, in the units of {@link GrowingLp#work}. */
    private static final double BUILDING_WORK = 300;

    MoveResult improve(Instance problem, Solved draft, int moreNodes, DoubleSupplier jitter, Budget budget) {
        StepRange solved = window.andNext(problem);
        Map<Integer, Set<Configuration>> near = new HashMap<>();
        BiFunction<Integer, Integer, List<Configuration>> options = (t, h) -> window.contains(t) && plants.get(h)
                ? problem.at(t, h).legal(near.computeIfAbsent(h, any -> near(problem, draft, h)))
                : List.of();
        try (CommitmentMaster commitment = new CommitmentMaster(
                problem, solved, draft, options, problem.breachPrice * (urgent ? URGENT_PRICE : 1), budget)) {
            if (urgent) {
                ScheduleRows.forbidWaste(commitment.rows);
            }
            double before = commitment.settle().objective();
            double cutoff = before - problem.leastSaving();
            Solution root = commitment.relax(12, 0.02 * problem.costScale);
            Optional<Solution> found =
                    new Branching(commitment, problem.costScale, jitter).search(root, cutoff, moreNodes);
            double work = commitment.lp.work() + BUILDING_WORK * commitment.rows.model.variableCount();
            return found.map(solution -> new MoveResult(
                            ScheduleRows.draft(commitment.rows, solution), before - solution.objective(), work))
                    .orElse(new MoveResult(draft, 0, work));
        }
    }

    /** The draft's own configurations around the window, those a unit away, and the nearest of Algorithm 1. */
    private Set<Configuration> near(Instance problem, Solved draft, int h) {
        int units = problem.plants.get(h).units().size();
        Set<Configuration> own = new LinkedHashSet<>();
        Set<Configuration> generated = new LinkedHashSet<>();
        for (int t = window.from(); t <= Math.min(problem.stepCount(), window.to() + 1); t++) {
            own.add(draft.before(problem, t, h));
        }
        Set<Configuration> near = new LinkedHashSet<>(own);
        for (int t = window.from(); t < window.to(); t++) {
            generated.addAll(problem.configurations(t, h));
            for (Preference preference : problem.preferences) {
                preference.at(t, h).ifPresent(near::add);
            }
        }
        for (Configuration each : own) {
            for (int i = 0; i < units; i++) {
                int unit = i;
                Configuration other = each.with(i, !each.runs(i));
                // Of like units, the first to start and the last to stop stand for the rest.
                boolean stoodFor = IntStream.range(each.runs(i) ? i + 1 : 0, each.runs(i) ? units : i)
                        .anyMatch(j -> each.runs(j) == each.runs(unit) && problem.alike(h, unit, j));
                if (!stoodFor) {
                    near.add(other);
                }
            }
        }
        double[] ones = DoubleStream.generate(() -> 1).limit(units).toArray();
        generated.removeAll(near);
        Map<Configuration, Double> distances = new HashMap<>();
        generated.forEach(each -> distances.put(
                each,
                own.stream()
                        .mapToDouble(other -> other.distance(each, ones))
                        .min()
                        .orElseThrow()));
        generated.stream()
                .sorted(Comparator.comparingDouble(each -> distances.getOrDefault(each, 0.0)))
                .limit(urgent ? Integer.MAX_VALUE : MOST_OPTIONS)
                .forEach(near::add);
        return near;
    }
}
