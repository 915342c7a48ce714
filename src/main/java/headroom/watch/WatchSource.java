package headroom.watch;

import headroom.result.PlanStep;
import headroom.study.Study;
import headroom.study.WatchHorizon;
import headroom.table.Tables;
import java.util.Comparator;
import java.util.List;

/**
 * What the watch takes from a study.
 *
 * @param tables those that the study was read from
 * @param plan the stored schedule; empty if there is none
 * @param planOfOlderEngine whether the steps that are held to the plan must warn of it
 */
public record WatchSource(String scenario, Tables tables, Study study, List<PlanStep> plan, boolean planOfOlderEngine) {
    public WatchSource(String scenario, Tables tables, Study study, List<PlanStep> plan) {
        this(scenario, tables, study, plan, false);
    }

    /** Those of reserves first, and of each kind the nearest. */
    public List<WatchHorizon> horizons() {
        return study.planning().horizons().stream()
                .sorted(Comparator.comparing(WatchHorizon::contingencies)
                        .thenComparing(WatchHorizon::kind)
                        .thenComparingDouble(WatchHorizon::fromHours))
                .toList();
    }

    public boolean hasSameInputs(WatchSource other) {
        return scenario.equals(other.scenario)
                && tables.equals(other.tables)
                && plan.equals(other.plan)
                && planOfOlderEngine == other.planOfOlderEngine;
    }
}
