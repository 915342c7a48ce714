package headroom.schedule.search;

import headroom.milp.Budget;
import headroom.milp.Solution;
import headroom.schedule.colgen.BranchAndPrice;
import headroom.schedule.colgen.CommitmentMaster;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.ConfigurationOptions;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.Preference;
import headroom.schedule.instance.StepRange;
import headroom.schedule.model.ScheduleRows;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A part of a draft to be solved again: some plants over a window. The step after it is dispatched too. */
record Neighbourhood(StepRange window, BitSet plants, boolean repairing) {
    /** Where rules are broken, even a fraction of a MW must be worth a start. */
    static final double REPAIR_PRICE = 20;

    private static final int MOST_OPTIONS = 24;
    /** For each variable, in the units of {@code RestrictedMasterLp.work}. */
    private static final double BUILDING_WORK = 300;

    MoveResult improve(Instance instance, Draft draft, int moreNodes, DoubleSupplier jitter, Budget budget) {
        StepRange solved = window.andNext(instance);
        Map<Integer, Set<Configuration>> near = new HashMap<>();
        ConfigurationOptions options = (t, h) -> window.contains(t) && plants.get(h)
                ? instance.at(t, h).legal(near.computeIfAbsent(h, any -> near(instance, draft, h)))
                : List.of();
        try (CommitmentMaster master = new CommitmentMaster(
                instance, solved, draft, options, instance.breachPrice * (repairing ? REPAIR_PRICE : 1), budget)) {
            if (repairing) {
                ScheduleRows.forbidOpposedMoves(master.rows);
            }
            double before = master.solveLazily().objective();
            double cutoff = before - instance.leastSaving();
            Solution root = master.relax(12, 0.02 * instance.costScale);
            Optional<Solution> found =
                    new BranchAndPrice(master, instance.costScale, jitter).search(root, cutoff, moreNodes);
            double work = master.lp.work() + BUILDING_WORK * master.rows.model.variableCount();
            return found.map(solution -> new MoveResult(
                            ScheduleRows.draft(master.rows, solution), before - solution.objective(), work))
                    .orElse(new MoveResult(draft, 0, work));
        }
    }

    /** The draft's own configurations around the window, those a unit away, and the nearest of Algorithm 1. */
    private Set<Configuration> near(Instance instance, Draft draft, int h) {
        int units = instance.plants.get(h).units().size();
        Set<Configuration> own = new LinkedHashSet<>();
        Set<Configuration> generated = new LinkedHashSet<>();
        for (int t = window.from(); t <= Math.min(instance.stepCount(), window.to() + 1); t++) {
            own.add(draft.before(instance, t, h));
        }
        Set<Configuration> near = new LinkedHashSet<>(own);
        for (int t = window.from(); t < window.to(); t++) {
            generated.addAll(instance.configurations(t, h));
            for (Preference preference : instance.preferences) {
                preference.at(t, h).ifPresent(near::add);
            }
        }
        for (Configuration each : own) {
            for (int i = 0; i < units; i++) {
                int unit = i;
                Configuration other = each.with(i, !each.runs(i));
                // Of like units, the first to start and the last to stop stand for the rest.
                boolean stoodFor = IntStream.range(each.runs(i) ? i + 1 : 0, each.runs(i) ? units : i)
                        .anyMatch(j -> each.runs(j) == each.runs(unit) && instance.units.alike(h, unit, j));
                if (!stoodFor) {
                    near.add(other);
                }
            }
        }
        double[] ones = DoubleStream.generate(() -> 1).limit(units).toArray();
        generated.removeAll(near);
        Map<Configuration, Double> distances = new HashMap<>();
        generated.forEach(each -> own.forEach(other -> distances.merge(each, other.distance(each, ones), Math::min)));
        generated.stream()
                .sorted(Comparator.comparingDouble(each -> distances.getOrDefault(each, 0.0)))
                .limit(repairing ? Integer.MAX_VALUE : MOST_OPTIONS)
                .forEach(near::add);
        return near;
    }
}
