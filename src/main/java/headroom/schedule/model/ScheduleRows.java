package headroom.schedule.model;

import headroom.grid.Enforcement;
import headroom.grid.GridRows;
import headroom.grid.ModelRule;
import headroom.milp.Budget;
import headroom.milp.ComplementaryPair;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.RestrictedMasterLp;
import headroom.milp.Solution;
import headroom.schedule.instance.ActiveSet;
import headroom.schedule.instance.ActiveSet.PairKey;
import headroom.schedule.instance.ActiveSet.PairKind;
import headroom.schedule.instance.Configuration;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Draft.DraftStep;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.StepRange;
import headroom.study.Battery;
import headroom.study.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** A window of a schedule in a model, with its plants in any of their forms. A rule may be broken, at a price. */
public final class ScheduleRows<P extends PlantRows> {
    /** Builds a plant's rows. */
    public interface PlantFactory<P> {
        P build(Model model, Enforcement enforcement, int t, int h, WaterFlows water);
    }

    public static final List<ScheduleRule> RULES = ModelRule.all(ScheduleRule.class);

    public final Model model;
    public final Instance instance;
    public final StepRange window;
    public final Draft reference;
    private final Enforcement enforcement;

    public final WaterFlows water;
    private final List<List<P>> plants = new ArrayList<>();
    private final List<StepRows> steps = new ArrayList<>();
    private final List<List<LazyComplementarity>> complementarities = new ArrayList<>();
    private final List<LazyCycles> cycles = new ArrayList<>();

    public ScheduleRows(
            Instance instance, StepRange window, Draft reference, double breachPrice, PlantFactory<P> factory) {
        this(new Model(), instance, window, reference, breachPrice, factory);
    }

    /** @param breachPrice infinite to make every rule hard */
    public ScheduleRows(
            Model model,
            Instance instance,
            StepRange window,
            Draft reference,
            double breachPrice,
            PlantFactory<P> factory) {
        this.model = model;
        this.instance = instance;
        this.window = window;
        this.reference = reference;
        enforcement = Enforcement.priced(model, breachPrice);
        water = new WaterFlows(model, instance, window, reference);
        for (int t = window.from(); t < window.to(); t++) {
            List<P> step = new ArrayList<>();
            for (int h = 0; h < instance.plants.size(); h++) {
                step.add(factory.build(model(t).about(instance.plants.get(h).id()), enforcement(t), t, h, water));
            }
            plants.add(step);
            ActiveSet earlier = reference.steps().get(t).activeSet();
            StepRows rows = new StepRows(model(t), instance, t, step, enforcement(t));
            steps.add(rows);
            rows.lazyConstraints().forEach(constraint -> constraint.resume(earlier));
            complementarities.add(new ArrayList<>());
            for (var link : rows.grid.links.directions().entrySet()) {
                addComplementarity(t, new PairKey(PairKind.LINK_DIRECTIONS, List.of(link.getKey())), link.getValue());
            }
            for (Battery battery : instance.batteries) {
                // With losses, charging and discharging at once would burn power.
                if (battery.efficiency() < 1) {
                    addComplementarity(
                            t,
                            new PairKey(PairKind.BATTERY_DIRECTIONS, List.of(battery.id())),
                            rows.grid.directionsMw(battery));
                }
            }
            cycles.add(new LazyCycles(rows.grid, earlier));
        }
        water.route(this);
        RULES.forEach(rule -> rule.addToWater(this));
    }

    /** The model, naming its rows after a step. */
    public Model model(int t) {
        return model.at(instance.period(t).start());
    }

    public Enforcement enforcement(int t) {
        return enforcement.at(instance.period(t).start());
    }

    /** Adds the rules that tie each plant's steps together. */
    public void tieSteps() {
        for (int h = 0; h < instance.plants.size(); h++) {
            for (ScheduleRule rule : RULES) {
                rule.addAcrossSteps(this, h);
            }
        }
    }

    /** 1 where a unit runs. Outside the window it follows the reference, and at step -1 the initial state. */
    public Linear runs(int t, int h, int unit) {
        return window.contains(t)
                ? plant(t, h).runs(unit)
                : Linear.constant(reference.before(instance, t + 1, h).runs(unit) ? 1 : 0);
    }

    /** A unit's output in the step before; empty if that step lies before the window and has no dispatch yet. */
    public Optional<Linear> mwBefore(int t, int h, Unit unit) {
        if (t > window.from()) {
            return Optional.of(plant(t - 1, h).mw(unit));
        }
        if (t == 0) {
            return Optional.of(Linear.constant(instance.initial(unit).mw()));
        }
        return Optional.ofNullable(reference.steps().get(t - 1).planned())
                .map(step -> Linear.constant(step.mw(unit.id())));
    }

