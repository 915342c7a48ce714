package headroom.schedule.colgen;

import headroom.milp.Linear;
import headroom.milp.RestrictedMasterLp;
import headroom.schedule.colgen.PricingGraph.Transition;
import headroom.schedule.model.ConfigurationChoice;
import headroom.schedule.model.ScheduleRows;
import headroom.schedule.plant.CompactRows;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The arcs of one plant that the master has so far. One enters only when a shortest path at the present prices uses it. */
public final class PlantColumns {
    public final int plant;

    private final RestrictedMasterLp lp;
    private final PricingGraph graph;
    private final List<Linear> changed;
    private final Map<Transition, Integer> columns = new LinkedHashMap<>();
    private Map<Integer, BitSet> allowed = Map.of();

    /** @param changed for each step of the window, the form that is 1 where the configuration changes */
    PlantColumns(ScheduleRows<CompactRows> rows, int plant, List<Linear> changed, RestrictedMasterLp lp) {
        this.plant = plant;
        this.changed = changed;
        this.lp = lp;
        int from = rows.window.from();
        SwitchTimes clock =
                SwitchTimes.before(rows.instance, rows.reference, from, plant).orElse(null);
        graph = new PricingGraph(rows, plant, rows.reference.before(rows.instance, from, plant), clock, lp);
    }

    int stepCount() {
        return graph.stepCount();
    }

    /** Steps count from 1. */
    public ConfigurationChoice choice(int step) {
        return graph.choice(step);
    }

    /** Returns whether any of its arcs is new. */
    public boolean add(int[] path) {
        int before = columns.size();
        for (Transition arc : PricingGraph.arcs(path)) {
            columns.computeIfAbsent(
                    arc,
                    any -> graph.addColumn(arc, 0, graph.isChange(arc) ? changed.get(arc.step() - 1) : new Linear()));
        }
        return columns.size() > before;
    }

    /** Adds the cheapest path at the last solve's prices. Returns what it promises to save; 0 if it brings nothing new. */
    double price() {
        double[][] prices = prices();
        double[] changePrices = changePrices();
        int[] path = graph.shortest(prices, changePrices);
        double saving = graph.saving(path, prices, changePrices);
        return saving > 1e-3 && add(path) ? saving : 0;
    }

    /** The cheapest path at the last solve's prices, with a surcharge by step and configuration. */
    public int[] cheapest(BiFunction<Integer, Integer, Double> surcharge) {
        double[][] prices = prices();
        for (int s = 1; s < prices.length; s++) {
            for (int k = 0; k < prices[s].length; k++) {
                prices[s][k] += surcharge.apply(s, k);
            }
        }
        return graph.shortest(prices, changePrices());
    }

    /** Allows, at the given steps, only the given configurations, and makes sure that some path is left. */
    void allow(Map<Integer, BitSet> kept) {
        if (!kept.equals(allowed)) {
            allowed = kept;
            columns.forEach((arc, column) -> lp.setOpen(column, isAllowed(arc.step(), arc.to())));
            add(graph.shortest(prices(), changePrices()));
        }
    }

    private boolean isAllowed(int step, int k) {
        BitSet kept = allowed.get(step);
        return kept == null || kept.get(k);
    }

    private double[][] prices() {
        double[][] prices = graph.prices();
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
