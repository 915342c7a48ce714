package headroom.schedule;

import headroom.grid.Enforcement;
import headroom.grid.Network;
import headroom.milp.Budget;
import headroom.milp.Model;
import headroom.milp.Opposed;
import headroom.milp.RestrictedMasterLp;
import headroom.milp.Solution;
import headroom.schedule.Solved.SolvedStep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/** A window of a schedule in a model, with its plants in any of their forms. A rule may be broken, at a price. */
final class ScheduleRows<P extends PlantRows> {
    /** Builds a plant's rows. */
    interface Plants<P> {
        P build(Model model, Enforcement enforcement, int t, int h, WaterRows water);
    }

    final Model model;
    final Instance problem;
    final StepRange window;
    final Solved reference;
    final Enforcement enforcement;

    private final WaterRows water;
    private final List<List<P>> plants = new ArrayList<>();
    private final List<StepRows> steps = new ArrayList<>();
    private final List<List<LazyComplementarity>> forks = new ArrayList<>();
    private final List<LazyCycles> cycles = new ArrayList<>();

    ScheduleRows(Instance problem, StepRange window, Solved reference, double breachPrice, Plants<P> factory) {
        this(new Model(), problem, window, reference, breachPrice, factory);
    }

    /** @param breachPrice infinite to make every rule hard */
    ScheduleRows(
            Model model, Instance problem, StepRange window, Solved reference, double breachPrice, Plants<P> factory) {
        this.model = model;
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
            rows.guards()
                    .forEach(guard ->
                            guard.resume(reference.steps().get(guard.step).holds()));
            forks.add(new ArrayList<>());
            addForks(t, rows.network().directions());
            cycles.add(new LazyCycles(
                    model, rows.network(), enforcement, reference.steps().get(t).holds()));
        }
        water.conserve((t, h) -> plant(t, h).m3s());
    }

    /** Keeps units from moving up and down at once, which would waste water that a real plan must hold. */
    static void forbidWaste(ScheduleRows<? extends PlantRows.Operable> rows) {
        for (int t = rows.window.from(); t < rows.window.to(); t++) {
            for (int h = 0; h < rows.problem.plants.size(); h++) {
                rows.addForks(t, rows.plant(t, h).moves());
            }
        }
    }

    /** The reference with the window's solution in it. */
    static <P extends PlantRows.Operable> Solved draft(ScheduleRows<P> rows, Solution solution) {
        List<SolvedStep> all = new ArrayList<>(rows.reference.steps());
        for (int s = 0; s < rows.window.size(); s++) {
            List<P> step = rows.plants.get(s);
            int t = rows.window.from() + s;
            ActiveSet holds = new ActiveSet(new HashMap<>(), new HashMap<>(), new HashSet<>());
            rows.cycles.get(s).remember(solution, holds);
            rows.steps.get(s).guards().forEach(guard -> guard.remember(solution, holds));
            rows.forks.get(s).forEach(fork -> fork.remember(solution, holds));
            all.set(
                    t,
                    new SolvedStep(
                            step.stream()
                                    .map(plant -> plant.configuration(solution))
                                    .toArray(Configuration[]::new),
                            step.stream()
                                    .mapToDouble(plant -> solution.value(plant.m3s()))
                                    .toArray(),
                            step.stream()
                                    .mapToDouble(plant -> solution.value(plant.movedMw()))
                                    .toArray(),
                            rows.water.spillM3s(t, solution),
                            holds,
                            null));
        }
        return new Solved(all, rows.water.gainedHm3(solution));
    }

    P plant(int t, int h) {
        return plants.get(t - window.from()).get(h);
    }

    Network network(int t) {
        return steps.get(t - window.from()).network();
    }

    List<LazyConstraint> guards() {
        return steps.stream().flatMap(step -> step.guards().stream()).toList();
    }

    /** Puts every rule in the model whole, with binaries. The reference must hold none of them already. */
    void holdExactly() {
        guards().forEach(LazyConstraint::holdExactly);
        forks.forEach(step -> step.forEach(LazyComplementarity::holdExactly));
        cycles.forEach(LazyCycles::holdExactly);
    }

    /** Adds what a solution shows to be missing. Returns whether there was anything. */
    boolean tighten(Solution solution, RestrictedMasterLp lp) {
        boolean changed = false;
        for (int s = 0; s < steps.size(); s++) {
            boolean ruleMissing = false;
            for (LazyConstraint guard : steps.get(s).guards()) {
                ruleMissing |= guard.follow(solution, lp);
            }
            // Sides are picked only from a point that knows the step's rules.
            for (LazyComplementarity fork : ruleMissing ? List.<LazyComplementarity>of() : forks.get(s)) {
                changed |= fork.follow(solution, lp);
            }
            changed |= ruleMissing || cycles.get(s).follow(solution);
        }
        return changed;
    }

    /** Solves, bringing in the rules that turn out to be broken. */
    Solution settle(RestrictedMasterLp lp, Budget budget) {
        Solution solution = lp.solve(budget);
        while (tighten(solution, lp)) {
            solution = lp.solve(budget);
        }
        return solution;
    }

    private void addForks(int t, Map<?, Opposed> pairs) {
        pairs.forEach((key, pair) -> {
            LazyComplementarity fork = new LazyComplementarity(model, key, pair);
            fork.resume(reference.steps().get(t).holds());
            forks.get(t - window.from()).add(fork);
        });
    }
}
