package headroom.schedule.bound;

import headroom.milp.Budget;
import headroom.milp.Linear;
import headroom.milp.RestrictedMasterLp;
import headroom.milp.Solution;
import headroom.milp.SolverFailure;
import headroom.schedule.colgen.PricingGraph;
import headroom.schedule.colgen.PricingGraph.Transition;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.StepRange;
import headroom.schedule.model.LazyConstraint;
import headroom.schedule.model.ScheduleRows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Proves a cost below which no valid plan lies. At any prices of the rows that tie plants together, each plant's
 * cheapest path through all its legal sets of units, not only Algorithm 1's, gives such a bound. Column generation
 * finds the best prices. Setpoint costs, ramps and minimum times are left out, which can only lower it.
 */
final class LagrangianBound {
    /** Of the bound, taken off for the solver's tolerances. */
    private static final double ROUNDING = 1e-6;

    private static final double CONVERGED = 2e-5;
    private static final int MOST_ROUNDS = 200;

    private final ScheduleRows<HullRows> rows;
    private final RestrictedMasterLp lp;
    private final List<PricingGraph> graphs = new ArrayList<>();

    private record KnownColumn(int plant, Transition arc, List<Double> factors) {}

    private final Set<KnownColumn> known = new HashSet<>();

    private LagrangianBound(ScheduleRows<HullRows> rows, RestrictedMasterLp lp) {
        this.rows = rows;
        this.lp = lp;
    }

    /**
     * Tells of each better bound, until the budget is spent or the bound can rise no more.
     *
     * @param start a plan to start from
     * @return false if the study is too large for it, or has plants that it cannot describe
     */
    static boolean prove(Instance instance, Draft start, Budget budget, DoubleConsumer onBound) {
        List<UnitClasses> classes = instance.plants.stream()
                .flatMap(plant -> UnitClasses.of(instance.horizon, plant).stream())
                .toList();
        if (budget.isSpent()
                || classes.size() < instance.plants.size()
                || StepRange.isLarge(instance)
                || instance.hasTruePower()) {
            return false;
        }
        ScheduleRows.PlantFactory<HullRows> hull = (model, enforcement, t, h, water) ->
                new HullRows(model, instance, t, h, classes.get(h), water.levelM(t, instance.plants.get(h)));
        ScheduleRows<HullRows> rows = new ScheduleRows<>(
                instance, instance.wholeHorizon(), start.released(step -> true), instance.breachPrice, hull);
        try (RestrictedMasterLp lp = new RestrictedMasterLp(rows.model)) {
            LagrangianBound bound = new LagrangianBound(rows, lp);
            if (IntStream.range(0, classes.size()).allMatch(h -> bound.start(h, classes.get(h), start))) {
                bound.raise(budget, onBound);
            }
        } catch (SolverFailure e) {
            instance.failedSolves.incrementAndGet();
        } catch (CancellationException e) {
            // The bounds told so far stand.
            return true;
        }
        return true;
    }

    /** Any legal set stands in where the plan's own is not one. Returns false if some step has none. */
    private boolean start(int h, UnitClasses classes, Draft start) {
        if (IntStream.range(0, rows.window.size())
                .anyMatch(t -> rows.plant(t, h).choice().size() == 0)) {
            return false;
        }
        PricingGraph graph = new PricingGraph(rows, h, classes.representative(rows.instance.initial(h)), null, lp);
        graphs.add(graph);
        int[] path = new int[graph.stepCount() + 1];
        for (int s = 1; s < path.length; s++) {
            Configuration planned = classes.representative(start.configuration(s - 1, h));
            path[s] = Math.max(0, graph.choice(s).configurations().indexOf(planned));
        }
        PricingGraph.arcs(path).forEach(arc -> addPlain(h, arc));
        return true;
    }

    private void raise(Budget budget, DoubleConsumer onBound) {
        for (int round = 0; round < MOST_ROUNDS && !budget.isSpent(); round++) {
            Solution solution = lp.solve(budget);
            int columns = known.size();
            double saving = 0;
            for (int h = 0; h < graphs.size() && !budget.isSpent(); h++) {
                saving += price(h);
            }
            if (budget.isSpent()) {
                return;
            }
            double bound = solution.objective() - saving;
            onBound.accept(bound - ROUNDING * Math.abs(bound));
            boolean tightened = false;
            for (LazyConstraint constraint : rows.lazyConstraints()) {
                tightened |= constraint.holdIfBroken(solution);
            }
            boolean nothingToProve = rows.instance.costWeight == 0 && solution.objective() <= ROUNDING;
            if (!tightened && (nothingToProve || known.size() == columns || saving <= CONVERGED * Math.abs(bound))) {
                return;
            }
        }
    }

    /** Adds the plant's cheapest path, and returns what that would save. */
    private double price(int h) {
        PricingGraph graph = graphs.get(h);
        double[][] prices = graph.prices();
        HullRows.HullVertex[][] vertices = new HullRows.HullVertex[prices.length][];
        for (int s = 1; s < prices.length; s++) {
            Map<Integer, Double> unitPrices = new HashMap<>();
            ToDoubleFunction<Linear> price = parts -> {
                double sum = 0;
                for (int i = 0; i < parts.size(); i++) {
                    sum += parts.factor(i)
                            * unitPrices.computeIfAbsent(parts.variable(i), variable -> lp.price(Linear.of(variable)));
                }
                return sum;
            };
            vertices[s] = new HullRows.HullVertex[prices[s].length];
            for (int k = 0; k < prices[s].length; k++) {
                vertices[s][k] = rows.plant(s - 1, h).cheapest(k, price);
                prices[s][k] += vertices[s][k].cost() + price.applyAsDouble(vertices[s][k].parts());
            }
        }
        double[] noChangePrices = new double[prices.length];
        int[] path = graph.shortest(prices, noChangePrices);
        double saving = graph.saving(path, prices, noChangePrices);
        for (Transition arc : saving > 1e-6 ? PricingGraph.arcs(path) : List.<Transition>of()) {
            add(h, arc, vertices[arc.step()][arc.to()]);
        }
        return Math.max(0, saving);
    }

    private void addPlain(int h, Transition arc) {
        rows.plant(arc.step() - 1, h).plainVertices(arc.to()).forEach(vertex -> add(h, arc, vertex));
    }

    private void add(int h, Transition arc, HullRows.HullVertex vertex) {
        Linear parts = vertex.parts().merged();
        if (known.add(new KnownColumn(
                h, arc, IntStream.range(0, parts.size()).mapToObj(parts::factor).toList()))) {
            graphs.get(h).addColumn(arc, vertex.cost(), parts);
        }
    }
}
