package headroom.schedule;

import headroom.milp.Linear;
import headroom.milp.RestrictedMasterLp;
import headroom.schedule.PricingGraph.Transition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The arcs of one plant that a commitment has so far. One enters only when a shortest path at the present prices uses it. */
final class PlantColumns {
    final int plant;

    private final RestrictedMasterLp lp;
    private final PricingGraph lattice;
    private final List<Linear> changed;
    private final Map<Transition, Integer> columns = new LinkedHashMap<>();
    private Map<Integer, BitSet> allowed = Map.of();

    /** @param changed for each step of the window, the form that is 1 where the configuration changes */
    PlantColumns(ScheduleRows<CompactRows> rows, int plant, List<Linear> changed, RestrictedMasterLp lp) {
        this.plant = plant;
        this.changed = changed;
        this.lp = lp;
        lattice = new PricingGraph(
                rows,
                plant,
                rows.reference.before(rows.problem, rows.window.from(), plant),
                SwitchClock.before(rows.problem, rows.reference, rows.window.from(), plant)
                        .orElse(null),
                lp);
    }

    int stepCount() {
        return lattice.stepCount();
    }

    /** Steps count from 1. */
    UnitChoice choice(int step) {
        return lattice.choice(step);
    }

    /** Returns whether any of its arcs is new. */
    boolean add(int[] path) {
        int before = columns.size();
        for (Transition arc : PricingGraph.arcs(path)) {
            columns.computeIfAbsent(
                    arc,
                    any -> lattice.addColumn(
                            arc, 0, lattice.isChange(arc) ? changed.get(arc.step() - 1) : new Linear()));
        }
        return columns.size() > before;
    }

    /** Adds the cheapest path at the last solve's prices. Returns what it promises to save; 0 if it brings nothing new. */
    double improve() {
        double[][] prices = prices();
        double[] changePrices = changePrices();
        int[] path = lattice.shortest(prices, changePrices);
        double saving = lattice.saving(path, prices, changePrices);
        return saving > 1e-3 && add(path) ? saving : 0;
    }

    /** The cheapest path at the last solve's prices, with a surcharge by step and configuration. */
    int[] cheapest(BiFunction<Integer, Integer, Double> surcharge) {
        double[][] prices = prices();
        for (int s = 1; s < prices.length; s++) {
            for (int k = 0; k < prices[s].length; k++) {
                prices[s][k] += surcharge.apply(s, k);
            }
        }
        return lattice.shortest(prices, changePrices());
    }

    /** Allows, at the given steps, only the given configurations, and makes sure that some path is left. */
    void allow(Map<Integer, BitSet> kept) {
        if (!kept.equals(allowed)) {
            allowed = kept;
            columns.forEach((arc, column) -> lp.setOpen(column, isAllowed(arc.step(), arc.to())));
            add(lattice.shortest(prices(), changePrices()));
        }
    }

    private boolean isAllowed(int step, int k) {
        BitSet kept = allowed.get(step);
        return kept == null || kept.get(k);
    }

    private double[][] prices() {
        double[][] prices = lattice.prices();
        allowed.forEach((step, kept) ->
                Arrays.setAll(prices[step], k -> kept.get(k) ? prices[step][k] : Double.POSITIVE_INFINITY));
        return prices;
    }

    private double[] changePrices() {
        return IntStream.rangeClosed(0, stepCount())
                .mapToDouble(s -> s == 0 ? 0 : lp.price(changed.get(s - 1)))
                .toArray();
    }
}
