package headroom.schedule.model;

import headroom.grid.AcCycles;
import headroom.grid.Enforcement;
import headroom.grid.LinkFlows;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.result.Violation;
import headroom.schedule.instance.ActiveSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Keeps the AC flows of one step out of circles in a linear program, by closing one direction of each that appears. */
final class LazyCycles {
    private final Model model;
    private final LinkFlows network;
    private final Enforcement enforcement;
    private final Set<AcCycles.Arc> earlier;
    private final Set<AcCycles.Arc> closed = new HashSet<>();

    LazyCycles(Model model, LinkFlows network, Enforcement enforcement, ActiveSet earlier) {
        this.model = model;
        this.network = network;
        this.enforcement = enforcement;
        this.earlier = earlier.flowing();
    }

    void holdExactly() {
        network.forbidCycles(model, enforcement);
    }

    void remember(Solution solution, ActiveSet later) {
        later.flowing().addAll(network.flowing(solution));
    }

    /** Directions that the earlier solution used are closed last, so that solution stays within reach. */
    boolean separate(Solution solution) {
        Map<AcCycles.Arc, Linear> cycle = network.cycle(solution);
        if (cycle.isEmpty() || !Collections.disjoint(cycle.keySet(), closed)) {
            return false;
        }
        Map.Entry<AcCycles.Arc, Linear> chosen = Collections.min(
                cycle.entrySet(),
                Comparator.<Map.Entry<AcCycles.Arc, Linear>>comparingDouble(
                                arc -> model.range(arc.getValue()).low())
                        .thenComparing(arc -> earlier.contains(arc.getKey()))
                        .thenComparingDouble(arc -> solution.value(arc.getValue())));
        closed.add(chosen.getKey());
        enforcement.atMost(Violation.Rule.CYCLE, chosen.getValue(), new Linear());
        return true;
    }
}
