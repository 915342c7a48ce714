package headroom.schedule.colgen;

import headroom.milp.Budget;
import headroom.milp.Linear;
import headroom.milp.Model;
import headroom.milp.RestrictedMasterLp;
import headroom.milp.Solution;
import headroom.schedule.instance.ConfigurationOptions;
import headroom.schedule.instance.Draft;
import headroom.schedule.instance.Instance;
import headroom.schedule.instance.LinearHead;
import headroom.schedule.instance.PlantStep;
import headroom.schedule.instance.StepRange;
import headroom.schedule.model.ConfigurationChoice;
import headroom.schedule.model.ScheduleRows;
import headroom.schedule.plant.CompactRows;
import headroom.schedule.rules.ChangeCosts;
import headroom.study.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Chooses configurations for a window, in the compact model, by column generation. One thread at a time. */
public final class CommitmentMaster implements AutoCloseable {
    public final ScheduleRows<CompactRows> rows;
    public final RestrictedMasterLp lp;
    public final List<PlantColumns> columns = new ArrayList<>();

    private final Instance instance;
    private final Budget budget;

    /** @param options by step and plant, the configurations to choose among, besides the reference's */
    public CommitmentMaster(
            Instance instance,
            StepRange window,
            Draft reference,
            ConfigurationOptions options,
            double breachPrice,
            Budget budget) {
        this.instance = instance;
        this.budget = budget;
        rows = new ScheduleRows<>(instance, window, reference, breachPrice, (model, enforcement, t, h, water) -> {
            ConfigurationChoice choice = ConfigurationChoice.among(
                    ConfigurationChoice.withPresent(reference.configuration(t, h), options.at(t, h)),
                    () -> model.deferred("configuration"));
            return priced(model, instance, t, h, choice, reference, breachPrice);
        });

        List<List<Linear>> changed = IntStream.range(0, instance.plants.size())
                .mapToObj(this::priceChanges)
                .toList();
        rows.tieSteps();
        lp = new RestrictedMasterLp(rows.model);
        for (int h = 0; h < instance.plants.size(); h++) {
            int plant = h;
            if (IntStream.range(window.from(), window.to())
                    .anyMatch(t -> rows.plant(t, plant).choice().size() > 1)) {
                PlantColumns graph = new PlantColumns(rows, h, changed.get(h), lp);
                graph.add(new int[window.size() + 1]);
                columns.add(graph);
            }
        }
    }

    /** A plant's rows, with what each of its configurations costs in preferences and in rules that it is sure to break. */
    public static CompactRows priced(
            Model model,
            Instance instance,
            int t,
            int h,
            ConfigurationChoice choice,
            Draft reference,
            double breachPrice) {
        PlantStep at = instance.at(t, h);
        CompactRows plant = new CompactRows(
                model,
                at,
                choice,
                LinearHead.of(instance, reference, t, h).referenceM(),
                reference.configuration(t, h),
                breachPrice);
        Map<List<Unit>, Double> capsMw = instance.capsMw(t, h);
        Linear cost = choice.select(
                k -> instance.preferenceCost(t, h, choice.get(k)) + breachPrice * plant.certainBreach(k, capsMw));
        model.addCost(cost, 1);
        return plant;
    }

    /** Solves with the arcs that there are, bringing in the rules that turn out to be broken. */
    public Solution solveLazily() {
        return rows.solveLazily(lp, budget);
    }

    /** Generates arcs until they promise less than the tolerance, or for some rounds at most. */
    public Solution relax(int rounds, double tolerance) {
        return relax(rounds, tolerance, budget);
    }

    /** @param softDeadline once this is spent, no further round starts */
    public Solution relax(int rounds, double tolerance, Budget softDeadline) {
        Solution solution = solve();
        for (int round = 0; round < rounds && (round == 0 || !softDeadline.isSpent()); round++) {
            double saving = columns.stream().mapToDouble(PlantColumns::price).sum();
            if (saving > 0) {
                solution = solve();
            }
            if (rows.separate(solution, lp)) {
                solution = solve();
            } else if (saving <= tolerance) {
                return solution;
            }
        }
        return rows.separate(solution, lp) ? solveLazily() : solution;
    }

    @Override
    public void close() {
        lp.close();
    }

    private Solution solve() {
        return lp.solve(budget);
    }

    /** Returns, for each step, the form that is 1 where the plant's configuration changes. */
    private List<Linear> priceChanges(int h) {
        List<Linear> changed = new ArrayList<>();
        for (int t = rows.window.from(); t < rows.window.to(); t++) {
            ConfigurationChoice now = rows.plant(t, h).choice();
            ConfigurationChoice before = t > rows.window.from()
                    ? rows.plant(t - 1, h).choice()
                    : ConfigurationChoice.fixed(rows.reference.before(instance, t, h));
            boolean open = now.size() > 1 || before.size() > 1;
            boolean same = now.get(0).equals(before.get(0));
            changed.add(open ? Linear.of(rows.model.deferred("changed")) : Linear.constant(same ? 0 : 1));
            setpoint(t, h, changed.get(changed.size() - 1));
        }
        return changed;
    }

    /** For the plant as a whole, at its units' mean cost. */
    private void setpoint(int t, int h, Linear changed) {
        PlantStep at = instance.at(t, h);
        double cost = at.plant.units().stream()
                .mapToDouble(unit -> at.cost(unit.setpointCost()))
                .average()
                .orElse(0);
        if (cost == 0) {
            return;
        }
        CompactRows now = rows.plant(t, h);
        Linear before;
        double spanMw = now.spanMw();
        if (t > rows.window.from()) {
            before = rows.plant(t - 1, h).movedMw();
            spanMw = Math.max(spanMw, rows.plant(t - 1, h).spanMw());
        } else {
            int initial = now.choice().configurations().indexOf(instance.initial(h));
            double initialMw = at.plant.units().stream()
                    .mapToDouble(unit -> instance.initial(unit).mw())
                    .sum();
            double initialMove = initial < 0 ? 0 : initialMw - now.baseMw(initial);
            before = Linear.constant(t > 0 ? rows.reference.steps().get(t - 1).movedMw()[h] : initialMove);
            spanMw += Math.abs(before.offset());
        }
        ChangeCosts.priceMove(rows.model, Linear.difference(now.movedMw(), before), cost, changed, spanMw);
        if (t == rows.window.to() - 1
                && t + 1 < instance.stepCount()
                && rows.reference.configuration(t, h).equals(rows.reference.configuration(t + 1, h))) {
            Linear after = Linear.constant(rows.reference.steps().get(t + 1).movedMw()[h]);
            ChangeCosts.priceMove(rows.model, Linear.difference(after, now.movedMw()), cost, new Linear(), 0);
        }
    }
}
