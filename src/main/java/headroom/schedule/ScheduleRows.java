package headroom.schedule;

import headroom.expression.Expr;
import headroom.expression.Interval;
import headroom.grid.Enforcement;
import headroom.grid.Network;
import headroom.milp.GrowingLp;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.Opposed;
import headroom.milp.Solution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A window of a schedule in a model, with its plants in either form. Every rule may be broken, at a price. */
final class ScheduleRows<P extends PlantRows> {
    /** Builds a plant's rows. */
    interface Plants<P> {
        P build(Model model, Enforcement enforcement, int t, int h, WaterRows water);
    }

    final Model model = new Model();
    final Problem problem;
    final Window window;
    final Draft reference;
    final Enforcement enforcement;
    final List<Guard> guards = new ArrayList<>();

    private final WaterRows water;
    private final List<List<P>> plants = new ArrayList<>();
    private final List<StepRows> steps = new ArrayList<>();

    /** @param breachPrice infinite to make every rule hard */
    ScheduleRows(Problem problem, Window window, Draft reference, double breachPrice, Plants<P> factory) {
        this.problem = problem;
        this.window = window;
        this.reference = reference;
        enforcement = Enforcement.priced(model, breachPrice);
        water = new WaterRows(model, problem, window, reference, enforcement);
        for (int t = window.from(); t < window.to(); t++) {
            List<P> step = new ArrayList<>();
            for (int h = 0; h < problem.plants.size(); h++) {
                step.add(factory.build(model, enforcement, t, h, water));
            }
            plants.add(step);
            StepRows rows = new StepRows(model, problem, t, step, enforcement);
            steps.add(rows);
            guards.addAll(rows.guards());
            rows.guards()
                    .forEach(guard ->
                            guard.resume(reference.steps().get(guard.step).held()));
        }
        water.conserve((t, h) -> plant(t, h).m3s());
    }

    P plant(int t, int h) {
        return plants.get(t - window.from()).get(h);
    }

    Network network(int t) {
        return steps.get(t - window.from()).network();
    }

    List<Opposed> linkDirections() {
        return steps.stream()
                .flatMap(step -> step.network().directions().stream())
                .toList();
    }

    List<Opposed> moves() {
        return plants.stream()
                .flatMap(List::stream)
                .flatMap(plant -> plant.moves().stream())
                .toList();
    }

    /** Adds what a solution shows to be missing: broken rules, and one side of each pair that uses both. */
    boolean tighten(Solution solution, GrowingLp lp, List<Opposed> pairs) {
        boolean changed = false;
        for (Guard guard : guards) {
            changed |= guard.follow(solution, lp);
        }
        if (changed) {
            return true;
        }
        for (Opposed pair : pairs) {
            Optional<Linear> lesser = pair.lesser(solution, 1e-6);
            lesser.ifPresent(side -> model.row("one_side", side, Interval.of(0)));
            changed |= lesser.isPresent();
        }
        return changed;
    }

    /** The reference with this window's solution in it. */
    Draft draft(Solution solution) {
        List<Draft.Step> all = new ArrayList<>(reference.steps());
        for (int t = window.from(); t < window.to(); t++) {
            List<P> step = plants.get(t - window.from());
            all.set(
                    t,
                    new Draft.Step(
                            step.stream()
                                    .map(plant ->
                                            plant.choice().get(plant.choice().taken(solution)))
                                    .toArray(Configuration[]::new),
                            step.stream()
                                    .mapToDouble(plant -> solution.value(plant.m3s()))
                                    .toArray(),
                            step.stream()
                                    .mapToDouble(plant -> solution.value(plant.movedMw()))
                                    .toArray(),
                            water.spillM3s(t, solution),
                            held(steps.get(t - window.from()), solution),
                            null));
        }
        return new Draft(all, water.gainedHm3(solution));
    }

    private static Map<Object, Expr> held(StepRows step, Solution solution) {
        Map<Object, Expr> held = new HashMap<>();
        step.guards().forEach(guard -> guard.remember(solution, held));
        return held;
    }
}
