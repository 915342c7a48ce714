package headroom.schedule;

import headroom.milp.GrowingLp;
import headroom.milp.Linear;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One plant's configurations through a window, as a unit of flow along arcs from each step's to the next's. Arcs enter
 * the linear program only when a shortest path at its present prices uses them.
 */
final class PlantPaths {
    private static final double TOLERANCE = 1e-6;

    private record Arc(int step, int from, int to) {}

    final int plant;

    private final GrowingLp lp;
    private final List<PlantStep> steps = new ArrayList<>();
    /** The first is the step before the window, which has one configuration. */
    private final List<Choice> choices = new ArrayList<>();

    private final List<Linear> changed;
    private final Map<Arc, Integer> columns = new LinkedHashMap<>();
    private final int[][] nodeRows;
    private final boolean[][] barred;
    /** By step and configuration: the index of the same configuration a step earlier, or -1. */
    private final int[][] earlier;

    /** @param changed for each step of the window, the form that is 1 where the configuration changes */
    PlantPaths(ScheduleRows<?> rows, int plant, List<Linear> changed, GrowingLp lp) {
        this.plant = plant;
        this.changed = changed;
        this.lp = lp;
        choices.add(Choice.fixed(rows.reference.before(rows.problem, rows.window.from(), plant)));
        for (int t = rows.window.from(); t < rows.window.to(); t++) {
            steps.add(rows.problem.at(t, plant));
            choices.add(rows.plant(t, plant).choice());
        }
        nodeRows = choices.stream()
                .map(choice -> IntStream.range(0, choice.size()).map(k -> -1).toArray())
                .toArray(int[][]::new);
        barred = choices.stream().map(choice -> new boolean[choice.size()]).toArray(boolean[][]::new);
        nodeRows[0][0] = lp.addSideRow(-1);
        earlier = new int[choices.size()][];
        for (int s = 1; s < choices.size(); s++) {
            Map<Configuration, Integer> index = new HashMap<>();
            choices.get(s - 1).configurations().forEach(each -> index.put(each, index.size()));
            earlier[s] = choices.get(s).configurations().stream()
                    .mapToInt(each -> index.getOrDefault(each, -1))
                    .toArray();
        }
    }

    /** Steps count from 1. */
    int stepCount() {
        return steps.size();
    }

    Choice choice(int step) {
        return choices.get(step);
    }

    /** Returns whether any of its arcs is new. */
    boolean add(int[] path) {
        int before = columns.size();
        for (int s = 1; s < path.length; s++) {
            columns.computeIfAbsent(new Arc(s, path[s - 1], path[s]), this::column);
        }
        return columns.size() > before;
    }

    /** Adds the cheapest path at the last solve's prices. Returns what it promises to save; 0 if it brings nothing new. */
    double improve() {
        double[][] prices = prices();
        double[] changePrices = changePrices();
        ToDoubleFunction<Arc> cost =
                arc -> prices[arc.step][arc.to] + transitionCost(arc) + (isChange(arc) ? changePrices[arc.step] : 0);
        double saving = columns.entrySet().stream()
                .mapToDouble(entry -> lp.value(entry.getValue()) * cost.applyAsDouble(entry.getKey()))
                .sum();
        int[] path = shortest(prices, changePrices);
        for (int s = 1; s < path.length; s++) {
            saving -= cost.applyAsDouble(new Arc(s, path[s - 1], path[s]));
        }
        return saving > 1e-3 && add(path) ? saving : 0;
    }

    /** Allows, at the given steps, only the given configurations, and makes sure that some path is left. */
    void allow(Map<Integer, BitSet> kept) {
        boolean[] changedSteps = new boolean[choices.size()];
        boolean narrowed = false;
        for (int s = 1; s < choices.size(); s++) {
            BitSet allowed = kept.get(s);
            for (int k = 0; k < barred[s].length; k++) {
                boolean bar = allowed != null && !allowed.get(k);
                changedSteps[s] |= bar != barred[s][k];
                narrowed |= bar && !barred[s][k];
                barred[s][k] = bar;
            }
        }
        columns.forEach((arc, column) -> {
            if (changedSteps[arc.step]) {
                lp.setOpen(column, !barred[arc.step][arc.to]);
            }
        });
        if (narrowed) {
            add(shortest(prices(), changePrices()));
        }
    }

    private double[][] prices() {
        return choices.stream()
                .map(choice -> choice.shares().stream().mapToDouble(this::price).toArray())
                .toArray(double[][]::new);
    }

    private double[] changePrices() {
        return IntStream.range(0, choices.size())
                .mapToDouble(s -> s == 0 ? 0 : price(changed.get(s - 1)))
                .toArray();
    }

    /** The cheapest path at the last solve's prices, with a surcharge by step and configuration. */
    int[] cheapest(BiFunction<Integer, Integer, Double> surcharge) {
        double[][] prices = prices();
        for (int s = 1; s < prices.length; s++) {
            for (int k = 0; k < prices[s].length; k++) {
                prices[s][k] += surcharge.apply(s, k);
            }
        }
        return shortest(prices, changePrices());
    }

    private int[] shortest(double[][] prices, double[] changePrices) {
        double[] least = {0};
        int[][] previous = new int[choices.size()][];
        for (int s = 1; s < choices.size(); s++) {
            PlantStep at = steps.get(s - 1);
            Choice before = choices.get(s - 1);
            Choice now = choices.get(s);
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
                    if (total < best && source != earlier[s][k]) {
                        best = total;
                        previous[s][k] = source;
                    }
                }
                next[k] = barred[s][k] ? Double.POSITIVE_INFINITY : best + prices[s][k];
            }
            least = next;
        }
        return walkBack(least, previous);
    }

    /** The configurations worth changing from: those that cannot be reached more cheaply from another. */
    private static List<Integer> sources(double[] least, Choice choice, PlantStep at) {
        List<Integer> sources = new ArrayList<>();
        IntStream.range(0, least.length)
                .filter(k -> Double.isFinite(least[k]))
                .boxed()
                .sorted(Comparator.comparingDouble(k -> least[k]))
                .forEach(k -> {
                    for (int source : sources) {
                        if (least[source] + at.maneuverCost(choice.get(source), choice.get(k))
                                <= least[k] + TOLERANCE) {
                            return;
                        }
                    }
                    sources.add(k);
                });
        return sources;
    }

    private static int[] walkBack(double[] last, int[][] previous) {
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

    private int column(Arc arc) {
        Linear entries = new Linear().add(nodeRow(arc.step - 1, arc.from), -1);
        if (arc.step < steps.size()) {
            entries.add(nodeRow(arc.step, arc.to), 1);
        }
        Linear parts = new Linear()
                .add(choices.get(arc.step).shares().get(arc.to))
                .add(changed.get(arc.step - 1), isChange(arc) ? 1 : 0);
        return lp.add(new GrowingLp.Composite(
                transitionCost(arc),
                IntStream.range(0, parts.size()).map(parts::variable).toArray(),
                entries));
    }

    private int nodeRow(int step, int k) {
        if (nodeRows[step][k] < 0) {
            nodeRows[step][k] = lp.addSideRow(0);
        }
        return nodeRows[step][k];
    }

    private double price(Linear deferred) {
        return deferred.size() == 0 ? 0 : lp.price(deferred.variable(0));
    }

    private boolean isChange(Arc arc) {
        return earlier[arc.step][arc.to] != arc.from;
    }

    private double transitionCost(Arc arc) {
        return steps.get(arc.step - 1)
                .transitionCost(
                        choices.get(arc.step - 1).get(arc.from),
                        choices.get(arc.step).get(arc.to));
    }
}
