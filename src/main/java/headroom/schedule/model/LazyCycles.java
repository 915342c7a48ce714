package headroom.schedule.model;

import headroom.grid.AcCycles;
import headroom.grid.GridRows;
import headroom.grid.rules.CycleRule;
import headroom.milp.Linear;
import headroom.milp.Solution;
import headroom.result.Violation;
import headroom.schedule.instance.ActiveSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Keeps the AC flows of one step out of circles in a linear program, by closing one direction of each that appears. */
final class LazyCycles {
    private final GridRows grid;
    private final AcCycles cycles;
    private final Set<AcCycles.Arc> earlier;
    private final Set<AcCycles.Arc> closed = new HashSet<>();

    LazyCycles(GridRows grid, ActiveSet earlier) {
        this.grid = grid;
        this.earlier = earlier.flowing();
        cycles = grid.links.cycles();
    }

    void holdExactly() {
        CycleRule.addTo(grid.model, cycles, grid.enforcement);
    }

    void remember(Solution solution, ActiveSet later) {
        later.flowing().addAll(cycles.flowing(solution));
    }

    /**
     * Returns whether it closed a direction. One that a link's minimum keeps open comes last. Next to last are those
     * that the earlier solution used, so that solution stays within reach.
     */
    boolean separate(Solution solution) {
        List<AcCycles.Arc> cycle = cycles.find(solution);
        if (cycle.isEmpty() || !Collections.disjoint(cycle, closed)) {
            return false;
        }
        AcCycles.Arc chosen = Collections.min(
                cycle,
                Comparator.<AcCycles.Arc>comparingDouble(
                                arc -> grid.model.range(cycles.mw(arc)).low())
                        .thenComparing(earlier::contains)
                        .thenComparingDouble(arc -> solution.value(cycles.mw(arc))));
        closed.add(chosen);
        grid.enforcement.atMost(Violation.Rule.CYCLE, chosen.link(), cycles.mw(chosen), new Linear());
        return true;
    }
}