    /** Keeps units from moving up and down at once, which would waste water that a real plan must hold. */
    public static void forbidOpposedMoves(ScheduleRows<? extends PlantRows.Operable> rows) {
        for (int t = rows.window.from(); t < rows.window.to(); t++) {
            for (int h = 0; h < rows.instance.plants.size(); h++) {
                for (var move : rows.plant(t, h).moves().entrySet()) {
                    rows.addComplementarity(t, move.getKey(), move.getValue());
                }
            }
        }
    }

    /** The reference with the window's solution in it. */
    public static <P extends PlantRows.Operable> Draft draft(ScheduleRows<P> rows, Solution solution) {
        List<DraftStep> all = new ArrayList<>(rows.reference.steps());
        for (int s = 0; s < rows.window.size(); s++) {
            List<P> step = rows.plants.get(s);
            int t = rows.window.from() + s;
            ActiveSet active = new ActiveSet(
                    new HashMap<>(), new HashMap<>(), new HashSet<>(), OnOffChoices.taken(rows.grid(t), solution));
            rows.cycles.get(s).remember(solution, active);
            rows.steps.get(s).lazyConstraints().forEach(constraint -> constraint.remember(solution, active));
            rows.complementarities.get(s).forEach(pair -> pair.remember(solution, active));
            Configuration[] taken =
                    step.stream().map(plant -> plant.configuration(solution)).toArray(Configuration[]::new);
            double[] m3s = solution.values(step, PlantRows::m3s);
            double[] movedMw = solution.values(step, PlantRows.Operable::movedMw);
            GridRows grid = rows.grid(t);
            double[] batteryMw = solution.values(rows.instance.batteries, battery -> grid.supplyMw(battery.id()));
            Draft.OtherFlows flows = new Draft.OtherFlows(
                    rows.water.spillM3s(t, solution), solution.values(rows.instance.pumps, grid::m3s), batteryMw);
            all.set(t, new DraftStep(taken, m3s, movedMw, flows, active, null, null));
        }
        return new Draft(all, rows.water.gainedHm3(solution));
    }

    public P plant(int t, int h) {
        return plants.get(t - window.from()).get(h);
    }

    public GridRows grid(int t) {
        return steps.get(t - window.from()).grid;
    }

    public List<LazyConstraint> lazyConstraints() {
        return steps.stream().flatMap(step -> step.lazyConstraints().stream()).toList();
    }

    /** Puts every rule in the model whole, with binaries. The reference must hold none of them already. */
    public void holdExactly() {
        lazyConstraints().forEach(LazyConstraint::holdExactly);
        complementarities.forEach(step -> step.forEach(LazyComplementarity::holdExactly));
        cycles.forEach(LazyCycles::holdExactly);
    }

    /** Adds what a solution shows to be missing. Returns whether there was anything. */
    public boolean separate(Solution solution, RestrictedMasterLp lp) {
        boolean changed = false;
        for (int s = 0; s < steps.size(); s++) {
            boolean ruleMissing = false;
            for (LazyConstraint constraint : steps.get(s).lazyConstraints()) {
                ruleMissing |= constraint.separate(solution, lp);
            }
            // Sides are picked only from a point that knows the step's rules.
            for (LazyComplementarity pair : ruleMissing ? List.<LazyComplementarity>of() : complementarities.get(s)) {
                changed |= pair.separate(solution, lp);
            }
            changed |= ruleMissing || cycles.get(s).separate(solution);
        }
        return changed;
    }

    /** Solves a model that has no columns to generate, with pumps and zones as the reference has them. */
    public Solution solveLazily(Budget budget) {
        try (RestrictedMasterLp lp = new RestrictedMasterLp(model)) {
            return new OnOffChoices(this, lp).solve(false, budget);
        }
    }

    /** Solves, bringing in the rules that turn out to be broken. */
    public Solution solveLazily(RestrictedMasterLp lp, Budget budget) {
        Solution solution = lp.solve(budget);
        while (separate(solution, lp)) {
            solution = lp.solve(budget);
        }
        return solution;
    }

    private void addComplementarity(int t, PairKey key, ComplementaryPair pair) {
        LazyComplementarity lazy = new LazyComplementarity(model(t), key, pair);
        lazy.resume(reference.steps().get(t).activeSet());
        complementarities.get(t - window.from()).add(lazy);
    }
}
