package headroom.grid.rules;

import headroom.expression.Interval;
import headroom.grid.AcCycles;
import headroom.grid.AcCycles.Arc;
import headroom.grid.Enforcement;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.Solution;
import headroom.result.Violation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * {@code cycle}: power does not run in a circle over AC links, where it could burn a surplus or dodge a limit. That is so
 * exactly when the n zones can be ranked so that all power runs from a lower rank to a higher. For zones a and b:
 *
 * <pre>F_ab ≤ Fmax · o,   F_ba ≤ Fmax · (1 − o),   1 − n ≤ rank_b − rank_a − n · o ≤ −1,   o binary</pre>
 *
 * A linear program cannot take binaries, so a schedule's closes each circle as it appears; see {@code LazyCycles}.
 */
public final class CycleRule {
    private CycleRule() {}

    /**
     * It adds nothing where the links can form no cycle. Their minimums can force one: hard rows then have no solution,
     * and priced ones pay for it.
     */
    public static void addTo(Model model, AcCycles cycles, Enforcement enforcement) {
        Map<List<String>, List<Arc>> byZones = new LinkedHashMap<>();
        cycles.arcs()
                .forEach(arc -> byZones.computeIfAbsent(arc.zones(), any -> new ArrayList<>())
                        .add(arc));
        List<String> zones =
                byZones.keySet().stream().flatMap(List::stream).distinct().toList();
        int count = zones.size();
        int firstRank = model.variableCount();
        zones.forEach(zone -> model.continuous("rank", 0, count - 1));
        // Every pair asks about the same solution in turn.
        Map<Solution, List<Arc>> latest = new HashMap<>();
        byZones.forEach((pair, arcs) -> {
            int inOrder = model.binary("upstream");
            model.waiveIntegrality(inOrder, solution -> {
                latest.keySet().retainAll(Set.of(solution));
                return latest.computeIfAbsent(solution, cycles::find).stream().noneMatch(arcs::contains);
            });
            Linear rise =
                    Linear.of(firstRank + zones.indexOf(pair.get(1))).add(firstRank + zones.indexOf(pair.get(0)), -1);
            model.about(arcs.get(0).link()).row("ranked", rise.add(inOrder, -count), new Interval(1 - count, -1));
            for (Arc arc : arcs) {
                Linear open = arc.tail().equals(pair.get(0))
                        ? Linear.of(inOrder)
                        : Linear.constant(1).add(inOrder, -1);
                Linear mw = cycles.mw(arc);
                enforcement.atMost(
                        Violation.Rule.CYCLE,
                        arc.link(),
                        mw,
                        open.times(model.range(mw).high()));
            }
        });
    }
}
