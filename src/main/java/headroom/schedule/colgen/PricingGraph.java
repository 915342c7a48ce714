package headroom.schedule.colgen;

import headroom.milp.Linear;
import headroom.milp.RestrictedMasterLp;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.model.ConfigurationChoice;
import headroom.schedule.model.PlantRows;
import headroom.schedule.model.ScheduleRows;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One plant's configurations through a window, and the shortest path over them. Steps count from 1: step 0 is the one
 * before the window, and has one configuration.
 */
public final class PricingGraph {
    private static final double TOLERANCE = 1e-6;

    private static final int TIMED_SOURCES = 24;

    public record Transition(int step, int from, int to) {}

    private final List<PlantStep> steps = new ArrayList<>();
    private final List<ConfigurationChoice> choices = new ArrayList<>();
    /** By step and configuration: the index of the same configuration a step earlier, or -1. */
    private final int[][] earlier;

    private final int[][] nodeRows;
    private final RestrictedMasterLp lp;
    private final @Nullable SwitchTimes clock;
    private final int firstStep;

    /**
     * One unit of flow is to leave step 0 and run through the graph, in the linear program.
     *
     * @param clock at step 0. With one, paths keep to minimum times, but may then not be the very shortest.
     */
    public PricingGraph(
            ScheduleRows<? extends PlantRows.Configured> rows,
            int plant,
            Configuration before,
            @Nullable SwitchTimes clock,
            RestrictedMasterLp lp) {
        this.clock = clock;
        firstStep = rows.window.from();
        this.lp = lp;
        choices.add(ConfigurationChoice.fixed(before));
        for (int t = rows.window.from(); t < rows.window.to(); t++) {
            steps.add(rows.instance.at(t, plant));
            choices.add(rows.plant(t, plant).choice());
        }
        earlier = new int[choices.size()][];
        for (int s = 1; s < choices.size(); s++) {
            Map<Configuration, Integer> index = new HashMap<>();
            choices.get(s - 1).configurations().forEach(each -> index.put(each, index.size()));
            earlier[s] = choices.get(s).configurations().stream()
                    .mapToInt(each -> index.getOrDefault(each, -1))
                    .toArray();
        }
        nodeRows = choices.stream()
                .map(choice -> IntStream.range(0, choice.size()).map(k -> -1).toArray())
                .toArray(int[][]::new);
        nodeRows[0][0] = lp.addSideRow(-1);
    }

    public static List<Transition> arcs(int[] path) {
        return IntStream.range(1, path.length)
                .mapToObj(s -> new Transition(s, path[s - 1], path[s]))
                .toList();
    }

    public int stepCount() {
        return steps.size();
    }

    public ConfigurationChoice choice(int step) {
        return choices.get(step);
    }

    boolean isChange(Transition arc) {
        return earlier[arc.step][arc.to] != arc.from;
    }

    double transitionCost(Transition arc) {
        Configuration from = choice(arc.step - 1).get(arc.from);
        return steps.get(arc.step - 1).transitionCost(from, choice(arc.step).get(arc.to));
    }

    /** Adds an arc's column, which takes its configuration along with the other parts. */
    public int addColumn(Transition arc, double cost, Linear otherParts) {
        Linear entries = new Linear().add(nodeRow(arc.step - 1, arc.from), -1);
        if (arc.step < steps.size()) {
            entries.add(nodeRow(arc.step, arc.to), 1);
        }
        Linear parts = choice(arc.step).shares().get(arc.to).plus(otherParts);
        return lp.add(new RestrictedMasterLp.Composite(cost + transitionCost(arc), parts, entries));
    }

    /** By step and configuration, at the last solve. */
    public double[][] prices() {
        return choices.stream()
                .map(choice -> choice.shares().stream().mapToDouble(lp::price).toArray())
                .toArray(double[][]::new);
    }

    /** How much less than the last solution's mixture a path costs, at its prices. */
    public double saving(int[] path, double[][] prices, double[] changePrices) {
        double saving = -lp.sideDual(nodeRows[0][0]);
        for (Transition arc : arcs(path)) {
            saving -= prices[arc.step][arc.to] + transitionCost(arc) + (isChange(arc) ? changePrices[arc.step] : 0);
        }
        return saving;
    }

    /** @param changePrices by step, on top of the study's costs */
    public int[] shortest(double[][] prices, double[] changePrices) {
        double[] least = {0};
        List<SwitchTimes> clocks = clock == null ? List.of() : List.of(clock);
        int[][] previous = new int[choices.size()][];
        for (int s = 1; s < choices.size(); s++) {
            PlantStep at = steps.get(s - 1);
            ConfigurationChoice before = choices.get(s - 1);
            ConfigurationChoice now = choices.get(s);
            List<Integer> sources = sources(least, before, at);
            double[] next = new double[now.size()];
            previous[s] = new int[now.size()];
            for (int k = 0; k < next.length; k++) {
                double best = earlier[s][k] < 0 ? Double.POSITIVE_INFINITY : least[earlier[s][k]];
                previous[s][k] = earlier[s][k];
                for (int source : sources) {
                    double total = least[source]
                            + at.changeCost
                            + changePrices[s]
                            + at.maneuverCost(before.get(source), now.get(k));
                    if (total < best && !clocks.isEmpty()) {
                        total += clocks.get(source).breachCost(firstStep + s - 1, before.get(source), now.get(k));
                    }
                    if (total < best && source != earlier[s][k]) {
                        best = total;
                        previous[s][k] = source;
                    }
                }
                next[k] = best + prices[s][k];
            }
            least = next;
            clocks = advanced(clocks, s, previous[s]);
        }
        double[] last = least;
        int[] path = new int[previous.length];
        path[path.length - 1] = IntStream.range(0, last.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> last[k]))
                .orElseThrow();
        for (int s = path.length - 1; s > 1; s--) {
            path[s - 1] = previous[s][path[s]];
        }
        return path;
    }

    private List<SwitchTimes> advanced(List<SwitchTimes> clocks, int s, int[] previous) {
        List<SwitchTimes> later = new ArrayList<>();
        for (int k = 0; k < previous.length && !clocks.isEmpty(); k++) {
            int from = previous[k];
            later.add(
                    from < 0
                            ? clocks.get(0)
                            : clocks.get(from)
                                    .after(
                                            firstStep + s - 1,
                                            choice(s - 1).get(from),
                                            choice(s).get(k)));
        }
        return later;
    }

    /**
     * The configurations worth changing from: those that cannot be reached more cheaply from another. With minimum times
     * a dearer one may be freer to change, so the cheapest few are all kept.
     */
    private List<Integer> sources(double[] least, ConfigurationChoice choice, PlantStep at) {
        List<Integer> sources = new ArrayList<>();
        IntStream.range(0, least.length)
                .filter(k -> Double.isFinite(least[k]))
                .boxed()
                .sorted(Comparator.comparingDouble(k -> least[k]))
                .forEach(k -> {
                    for (int source : clock != null && sources.size() < TIMED_SOURCES ? List.<Integer>of() : sources) {
                        if (least[source] + at.maneuverCost(choice.get(source), choice.get(k))
                                <= least[k] + TOLERANCE) {
                            return;
                        }
                    }
                    sources.add(k);
                });
        return sources;
    }

    private int nodeRow(int step, int k) {
        if (nodeRows[step][k] < 0) {
            nodeRows[step][k] = lp.addSideRow(0);
        }
        return nodeRows[step][k];
    }
}
